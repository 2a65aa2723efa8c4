/** An editor completes a string from the literals in its parameter's type, and replaces the whole string. */
import type { Rules } from "../../syntax/grammar.js";
import type { Failed } from "../../syntax/problems.js";
import type { BuiltInKinds } from "../../syntax/specifier.js";

/**
 * The type of a malformed template: the sentence that says why. If a format or a keyword is only begun, it is each way
 * to finish the template instead, and the sentence is in brackets so that it is not offered too.
 */
export type Refused<Text extends string, Fault extends Failed, R extends Rules> =
  Finished<Text, Fault, R> extends infer Templates
    ? [Templates] extends [never]
      ? Fault["failure"]
      : Templates | [Fault["failure"]]
    : never;

type Finished<Text extends string, Fault, R extends Rules> = Fault extends {
  problem: infer Kind extends keyof Words<R>;
  detail: infer Start extends string;
}
  ? Start extends ""
    ? never
    : Replaced<Text, Start, Extract<Words<R>[Kind], `${Start}${string}`>>
  : never;

interface Words<R extends Rules> {
  format: Formats<R>;
  loneField: Formats<R>;
  keyword: "plural" | "selectordinal" | "select" | "number" | "date" | "time";
  numberStyle: "integer" | "percent" | "currency";
  dateStyle: "short" | "medium" | "long" | "full";
}

type Formats<R extends Rules> =
  keyof BuiltInKinds | (keyof R["formats"] & string) | "list" | "cond:" | "isnull:" | "choose(" | "plural:";

/** The word that is begun stands after a colon or a comma, and ends its placeholder or is followed by a comma. */
type Replaced<
  Text extends string,
  Start extends string,
  Word extends string,
  Done extends string = "",
> = Text extends `${infer Before}${Start}${infer After}`
  ? [`${Done}${Before}`, After] extends [`${string}${":" | "," | ", "}`, `${"}" | ","}${string}`]
    ? `${Done}${Before}${Word}${After}`
    : Replaced<After, Start, Word, `${Done}${Before}${Start}`>
  : never;

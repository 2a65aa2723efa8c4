/** The way into the type parser. `string` and other non-literals are settled here, before any loop. */
import type { ParseDelimited } from "../syntax/delimited.js";
import type { Rules, WithTags } from "../syntax/grammar.js";
import type { Parse } from "../syntax/parse.js";
import type { Failed } from "../syntax/problems.js";
import type { TagUse, Use } from "../syntax/use.js";
import type { Refused } from "./advice/template.js";

/** The result for a template that is only known at run time. */
export type Unknown = { unknown: true };

type Empty = Record<never, never>;

/** Spreads over a union of templates. Only a literal makes a required key in a mapped type. */
export type Parsed<Text extends string, R extends Rules> = Text extends unknown
  ? Empty extends { [Key in Text]: 1 }
    ? Unknown
    : R["delimiters"] extends readonly [string, string]
      ? ParseDelimited<Text, R["delimiters"], R>
      : R["tags"] extends true
        ? SyntaxFirst<Parse<Text, WithTags<R, false>>, Parse<Text, R>>
        : Parse<Text, R>
  : never;

/** As at run time, a fault in the syntax is reported before one in the tags. */
type SyntaxFirst<Plain, Tagged> = [Extract<Plain, Failed>] extends [never] ? Tagged : Plain;

/** The template itself, or else the sentence that says what is wrong with it. */
export type CheckedBy<Text extends string, R extends Rules> = Text extends unknown
  ? Parsed<Text, R> extends Use | Unknown | TagUse<unknown, boolean>
    ? Text
    : Refused<Text, Extract<Parsed<Text, R>, Failed>, R>
  : never;

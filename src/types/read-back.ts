/** From a template's uses to the type of what `unformat` returns. */
import type { DateKind, FullUse, NumberKind, SelectKind, Use } from "../syntax/use.js";
import type { BooleanKey, Flat, KindOf, NameOf } from "./args.js";
import type { AreIndexes, ToTuple } from "./tuple.js";

export type ReadBackOf<Uses> = [Uses] extends [never]
  ? Record<never, never>
  : [Uses] extends [Use]
    ? Container<Uses>
    : Record<string, unknown>;

type Container<Uses extends Use> =
  "[]" extends NameOf<Uses>
    ? Read<KindOf<Extract<Uses, ["[]", ...unknown[]]>>>[]
    : AreIndexes<NameOf<Uses>> extends true
      ? ToTuple<Slots<Uses>, undefined>
      : Flat<Fields<Uses, RevealedName<Uses>>>;

/** A name that some use always reveals. */
type RevealedName<Uses> = Uses extends FullUse ? (Uses[2] extends true ? Uses[0] : never) : Uses;

type Fields<Uses extends Use, Revealed> = {
  [One in Uses as Extract<NameOf<One>, Revealed>]: Read<KindOf<One>>;
} & {
  [One in Uses as Exclude<NameOf<One>, Revealed>]?: Read<KindOf<One>>;
};

type Slots<Uses extends Use> = {
  [One in Uses as NameOf<One>]: Read<KindOf<One>> | ([RevealedName<One>] extends [never] ? undefined : never);
};

/** The most telling kind decides: beside `{n:N0}`, a bare `{n}` reads as a number too. */
type Read<Kinds> = [Extract<Kinds, FullUse>] extends [never]
  ? [Extract<Kinds, NumberKind>] extends [never]
    ? [Extract<Kinds, DateKind>] extends [never]
      ? "either" extends Kinds
        ? number | Date
        : ReadKey<Kinds extends SelectKind<infer Keys> ? Keys : never, Exclude<Kinds, SelectKind<unknown>>>
      : Date
    : number
  : Container<Extract<Kinds, FullUse>>;

/** `other` reads as `"other"`, or as the boolean that has no branch, or as the text of another placeholder. */
type ReadKey<Keys, Texts> = [Keys] extends [never]
  ? string
  :
      | Exclude<Keys, "true" | "false" | "other">
      | BooleanKey<Keys>
      | ("other" extends Keys
          ?
              | ([Texts] extends [never] ? never : string)
              | ([BooleanKey<Keys>] extends [never]
                  ? "other"
                  : boolean extends BooleanKey<Keys>
                    ? "other"
                    : boolean)
          : never);

/** A message whose plural forms have keys of their own. */
import type { RawMessage } from "../../readers/raw.js";
import type { V3Rule } from "../../syntaxes/i18next/v3-plurals.js";

/** A raw message, or several joined as the forms of one, with what its neighbours add to it. */
export type GroupedMessage = RawMessage & {
  /** The suffixes of the keys that are this message in a context: `male` for `friend_male`. */
  readonly contexts?: readonly string[] | undefined;
  /** The keys of its forms, which are no messages themselves. */
  readonly formKeys?: readonly string[] | undefined;
  /** The keys of the messages that serve it as forms too. */
  readonly sharedKeys?: readonly string[] | undefined;
  readonly suffixed?: SuffixedForms | undefined;
  /** It is only a `$t()`, so like a reference it follows its target into every locale. */
  readonly isAlias?: boolean | undefined;
  /** Its forms took the place of a text with the same key. */
  readonly hidesText?: boolean | undefined;
};

export type GroupedByKey = ReadonlyMap<string, GroupedMessage>;

/** The forms that i18next finds by their keys' suffixes. */
export interface SuffixedForms {
  /** By suffix: `one`, `plural`, `0`. None is blank. */
  readonly forms: ReadonlyMap<string, RawMessage>;
  /** The forms that are written for the other JSON version, or for another language's rule. */
  readonly strays: readonly RawMessage[];
  /** The text with no suffix, which serves every form that is missing. */
  readonly bare: RawMessage | undefined;
  /** It is absent in JSON v4, which has CLDR's rules. */
  readonly v3: V3Rule | undefined;
  readonly ordinal: boolean;
  /** The count may be left out or be a string, and then no form is picked. */
  readonly isCountOptional: boolean;
  /** The base's forms are messages of their own too, so a catalog need not have all that its language picks. */
  readonly isPartial: boolean;
}

/** What a function of the `formats` module takes and gives when a template calls it as a helper. All of it is plain data. */
import type { Sort } from "../../src/contract/sorts.js";

export type Literal = string | number | boolean | null | undefined;

/** One operand of a helper, or one of its named values. */
export interface HelperParameter {
  /** The way to the helper from its module's namespace. */
  readonly path: readonly string[];
  /** The position of the function's parameter. A named value has that of the object which holds `hash`. */
  readonly position: number;
  readonly hashName?: string | undefined;
  readonly takes: readonly Sort[];
  /** The values that it takes, if its type lists them. */
  readonly literals?: readonly Literal[] | undefined;
  readonly takesNull: boolean;
  readonly takesUndefined: boolean;
  /** Its type is `any` or `unknown`. */
  readonly isUntyped: boolean;
}

export interface HelperSignature {
  readonly path: readonly string[];
  readonly operands: readonly HelperParameter[];
  /** What a rest parameter takes. */
  readonly rest: HelperParameter | undefined;
  /** Whether the function has a parameter that the object with `hash` and `locale` fits. */
  readonly takesCall: boolean;
  readonly hash: readonly HelperParameter[];
  /** What it takes under a name that `hash` does not list, if it takes any. */
  readonly otherHash: HelperParameter | undefined;
  /** Whether its type or its source has `hash`. An untyped function takes named values even if it does not. */
  readonly readsHash: boolean;
  /** The sorts of its result, less `Raw`. They are not known for an untyped one. */
  readonly returns: readonly Sort[] | undefined;
  readonly mayReturnRaw: boolean;
  readonly mayReturnNothing: boolean;
  /** `same` if it prints a block in the context around it, and `other` if it gives the block a context of its own. */
  readonly blockContext: "same" | "other" | undefined;
}

export const mayBeLeftOut = ({ takesUndefined, isUntyped }: HelperParameter): boolean =>
  takesUndefined && !isUntyped;

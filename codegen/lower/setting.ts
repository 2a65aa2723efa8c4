/** What a message is lowered for, and what lowering keeps track of on its way down a tree. */

import type { Sort } from "../../src/contract/sorts.js";
import type { BareFormat } from "../../src/tree/message.js";
import type { Argument } from "../check/signature.js";
import type { Wording } from "../check/wordings.js";
import type { Config } from "../config/config.js";
import type { UserFormats } from "../config/formats-module.js";
import type { MessageName } from "../syntaxes/template-parts.js";
import type { MessageTree } from "../syntaxes/tree.js";
import type { Body, Node, Parameter, Read, Value } from "./body.js";

export interface Setting {
  /** What the accessor takes. A compiled literal has none, and like `format` takes any value. */
  readonly signature: Argument | undefined;
  /** The language of the text, which decides its plurals. With none, the call's locale does. */
  readonly locale: string | undefined;
  /** Whether the text is the one that `signature` comes from. */
  readonly isBase?: boolean;
  /** Whether the config has `missing: "keep"`. */
  readonly keepsMissing?: boolean;
  readonly isRich: boolean;
  readonly isHtml: boolean;
  readonly isolates: boolean;
  readonly defaults: Config["defaults"];
  readonly formats: UserFormats;
  /** Whether a bare placeholder settles the context itself, and only for a value that is no string. */
  readonly defersContext: boolean;
  /** Whether an error says where in the template its placeholder starts, as those of `format` do. */
  readonly placesErrors: boolean;
  /** Gives a message that a template prints, in the locale that the template is lowered for. */
  readonly messageOf?:
    | ((name: MessageName) => { signature: Argument; wording: Wording } | undefined)
    | undefined;
  /** Texts with one signature may share this, as they mostly have the same placeholders. */
  readonly memo?: Memo | undefined;
}

export interface Memo {
  /** The reads that have been lowered, by what each reads. */
  readonly reads: Map<string, Read>;
  /** The node of each bare placeholder, by its argument's name. */
  readonly bare: Map<string, { readonly numbers: BareFormat["numbers"]; readonly node: Node }>;
}

/** What a placeholder prints or picks by. */
export interface Operand {
  readonly value: Value;
  /** In a partial, what the caller reads for `value`. */
  readonly source?: Value;
  /** How an error names it. */
  readonly name: string;
  /** Where its placeholder starts in the text. */
  readonly start: number;
  /** Its path in the signature. */
  readonly path: readonly string[];
  readonly sorts: readonly Sort[];
  /** Absent for a list's position, for an argument that only a translation has, and in a literal. */
  readonly argument: Argument | undefined;
}

/** A partial whose function is being lowered. */
export interface Frame {
  readonly depth: number;
  /** The number of loops around its call. */
  readonly loops: number;
  /** Each parameter so far, with the caller's value for it. */
  readonly parameters: Map<unknown, { readonly parameter: Parameter; readonly value: Value }>;
}

export interface Lowering {
  readonly setting: Setting;
  /** The message that is being lowered. */
  readonly whole: MessageTree;
  readonly memo: Memo;
  readonly lowerBranch: (branch: MessageTree, at: Lowering) => Body;
  readonly lowerMessage: (tree: MessageTree, setting: Setting) => Body;
  /** Gives the text of `#`. */
  readonly count: (() => Value) | undefined;
  /** What `{}` stands for. */
  readonly current: Operand | undefined;
  /** The path of the item of each list around, the outermost first. */
  readonly loops: readonly (readonly string[])[];
  /** The numbers of the loops whose items are pairs of a key and a value. */
  readonly keyedLoops: readonly number[];
  /** The partials around, the outermost first. */
  readonly frames: readonly Frame[];
  /** Whether this branch of a partial is there only for the sake of other callers. */
  readonly isUnreached: boolean;
}

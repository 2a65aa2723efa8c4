/** What a template may ask about its bundle and the config. */
import type { HelperSignature } from "../../common/helper-signature.js";
import type { Located } from "../../findings/place.js";
import type { MessageName } from "../template-parts.js";

/** A message that a template can include. */
export interface TemplateFile {
  readonly key: string;
  readonly locale: string;
  readonly text: string;
  readonly isHtml: boolean;
  /** Its `text` ends in a line break that its own accessor does not print. */
  readonly hasSpareBreak: boolean;
}

/** The message that a `{{t}}` names. */
export interface PrintedMessage extends MessageName {
  readonly argumentNames: readonly string[];
}

/** Where a tag spells a name. With no file, that is in the text that is being parsed. */
export interface Spelling extends Located {
  readonly file: TemplateFile | undefined;
}

export interface TemplateScope {
  /** By key, each in the locale that is nearest to the reader's. One object serves all the templates of a locale. */
  readonly files: ReadonlyMap<string, TemplateFile>;
  /** The config's keys of partials, by name. */
  readonly aliases: ReadonlyMap<string, string>;
  readonly helpers: ReadonlyMap<string, HelperSignature>;
  readonly keepsMissing: boolean;
  /** Whether `{{> name}}` is escaped as its own file is, and not as the template around it. */
  readonly escapesByFile: boolean;
  /** Records a use of the partial. An alias stays as it is when the partial is renamed. */
  usePartial(partial: TemplateFile, name: Spelling, isAlias: boolean): void;
  /**
   * Records a use of the message, and throws a `FormatError` unless the name fits exactly one. It gives nothing if the
   * message may be in a file that cannot be read.
   */
  useMessage(name: Spelling): PrintedMessage | undefined;
  /** Records a use of each message that the name fits. */
  noteMessage(name: Spelling): void;
  /** Counts toward the limit on what references add to a message. */
  charge(size: number): void;
}

/** For a text that is parsed by itself, with no bundle around it. */
export const loneTemplate: TemplateScope = {
  files: new Map(),
  aliases: new Map(),
  helpers: new Map(),
  keepsMissing: false,
  escapesByFile: false,
  usePartial() {},
  useMessage: () => undefined,
  noteMessage() {},
  charge() {},
};

/** The state of reading one template, which follows it into its partials and back. */
import type { ParseScope } from "../syntax.js";
import type { MessageTree } from "../tree.js";
import type { Context } from "./context.js";
import type { Program } from "./nodes.js";
import type { Template } from "./parse.js";
import type { TemplateFile, TemplateScope } from "./scope.js";

/** A stretch that one file writes and another may print: the content of a partial block, or an inline partial. */
export interface Closure {
  readonly program: Program | undefined;
  /** Where it is written. */
  readonly at: Reading;
  readonly context: Context;
}

export type InlinePartials = ReadonlyMap<string, Closure>;

export interface Reading {
  readonly scope: ParseScope;
  readonly templates: TemplateScope;
  /** The partial whose tags are being read. It is absent for the template's own. */
  readonly file: TemplateFile | undefined;
  readonly template: Template;
  /** Whether this file's values are HTML-escaped. */
  readonly escapes: boolean;
  /** Whether `{{{name}}}` is left unescaped. */
  readonly hasRaw: boolean;
  /** The number of blocks and partials around. */
  readonly nesting: number;
  /** Where the template's own tag starts that led into this file. A fault in a partial is reported there. */
  readonly anchor: number;
  /** The files and inline partials that are being printed, by key or by content. */
  readonly open: readonly (string | Program | undefined)[];
  /** What `@partial-block` prints. */
  readonly block: Closure | undefined;
  /** The inline partials that each file sees just now. Handlebars hands them down with each call. */
  readonly inlines: ReadonlyMap<TemplateFile | undefined, InlinePartials>;
  /** `outside` is the context around the program, which its inline partials keep for `../`. */
  read(program: Program | undefined, context: Context, at: Reading, outside?: Context): MessageTree;
  /** Parses and reads the text of `at.file`. */
  readFile(text: string, context: Context, at: Reading): MessageTree;
}

export const keyOf = ({ file, scope }: Reading): string => file?.key ?? scope.key;

/** Where a finding about the tag at `start` points in the template itself. */
export const placeInTemplate = ({ file, anchor }: Reading, start: number): number => (file ? anchor : start);

/** An HTML template keeps taking `raw` values inside its partials of plain text. */
export const isHtmlAt = ({ scope, escapes }: Reading): boolean => escapes || scope.isHtml;

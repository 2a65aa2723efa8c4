import type { Defaults } from "../syntax/defaults.js";
import { composite } from "../syntax/grammar.js";
import { parse } from "../syntax/parse.js";
import type { Format, ListPart, Message } from "../tree/message.js";
import type { Context, Options } from "../values/context.js";
import { withNow } from "../values/date/relative.js";
import type { Printer } from "../values/printer.js";
import { readProperty } from "../values/read.js";
import { contextResolver } from "../values/resolve.js";
import type { JoinList } from "./blocks.js";
import { printerFor } from "./printers.js";

/** A formatter's settings as functions, so that an app that only calls `format` ships none of the others. */
export interface Engine {
  readonly parse: (template: string) => Message;
  readonly context: (options?: Options) => Context;
  readonly read: (owner: unknown, key: string) => unknown;
  readonly printer: (format: Format) => Printer;
  /** The text for an argument that was not passed. Without it, that is an error. */
  readonly missing?: ((name: string, source: string) => string) | undefined;
  readonly escape?: Escape | undefined;
  /** Stands between a list and the function that joins its items. */
  readonly list?: (<Out>(join: JoinList<Out>, part: ListPart) => JoinList<Out>) | undefined;
  readonly ignoreCase?: boolean | undefined;
  readonly defaults?: Defaults | undefined;
}

export interface Escape {
  readonly apply: (print: Printer, format?: Format) => Printer;
  /** Undoes it as far as that can be done. If `exact`, text that it could not have written gives `undefined`. */
  readonly undo: (text: string, exact: boolean) => string | undefined;
}

const resolve = /* @__PURE__ */ contextResolver({});

export const defaultEngine: Engine = {
  parse: (template) => parse(template, composite),
  context: (options) => withNow(resolve(options), options),
  read: readProperty,
  printer: printerFor,
};

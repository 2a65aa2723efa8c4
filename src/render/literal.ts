/**
 * What the Vite plugin builds a literal template from, in place of the parser. It is `text.ts` in pieces, so that a
 * template brings in only its own.
 */
import type { Options } from "../values/context.js";
import { printCount } from "../values/count.js";
import { withNow } from "../values/date/relative.js";
import { pad } from "../values/pad.js";
import type { Printer } from "../values/printer.js";
import { readOptional, readPath } from "../values/read.js";
import { contextResolver } from "../values/resolve.js";
import type { Render, RenderValue } from "./blocks.js";
import { placed } from "./placeholder.js";

export { renderChoice, renderList } from "./blocks.js";
export {
  agreeingFormsPicker,
  agreeingPluralPicker,
  formsPicker,
  nounPicker,
  pluralPicker,
  selectPicker,
  shortPicker,
  testPicker,
} from "./choice.js";
export { readOptional };

type Text = Render<string>;
type Block = RenderValue<string>;
type Fill = (args?: unknown, options?: Options) => string;

const contextOf = /* @__PURE__ */ contextResolver({});

export const literal =
  (render: Text): Fill =>
  (args, options) =>
    render(args ?? {}, contextOf(options));

/** For a template with `relative`. */
export const timedLiteral =
  (render: Text): Fill =>
  (args, options) =>
    render(args ?? {}, withNow(contextOf(options), options));

export const joined =
  (...pieces: (string | Text)[]): Text =>
  (...place) =>
    pieces.reduce<string>((text, piece) => text + (typeof piece === "string" ? piece : piece(...place)), "");

/** `from` is the position, among the parameters of a `Render`, of what the path starts from. */
export const placeholder =
  (
    template: string,
    index: number,
    from: number,
    path: readonly string[],
    render: Block,
    read: typeof readOptional = readPath,
    optional?: readonly number[],
  ): Text =>
  (...place) => {
    try {
      return render(read(place[from], path, optional), ...place);
    } catch (error) {
      throw placed(error, template, index);
    }
  };

export const shownCount: Text = (_args, context, count) => printCount(count, context);

export const printed =
  (print: Printer, name: string): Block =>
  (value, _args, context) =>
    print(value, context, name);

export const aligned =
  (render: Block, width: number): Block =>
  (...given) =>
    pad(render(...given), width);

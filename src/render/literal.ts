/**
 * What the Vite plugin builds a literal template from, in place of the parser. It is `text.ts` in pieces, so that a
 * template brings in only its own.
 */
import type { Options } from "../values/context.js";
import { printCount } from "../values/count.js";
import { countOf, itemsOf, listLocale, printList } from "../values/list.js";
import { pad } from "../values/pad.js";
import { lessOffset } from "../values/plural.js";
import type { Printer } from "../values/printer.js";
import { readPath } from "../values/read.js";
import { contextResolver } from "../values/resolve.js";
import type { Picker } from "./choice.js";
import { placed, type Render, type RenderValue } from "./placeholder.js";

export {
  agreeingFormsPicker,
  agreeingPluralPicker,
  formsPicker,
  pluralPicker,
  selectPicker,
} from "./choice.js";

type Text = Render<string>;
type Block = RenderValue<string>;

const contextOf = /* @__PURE__ */ contextResolver({});

export const literal =
  (render: Text) =>
  (args?: unknown, options?: Options): string =>
    render(args ?? {}, contextOf(options));

export const joined =
  (...pieces: (string | Text)[]): Text =>
  (args, context, count, current) => {
    let text = "";
    for (const piece of pieces)
      text += typeof piece === "string" ? piece : piece(args, context, count, current);
    return text;
  };

export const placeholder =
  (template: string, index: number, path: readonly string[], render: Block): Text =>
  (args, context, count, current) => {
    try {
      return render(readPath(path.length > 0 ? args : current, path), args, context, count, current);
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

export const select =
  (pick: Picker, branches: readonly Text[]): Block =>
  (value, args, context, count, current) =>
    value === null ? "" : (branches[pick(value, context)] as Text)(args, context, count, current);

export const plural =
  (choose: Block, offset: number): Block =>
  (value, args, context, _count, current) =>
    choose(value, args, context, offset ? lessOffset(value, offset) : value, current);

export const forms =
  (choose: Block, name: string): Block =>
  (value, args, context, count) =>
    value === null ? "" : choose(value, args, context, count, countOf(value, name));

export const list =
  (itemForms: readonly Text[], name: string): Block =>
  (value, args, context, count) =>
    printList(
      itemsOf(value, name),
      listLocale(context, context.tags[0]),
      itemForms.map((form) => (item) => form(args, context, count, item)),
    );

/** Edits JSON, with or without comments. */
import { knownLocale } from "../../common/locale-names.js";
import type { Splice } from "../../common/splice.js";
import { parseJson } from "../data/parse-json.js";
import { membersOf } from "../data/tree.js";
import type { EditedFile, Editor } from "../editor.js";
import { toolKey } from "../json.js";
import { refuse } from "./toolkit/base.js";
import { bracesLayout, filledObject } from "./toolkit/braces.js";
import { nextToken } from "./toolkit/cut.js";
import { KeyWriter } from "./toolkit/key-writer.js";
import { insertAt, Siblings } from "./toolkit/lines.js";
import { blockShape, type NestedStyle, nestedEditor, type Shape, shapeBeside } from "./toolkit/nested.js";
import { cString } from "./toolkit/spelling.js";

/** A file with no messages may still have a tool's fields, or an empty object under its locale or `translations`. */
function first(file: EditedFile, write: (shape: Shape) => string[]): Splice[] {
  const { source } = file;
  const { text } = source;
  if (!text.trim()) return [insertAt(0, `{\n  ${write(blockShape("  ", "  ", true)).join(",\n  ")}\n}\n`)];
  const root = parseJson(text);
  const own = membersOf(root).filter(({ key }) => !/^[@$]/.test(key.text));
  if (text[root.offset] !== "{" || own.some(({ value }) => membersOf(value).length > 0))
    return refuse(file, "It has no object for this locale's messages. Add the first one by hand.");
  const wrapper = own.find(
    ({ key, value }) =>
      value.type === "object" && (own.length === 1 ? knownLocale(key.text) : key.text === "translations"),
  );
  const object = wrapper?.value ?? root;
  const last = membersOf(object).at(-1);
  if (!last) return filledObject(text, nextToken(text, object.offset + 1), write);
  const entry = { key: last.key.text, source, span: last.key.span, holder: undefined };
  const shape = shapeBeside(entry);
  return new Siblings(text, bracesLayout, [entry]).insert(
    { side: "after", entry },
    write(shape),
    shape.space,
  );
}

/** `dialect` is what a file format that is built on JSON does otherwise. */
export function edit(file: EditedFile, dialect: Pick<NestedStyle, "reserved" | "isFlat"> = {}): Editor {
  const keys = new KeyWriter(file, cString);
  const quoted = (text: string): string => keys.quoted(text, '"');
  return nestedEditor(file, keys, {
    ...bracesLayout,
    reserved: toolKey,
    nameOf: quoted,
    textOf: quoted,
    first: (write) => first(file, write),
    ...dialect,
  });
}

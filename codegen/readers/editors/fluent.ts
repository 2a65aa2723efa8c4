/** Edits Fluent. A message's text is Fluent's own source, and the key `name.attribute` is an attribute. */
import { parse } from "@fluent/syntax";
import { groupBy } from "../../common/group-by.js";
import type { Splice } from "../../common/splice.js";
import type { EditedFile, Editor, NewMessage } from "../editor.js";
import type { Written } from "../written.js";
import { baseEditor, refuse } from "./toolkit/base.js";
import { flatInsert } from "./toolkit/flat.js";
import { KeyWriter } from "./toolkit/key-writer.js";
import { insertAt, matchAt } from "./toolkit/lines.js";
import { verbatim } from "./toolkit/spelling.js";

/** The text that the reader finds in `tail`, if it is all one value. */
function valueIn(tail: string): string | undefined {
  const source = `key =${tail}`;
  const [entry, another] = parse(source, { withSpans: true }).body;
  const span = entry?.type === "Message" && !another && entry.attributes.length === 0 && entry.value?.span;
  return span ? source.slice(span.start, span.end) : undefined;
}

/** Indents the later lines of a text, and quotes a character that would start a variant or an attribute there. */
function indented(text: string, indent: string): string {
  let depth = 0;
  return text
    .replace(/\{\s*"(?:\\.|[^"\\\n])*"\s*\}|[{}]|(?<=\n *)[[*.]/g, (piece) => {
      if (piece === "{" || piece === "}") depth += piece === "{" ? 1 : -1;
      else if (piece.length === 1 && depth === 0) return `{"${piece}"}`;
      return piece;
    })
    .replace(/\n(?=[^\n])/g, `\n${indent}`);
}

const nameOf = ({ key }: NewMessage): string => key.replace(/\..*/s, "");

export function edit(file: EditedFile): Editor {
  const { text } = file.source;
  const keys = new KeyWriter(file, verbatim);
  const indent = /^ +(?=\.[A-Za-z])/m.exec(text)?.[0] ?? "    ";
  const byName = groupBy(file.catalog, ({ key, holder }) => holder?.key ?? key);

  function checked(name: string): string {
    const advice = "Start it with a letter, and use only A to Z, digits, '-' and '_'.";
    return /^[A-Za-z][\w-]*$/.test(name)
      ? name
      : refuse(file, `Fluent cannot have the name '${name}'. ${advice}`);
  }

  /** What follows the `=`. A text that Fluent takes as it stands is not changed. */
  function tailOf({ key, text: value }: NewMessage, own: string): string {
    const laidOut = ` ${indented(value, own)}`;
    const tail =
      [` ${value}`, `\n${value}`].find((one) => valueIn(one) === value) ?? (valueIn(laidOut) && laidOut);
    return tail && !/[\r\0]/.test(tail)
      ? tail.replace(/\n+$/, "")
      : refuse(file, `The text of '${key}' is not valid Fluent. Correct it.`);
  }

  /** The value and the attributes that these messages of one name add. */
  function partsOf(name: string, messages: readonly NewMessage[]): { value: string; attributes: string } {
    const value = messages.find(({ key }) => key === name);
    const attributes = messages
      .filter((one) => one !== value)
      .map(
        (one) => `\n${indent}.${checked(one.key.slice(name.length + 1))} =${tailOf(one, indent + indent)}`,
      );
    return { value: value ? tailOf(value, indent) : "", attributes: attributes.join("") };
  }

  /** Adds to an entry that is there. Attributes go last in it. */
  function joining(name: string, messages: readonly NewMessage[], entries: readonly Written[]): Splice[] {
    for (const { key } of messages)
      if (entries.some((entry) => entry.key === key)) refuse(file, `It has '${key}' already.`);
    const [entry] = entries as [Written];
    const { keyEnd, end } = (entry.holder ?? entry).span;
    const { value, attributes } = partsOf(name, messages);
    const afterEquals = keyEnd + (matchAt(" *=", text, keyEnd)?.length ?? 0);
    return [insertAt(afterEquals, value), insertAt(end, attributes)].filter((splice) => splice.text);
  }

  // Each message that reaches this has the whole of its entry for a text.
  const insertWhole = flatInsert(file, { entryOf: (whole) => whole.text });
  return {
    ...baseEditor(file, keys),
    writeKey: (span, key) => keys.rewrite(span, checked(key)),
    insert(messages, position) {
      const added: NewMessage[] = [];
      const splices = [...groupBy(messages, nameOf)].flatMap(([name, own]) => {
        const entries = byName.get(name);
        if (entries) return joining(name, own, entries);
        checked(name.replace(/^-/, ""));
        const { value, attributes } = partsOf(name, own);
        if (!value && name.startsWith("-"))
          refuse(file, `The term '${name}' needs a value beside its attributes.`);
        added.push({ key: name, text: `${name} =${value}${attributes}` });
        return [];
      });
      return added.length > 0 ? [...splices, ...insertWhole(added, position)] : splices;
    },
  };
}

import { printParseErrorCode, visit } from "jsonc-parser";
import { checkDepth, entrySpan, ReadError } from "../reader.js";
import type { Branch, Data } from "./tree.js";

const advice: Readonly<Record<string, string>> = {
  InvalidSymbol: "Put keys and texts in straight double quotes",
  PropertyNameExpected: "Write a key in double quotes here",
  ValueExpected: "Write a value here",
  ColonExpected: "Add ':' after the key",
  CommaExpected: "Add ',' before this, or write a quote inside a text as \\\"",
  CloseBraceExpected: "Add '}'",
  CloseBracketExpected: "Add ']'",
  EndOfFileExpected: "Remove what follows the last '}'",
  UnexpectedEndOfComment: "Add '*/' to close the comment",
  UnexpectedEndOfString: "Close the text with '\"' on the same line, and write a line break as \\n",
  InvalidUnicode: "Write four hexadecimal digits after \\u",
  InvalidEscapeCharacter: "Write a backslash as \\\\",
  InvalidCharacter: "Write a control character as an escape, such as \\t",
};

/** Parses JSON, with comments and trailing commas. Duplicate keys are all kept. */
export function parseJson(text: string): Data {
  const top: Branch = { type: "array", offset: 0, members: [] };
  const open: Branch[] = [top];
  /** The span of each open branch, whose end is still to come. */
  const openSpans: { end: number }[] = [];
  let [name, keyStart, keyEnd] = ["", 0, 0];

  const add = (value: Data, start: number, end: number): { end: number } => {
    const { type, members } = open.at(-1) ?? top;
    const key =
      type === "object"
        ? { text: name, offset: keyStart, span: { start: keyStart, end, keyStart, keyEnd } }
        : { text: String(members.length), offset: value.offset, span: entrySpan({ start, end }) };
    members.push({ key, value });
    return key.span;
  };
  const begin = (type: Branch["type"], offset: number): void => {
    checkDepth(open.length, offset);
    const branch: Branch = { type, offset, members: [] };
    openSpans.push(add(branch, offset, offset));
    open.push(branch);
  };
  const close = (offset: number): void => {
    open.pop();
    const span = openSpans.pop();
    if (span) span.end = offset + 1;
  };

  visit(
    text,
    {
      onObjectBegin: (offset) => begin("object", offset),
      onArrayBegin: (offset) => begin("array", offset),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty(property, offset, length) {
        name = property;
        keyStart = offset;
        keyEnd = offset + length;
      },
      onLiteralValue(value: unknown, start, length) {
        const end = start + length;
        if (typeof value === "string")
          add({ type: "scalar", text: value, offset: start + 1, start }, start, end);
        else
          add(
            { type: "scalar", text: value === null ? "" : text.slice(start, end), offset: start, start },
            start,
            end,
          );
      },
      onError(code, offset) {
        throw new ReadError(
          `This is not valid JSON. ${advice[printParseErrorCode(code)] ?? "Correct this value"}.`,
          offset,
        );
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top.members[0]?.value ?? { type: "object", offset: 0, members: [] };
}

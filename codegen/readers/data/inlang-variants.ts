/** A message of inlang that has variants: `[{ declarations, selectors, match }]`. */
import type { SourceText } from "../../findings/place.js";
import type { RawMessage } from "../raw.js";
import { describeForms, rawText } from "../raw-content.js";
import { type EntryKey, headAt, ReadError } from "../reader.js";
import { child, type Data, membersOf } from "./tree.js";

const textsIn = (list: Data | undefined): string[] =>
  membersOf(list).flatMap(({ value }) => (value.type === "scalar" ? value.text : []));

/** Gives `undefined` unless `data` has that shape. Early versions wrote it with no list around it. */
export function variantsMessage(source: SourceText, key: EntryKey, data: Data): RawMessage | undefined {
  const [first, second] = data.type === "array" ? data.members : [];
  const entry = first?.value ?? data;
  const match = child(entry, "match");
  if (
    match?.type !== "object" ||
    !membersOf(entry).every(({ key }) => /^(declarations|selectors|match)$/.test(key.text))
  )
    return undefined;
  const isCertain =
    child(entry, "declarations")?.type === "array" || child(entry, "selectors")?.type === "array";
  if (!isCertain && !(match.members.length > 0 && match.members.every(({ key }) => key.text.includes("="))))
    return undefined;
  if (second) throw new ReadError("Put all the variants of a message in one 'match'.", second.value.offset);

  const patterns = match.members.map(({ key: keys, value }) => {
    if (value.type !== "scalar") throw new ReadError(`Make the variant '${keys.text}' a text.`, value.offset);
    return [keys.text, value] as const;
  });
  const declarations = textsIn(child(entry, "declarations"));
  const selectors = textsIn(child(entry, "selectors"));
  const names = declarations.flatMap((one) => /^\s*input\s+(\S+)/.exec(one)?.[1] ?? []);
  const text = { text: describeForms(new Map(patterns)), offset: entry.offset };
  return {
    ...headAt(source, key),
    parameters: { kind: "names", names },
    ...rawText(text, { name: "inlang", declarations, selectors, patterns }),
  };
}

/** The messages of go-i18n 2 and Hugo: objects of plural forms and metadata, whose text is `other`. */

import { isCategory } from "../../common/plural-categories.js";
import type { Holder, RawMessage, Relation } from "../raw.js";
import { entrySpan, holderAt, type OpenFile, textMessage } from "../reader.js";
import type { Data, Member, Scalar } from "./tree.js";

const metadata = /^(id|description|hash|leftdelim|rightdelim)$/;

type Fields = ReadonlyMap<string, Member & { readonly value: Scalar }>;

function isField({ key, value }: Member): boolean {
  const name = key.text.toLowerCase();
  return value.type === "scalar" && (isCategory(name) || metadata.test(name));
}

/** By their names in lower case, if `data` has the shape of a message. */
function fieldsOf(data: Data): Fields | undefined {
  if (data.type !== "object" || !data.members.every(isField)) return undefined;
  const fields = new Map(data.members.map((field) => [field.key.text.toLowerCase(), field]));
  return fields.has("other") ? (fields as Fields) : undefined;
}

function entriesIn(members: readonly Member[], entries: Fields[] = []): Fields[] {
  for (const { value } of members) {
    const fields = fieldsOf(value);
    if (fields) entries.push(fields);
    else if (value.type !== "scalar") entriesIn(value.members, entries);
  }
  return entries;
}

/** Elsewhere `reason: { description, other }` is two messages, so the file must show whose it is. */
export function isGoCatalog({ source }: OpenFile, members: readonly Member[]): boolean {
  const entries = entriesIn(members);
  if (entries.length === 0) return false;
  return (
    /\{\{-?\s*\.\w/.test(source.text) ||
    entries.some((fields) => fields.has("hash") || (fields.has("description") && fields.has("one"))) ||
    members.filter(({ value }) => fieldsOf(value)).length * 2 > members.length
  );
}

/** A raw message for each form, if `member` is a message. */
export function goForms(file: OpenFile, member: Member, outer: Holder | undefined): RawMessage[] | undefined {
  const fields = fieldsOf(member.value);
  if (!fields) return undefined;
  const id = fields.get("id");
  const formOf = (outer ? `${outer.key}.` : "") + (id?.value.text || member.key.text);
  const span = id?.value.text
    ? entrySpan(member.key.span, { start: id.value.start, end: id.key.span.end })
    : member.key.span;
  const holder = holderAt(file.source, { ...member.key, text: formOf, span, holder: outer }, true);
  const delimiter = fields.get("leftdelim") ?? fields.get("rightdelim");
  if (delimiter) {
    const advice = "A message's own delimiters are not read. Write {{.Name}}.";
    file.warn("unsupported-construct", advice, delimiter.key.offset, formOf);
  }
  const relation: Relation = { kind: "form", of: formOf, isCertain: true };
  const note = fields.get("description")?.value.text;
  return [...fields].flatMap(([name, { key, value }]) =>
    isCategory(name)
      ? textMessage(file.source, { ...key, text: `${formOf}.${name}`, holder }, value, note, relation)
      : [],
  );
}

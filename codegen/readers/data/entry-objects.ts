import { isCategory } from "../../common/plural-categories.js";
import type { SourceText } from "../../findings/place.js";
import type { RawContents, RawMessage } from "../raw.js";
import type { Convention } from "../raw-content.js";
import { byCount, rawForms, rawText } from "../raw-content.js";
import type { EntryKey } from "../reader.js";
import { entrySpan, headAt, holderAt, type OpenFile, textMessage } from "../reader.js";
import { child, type Data, type Member, membersOf, scalarAt, textFields } from "./tree.js";

const noteFields = ["description", "comment", "developer_comment", "notes"];
const otherField =
  /^(id|placeholders|context|meaning|file|start|end|line|col|origin|comments|extractedComments|obsolete|character_limit|limit|maxLength)$/;

function firstOf(entry: Data, fields: readonly string[]): Data | undefined {
  return fields.map((field) => child(entry, field)).find(Boolean);
}

function hasText({ value }: Member): boolean {
  const text = firstOf(value, textFields);
  // go-i18n puts plural forms in place of the text, in entries that have an id.
  const isForms = child(value, "id") && membersOf(text).every(({ key }) => isCategory(key.text));
  return text !== undefined && (text.type === "scalar" || Boolean(isForms));
}

function isEntry(member: Member): boolean {
  const names = membersOf(member.value).map(({ key }) => key.text);
  const isField = (name: string): boolean =>
    textFields.includes(name) || noteFields.includes(name) || otherField.test(name);
  // No tool writes `string` beside another text, so that is a group of messages.
  const isGroup = names.includes("string") && names.filter((name) => textFields.includes(name)).length > 1;
  return hasText(member) && !isGroup && names.every(isField);
}

/** What each `$NAME$` of a browser extension stands for. */
function placeholderContents(entry: Data): Map<string, string> {
  return new Map(
    membersOf(child(entry, "placeholders")).flatMap(({ key, value }) => {
      const content = scalarAt(value, "content");
      return content ? [[key.text.toLowerCase(), content.text] as const] : [];
    }),
  );
}

/** An entry of a list is keyed by its `id`. */
function keyInList({ key, value }: Member): EntryKey {
  const id = membersOf(value).findLast((field) => field.key.text === "id");
  if (id?.value.type !== "scalar") return key;
  const { text, offset, start } = id.value;
  return { text, offset, span: entrySpan(key.span, { start, end: id.key.span.end }) };
}

function entryMessage(source: SourceText, member: Member, isList: boolean, isExtension: boolean): RawMessage {
  const { value } = member;
  const key = isList ? keyInList(member) : member.key;
  const note = noteFields.map((field) => scalarAt(value, field)?.text).find(Boolean);
  const text = firstOf(value, textFields) ?? value;
  if (text.type !== "scalar") {
    const forms = new Map(
      text.members.flatMap((form) =>
        form.value.type === "scalar" ? [[form.key.text, rawText(form.value)] as const] : [],
      ),
    );
    return { ...headAt(source, key, note), ...rawForms(byCount, forms, text.offset) };
  }
  if (isExtension) {
    const convention: Convention = { name: "web-extension", placeholders: placeholderContents(value) };
    return { ...textMessage(source, key, text, note), convention };
  }
  const holder = holderAt(source, key, false);
  const fields = membersOf(value).flatMap((field) =>
    field.value.type === "scalar"
      ? textMessage(source, { ...field.key, text: `${key.text}.${field.key.text}`, holder }, field.value)
      : [],
  );
  return textMessage(source, key, text, note, { kind: "object", fields });
}

/** Gives `undefined` unless every member of `root` is an entry. */
export function readEntryObjects({ source, locale }: OpenFile, root: Data): RawContents | undefined {
  const members = membersOf(root);
  if (members.length === 0 || members.some(({ value }) => value.type === "scalar")) return undefined;
  const isExtension =
    members.some(({ value }) => placeholderContents(value).size > 0) ||
    /[\\/]_locales[\\/][^\\/]+[\\/]messages\.json$/.test(source.path);
  if (!members.every(isExtension ? hasText : isEntry)) return undefined;

  const messages = members.map((member) => entryMessage(source, member, root.type === "array", isExtension));
  const catalogs = [{ locale, messages }];
  if (isExtension) return { catalogs, usual: "web-extension", isFixed: true };
  const isIcu = members.some(({ value }) => firstOf(value, ["defaultMessage", "messageformat"]));
  return { catalogs, usual: isIcu ? "icu" : undefined };
}

import { wellFormedLocale } from "../common/locale-names.js";
import { parseJson } from "./data/parse-json.js";
import { child, type Data, membersOf, scalarAt } from "./data/tree.js";
import type { RawContents, RawMessage } from "./raw.js";
import type { ArbPlaceholder } from "./raw-content.js";
import { type OpenFile, ReadError, textMessage } from "./reader.js";

function kindOf(declaration: Data): ArbPlaceholder["kind"] {
  const type = scalarAt(declaration, "type")?.text.replace(/\?$/, "") ?? "";
  return type === "DateTime" ? "date" : /^(int|double|num)$/.test(type) ? "number" : "value";
}

function placeholderOf(declaration: Data): ArbPlaceholder {
  const parameters = membersOf(child(declaration, "optionalParameters"));
  return {
    kind: kindOf(declaration),
    hasType: child(declaration, "type") !== undefined,
    format: scalarAt(declaration, "format")?.text,
    isCustomDateFormat: scalarAt(declaration, "isCustomDateFormat")?.text === "true",
    optionalParameters: new Map(
      parameters.flatMap(({ key, value }) =>
        value.type === "scalar" ? [[key.text, value.text] as const] : [],
      ),
    ),
  };
}

export function read({ source, locale }: OpenFile): RawContents {
  const root = parseJson(source.text);
  if (root.type !== "object")
    throw new ReadError("Write an ARB file as one object of keys and messages.", root.offset);
  const byKey = new Map(root.members.map((member) => [member.key.text, member]));

  const messages = root.members.flatMap(({ key, value }): RawMessage[] => {
    if (key.text.startsWith("@")) return [];
    if (value.type !== "scalar") {
      throw new ReadError(
        `Make '${key.text}' a text, or start its key with @ if it is metadata.`,
        value.offset,
      );
    }
    const metadata = byKey.get("@" + key.text);
    const declarations = membersOf(child(metadata?.value, "placeholders"));
    const placeholders = new Map(declarations.map((one) => [one.key.text, placeholderOf(one.value)]));
    return [
      {
        ...textMessage(source, key, value, scalarAt(metadata?.value, "description")?.text),
        convention: { name: "arb" },
        spans: metadata ? [key.span, metadata.key.span] : [key.span],
        parameters: placeholders.size > 0 ? { kind: "arb", placeholders } : undefined,
      },
    ];
  });
  const declaredLocale = wellFormedLocale(scalarAt(root, "@@locale")?.text ?? "");
  return { catalogs: [{ locale: locale ?? declaredLocale, messages }], usual: "unquoted-icu", isFixed: true };
}

/** Apple's .stringsdict: a property list of formats with plural substitutions. */
import type { XmlElement } from "@rgrove/parse-xml";
import { isCategory } from "../../common/plural-categories.js";
import type { RawContents, RawMessage } from "../raw.js";
import type { Substitution } from "../raw-content.js";
import { rawText } from "../raw-content.js";
import { entrySpan, headAt, type OpenFile, ReadError } from "../reader.js";
import { contentSpan, elementsOf, parseXmlRoot, textOf } from "../toolkit/xml.js";
import { describeSubstitutions } from "./substitutions.js";

function pairsOf(dict: XmlElement): [key: XmlElement, value: XmlElement][] {
  const elements = elementsOf(dict);
  return elements.flatMap((key, index) => {
    const value = elements[index + 1];
    if (index % 2 === 1) return [];
    if (key.name !== "key" || !value) throw new ReadError("Write a <key> and then its value.", key.start);
    return [[key, value]];
  });
}

function toSubstitution(dict: XmlElement): Substitution {
  const fields = pairsOf(dict).map(([key, value]) => [key.text, textOf(value)] as const);
  const specifier = new Map(fields).get("NSStringFormatValueTypeKey")?.text ?? "d";
  return { argument: undefined, specifier, forms: new Map(fields.filter(([name]) => isCategory(name))) };
}

export function read(file: OpenFile): RawContents {
  const root = parseXmlRoot(file.source.text);
  const [dict] = elementsOf(root, "dict");
  if (!dict) throw new ReadError("Put the messages in <plist><dict>.", root.start);

  const messages = pairsOf(dict).flatMap(([key, entry]): RawMessage[] => {
    const fields = pairsOf(entry);
    const [, format] = fields.find(([name]) => name.text === "NSStringLocalizedFormatKey") ?? [];
    if (!format) {
      const advice =
        "Only plural rules are read, so this entry is left out. Give each variant a key of its own.";
      file.omit(advice, key.start, key.text);
      return [];
    }
    const substitutions = new Map(
      fields.flatMap(([name, value]) =>
        value.name === "dict" ? [[name.text, toSubstitution(value)] as const] : [],
      ),
    );
    const { text, offset } = textOf(format);
    const span = entrySpan({ start: key.start, end: entry.end }, contentSpan(key));
    return [
      {
        ...headAt(file.source, { ...textOf(key), span }),
        relation: { kind: "override" },
        ...rawText(
          { text: text + describeSubstitutions(substitutions), offset },
          { name: "apple", format: text, substitutions, hasOtherPhrases: false },
        ),
      },
    ];
  });
  return { catalogs: [{ locale: file.locale, messages }], usual: "apple-printf", isFixed: true };
}

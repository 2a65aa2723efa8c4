/** Android's string resources: `<string>`, `<plurals>` and `<string-array>`. */
import { XmlElement, XmlText } from "@rgrove/parse-xml";
import { wellFormedLocale } from "../common/locale-names.js";
import { isCategory } from "../common/plural-categories.js";
import type { Located } from "../findings/place.js";
import type { RawContents, RawMessage, Relation } from "./raw.js";
import type { RawContent } from "./raw-content.js";
import { byCount, rawForms, rawText } from "./raw-content.js";
import { type EntryKey, headAt, holderAt, type OpenFile, ReadError, skipFile } from "./reader.js";
import {
  commentBefore,
  contentOffset,
  elementsOf,
  nameOf,
  openingTag,
  parseXmlRoot,
  spanKeyedBy,
} from "./toolkit/xml.js";

const escapeOrSpace = /\\u([\da-fA-F]{4})|\\([\s\S]?)|"|[ \t\n]+|[^\\" \t\n]+/g;

/** The text as aapt compiles it: escapes, quotes that keep spaces, and other spaces collapsed. Styling tags stay. */
function compiledText(element: XmlElement): Located {
  let text = "";
  let isQuoted = false;
  let owesSpace = false;
  const append = (piece: string): void => {
    text += (owesSpace && text ? " " : "") + piece;
    owesSpace = false;
  };

  function visit(parent: XmlElement): void {
    for (const node of parent.children) {
      if (node instanceof XmlText) {
        for (const [piece, code, letter] of node.text.matchAll(escapeOrSpace)) {
          if (code) append(String.fromCharCode(Number.parseInt(code, 16)));
          else if (letter === "u")
            throw new ReadError("Write four hexadecimal digits after \\u.", node.start);
          else if (letter !== undefined) append(letter === "n" ? "\n" : letter === "t" ? "\t" : letter);
          else if (piece === '"') isQuoted = !isQuoted;
          else if (!isQuoted && /^[ \t\n]/.test(piece)) owesSpace = true;
          else append(piece);
        }
      } else if (node instanceof XmlElement) {
        // `<xliff:g>` only marks what not to translate.
        const isTag = !node.name.includes(":");
        if (isTag) append(openingTag(node));
        visit(node);
        if (isTag && !node.isEmpty) append(`</${node.name}>`);
      }
    }
  }
  visit(element);
  return { text, offset: contentOffset(element) };
}

function contentOf(element: XmlElement): RawContent {
  const written = element.text.trim();
  if (/^@(null|empty)$/.test(written)) return rawText({ text: "", offset: element.start });
  const compiled = compiledText(element);
  const [, owner, target] = /^@\*?([\w.]+:)?string\/([\w.]+)$/.exec(written) ?? [];
  if (target === undefined) return rawText(compiled);
  return { kind: "reference", ...compiled, style: "android", target: owner ? undefined : target, written };
}

function pluralsOf(element: XmlElement): RawContent {
  const forms = elementsOf(element, "item").map((item): [string, RawContent] => {
    const { quantity = "" } = item.attributes;
    if (!isCategory(quantity))
      throw new ReadError("Set quantity to zero, one, two, few, many or other.", item.start);
    return [quantity, contentOf(item)];
  });
  return rawForms(byCount, new Map(forms), contentOffset(element));
}

/** References to other kinds of resource, colours, numbers with or without a unit, and booleans. */
const typedValue = /^([?#]|@(?!(\w+:)?string\/)|-?[\d.]+[a-z%]{0,3}$|0x[\da-f]+$|(true|false)$)/i;

/** An `<array>` may hold anything, and `getStringArray` reads one of texts. */
function kindOf(element: XmlElement): string | undefined {
  if (element.name !== "array") return element.name === "item" ? element.attributes.type : element.name;
  const hasText = elementsOf(element, "item").some(({ text }) => !typedValue.test(text.trim()));
  return hasText ? "string-array" : undefined;
}

function messagesOf(file: OpenFile, element: XmlElement): RawMessage[] {
  const { name, product = "default" } = element.attributes;
  const kind = kindOf(element);
  if (kind !== "string" && kind !== "plurals" && kind !== "string-array") return [];
  if (name === undefined) throw new ReadError(`Give this <${element.name}> a name.`, element.start);
  if (product !== "default") {
    const advice = `The text for the product '${product}' is left out. Give it a name of its own.`;
    file.omit(advice, element.start, name);
    return [];
  }
  const keyOf = (text: string, entry: XmlElement): EntryKey => ({
    text,
    offset: entry.start,
    span: spanKeyedBy(entry, "name", file.source),
  });
  const key = keyOf(name, element);
  if (kind === "string") return [{ ...headAt(file.source, key), ...contentOf(element) }];
  if (kind === "plurals") {
    const relation: Relation = { kind: "namesake", qualifiedKey: `plurals/${name}` };
    return [{ ...headAt(file.source, key), relation, ...pluralsOf(element) }];
  }
  const holder = holderAt(file.source, key, true);
  return elementsOf(element, "item").map((item, index) => ({
    ...headAt(file.source, { ...keyOf(`${name}.${index}`, item), holder }),
    ...contentOf(item),
  }));
}

export function read(file: OpenFile): RawContents {
  const root = parseXmlRoot(file.source.text);
  if (nameOf(root) !== "resources")
    return skipFile(file, "The only .xml file format is Android's <resources>.");
  const messages = root.children.flatMap((node, index) => {
    if (!(node instanceof XmlElement)) return [];
    const note = commentBefore(root.children, index);
    const untranslatable = (node.attributes.translatable ?? root.attributes.translatable) === "false";
    return messagesOf(file, node).map((message) => ({ ...message, note, untranslatable }));
  });
  return {
    catalogs: [{ locale: file.locale, messages }],
    sourceLocale: file.locale ? undefined : wellFormedLocale(root.attributes["tools:locale"] ?? ""),
    usual: "android-printf",
    isFixed: true,
  };
}

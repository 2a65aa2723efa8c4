/** .NET's .resx and .resw. Only strings are messages. */
import { type XmlElement, XmlText } from "@rgrove/parse-xml";
import type { Located } from "../findings/place.js";
import type { RawContents, RawMessage } from "./raw.js";
import { type OpenFile, ReadError, textMessage } from "./reader.js";
import { contentOffset, elementsOf, nameOf, parseXmlRoot, spanKeyedBy } from "./toolkit/xml.js";

function isText({ attributes: { name = "", type = "System.String", mimetype } }: XmlElement): boolean {
  // The forms designer keeps its records under names that start with `>>`.
  return /^System\.String\s*(,|$)/.test(type) && mimetype === undefined && !name.startsWith(">>");
}

/** .NET also takes a text with no `<value>` around it, and keeps a blank only under `xml:space`. */
function textIn(data: XmlElement, value: XmlElement | undefined): Located {
  const holder = value ?? data;
  const text = holder.children.map((node) => (node instanceof XmlText ? node.text : "")).join("");
  const isKept =
    /[^ \t\n]/.test(text) ||
    (value && { ...data.attributes, ...value.attributes }["xml:space"] === "preserve");
  return { text: isKept ? text : "", offset: contentOffset(holder) };
}

export function read(file: OpenFile): RawContents {
  const { source, locale } = file;
  const root = parseXmlRoot(source.text);
  if (nameOf(root) !== "root") throw new ReadError("Put the resources in a <root> element.", root.start);

  const messages = elementsOf(root, "data").flatMap((data): RawMessage[] => {
    const { name } = data.attributes;
    if (name === undefined) throw new ReadError("Give this <data> a name.", data.start);
    const [value] = elementsOf(data, "value");
    if (value && /ResXFileRef/.test(data.attributes.type ?? "") && /;\s*System\.String\b/.test(value.text)) {
      const advice = "This text is kept in another file, so it is left out. Write it in the <value>.";
      file.omit(advice, data.start, name);
    }
    if (!isText(data)) return [];
    const [markup] = elementsOf(value);
    if (markup) throw new ReadError("Write '<' in a <value> as &lt;.", markup.start);
    const text = textIn(data, value);
    const key = { text: name, offset: data.start, span: spanKeyedBy(data, "name", source) };
    return [textMessage(source, key, text, elementsOf(data, "comment")[0]?.text)];
  });
  return { catalogs: [{ locale, messages }], usual: "numbered", keepsFirst: true };
}

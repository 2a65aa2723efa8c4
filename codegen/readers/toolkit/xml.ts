/** XML with positions, for the file formats that are built on it. */
import { parseXml, XmlComment, XmlElement, XmlError, type XmlNode, XmlText } from "@rgrove/parse-xml";
import { limits } from "../../common/limits.js";
import type { Located, SourceText } from "../../findings/place.js";
import type { EntrySpan, Span } from "../raw.js";
import { checkDepth, entrySpan, ReadError } from "../reader.js";

const predefined = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** Expands the entities that the file itself defines. No other file is ever opened. */
function entityResolver(text: string): (reference: string) => string | undefined {
  const definitions = new Map<string, string>();
  for (const [, name = "", value = ""] of text.matchAll(/<!ENTITY\s+([\w.-]+)\s+("[^"]*"|'[^']*')/g)) {
    if (!definitions.has(name)) definitions.set(name, value.slice(1, -1));
  }
  let characters = 0;
  function expand(reference: string, depth: number): string | undefined {
    const value = definitions.get(reference.slice(1, -1));
    if (value === undefined) return undefined;
    characters += value.length + 1;
    if (characters > limits.entityCharacters || depth > limits.referenceDepth) {
      const advice = `Entities may add at most ${limits.entityCharacters} characters, and may not contain themselves.`;
      throw new ReadError(advice, text.indexOf("<!ENTITY"));
    }
    return value.replace(/&(#x[\da-f]{1,5}|#\d{1,6}|[\w.-]+);/gi, (inner, name: string) => {
      if (name.startsWith("#")) return String.fromCodePoint(Number("0" + name.slice(1)));
      return predefined.get(name) ?? expand(inner, depth + 1) ?? inner;
    });
  }
  return (reference) => expand(reference, 0);
}

function checkNesting(element: XmlElement, depth: number): void {
  checkDepth(depth, element.start);
  for (const node of element.children) if (node instanceof XmlElement) checkNesting(node, depth + 1);
}

export function parseXmlRoot(text: string): XmlElement {
  // Space before the declaration is a common slip. It moves behind it, which keeps every later offset.
  const tidy = text.replace(/^(\s+)(<\?xml\s[^>]*>)/, "$2$1");
  try {
    const { root } = parseXml(tidy, {
      includeOffsets: true,
      preserveComments: true,
      resolveUndefinedEntity: entityResolver(text),
    });
    if (!root) throw new ReadError("Add a root element.");
    checkNesting(root, 1);
    return root;
  } catch (error) {
    // The parser recurses, so extreme nesting overflows the stack before it can be measured.
    if (error instanceof RangeError) checkDepth(Number.POSITIVE_INFINITY, 0);
    if (!(error instanceof XmlError)) throw error;
    // The parser counts code points.
    let offset = 0;
    for (let count = 0; count < error.pos; count++)
      offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    throw new ReadError(`This is not valid XML. ${error.message.replace(/ \(line \d[\s\S]*/, "")}.`, offset);
  }
}

/** The name without its namespace prefix. */
export function nameOf(element: XmlElement): string {
  return element.name.slice(element.name.indexOf(":") + 1);
}

export function elementsOf(parent: XmlElement | undefined, name?: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (node): node is XmlElement => node instanceof XmlElement && (name === undefined || nameOf(node) === name),
  );
}

/** The tag that opens `element`, for markup that stays in a message. */
export function openingTag({ name, attributes, isEmpty }: XmlElement): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${value.replaceAll('"', "&quot;")}"`,
  );
  return `<${name}${written.join("")}${isEmpty ? "/" : ""}>`;
}

export function contentOffset(element: XmlElement): number {
  return element.children[0]?.start ?? element.start;
}

export function textOf(element: XmlElement): Located {
  return { text: element.text, offset: contentOffset(element) };
}

/** The comment right before `siblings[index]`, unless it ends the line of the element before. */
export function commentBefore(siblings: readonly XmlNode[], index: number): string | undefined {
  const [before, comment, gap] = [siblings[index - 3], siblings[index - 2], siblings[index - 1]];
  const isAdjacent = gap instanceof XmlText && !/\n\s*\n/.test(gap.text);
  const startsLine = before instanceof XmlText && before.text.includes("\n");
  return comment instanceof XmlComment && isAdjacent && startsLine ? comment.content.trim() : undefined;
}

const attributeSpelling = /\s+([^\s=>]+)\s*=\s*("[^"]*"|'[^']*')/y;

/** The span of an element whose key is the value of an attribute. The parser gives no place for those. */
export function spanKeyedBy(element: XmlElement, attribute: string, { text }: SourceText): EntrySpan {
  attributeSpelling.lastIndex = element.start + element.name.length + 1;
  for (let match = attributeSpelling.exec(text); match; match = attributeSpelling.exec(text)) {
    const [, name, value = ""] = match;
    const end = attributeSpelling.lastIndex;
    if (name === attribute) return entrySpan(element, { start: end - value.length, end });
  }
  return entrySpan(element);
}

/** The span of an element's content. */
export function contentSpan(element: XmlElement): Span {
  const start = contentOffset(element);
  return { start, end: element.children.at(-1)?.end ?? start };
}

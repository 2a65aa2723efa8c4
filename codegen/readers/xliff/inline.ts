/** The content of an XLIFF `<source>` or `<target>`, with its inline elements. */
import { XmlElement, XmlText } from "@rgrove/parse-xml";
import { argumentMark } from "../raw-content.js";
import { ReadError } from "../reader.js";
import { elementsOf, nameOf, openingTag } from "../toolkit/xml.js";

/** Angular's names for HTML elements. Any other is `TAG_` and the element's own. */
const angularElements = new Map(
  Object.entries({
    LINK: "a",
    BOLD_TEXT: "b",
    LINE_BREAK: "br",
    EMPHASISED_TEXT: "em",
    HORIZONTAL_RULE: "hr",
    ITALIC_TEXT: "i",
    LIST_ITEM: "li",
    MEDIA_LINK: "link",
    MONOSPACED_TEXT: "tt",
    ORDERED_LIST: "ol",
    PARAGRAPH: "p",
    QUOTATION: "q",
    STRIKETHROUGH_TEXT: "s",
    SMALL_TEXT: "small",
    SUBSTRIPT: "sub",
    SUPERSCRIPT: "sup",
    TABLE_BODY: "tbody",
    TABLE_CELL: "td",
    TABLE_FOOTER: "tfoot",
    TABLE_HEADER: "thead",
    TABLE_HEADER_CELL: "th",
    TABLE_ROW: "tr",
    UNDERLINED_TEXT: "u",
    UNORDERED_LIST: "ul",
  }),
);

const angularVoid =
  /^(LINE_BREAK|HORIZONTAL_RULE|MEDIA_LINK|TAG_(AREA|BASE|COL|EMBED|IMG|INPUT|META|PARAM|SOURCE|TRACK|WBR))(_\d+)?$/;

/** An author may call a value `START_DATE`, which opens nothing. */
function isAngularElement(name: string): boolean {
  return /^(TAG_|BLOCK_|HEADING_LEVEL)/.test(name) || angularElements.has(name.replace(/_\d+$/, ""));
}

/** `LINK_1` is `a_1`: the number tells two links of one message apart. */
function angularTag(name: string): string {
  const [, stem = name, number = ""] = /^(.+?)(_\d+)?$/.exec(name) ?? [];
  return (
    (angularElements.get(stem) ?? stem.replace(/^TAG_/, "").replace("HEADING_LEVEL", "h").toLowerCase()) +
    number
  );
}

export interface InlineSetting {
  readonly isAngular: boolean;
  /** The native code that XLIFF 2 keeps beside the text, by id. */
  readonly data: ReadonlyMap<string, XmlElement>;
  /** The inline elements of the unit, by id, for a copy to follow. */
  readonly codes: ReadonlyMap<string, XmlElement>;
}

export function codesIn(parents: readonly XmlElement[]): [id: string, code: XmlElement][] {
  return parents
    .flatMap((parent) => elementsOf(parent))
    .flatMap((code) => [[code.attributes.id ?? "", code] as [string, XmlElement], ...codesIn([code])]);
}

function codePointOf({ attributes: { hex = "" }, start }: XmlElement): string {
  if (/^0*(10|[\da-f])?[\da-f]{1,4}$/i.test(hex)) return String.fromCodePoint(Number.parseInt(hex, 16));
  throw new ReadError('Write a code point as <cp hex="001B"/>.', start);
}

function nativeText({ children }: XmlElement): string {
  const textOf = (node: XmlElement): string => (nameOf(node) === "cp" ? codePointOf(node) : node.text);
  return children
    .map((node) => (node instanceof XmlElement ? textOf(node) : node instanceof XmlText ? node.text : ""))
    .join("");
}

export function inlineText(
  elements: readonly XmlElement[],
  { isAngular, data, codes }: InlineSetting,
  textOfNode: (node: XmlText) => string,
): string {
  const openTags: string[] = [];

  function angularPlaceholder(name: string): string {
    if (angularVoid.test(name)) return `<${angularTag(name)}/>`;
    if (!/^(START|CLOSE)_/.test(name) || !isAngularElement(name.slice(6)))
      return argumentMark + name + argumentMark;
    if (name.startsWith("START_")) {
      openTags.push(angularTag(name.slice(6)));
      return `<${openTags.at(-1)}>`;
    }
    return `</${openTags.pop() ?? angularTag(name.slice(6))}>`;
  }

  function textOf(element: XmlElement): string {
    const { copyOf } = element.attributes;
    const { attributes } = (copyOf && codes.get(copyOf)) || element;
    const { id = "", rid = id, startRef = rid, ctype, equiv, equivStart, equivEnd = "" } = attributes;
    const native = (name: string): string | undefined => {
      const code = data.get(attributes[name] ?? "");
      return code && nativeText(code);
    };
    const inside = (): string =>
      element.children
        .map((node) =>
          node instanceof XmlElement ? textOf(node) : node instanceof XmlText ? textOfNode(node) : "",
        )
        .join("");
    const kind = nameOf(element);
    switch (kind) {
      case "x":
      case "ph":
        if (isAngular) return angularPlaceholder(equiv ?? id);
        if (ctype === "lb") return inside() || "\n";
        return (
          inside() ||
          (native("dataRef") ?? attributes["equiv-text"] ?? (equiv || argumentMark + id + argumentMark))
        );
      case "g":
      case "pc":
        if (isAngular && equivStart)
          return angularPlaceholder(equivStart) + inside() + angularPlaceholder(equivEnd);
        return (native("dataRefStart") ?? `<g${id}>`) + inside() + (native("dataRefEnd") ?? `</g${id}>`);
      case "bpt":
      case "bx":
      case "sc":
        return inside() || (native("dataRef") ?? `<g${rid}>`);
      case "ept":
      case "ex":
      case "ec":
        return inside() || (native("dataRef") ?? `</g${startRef}>`);
      case "cp":
        return codePointOf(element);
      case "source":
      case "target":
      case "mrk":
      case "sm":
      case "it":
      case "sub":
        return inside();
      default: {
        if (kind === "em" && element.isEmpty) return "";
        // HTML that was written without CDATA.
        return openingTag(element) + (element.isEmpty ? "" : `${inside()}</${element.name}>`);
      }
    }
  }
  return elements.map(textOf).join("");
}

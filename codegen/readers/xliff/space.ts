/** Unless `xml:space` is `preserve`, XLIFF leaves white space to the tool. The indentation of the XML is then no text. */
import { XmlElement, type XmlText } from "@rgrove/parse-xml";
import type { SourceText } from "../../findings/place.js";

/** Stands for a line break with its indentation until the text is whole. XML cannot hold this character. */
const layoutMark = "\ufffe";

function preservesSpace({ attributes, parent }: XmlElement): boolean {
  const setting = attributes["xml:space"];
  return setting ? setting === "preserve" : parent instanceof XmlElement && preservesSpace(parent);
}

const onOwnLine = (node: unknown, edge: RegExp): boolean =>
  edge.test((node as Partial<XmlText> | undefined)?.text ?? "");

/** The text of a node, with each line break that only lays out the XML marked. One with no indentation is meant. */
export function withLayoutMarked(node: XmlText, source: SourceText): string {
  const { parent, text } = node;
  if (!text.includes("\n") || !(parent instanceof XmlElement) || preservesSpace(parent)) return text;
  const [first, last] = [parent.children[0], parent.children.at(-1)];
  const isBlock = onOwnLine(first, /^[ \t]*\n/) && onOwnLine(last, /\n[ \t]*$/);
  // Whoever writes a line break as a reference, or in CDATA, means it.
  const isSpelledOut = /<!\[CDATA\[|&#(10|x0*a);/i.test(source.text.slice(parent.start, parent.end));
  return text.replace(/[ \t\n]+/g, (space, index: number) => {
    const isEdge = (node === first && index === 0) || (node === last && index + space.length === text.length);
    return (!isSpelledOut && /\n[ \t]+$/.test(space)) || (isBlock && isEdge && space.includes("\n"))
      ? layoutMark
      : space;
  });
}

/** Each mark is a space between words, and nothing at an end. */
export function withoutLayout(text: string): string {
  return text.replace(/ ?\ufffe[ \ufffe]*/g, (marks, index: number) =>
    index === 0 || index + marks.length === text.length ? "" : " ",
  );
}

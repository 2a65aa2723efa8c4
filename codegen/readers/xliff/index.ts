/** XLIFF 1.2 and 2.x, with the conventions of Angular and Symfony. */
import { XmlElement } from "@rgrove/parse-xml";
import { knownLocale, wellFormedLocale } from "../../common/locale-names.js";
import { isOnlySubstitution } from "../apple/substitutions.js";
import type { NamedSyntax, RawCatalog, RawContents, RawHead, RawMessage } from "../raw.js";
import { markedArgument, rawText } from "../raw-content.js";
import { entrySpan, headAt, type OpenFile, ReadError } from "../reader.js";
import { contentOffset, contentSpan, elementsOf, nameOf, parseXmlRoot, spanKeyedBy } from "../toolkit/xml.js";
import { codesIn, inlineText } from "./inline.js";
import { withLayoutMarked, withoutLayout } from "./space.js";
import { joinVariations } from "./xcode.js";

type Tool = "angular" | "symfony" | "xcode" | "other";

/** Angular reads a message as ICU only if the whole of it is one. Any other brace is text. */
const wholeIcu = /^\s*\{\s*\w+\s*,\s*(plural|select)\s*,/;

const toolSyntaxes: Record<Tool, NamedSyntax | undefined> = {
  angular: "angular",
  symfony: ["%", "%"],
  xcode: "apple-printf",
  other: undefined,
};

export function toolOf(part: XmlElement): Tool {
  const { original = "", id = "" } = part.attributes;
  const tool = elementsOf(elementsOf(part, "header")[0], "tool")[0]?.attributes["tool-id"];
  if (/^ng2?\.template$/.test(original)) return "angular";
  if (tool === "com.apple.dt.xcode") return "xcode";
  // In XLIFF 2, Symfony names the file `domain.locale`.
  const isSymfony =
    tool === "symfony" || original === "file.ext" || (!original && knownLocale(id.split(".")[1] ?? ""));
  return isSymfony ? "symfony" : "other";
}

function unitElements(parent: XmlElement, file: OpenFile): XmlElement[] {
  return elementsOf(parent).flatMap((element) => {
    const { restype } = element.attributes;
    if (restype === "x-gettext-domain-header") return [];
    if (restype === "x-gettext-plurals") {
      const advice =
        "Each of these plural forms is a message of its own. Write an ICU plural, or use the PO file.";
      file.warn("unsupported-construct", advice, element.start);
    }
    if (/^(trans-)?unit$/.test(nameOf(element))) return [element];
    return /^(body|group|bin-unit)$/.test(nameOf(element)) ? unitElements(element, file) : [];
  });
}

function noteOf(element: XmlElement): string | undefined {
  const notes = [element, ...elementsOf(element, "notes")].flatMap((parent) => elementsOf(parent, "note"));
  const forPeople = notes.filter(
    ({ attributes }) => !/^(location|file-source|state)$/.test(attributes.category ?? ""),
  );
  return forPeople.map(({ text }) => text.trim()).join("\n") || undefined;
}

/** A unit inherits `translate` from its groups and its file. */
function isUntranslatable({ attributes: { translate }, parent }: XmlElement): boolean {
  return translate ? translate === "no" : parent instanceof XmlElement && isUntranslatable(parent);
}

interface Pair {
  readonly original: RawMessage;
  readonly translation: RawMessage;
}

/** XLIFF 2.2's `pgs:switch` makes the segments alternatives, where they otherwise follow each other. */
function segmentsOf(unit: XmlElement, file: OpenFile): XmlElement[] {
  if (nameOf(unit) !== "unit") return [unit];
  const segments = elementsOf(unit).filter((one) => /^(segment|ignorable)$/.test(nameOf(one)));
  const prefix = Object.keys(unit.attributes)
    .find((name) => name.endsWith(":switch"))
    ?.slice(0, -6);
  if (!prefix) return segments;
  const advice = `${prefix}switch is not supported, so the case 'other' is used. Write an ICU plural or select.`;
  file.warn("unsupported-construct", advice, unit.start);
  const other = segments.find(({ attributes }) => /^(other\s*)+$/.test(attributes[prefix + "case"] ?? ""));
  return other ? [other] : segments.slice(-1);
}

/** A sentence with no translation would otherwise vanish from among the others. */
function isTranslated(segment: XmlElement): boolean {
  const isFilled = (name: string): boolean => elementsOf(segment, name).some(({ isEmpty }) => !isEmpty);
  return nameOf(segment) === "ignorable" || isFilled("target") || !isFilled("source");
}

function readUnit(element: XmlElement, tool: Tool, file: OpenFile): Pair {
  const { source } = file;
  const segments = segmentsOf(element, file);
  const sources = segments.flatMap((segment) => elementsOf(segment, "source"));
  const ownTargets = segments.flatMap((segment) => elementsOf(segment, "target"));
  const targets = segments
    .flatMap((segment) => elementsOf(segment, "target")[0] ?? elementsOf(segment, "source"))
    .map((target, index) => ({ target, order: Number(target.attributes.order ?? index + 1) }))
    .sort((a, b) => a.order - b.order)
    .map(({ target }) => target);

  const data = elementsOf(elementsOf(element, "originalData")[0], "data");
  const setting = {
    isAngular: tool === "angular",
    data: new Map(data.map((one) => [one.attributes.id ?? "", one])),
    codes: new Map(codesIn([...ownTargets, ...sources])),
  };
  // Xcode reads every text as it stands.
  const textIn = (holders: readonly XmlElement[]): string =>
    withoutLayout(
      inlineText(holders, setting, (node) => (tool === "xcode" ? node.text : withLayoutMarked(node, source))),
    );
  const sourceText = textIn(sources);
  const targetText = segments.every(isTranslated) ? textIn(targets) : "";
  // Tools fill a new target with a copy of the source.
  const isNew = [...segments, ...ownTargets].some(({ attributes }) =>
    /^(new|needs-translation|initial)$/.test(attributes.state ?? ""),
  );

  const { id, resname, name = resname } = element.attributes;
  const key = name || (tool === "symfony" ? sourceText : id);
  if (key === undefined) throw new ReadError("Give this unit an id.", element.start);
  const keyAttribute = name ? ("name" in element.attributes ? "name" : "resname") : "id";
  const span =
    !name && tool === "symfony"
      ? entrySpan(element, sources[0] && contentSpan(sources[0]))
      : spanKeyedBy(element, keyAttribute, source);
  const head: RawHead = {
    ...headAt(source, { text: key, offset: element.start, span }, noteOf(element)),
    untranslatable: isUntranslatable(element),
  };
  const toMessage = (marked: string, holder = element): RawMessage => ({
    ...head,
    ...rawText(
      { text: marked.replace(markedArgument, "{$1}"), offset: contentOffset(holder) },
      {
        name: "xliff",
        marked,
        syntax: setting.isAngular && wholeIcu.test(marked) ? "unquoted-icu" : undefined,
      },
    ),
  });
  return {
    original: toMessage(sourceText, sources[0]),
    translation: toMessage(isNew && targetText === sourceText ? "" : targetText, ownTargets[0]),
  };
}

function xcodePairs(pairs: readonly Pair[], sourceLocale: string | undefined): Pair[] {
  const originals = joinVariations(
    pairs.map(({ original }) => original),
    sourceLocale,
  );
  // A format that is only its substitution needs no translation of its own.
  const translations = joinVariations(
    pairs.map(({ original, translation }) =>
      !translation.text && isOnlySubstitution(original.text) ? original : translation,
    ),
  );
  return originals.map((original, index) => ({ original, translation: translations[index] ?? original }));
}

/** An id is unique only in its `<file>`, so one that several files use takes the file's name. */
function readParts(parts: readonly XmlElement[], file: OpenFile): Pair[][] {
  const read = parts.map((part) => {
    const tool = toolOf(part);
    const name = part.attributes.original ?? part.attributes.id ?? "";
    const pairs = unitElements(part, file).map((element) => readUnit(element, tool, file));
    const sourceLocale = wellFormedLocale(part.attributes["source-language"] ?? "");
    return { name, pairs: tool === "xcode" ? xcodePairs(pairs, sourceLocale) : pairs };
  });
  const owners = new Map<string, Set<string>>();
  for (const { name, pairs } of read) {
    for (const { original } of pairs)
      owners.set(original.key, (owners.get(original.key) ?? new Set()).add(name));
  }
  return read.map(({ name, pairs }) =>
    pairs.map(({ original, translation }) => {
      const key = owners.get(original.key)?.size === 1 ? original.key : `${name}/${original.key}`;
      return { original: { ...original, key }, translation: { ...translation, key } };
    }),
  );
}

export function read(file: OpenFile): RawContents {
  const root = parseXmlRoot(file.source.text);
  if (nameOf(root) !== "xliff")
    throw new ReadError("Put the translations in an <xliff> element.", root.start);
  const parts = elementsOf(root, "file");
  const localeIn = (
    part: XmlElement | undefined,
    attribute: string,
    rootAttribute: string,
  ): string | undefined =>
    wellFormedLocale(part?.attributes[attribute] ?? root.attributes[rootAttribute] ?? "");

  const pairsByPart = readParts(parts, file);
  const originals = pairsByPart.flat().map(({ original }) => original);
  const catalogs = pairsByPart.map((pairs, index): RawCatalog => {
    const messages = pairs.map(({ translation }) => translation);
    const target = localeIn(parts[index], "target-language", "trgLang");
    if (messages.some(({ text }) => text)) return { locale: file.locale ?? target, messages };
    // A file in one language has its texts in the sources.
    const isOwnSource =
      !target && file.locale && file.locale === localeIn(parts[index], "source-language", "srcLang");
    return { locale: file.locale, messages: isOwnSource ? pairs.map(({ original }) => original) : messages };
  });

  const tool = parts[0] ? toolOf(parts[0]) : "other";
  return {
    catalogs,
    originals,
    sourceLocale: localeIn(parts[0], "source-language", "srcLang"),
    usual: toolSyntaxes[tool],
    isFixed: tool === "angular" || tool === "xcode",
  };
}

/** Holds a detected syntax to the one that the project's library, or the bundle's siblings, would read it with. */

import { FormatError } from "../../src/error.js";
import { childrenOf } from "../../src/tree/walk.js";
import { groupBy } from "../common/group-by.js";
import type { SyntaxName } from "../config/config.js";
import type { KeyTest } from "../config/keys.js";
import type { Library } from "../config/library-hint.js";
import { finding, type Report } from "../findings/finding.js";
import { fileFormatOf } from "../readers/file-formats.js";
import type { RawMessage } from "../readers/raw.js";
import { loneTemplate } from "../syntaxes/handlebars/scope.js";
import { syntaxFor } from "../syntaxes/index.js";
import type { ParseScope, Syntax } from "../syntaxes/syntax.js";
import type { MessageTree } from "../syntaxes/tree.js";
import type { BundleSyntax } from "./bundle-syntax.js";
import { placeOfText, sampleOf } from "./content/index.js";
import { reads, signIn } from "./detect.js";
import type { LayeredBundle } from "./layers.js";

/** What every message of the project is parsed with. */
export type Settings = Pick<ParseScope, "formats" | "vueI18nVersion">;

/** A text is parsed by itself here: a reference stands for its key, and no warning is kept. */
function scopeFor(syntax: Syntax, key: string, locale: string, settings: Settings): ParseScope {
  const scope: ParseScope = {
    locale,
    reader: locale,
    isBase: true,
    key,
    isHtml: false,
    syntax,
    pluralForms: undefined,
    ...settings,
    parse: (text, _offset, own = syntax) => own.parse(text, scope),
    warn() {},
    refer: (reference) => ({ tree: [`\0${reference.key}\0`], locale }),
    referAtRunTime() {},
    keysStartingWith: () => new Set(),
    spellForm: (name) => name,
    templates: () => loneTemplate,
    takes: () => true,
  };
  return scope;
}

/** What a tree prints, less how its values are formatted. */
function outlineOf(tree: MessageTree): string {
  const parts = tree.map((part) => {
    if (typeof part === "string") return part;
    if (part.type === "quoted") return part.text;
    return `\0${"path" in part ? part.path.join(".") : part.type}(${childrenOf(part).map(outlineOf).join("\0")})`;
  });
  return parts.join("");
}

/** The outline of a message as a syntax reads it, or `undefined` if the syntax refuses the text. */
function readingOf(syntax: Syntax, message: RawMessage, settings: Settings): string | undefined {
  if (syntax.marks && !syntax.marks.test(message.text)) return message.text;
  try {
    return outlineOf(syntax.parse(message.text, scopeFor(syntax, message.key, "en", settings)));
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

/** How many of the base's messages show a syntax that this one reads. */
const votesFor = (syntax: Syntax, { base }: LayeredBundle): number =>
  [...base.values()].filter((message) => {
    const shown = signIn(sampleOf(message));
    return shown && reads(syntax, shown.sign);
  }).length;

/** With this many messages in another syntax and none in the library's, the library is set up to read the other. */
const manyVotes = 10;

/** The project's library that reads this bundle. Only these three are known by a dependency alone. */
function libraryFor(bundle: LayeredBundle, own: Syntax, libraries: readonly Library[]): Library | undefined {
  const isPlain = bundle.files.every(
    ({ file, usual, library }) =>
      fileFormatOf(file.path)?.isPlainData && !library && (!usual || usual === "icu"),
  );
  const known = libraries.filter(({ syntax }) => /^(i18next|icu|vue)$/.test(syntax));
  if (!isPlain || known.length === 0) return undefined;
  const same = libraries.find(({ syntax }) => syntax === own.name);
  if (same) return known.includes(same) ? same : undefined;
  const [best] = known
    .map((library) => ({ library, votes: votesFor(syntaxFor(library.syntax), bundle) }))
    .sort((a, b) => b.votes - a.votes);
  return best && (best.votes > 0 || votesFor(own, bundle) < manyVotes) ? best.library : undefined;
}

/** The syntax of the other bundles of the file format, if this one has another on the strength of one message. */
function siblingsSyntax(
  bundle: LayeredBundle,
  syntaxes: ReadonlyMap<LayeredBundle, BundleSyntax>,
): Syntax | undefined {
  const own = syntaxes.get(bundle)?.main as Syntax;
  const others = [...syntaxes].filter(
    ([other]) => other !== bundle && other.files[0]?.fileFormat === bundle.files[0]?.fileFormat,
  );
  const [most] = [...groupBy(others, ([, { main }]) => main.name).values()].sort(
    (a, b) => b.length - a.length,
  );
  const theirs = most?.[0]?.[1].main;
  if (!most || !theirs || theirs.name === own.name || votesFor(own, bundle) !== 1) return undefined;
  return most.some(([other]) => votesFor(theirs, other) > 0) ? theirs : undefined;
}

/** A syntax that the bundle may be in, though another was detected. */
export interface Rival {
  readonly syntax: Syntax;
  /** Who reads it so, as the start of a sentence. */
  readonly reader: string;
  /** Present if a dependency reads it so. */
  readonly library?: SyntaxName;
}

export function rivalOf(
  bundle: LayeredBundle,
  syntaxes: ReadonlyMap<LayeredBundle, BundleSyntax>,
  libraries: readonly Library[],
): Rival | undefined {
  const library = libraryFor(bundle, syntaxes.get(bundle)?.main as Syntax, libraries);
  if (library) return { syntax: syntaxFor(library.syntax), reader: library.name, library: library.syntax };
  const syntax = siblingsSyntax(bundle, syntaxes);
  return syntax && { syntax, reader: "The other bundles' syntax" };
}

/** Warns of each message that the rival would print otherwise. A translation is passed over if its base has the warning. */
export function checkGuess(
  bundle: LayeredBundle,
  own: BundleSyntax,
  { syntax: rival, reader }: Rival,
  isLiteral: KeyTest,
  settings: Settings,
  report: Report,
): void {
  // Where Vue I18n is detected, its texts are read as that library reads them.
  if (own.main === rival || (own.main.name === "vue" && rival.name === "vue")) return;
  const warned = new Set<string>();
  for (const [locale, messages] of bundle.written) {
    for (const message of messages.values()) {
      const { key, kind } = message;
      const base = bundle.base.get(key);
      if (!base || warned.has(key) || kind !== "text" || message.convention || isLiteral(bundle, key))
        continue;
      const syntax = own.of(base, message);
      const ours = readingOf(syntax, message, settings);
      if (ours === undefined || ours === readingOf(rival, message, settings)) continue;
      if (base === message) warned.add(key);
      const guess = syntax.name === rival.name ? `${syntax.name} with apostrophes as text` : syntax.name;
      const advice = `This is read as ${guess}, which is a guess. ${reader} would print it otherwise. Set "syntax" in the config, to "${rival.name}" if that is meant.`;
      report(
        finding("guessed-syntax", advice, {
          ...placeOfText(message, signIn(message.text)?.found ?? "'"),
          locale,
        }),
      );
    }
  }
}

/** For a message that the detected syntax refuses. With no rival, ICU's quoting may explain it. */
export function adviceAfterFault(message: RawMessage, rival: Rival | undefined, settings: Settings): string {
  const syntax = rival?.syntax ?? (/'[{}]|[{}]'/.test(message.text) ? syntaxFor("icu") : undefined);
  const isRead = syntax && message.kind === "text" && readingOf(syntax, message, settings) !== undefined;
  return isRead
    ? `. The syntax is a guess, and ${syntax.name} reads this message: if that is meant, pass --syntax ${syntax.name}`
    : "";
}

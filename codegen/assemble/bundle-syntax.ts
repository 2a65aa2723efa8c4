/** Settles the syntax of each bundle. */

import { groupBy } from "../common/group-by.js";
import { successor } from "../compat/successor.js";
import { configuredVue } from "../compat/vue.js";
import type { Config, SyntaxName, SyntaxOption } from "../config/config.js";
import { isSyntaxName } from "../config/config.js";
import type { KeyTest } from "../config/keys.js";
import { syntaxOptionFor } from "../config/syntax.js";
import type { Report } from "../findings/finding.js";
import { finding } from "../findings/finding.js";
import type { RawFile, RawMessage } from "../readers/raw.js";
import { composite } from "../syntaxes/composite.js";
import { i18next } from "../syntaxes/i18next/index.js";
import { detectedIcu, icu } from "../syntaxes/icu.js";
import { syntaxFor } from "../syntaxes/index.js";
import { java } from "../syntaxes/java/index.js";
import { plain } from "../syntaxes/plain.js";
import { javaPrintf, printf } from "../syntaxes/printf.js";
import type { Syntax } from "../syntaxes/syntax.js";
import { placeOfText, sampleOf } from "./content/index.js";
import { detect, reads, signIn } from "./detect.js";
import type { LayeredBundle, RawByKey } from "./layers.js";
import { engineOf, libraryOf } from "./libraries.js";

export interface BundleSyntax {
  readonly main: Syntax;
  /** The syntax of one base message, which its translations share, unless one shows a template engine. */
  readonly of: (message: RawMessage, translation?: RawMessage) => Syntax;
  /** If the syntax is only detected: what to add to the fault of a message that another syntax would read. */
  readonly adviceFor?: (message: RawMessage) => string;
}

function commonest<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item | undefined {
  return [...groupBy(items, nameOf).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

const isSymfonyIcu = ({ file }: RawFile): boolean => file.bundle.endsWith("+intl-icu");

function usualOf({ files }: LayeredBundle): Syntax | undefined {
  const name = files.some(isSymfonyIcu) ? "icu" : files.find(({ usual }) => usual)?.usual;
  return name && syntaxFor(name);
}

function hasPluralSuffixes(base: RawByKey): boolean {
  return [...base.keys()].some((key) => key.endsWith("_one") && base.has(key.slice(0, -3) + "other"));
}

const asGuess = (syntax: Syntax): Syntax => (syntax === icu ? detectedIcu : syntax);

/** What the bundle itself shows. `undefined` leaves it to its siblings. */
function detectedSyntax(
  bundle: LayeredBundle,
  messages: readonly RawMessage[],
  report: Report,
): Syntax | undefined {
  const usual = usualOf(bundle);
  if (bundle.files.some((file) => file.isFixed || isSymfonyIcu(file))) return usual;
  const detection = detect(messages.map(sampleOf), usual);
  if (!detection) return !usual && hasPluralSuffixes(bundle.base) ? i18next : undefined;
  const { syntax, rival } = detection;
  for (const message of rival ? messages : []) {
    const shown = signIn(sampleOf(message));
    if (!rival || !shown || !reads(rival, shown.sign)) continue;
    const advice =
      `The messages of '${bundle.name}' look as much like ${syntax.name} as like ${rival.name} ('${shown.found}'). ` +
      "Say which they are with --syntax.";
    report(finding("ambiguous-syntax", advice, placeOfText(message, shown.found)));
    break;
  }
  return asGuess(syntax);
}

/** Where the file marks the messages that have placeholders, an unmarked one is text unless it clearly has some too. */
function markedSyntax(main: Syntax): BundleSyntax {
  return {
    main,
    of(message) {
      if (message.syntax) return syntaxFor(message.syntax);
      const sign = signIn(sampleOf(message))?.sign;
      return sign && reads(main, sign) ? asGuess(main) : plain;
    },
  };
}

function uniformSyntax(main: Syntax): BundleSyntax {
  return { main, of: ({ syntax }) => (syntax ? syntaxFor(syntax) : main) };
}

/** Each platform has a printf of its own. */
function onPlatform(syntax: Syntax, usual: Syntax | undefined): Syntax {
  if (syntax !== printf) return syntax;
  return usual === java ? javaPrintf : usual?.name === printf.name ? usual : printf;
}

/** A sample such as `%name%` stands for its delimiters. */
function configuredSyntax(option: SyntaxOption): Syntax {
  if (option === "vue") return configuredVue;
  if (typeof option !== "string" || isSyntaxName(option)) return syntaxFor(option);
  const [open = "", close = ""] = option.split("name");
  return syntaxFor([open, close]);
}

function ownSyntax(
  bundle: LayeredBundle,
  option: SyntaxOption | undefined,
  isLiteral: KeyTest,
  report: Report,
): BundleSyntax | undefined {
  const usual = usualOf(bundle);
  if (option) return uniformSyntax(onPlatform(configuredSyntax(option), usual));
  const messages = [...bundle.base.values()].filter(({ key }) => !isLiteral(bundle, key));
  const marks = messages.flatMap(({ syntax = "plain" }) => (syntax === "plain" ? [] : syntaxFor(syntax)));
  const marked = commonest(marks, ({ name }) => name);
  if (marked) return markedSyntax(marked);
  const unmarked = messages.filter(({ syntax }) => !syntax);
  const detected = detectedSyntax(bundle, unmarked, report);
  return detected && uniformSyntax(onPlatform(detected, usual));
}

/** One file with a library's signs speaks for the bundles beside it. */
function withLibraries(syntaxes: Map<LayeredBundle, BundleSyntax>, hints: readonly SyntaxName[]): void {
  const familyOf = ([, { main }]: [unknown, BundleSyntax]): string =>
    main.name.replace("numbered", "composite");
  for (const family of groupBy(syntaxes, familyOf).values()) {
    const library = libraryOf(
      family.map(([bundle]) => bundle),
      family[0]?.[1].main ?? plain,
      hints,
    );
    for (const [bundle, former] of library ? family : []) {
      const main = successor(library as Syntax, former.main);
      syntaxes.set(bundle, {
        main,
        of: (message) => (former.of(message) === former.main ? main : former.of(message)),
      });
    }
  }
}

function withEngines({ main, of }: BundleSyntax, { base }: LayeredBundle, isNamed: boolean): BundleSyntax {
  const own = (message: RawMessage, translation = message): Syntax => {
    const former = of(message);
    return (
      engineOf(message, former, isNamed) ??
      (translation === message ? former : (engineOf(translation, former, isNamed) ?? former))
    );
  };
  // A bundle is known by its templates' engine, unless some other message has placeholders too.
  const used = [...base.values()].flatMap((message) => (message.text.includes("{") ? own(message) : []));
  return { main: used[0] && used.every(({ isEngine }) => isEngine) ? used[0] : main, of: own };
}

/** `hints` are the syntaxes of the libraries that the project has. */
export function settleSyntaxes(
  bundles: readonly LayeredBundle[],
  option: Config["syntax"],
  hints: readonly SyntaxName[],
  isLiteral: KeyTest,
  report: Report,
): Map<LayeredBundle, BundleSyntax> {
  const syntaxes = new Map<LayeredBundle, BundleSyntax>();
  for (const siblings of groupBy(bundles, ({ files }) => files[0]?.fileFormat ?? "").values()) {
    const own = siblings.map((bundle) =>
      ownSyntax(bundle, syntaxOptionFor(option, bundle), isLiteral, report),
    );
    const shared = commonest(
      own.flatMap((syntax) => syntax ?? []),
      ({ main }) => main.name,
    );
    const settled = new Map(
      siblings.map((bundle, index) => [
        bundle,
        own[index] ?? shared ?? uniformSyntax(asGuess(usualOf(bundle) ?? composite)),
      ]),
    );
    const detected = new Map([...settled].filter(([bundle]) => !syntaxOptionFor(option, bundle)));
    withLibraries(detected, hints);
    for (const [bundle, syntax] of settled)
      syntaxes.set(bundle, withEngines(detected.get(bundle) ?? syntax, bundle, !detected.has(bundle)));
  }
  return syntaxes;
}

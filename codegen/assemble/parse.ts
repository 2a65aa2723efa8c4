/** Parses each message of each catalog once. */

import { isDeepStrictEqual } from "node:util";
import { parentsOf } from "../../src/locale/parents.js";
import { memoize } from "../../src/memoize.js";
import type { RawFile } from "../readers/raw.js";
import { damageMark } from "../readers/raw-content.js";
import type { MessageTree } from "../syntaxes/tree.js";
import type {
  AssembledCatalog,
  AssembledMessage,
  ComputedReference,
  Mention,
  ParsedBundle,
} from "./assembled.js";
import { compacter } from "./compact.js";
import { isHtml } from "./content/html.js";
import { declaredArguments } from "./content/index.js";
import type { GroupedBundle } from "./groups.js";
import { MessageScope, remembered, withContexts } from "./message-scope.js";
import type { Parsing, Unparsed } from "./parsing.js";
import type { GroupedMessage } from "./plurals/grouped.js";

function assembled(
  message: GroupedMessage,
  tree: MessageTree | undefined,
  isBase: boolean,
): AssembledMessage {
  const {
    key,
    source,
    keyOffset,
    offset: textOffset,
    text,
    note,
    formKeys,
    sharedKeys,
    untranslatable = false,
  } = message;
  const html = isHtml(message);
  const declared = isBase ? declaredArguments(message) : undefined;
  const isItem = isBase && /\.\d+$/.test(key) && message.spans[0]?.keyStart === message.spans[0]?.keyEnd;
  return {
    key,
    source,
    keyOffset,
    textOffset,
    text,
    note,
    tree,
    formKeys,
    sharedKeys,
    isItem,
    html,
    declared,
    untranslatable,
  };
}

/** Nine texts in ten have no mark of their syntax, and nothing that their file adds. */
function isPlainText(message: GroupedMessage, marks: RegExp): boolean {
  if (message.kind !== "text" || message.convention || message.contexts || message.suffixed) return false;
  const { text } = message;
  // A syntax may refuse a very long text.
  return text !== "" && text.length < 100_000 && !marks.test(text) && !text.includes(damageMark);
}

/** The marks of the bundle's syntax, unless one of its messages has a syntax with others. */
function marksIn({ syntax, grouped }: GroupedBundle, baseLocale: string): RegExp | false {
  const { marks = false } = syntax.main;
  return (
    [...(grouped.get(baseLocale)?.values() ?? [])].every((message) => syntax.of(message).marks === marks) &&
    marks
  );
}

/** Such a template may include a partial that a locale has a file of its own for. */
const servesAllLocales = (message: GroupedMessage): boolean =>
  message.untranslatable === true && message.kind === "text" && message.convention?.name === "template";

function parseCatalog(
  run: Parsing,
  bundle: GroupedBundle,
  locale: string,
  marks: RegExp | false,
): AssembledCatalog {
  const isBase = locale === run.baseLocale;
  const catalog = new Map<string, AssembledMessage>();
  for (const message of bundle.grouped.get(locale)?.values() ?? []) {
    let tree: MessageTree | undefined;
    if (marks && !message.syntax && isPlainText(message, marks)) tree = [message.text];
    else {
      const parsed = message.contexts
        ? withContexts(run, bundle, message, locale)
        : new MessageScope(run, bundle, message, locale, locale).tree();
      tree = parsed && run.compact(parsed);
    }
    if (!message.isPrivate) catalog.set(message.key, assembled(message, tree, isBase));
  }
  if (isBase) return catalog;

  const nearer = run.lineageOf(locale).filter((one) => one !== run.baseLocale);
  for (const message of run.followersIn(bundle)) {
    const { key } = message;
    if (nearer.some((one) => bundle.grouped.get(one)?.get(key)?.text)) continue;
    const tree = remembered(run, bundle, message, run.baseLocale, locale);
    const isTranslated = !isDeepStrictEqual(tree, remembered(run, bundle, message, run.baseLocale));
    if (tree && isTranslated) catalog.set(key, assembled(message, tree, false));
  }
  return catalog;
}

/** The files that a locale's messages can depend on. A base with no file of its own comes from all of them. */
function filesBehind({ files, baseLocale, lineageOf }: Parsing, locale: string): readonly RawFile[] {
  const isIn =
    (locales: readonly string[]) =>
    (file: RawFile): boolean =>
      file.catalogs.some((catalog) => locales.includes(catalog.locale ?? baseLocale));
  const based = new Set(files.filter(isIn([baseLocale])).map(({ file }) => file.bundle));
  const isNear = isIn([baseLocale, ...lineageOf(locale)]);
  const near = files.filter((one) => isNear(one) || !based.has(one.file.bundle));
  // The option `lng` of i18next's `$t()` reaches any locale.
  return near.some(({ source }) => /\blng\\?["']+\s*:/.test(source.text)) ? files : near;
}

export function parseBundles(unparsed: Unparsed): ParsedBundle[] {
  const bundles = [...unparsed.bundles.values()];
  const locales = bundles.flatMap(({ written }) => [...written.keys()]);
  const run: Parsing = {
    ...unparsed,
    lineageOf: memoize((locale: string) => [locale, ...parentsOf(locale, locales)]),
    referredIn: memoize((_: GroupedBundle) => new Map<string, Mention[]>(), Infinity),
    computedIn: memoize((_: GroupedBundle): ComputedReference[] => [], Infinity),
    followersIn: memoize(
      ({ grouped }: GroupedBundle) =>
        [...(grouped.get(unparsed.baseLocale)?.values() ?? [])].filter(
          (one) => one.kind === "reference" || one.isAlias || servesAllLocales(one),
        ),
      Infinity,
    ),
    parsed: new Map(),
    open: [],
    optionalFrom: 0,
    // A placeholder that is parsed again is then the same object, so its message need not be compiled again.
    compact: unparsed.recall("compact", () => [], compacter),
    expanded: 0,
  };
  const inputsOf = memoize((locale: string) => [
    ...bundles.map(({ name, syntax, written }) => `${name} ${syntax.main.name} ${[...written.keys()]}`),
    run.vueI18nVersion?.join(),
    ...filesBehind(run, locale),
  ]);
  const marksOf = memoize((bundle: GroupedBundle) => marksIn(bundle, run.baseLocale));
  const catalogOf = (bundle: GroupedBundle, locale: string): AssembledCatalog =>
    run.recall(
      `parse ${locale} ${bundle.name}`,
      () => inputsOf(locale),
      () => parseCatalog(run, bundle, locale, marksOf(bundle)),
    );
  return bundles.map((bundle) => ({
    name: bundle.name,
    path: bundle.path,
    syntax: bundle.syntax.main.name,
    referred: run.referredIn(bundle),
    computedReferences: run.computedIn(bundle),
    catalogs: new Map([...bundle.grouped.keys()].map((locale) => [locale, catalogOf(bundle, locale)])),
  }));
}

/** From bundles to signatures, coverage and findings: what each key takes, and which translations can be used. */

import { parentsOf } from "../../src/locale/parents.js";
import { memoize } from "../../src/memoize.js";
import { toPath } from "../../src/syntax/reference.js";
import type { AssembledBundle, AssembledBundles, AssembledMessage } from "../assemble/assembled.js";
import { chosenLocales, neededLocales } from "../config/chosen-locales.js";
import type { Config } from "../config/config.js";
import type { UserFormats } from "../config/formats-module.js";
import { anyKeyTest } from "../config/keys.js";
import { finding, type Report } from "../findings/finding.js";
import { forgetful, type Recall } from "../findings/memory.js";
import { fileFormatOf } from "../readers/file-formats.js";
import type { MessageTree } from "../syntaxes/tree.js";
import type { CheckedBundles } from "./checked.js";
import { bareNames, type Contract, checkTranslation, shownArguments } from "./compare.js";
import { checkEscaping } from "./escaping.js";
import { checkKeyPatterns } from "./key-patterns.js";
import { checkCurrency, checkPlurals, checkSkeletons, checkSmartFormat } from "./lint.js";
import { reportMissing, reportStale } from "./missing.js";
import { placeOfKey } from "./place.js";
import { pseudoLocaleOf, pseudoMessage } from "./pseudo.js";
import { checkScripts, servedTags } from "./served.js";
import { argumentAt, impossibleArgument, sharingSignatures } from "./signature.js";
import { type SignatureSources, signatureSources } from "./signature-sources.js";
import { checkUnreadTags, tagsOf, translatedTags, withoutUnknownTags, withTagsPaired } from "./tags.js";
import { checkEscapedText, checkMessageValues, includedKeys } from "./templates.js";
import { isLateUse, treeUses } from "./uses.js";
import { type Wording, Wordings } from "./wordings.js";

interface Checking extends SignatureSources {
  readonly config: Config;
  readonly formats: UserFormats;
  readonly baseLocale: string;
  readonly locales: readonly string[];
  /** The position of each locale, and of the pseudo-locale, among a message's wordings. */
  readonly positions: ReadonlyMap<string, number>;
  /** The locales that one falls back on before the base. */
  readonly parentsOf: (locale: string) => readonly string[];
  readonly report: Report;
}

function wordingOf(tree: MessageTree, locale: string, readsTags: boolean): Wording {
  return { locale, tree, rich: readsTags ? withTagsPaired(tree) : tree };
}

function baseContracts(
  bundle: AssembledBundle,
  { config, baseLocale, locales, positions, adjustmentsFor, messageSignature, report }: Checking,
): Contract[] {
  const isLiteral = anyKeyTest(config.literal);
  const sharedSignatureOf = sharingSignatures();
  const bases = [...(bundle.catalogs.get(baseLocale)?.values() ?? [])];
  const partials = includedKeys(bases);
  return bases.flatMap((base) => {
    const { key, tree } = base;
    if (!tree) return [];
    const fatal = (text: string): [] => {
      report(finding("invalid-message", text, placeOfKey(base, baseLocale)));
      return [];
    };
    if (/\p{Cs}/u.test(key))
      return fatal("Rename the key: it holds half of a surrogate pair, which no export name can.");
    const signature = sharedSignatureOf(base, adjustmentsFor(bundle, key));
    const impossible = impossibleArgument(signature);
    if (impossible) {
      const fix = argumentAt(signature, toPath(impossible) ?? [])?.members.has("length")
        ? "If it is a text, test it and not its 'length', or pass the length under another name"
        : "Give one of the uses another name";
      return fatal(`No value fits every use of '${impossible}'. ${fix}.`);
    }

    const uses = treeUses(tree);
    checkSkeletons(base, tree, baseLocale, true, report);
    checkPlurals(base, tree, baseLocale, report);
    checkSmartFormat(base, tree, baseLocale, report);
    if (locales.length > 1 && !config.currency) checkCurrency(base, uses, baseLocale, report);
    checkMessageValues(base, baseLocale, true, messageSignature, report);
    const isPartial = partials.has(key);
    if (base.html && !isPartial) checkEscapedText(base, tree, baseLocale, report);
    const readsTags = config.rich === true && !base.html && !signature.isTextOnly && !isLiteral(bundle, key);
    const wording = wordingOf(tree, baseLocale, readsTags);
    if (readsTags) checkUnreadTags(base, wording.rich, baseLocale, report);
    const { tags, voidTags } = tagsOf(wording.rich);
    return {
      base,
      readsTags,
      signature,
      shown: shownArguments(uses.filter((use) => !isLateUse(use))),
      tags,
      voidTags,
      isPartial,
      bareNames: bareNames(wording.rich),
      wordings: new Wordings(positions, wording),
    };
  });
}

/** Reports what is wrong with a translation. `undefined` means that it must fall back. */
function usableWording(
  message: AssembledMessage,
  locale: string,
  contract: Contract,
  { formats, messageSignature, report }: Checking,
): Wording | undefined {
  if (!message.tree) return undefined;
  const only = message.tree[0];
  if (
    contract.bareNames === "" &&
    message.tree.length === 1 &&
    typeof only === "string" &&
    !only.includes("<")
  )
    return { locale, tree: message.tree, rich: message.tree };
  const rich = contract.readsTags
    ? translatedTags(message, message.tree, locale, contract, report)
    : message.tree;
  // Nothing can be wrong with the base's bare placeholders in other words, and most translations are that.
  if (contract.bareNames !== undefined && bareNames(rich) === contract.bareNames)
    return { locale, tree: message.tree, rich };
  if (!checkSkeletons(message, message.tree, locale, false, report)) return undefined;
  if (!checkMessageValues(message, locale, false, messageSignature, report)) return undefined;
  const known = contract.readsTags ? withoutUnknownTags(message, rich, locale, contract, report) : rich;
  const dropsTags = known !== rich;
  const fits = checkTranslation(
    message,
    known,
    locale,
    dropsTags ? { ...contract, tags: [] } : contract,
    formats,
    report,
    messageSignature,
  );
  const isEscaped = !contract.base.html || checkEscaping(message, contract.base, locale, report);
  // A whole file, such as one of Markdown, may be shown as HTML, where a tag that the base lacks would take effect.
  if (!fits || !isEscaped || (dropsTags && fileFormatOf(message.source.path)?.isTemplate)) return undefined;
  checkPlurals(message, message.tree, locale, report);
  checkSmartFormat(message, message.tree, locale, report);
  return { locale, tree: message.tree, rich: known, ...(dropsTags && { dropsTags }) };
}

/** Gives each contract a wording in `locale`, and returns how many are in its language. Its parents come first. */
function addLocale(
  bundle: AssembledBundle,
  contracts: readonly Contract[],
  locale: string,
  checking: Checking,
): number {
  const { config, baseLocale, report } = checking;
  const catalog = bundle.catalogs.get(locale);
  const parents = checking.parentsOf(locale);
  const [position, fallback] = [locale, parents[0] ?? baseLocale].map((one) =>
    checking.positions.get(one),
  ) as [number, number];
  const missing: AssembledMessage[] = [];
  let translated = 0;
  for (const contract of contracts) {
    const { base, wordings } = contract;
    const message = catalog?.get(base.key);
    const isPresent =
      message !== undefined && (message.text !== "" || base.text === "" || config.keepBlanks === true);
    const own = isPresent ? usableWording(message, locale, contract, checking) : undefined;
    const wording = own ?? wordings.at(fallback);
    wordings.set(position, wording);
    const isCovered = own || parents.includes(wording.locale) || base.text === "" || base.untranslatable;
    if (isCovered) translated++;
    else if (!isPresent) missing.push(base);
  }

  if (![locale, ...parents].some((one) => bundle.brokenLocales.includes(one)))
    reportMissing(bundle, missing, baseLocale, locale, report);
  reportStale(bundle, missing, baseLocale, locale, report);
  return translated;
}

export function checkBundles(
  assembled: AssembledBundles,
  config: Config,
  formats: UserFormats,
  report: Report,
  recall: Recall = forgetful,
): CheckedBundles {
  const { baseLocale, bundles } = assembled;
  if (assembled.isWhole) checkKeyPatterns(config, bundles, baseLocale);
  const found = new Set(bundles.flatMap((bundle) => [...bundle.catalogs.keys()]));
  const others = neededLocales(
    config,
    [...found].filter((locale) => locale !== baseLocale),
  ).sort();
  // A locale that is not chosen itself is checked only for the one that falls back on it.
  const chosen = chosenLocales(config);
  const compiled: [string, ...string[]] = [
    baseLocale,
    ...others.filter((locale) => chosen?.includes(locale) ?? true),
  ];
  const pseudo = config.pseudo && !found.has(pseudoLocaleOf(baseLocale)) ? [pseudoLocaleOf(baseLocale)] : [];
  const positions = new Map([baseLocale, ...others, ...pseudo].map((locale, position) => [locale, position]));
  const locales = [baseLocale, ...others];
  const checking: Checking = {
    config,
    formats,
    baseLocale,
    locales,
    positions,
    parentsOf: memoize((locale: string) => parentsOf(locale, locales)),
    ...signatureSources(assembled, config, formats),
    report,
  };

  checkScripts(others, assembled, report);
  // In this order `de` comes before `de-AT`, which falls back on it.
  const depthOf = (locale: string): number => parentsOf(locale, others).length;
  const parentsFirst = others.toSorted((a, b) => depthOf(a) - depthOf(b));

  const translated = new Map<string, number>();
  const joined = bundles.map((bundle) => {
    const { name, catalogs } = bundle;
    const contracts = recall(
      `contracts ${name}`,
      () => [catalogs.get(baseLocale), `${checking.locales}`],
      () => baseContracts(bundle, checking),
    );
    for (const locale of parentsFirst) {
      // Contracts that are recalled still hold the locale's wordings.
      const count = recall(
        `check ${locale} ${name}`,
        () => [
          contracts,
          `${bundle.brokenLocales} ${bundle.paths.get(locale)}`,
          ...[locale, ...parentsOf(locale, others)].map((one) => catalogs.get(one)),
        ],
        () => addLocale(bundle, contracts, locale, checking),
      );
      translated.set(locale, (translated.get(locale) ?? 0) + count);
    }
    for (const locale of pseudo) {
      for (const { base, readsTags, wordings } of contracts) {
        wordings.set(
          positions.get(locale) as number,
          wordingOf(pseudoMessage(base.tree ?? [], base.html), baseLocale, readsTags),
        );
      }
    }
    return { name, path: bundle.path, syntax: bundle.syntax, referred: bundle.referred, messages: contracts };
  });
  const total = joined.reduce((sum, { messages }) => sum + messages.length, 0);
  return {
    locales: [...compiled, ...pseudo],
    served: servedTags(compiled, assembled),
    bundles: joined,
    coverage: compiled.map((locale) => ({
      locale,
      translated: translated.get(locale) ?? total,
      total,
    })),
  };
}

/** Checks and compiles the texts that `withOverrides` is given. */
import { type MessageProblem, notText, type Problem } from "../contract/problem.js";
import { intlFeature } from "../engine/feature.js";
import { findLocale } from "../locale/match.js";
import { parentsOf } from "../locale/parents.js";
import { memoize } from "../memoize.js";
import { engineFor, type Settings } from "../settings.js";
import { acceptRichText, type RenderRichText } from "../untrusted/rich-text.js";
import { type AcceptedText, acceptText, type Terms } from "../untrusted/text.js";
import type { Context } from "../values/context.js";
import type { Bundle, Contract } from "./bundle.js";

type AnyBundle = Bundle<object, object>;

export interface Override {
  /** As the caller spelled it. */
  readonly locale: string;
  readonly m: AcceptedText["render"];
  readonly rich: RenderRichText | undefined;
}

/** By key, and then by the locale's tag. */
export type OverrideTable = Map<string, Map<string, Override>>;

/** What all the tenants of a bundle share. */
const sharedBy = /* @__PURE__ */ memoize(({ formats = {}, settings, contracts }: AnyBundle) => {
  const functions = Object.fromEntries(Object.entries(formats).map(([name, { format }]) => [name, format]));
  const engineWith = (escaping: Settings["escape"]): Terms["engine"] =>
    engineFor({ ...settings, formats: functions as Settings["formats"], escape: escaping });
  const plain: Omit<Terms, "fields"> = {
    engine: engineWith(undefined),
    formats: new Map(Object.entries(formats)),
    allowsAbsent: true,
  };
  const groups = Object.keys(contracts).flatMap((key) =>
    Array.from(key.matchAll(/\./g), ({ index }) => key.slice(0, index)),
  );
  return {
    plain,
    html: { ...plain, engine: engineWith("html"), unescape: engineWith(String).escape },
    /** The keys under which texts may be nested, as in a resource file. */
    groups: new Set(groups),
  };
});

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

const entriesOf = (value: unknown): [string, unknown][] =>
  value instanceof Map ? [...value].map(([name, one]) => [`${name}`, one]) : Object.entries(value ?? {});

function* textsIn(texts: object, groups: ReadonlySet<string>, prefix = ""): Generator<[string, unknown]> {
  for (const [name, text] of entriesOf(texts)) {
    if (isObject(text) && groups.has(prefix + name)) yield* textsIn(text, groups, `${prefix}${name}.`);
    else if (text !== undefined) yield [prefix + name, text];
  }
}

/** A language that no catalog has can still be given texts. A word that only looks like one, such as `german`, cannot. */
function contextOf(locale: string, { getContext, locales }: AnyBundle): Context | undefined {
  try {
    const context = getContext({ locale });
    const [tag] = context.tags;
    const isKnown = findLocale(locales, tag) ?? intlFeature("PluralRules").supportedLocalesOf(tag)[0];
    return isKnown ? context : undefined;
  } catch {
    return undefined;
  }
}

function overrideOf(
  text: unknown,
  contract: Contract,
  bundle: AnyBundle,
  context: Context,
): Omit<Override, "locale"> | Problem[] {
  const terms = sharedBy(bundle)[contract.isHtml ? "html" : "plain"];
  const plain = acceptText(text, { ...terms, fields: contract.args ?? {} }, context);
  if (Array.isArray(plain)) return plain;
  const rich = bundle.rich && acceptRichText(plain, contract.hasNoTags ? undefined : contract);
  return Array.isArray(rich) ? rich : { m: plain.render, rich };
}

export function readOverrides(bundle: AnyBundle, given: unknown): [OverrideTable, MessageProblem[]] {
  const { contracts, locales, keepBlanks } = bundle;
  const table: OverrideTable = new Map();
  const problems: MessageProblem[] = [];
  for (const [locale, texts] of entriesOf(given)) {
    const report = (key: string, ...found: Problem[]): void => {
      for (const problem of found) problems.push({ ...problem, locale, key });
    };
    if (!isObject(texts)) {
      if (texts !== undefined) report("", { ...notText, message: "Give each text under its key" });
      continue;
    }
    const context = contextOf(locale, bundle);
    for (const [key, text] of textsIn(texts, sharedBy(bundle).groups)) {
      if (!context) {
        report(key, {
          code: "unknown-locale",
          index: 0,
          message: `Replace '${locale}' with a locale such as de or pt-BR`,
        });
      } else if (!Object.hasOwn(contracts, key)) {
        report(key, {
          code: "unknown-key",
          index: 0,
          message: `Remove this text: no message has the key '${key}'`,
        });
      } else if (text !== "" || keepBlanks) {
        const override = overrideOf(text, contracts[key] as Contract, bundle, context);
        if (Array.isArray(override)) for (const problem of override) report(key, problem);
        else add(table, key, { ...override, locale }, context, locales);
      }
    }
  }
  return [table, problems];
}

function add(
  table: OverrideTable,
  key: string,
  override: Override,
  context: Context,
  locales: readonly string[],
): void {
  const {
    tags: [tag],
    catalog = locales[0] as string,
  } = context;
  const byLocale = table.get(key) ?? new Map<string, Override>();
  table.set(key, byLocale.set(tag, override));
  // Where the catalog `de-DE` serves plain `de`, its own texts would hide a text for `de` from most readers.
  if (parentsOf(catalog, [tag]).length > 0 && !byLocale.has(catalog)) byLocale.set(catalog, override);
}

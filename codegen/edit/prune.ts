/** Removes the keys that the base no longer has, and on request those that no code uses. */

import type { AssembledBundle, AssembledMessage } from "../assemble/assembled.js";
import { groupBy } from "../common/group-by.js";
import type { Config } from "../config/config.js";
import { keyTest } from "../config/keys.js";
import { type Entry, entriesOf } from "../entries/entries.js";
import { KeptEntries } from "../entries/kept.js";
import { NoImportsError, UsageError } from "../findings/errors.js";
import { isModule, usageOf } from "../pipeline.js";
import { contextsOf } from "../syntaxes/tree.js";
import { isReferredTo, unusedIn } from "../usage/unused.js";
import type { CodeUsage } from "../usage/usage.js";
import { editConfig, patternsOf } from "./config-keys.js";
import { type EditOptions, type Plan, type Start, startEdit } from "./plan.js";
import { removeEntries } from "./removal.js";
import { verify } from "./verify.js";

/** The keys that go from one bundle. */
interface Pruning {
  readonly bundle: AssembledBundle;
  readonly entries: readonly Entry[];
  /** From every locale. */
  readonly unused: Set<string>;
  /** By locale. */
  readonly stale: Map<string, Set<string>>;
}

const goes = ({ unused, stale }: Pruning, locale: string, key: string): boolean =>
  unused.has(key) || stale.get(locale)?.has(key) === true;

/** Why a key that the base seems to lack must stay, if it must. */
function staleKeeper(
  { run, before }: Start,
  bundle: AssembledBundle,
  paths: ReadonlySet<string>,
  unused: ReadonlySet<string>,
): (message: AssembledMessage, locale: string) => string | undefined {
  const { baseLocale } = before.assembled;
  const base = bundle.catalogs.get(baseLocale);
  const unread = run.findings.filter(
    ({ code, locale = baseLocale, key, file }) =>
      /^(unsupported-construct|skipped-file)$/.test(code) &&
      locale === baseLocale &&
      !base?.has(key ?? "") &&
      (paths.has(file) || isModule(file)),
  );
  return (message, locale) => {
    const { key } = message;
    const [, stem = "", context = ""] = /^(.*)_(.*)$/s.exec(key) ?? [];
    if (isReferredTo(bundle, message)) return "another message refers to it";
    if (
      !unused.has(stem) &&
      base?.has(stem) &&
      contextsOf(bundle.catalogs.get(locale)?.get(stem)?.tree)?.has(context)
    )
      return `it is a context of '${stem}'`;
    const doubt = unread.find((one) =>
      one.key === undefined
        ? one.code === "skipped-file" || isModule(one.file) || /left out/.test(one.message)
        : `${key}.`.startsWith(`${one.key}.`),
    );
    return doubt && `the base may have it in what is not read, at ${doubt.file}:${doubt.line}`;
  };
}

function pruningOf(start: Start, bundle: AssembledBundle, code: CodeUsage | undefined): Pruning {
  const { run, before, draft } = start;
  const { baseLocale } = before.assembled;
  const paths = new Set(before.raw.flatMap(({ file }) => (file.bundle === bundle.name ? file.path : [])));
  const picking = run.findings.find(
    ({ file, message }) => message.includes("picks its key at run time") && paths.has(file),
  );
  if (code && picking)
    draft.note(
      `The message at ${picking.file}:${picking.line} may mean any key of '${bundle.name}', so none is removed as unused.`,
    );
  const usage = picking ? undefined : code?.byBundle.get(bundle.name);
  for (const place of usage?.undecidable.values() ?? [])
    draft.note(`Any key of '${bundle.name}' may be used here, so none is removed as unused.`, place);
  const unused = new Set((usage ? unusedIn(bundle, baseLocale, usage) : []).map(({ key }) => key));
  const reasonToKeep = staleKeeper(start, bundle, paths, unused);
  const stale = new Map<string, Set<string>>();
  for (const [locale, catalog] of bundle.catalogs) {
    stale.set(locale, new Set());
    for (const message of catalog.values()) {
      if (bundle.catalogs.get(baseLocale)?.has(message.key)) continue;
      const reason = reasonToKeep(message, locale);
      if (reason)
        draft.note(`'${message.key}' stays, since ${reason}.`, {
          source: message.source,
          offset: message.keyOffset,
        });
      else stale.get(locale)?.add(message.key);
    }
  }
  return { bundle, entries: entriesOf(bundle, before.raw, baseLocale), unused, stale };
}

/** Keeps each key whose entry cannot go. That may hold back others, so it is asked again until none is. */
function settle({ draft }: Start, prunings: readonly Pruning[]): { going: Entry[]; staying: KeptEntries } {
  const all = prunings.flatMap((pruning) => pruning.entries.map((entry) => ({ pruning, entry })));
  for (;;) {
    const parts = groupBy(all, ({ pruning, entry }) => goes(pruning, entry.locale, entry.owner));
    const [going = [], rest = []] = [parts.get(true), parts.get(false)];
    const staying = new KeptEntries(rest.map(({ entry }) => entry));
    let isSettled = true;
    for (const { pruning, entry } of going) {
      const { owner, locale, source, span } = entry;
      const reason = staying.objectionTo(entry);
      if (!reason || !(pruning.unused.delete(owner) || pruning.stale.get(locale)?.delete(owner))) continue;
      draft.note(`'${owner}' stays, since ${reason}.`, { source, offset: span.start });
      isSettled = false;
    }
    if (isSettled) return { going: going.map(({ entry }) => entry), staying };
  }
}

function actionsOf({ bundle, unused, stale }: Pruning, hasSeveral: boolean): string[] {
  const nameOf = (key: string): string => `'${hasSeveral ? `${bundle.name}:` : ""}${key}'`;
  const byKey = groupBy(
    [...stale].flatMap(([locale, keys]) => [...keys].map((key) => ({ locale, key }))),
    ({ key }) => key,
  );
  return [
    ...[...unused].map((key) => `${nameOf(key)} is unused.`),
    ...[...byKey].map(
      ([key, own]) => `${nameOf(key)} is stale in ${own.map(({ locale }) => locale).join(", ")}.`,
    ),
  ];
}

/** With a `project`, the keys that its code never uses go too. */
export async function planPrune(given: Config, options: EditOptions = {}): Promise<Plan> {
  const start = await startEdit(given, options);
  const { run, before, draft } = start;
  const [{ out }, { project }] = [run.config, options];
  if (project !== undefined && out === undefined)
    throw new UsageError("--unused needs the generated modules. Name their folder with --out.");
  const code =
    project === undefined || out === undefined ? undefined : await usageOf(run, out, before, project);
  if (code && !code.importsOutput) throw new NoImportsError(project ?? "", out ?? "");

  const prunings = before.assembled.bundles.map((bundle) => pruningOf(start, bundle, code));
  const { going, staying } = settle(start, prunings);
  await removeEntries(draft, going, staying);

  const isLeft = (pattern: string): boolean => {
    const fits = keyTest(pattern);
    return prunings.some(({ bundle, unused }) =>
      [...(bundle.catalogs.get(before.assembled.baseLocale)?.keys() ?? [])].some(
        (key) => !unused.has(key) && fits(bundle, key),
      ),
    );
  };
  const dead = new Map(
    patternsOf(run.config).flatMap((pattern) => (isLeft(pattern) ? [] : [[pattern, undefined] as const])),
  );
  const config = await editConfig(draft, run.config, options.configFile, dead);
  const byBundle = new Map(prunings.map((pruning) => [pruning.bundle, pruning]));
  const after =
    going.length === 0
      ? before
      : await verify(run, before, draft, config, {
          keyOf: (bundle, locale, key) =>
            goes(byBundle.get(bundle) as Pruning, locale, key) ? undefined : key,
        });
  return {
    ...start,
    config,
    after,
    actions: prunings.flatMap((pruning) => actionsOf(pruning, prunings.length > 1)),
  };
}

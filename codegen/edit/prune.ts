/** Removes the keys that the base no longer has, and on request those that nothing can use. */
import { groupBy } from "../common/group-by.js";
import type { Config } from "../config/config.js";
import { keyTest } from "../config/keys.js";
import { shortPath } from "../findings/describe.js";
import { NoImportsError, UsageError, WriteError } from "../findings/errors.js";
import { usageOf } from "../pipeline.js";
import { type Removable, removableKeys } from "../usage/removable/index.js";
import { goes, notesOn, type Removal } from "../usage/removable/removal.js";
import { editConfig, patternsOf } from "./config-keys.js";
import { type EditOptions, type Plan, startEdit } from "./plan.js";
import { removeEntries } from "./removal.js";
import { refuseSharedModules } from "./shared-modules.js";
import { verify } from "./verify.js";

export interface PruneOptions extends EditOptions {
  /** Also removes the keys that nothing can use. */
  readonly unused?: boolean | undefined;
  /** Goes on where so much would go that it looks like a mistake. */
  readonly force?: boolean | undefined;
}

/** What the removal looks like, if it looks like a mistake. */
function suspicionOf({ bundles, going }: Removable, baseLocale: string): string | undefined {
  for (const { bundle, unused, stale } of bundles) {
    const size = bundle.catalogs.get(baseLocale)?.size ?? 0;
    if (size === 0 && [...stale.values()].some((keys) => keys.size > 0))
      return `the base of '${bundle.name}' is empty, so every translation of it would go. Restore its ${baseLocale} file`;
    if (size > 0 && unused.size === size)
      return `no key of '${bundle.name}' seems to be used, so the whole bundle would go. Check that its code is searched`;
  }
  const removed = new Set(going);
  const strays = bundles.flatMap(({ entries, unused }) =>
    entries.filter((entry) => entry.isTemplate && removed.has(entry) && !unused.has(entry.owner)),
  );
  if (strays.length === 0) return undefined;
  const names = strays.map(({ source }) => shortPath(source.path)).join(", ");
  return `whole files with no twin in ${baseLocale} would go: ${names}. Move out those that are no templates`;
}

function actionsOf({ bundle, unused, stale }: Removal, hasSeveral: boolean): string[] {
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

export async function planPrune(given: Config, options: PruneOptions = {}): Promise<Plan> {
  const start = await startEdit(given, options);
  const { run, before, draft } = start;
  const { out } = run.config;
  const { baseLocale } = before.assembled;
  if (options.unused && out === undefined)
    throw new UsageError("--unused needs the generated modules. Name their folder with --out.");
  const code = options.unused ? await usageOf(run, before, options) : undefined;
  if (code && !code.importsOutput && !options.force) throw new NoImportsError(code.roots, out ?? "");

  const removable = removableKeys(before, code);
  const { bundles, going, staying, kept } = removable;
  const suspicion = options.force ? undefined : suspicionOf(removable, baseLocale);
  if (suspicion) throw new WriteError(`Nothing was changed: ${suspicion}, or pass --force.`);
  for (const { text, place } of notesOn(kept, "removed")) draft.note(text, place);
  await removeEntries(draft, going, staying);
  await refuseSharedModules(start, options, code);

  // A pattern that named only keys which go now is removed with them.
  const isDead = (pattern: string): boolean => {
    const fits = keyTest(pattern);
    return !bundles.some(({ bundle, unused }) =>
      [...(bundle.catalogs.get(baseLocale)?.keys() ?? [])].some(
        (key) => !unused.has(key) && fits(bundle, key),
      ),
    );
  };
  const dead = new Map(
    patternsOf(run.config).flatMap((pattern) => (isDead(pattern) ? [[pattern, undefined] as const] : [])),
  );
  const config = await editConfig(draft, run.config, options.configFile, dead);
  const byBundle = new Map(bundles.map((removal) => [removal.bundle, removal]));
  const after =
    going.length === 0
      ? before
      : await verify(run, before, draft, config, {
          keyOf: (bundle, locale, key) =>
            goes(byBundle.get(bundle) as Removal, locale, key) ? undefined : key,
        });
  return {
    ...start,
    config,
    after,
    actions: bundles.flatMap((removal) => actionsOf(removal, bundles.length > 1)),
  };
}

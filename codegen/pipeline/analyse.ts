/** The stages from resource files to checked bundles: read, assemble and check. */
import type { AssembledBundles } from "../assemble/assembled.js";
import type { CheckedBundles } from "../check/checked.js";
import { pseudoLocaleOf } from "../check/pseudo.js";
import { downgradeOptionalErrors } from "../compat/later-formats.js";
import { checkChosenLocales } from "../config/chosen-locales.js";
import type { Config } from "../config/config.js";
import { readFormatsModule, type UserFormats } from "../config/formats-module.js";
import { type Library, librariesAround } from "../config/library-hint.js";
import { type FoundVersion, findVueI18nVersion } from "../config/vue-i18n-version.js";
import { inputRoot } from "../discover/index.js";
import { patternWithBase } from "../discover/missing-base.js";
import type { ResourceFile } from "../discover/resource-file.js";
import { MissingBaseError, UsageError } from "../findings/errors.js";
import { forgetful, type Recall } from "../findings/memory.js";
import { readChosen } from "../readers/chosen.js";
import type { RawFile } from "../readers/raw.js";
import { type Run, resourceFilesOf } from "./run.js";

export interface Analysis {
  readonly formats: UserFormats;
  readonly files: readonly ResourceFile[];
  readonly raw: readonly RawFile[];
  readonly assembled: AssembledBundles;
  readonly checked: CheckedBundles;
  readonly recall: Recall;
}

/** The dependencies matter only where some bundle's syntax may be left to detection. */
export const librariesFor = ({ syntax, input }: Config): Library[] =>
  typeof syntax === "string" ? [] : librariesAround(inputRoot(input));

/** The catalogs of a workspace may lie outside the app, so the output's folder is tried too. */
export const vueI18nOf = ({ syntax, input, out }: Config): FoundVersion | undefined =>
  typeof syntax === "string" && syntax !== "vue"
    ? undefined
    : findVueI18nVersion([inputRoot(input), ...(out ? [out] : [])]);

export const formatsOf = async ({ formats }: Config): Promise<UserFormats> =>
  formats ? readFormatsModule(formats) : new Map();

async function readAndAssemble(
  run: Run,
  files: readonly ResourceFile[],
  formats: UserFormats,
  recall: Recall,
): Promise<Pick<Analysis, "raw" | "assembled">> {
  const { config, onProgress, report } = run;
  onProgress?.(`Reading ${files.length} files`);
  const [{ readFiles }, { assemble }] = await Promise.all([
    import("../readers/index.js"),
    import("../assemble/index.js"),
  ]);
  const reading = run.readsEveryLocale ? { ...config, locales: undefined } : config;
  const raw = await readChosen(files, reading, (some) =>
    readFiles(some, config, report, recall, run.overlay),
  );
  const isBroken = raw.some((file) => file.isBroken);
  let assembled: AssembledBundles;
  try {
    const version = vueI18nOf(config)?.version;
    assembled = assemble(raw, reading, formats, report, recall, librariesFor(config), version);
  } catch (error) {
    // What seems wrong with the options may only be the broken file, whose finding says more.
    if (isBroken && error instanceof UsageError)
      return { raw: [], assembled: { baseLocale: config.baseLocale ?? "en", bundles: [], isWhole: false } };
    const found =
      error instanceof MissingBaseError && patternWithBase(inputRoot(config.input), files, error.baseLocale);
    if (!found) throw error;
    throw new UsageError(
      `${(error as Error).message}. If the base is ${found.base}, pass the pattern '${found.pattern}'.`,
    );
  }
  if (!isBroken && config.locales) {
    const placed = [...files, ...raw.flatMap(({ catalogs }) => catalogs)].flatMap(
      ({ locale }) => locale ?? [],
    );
    const { baseLocale } = assembled;
    checkChosenLocales(config, [
      baseLocale,
      ...placed,
      ...(config.pseudo ? [pseudoLocaleOf(baseLocale)] : []),
    ]);
  }
  return { raw: run.dropsRaw ? [] : raw, assembled };
}

/** The stages that need no output folder. They load only now, since a run with nothing changed needs none. */
export async function analyse(
  run: Run,
  files: readonly ResourceFile[] = resourceFilesOf(run),
  known?: UserFormats,
  recall: Recall = forgetful,
): Promise<Analysis> {
  const { config, onProgress } = run;
  const report = downgradeOptionalErrors(files, run.report);
  const formats = known ?? (await formatsOf(config));
  const [{ raw, assembled }, { checkBundles }] = await Promise.all([
    readAndAssemble({ ...run, report }, files, formats, recall),
    import("../check/index.js"),
  ]);
  onProgress?.("Comparing translations");
  return {
    formats,
    files,
    raw,
    assembled,
    recall,
    checked: checkBundles(assembled, config, formats, report, recall),
  };
}

import { existsSync, statSync, writeFileSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { counted } from "../common/counted.js";
import { withSlashes } from "../common/slashes.js";
import type { Config } from "../config/config.js";
import { findConfigFile } from "../config/load.js";
import { typeScriptSetup } from "../config/typescript.js";
import { validateConfig } from "../config/validate.js";
import type { ResourceFile } from "../discover/resource-file.js";
import { visible } from "../findings/describe.js";
import { UsageError } from "../findings/errors.js";
import {
  candidateFiles,
  fileFormatOf,
  moduleNameOf,
  resourceFilesOf,
  runCheck,
  startRun,
} from "../pipeline.js";
import type { Invocation } from "./arguments.js";
import { dependenciesIn, frameworkAmong, setUpLines } from "./framework.js";
import { syntaxToWrite } from "./init-syntax.js";
import { usesLocaleModules } from "./locale-modules.js";
import { print, printFatal } from "./terminal.js";

const usualName =
  /^(locales?|i18n|l10n|lang(uages)?|translations?|messages|strings|res(ources)?|properties)$/i;

function resourcesIn(input: string): ResourceFile[] {
  try {
    return resourceFilesOf(startRun({ input }));
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}

/** The folders that hold resource files, the likeliest first. Of two that hold the same ones, the inner wins. */
function resourceFolders(project: string): string[] {
  const paths = candidateFiles(project);
  const folders = paths.flatMap((path) =>
    path.split("/").map((_, depth, steps) => steps.slice(0, depth).join("/") || "."),
  );
  const scored = [...new Set(folders)].map((folder) => {
    const files = resourcesIn(join(project, folder));
    const inLocales = files.filter(({ locale, path }) => locale || fileFormatOf(path)?.needsNoLocale);
    const isNamed = usualName.test(basename(folder)) && files.length > 0;
    // A folder that also holds other files, such as the project's root, is a worse fit than the one inside it.
    const purity = inLocales.length / (files.length || 1) + (isNamed ? 1 : 0);
    // By size, so that a store listing's many short texts do not outweigh an app's catalogs.
    const bytes = (isNamed ? files : inLocales).reduce(
      (sum, { path }) => sum + (statSync(path, { throwIfNoEntry: false })?.size ?? 0),
      0,
    );
    const score = bytes * purity;
    return { folder, score };
  });
  const ranked = scored
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || b.folder.length - a.folder.length);
  const isInside = (folder: string, outer: string): boolean =>
    outer === "." || folder.startsWith(`${outer}/`);
  return ranked
    .map(({ folder }) => folder)
    .filter((folder, index, all) =>
      all.slice(0, index).every((better) => !isInside(folder, better) && !isInside(better, folder)),
    );
}

export async function runInit({ source: { folder, overrides } }: Invocation): Promise<number> {
  const existing = findConfigFile(folder);
  if (existing) throw new UsageError(`${existing} is already there. Edit it, or delete it to start again.`);
  const flags = Object.fromEntries(
    Object.entries(validateConfig(overrides)).filter(([, value]) => value !== undefined),
  );
  const given: Partial<Config> = { bundleNames: "path", ...flags };
  const [input, ...others] = overrides.input === undefined ? resourceFolders(folder) : [overrides.input];
  if (input === undefined) {
    throw new UsageError(
      `No resource files were found in ${folder}. Add one such as locales/en.json, or name their folder: 'bracework init <folder>'.`,
    );
  }

  const reading: Config = { ...given, input, out: undefined };
  const syntax = given.syntax ?? (await syntaxToWrite(reading));
  const { bundles, locales, findings } = await runCheck({ ...reading, syntax });
  const fatal = findings.filter(({ severity }) => severity === "fatal");
  if (fatal.length > 0) {
    printFatal(fatal, "No config was written.");
    return 1;
  }

  const dependencies = dependenciesIn(folder);
  const framework = overrides.framework ?? frameworkAmong(dependencies);
  const out = existsSync(join(folder, "src")) ? "src/i18n" : "i18n";
  const config = {
    out: resolve(input) === resolve(out) ? `${out}/generated` : out,
    baseLocale: locales[0],
    ...(syntax && { syntax }),
    ...(framework && { framework, rich: true }),
    localeModules: usesLocaleModules(
      folder,
      bundles.map(({ name }) => name),
      locales,
    ),
    ...given,
    input: withSlashes(relative(folder, resolve(folder, input))) || ".",
  } as Config;
  const file = join(folder, "bracework.config.json");
  writeFileSync(
    file,
    `${JSON.stringify({ $schema: "./node_modules/bracework/schema.json", ...config }, null, 2)}\n`,
    { flag: "wx" },
  );

  const messages = bundles.reduce((sum, bundle) => sum + bundle.messages, 0);
  const extension = typeScriptSetup(resolve(folder, config.out ?? ""), config).extension;
  const code = framework && config.out?.startsWith("src/") ? "src" : "";
  const from = (module: string): string =>
    `"./${withSlashes(relative(join(folder, code), resolve(folder, config.out ?? "", module)))}${extension}"`;
  const lines = [
    `Found ${counted(messages, "message")} in ${input}, in the locales ${locales.join(", ")} and the syntax ${[...new Set(bundles.map((bundle) => bundle.syntax))].join(", ")}.`,
    ...(others.length > 0 ? [`There are also resource files in ${others.slice(0, 5).join(", ")}.`] : []),
    `Wrote ${basename(file)}.`,
    "",
    `Next, run 'npx bracework generate', and import the accessors. Paths are from ${code || "this folder"}:`,
    `  import * as m from ${from(moduleNameOf(bundles[0]?.name ?? ""))};`,
    ...(framework ? setUpLines(framework, from) : []),
    ...(dependencies.includes("vite")
      ? [
          "To generate at each change, in the Vite config:",
          '  import { bracework } from "bracework/vite";',
          "  plugins: [bracework()]",
        ]
      : []),
    "So that a type check in the build never sees old accessors:",
    '  npm pkg set scripts.prebuild="bracework generate"',
  ];
  print(process.stdout, lines.map(visible));
  return 0;
}

/** Modules that a bundler's plugin serves in place of those on disk. Nothing checks their types, so they have none. */
import { preferring } from "../../../src/locale/preferring.js";
import { UsageError } from "../../findings/errors.js";
import { type CompiledBundles, withOnlyCatalog } from "../compiled.js";
import { type Emitting, type OutputFile, scriptName } from "../file.js";
import { bundleFile } from "./by-bundle.js";
import { localeFile } from "./by-locale.js";
import { messageFiles } from "./by-message.js";

/** The means to make each file, by its path in the output folder. */
export type LazyFiles = ReadonlyMap<string, () => OutputFile>;

/** The same messages in the catalog that serves `locale`, and in no other. */
export function onlyIn(compiled: CompiledBundles, locale: string): CompiledBundles {
  const { locales, served } = compiled;
  const catalog = preferring(served)(locales, locale);
  if (catalog) return withOnlyCatalog(compiled, catalog);
  throw new UsageError(`There is no catalog for the locale '${locale}'. Use one of ${locales.join(", ")}.`);
}

/** The files that `--modules message` has in place of each bundle's module. */
export function byMessage({ modules, locales, constants }: CompiledBundles, emitting: Emitting): LazyFiles {
  const laying = { ...emitting, locales, constants };
  return new Map(modules.flatMap((module) => [...messageFiles(module, laying)]));
}

/** Every module that holds a text or names the locales, for an app in `locale` alone. */
export async function inOneLocale(
  all: CompiledBundles,
  locale: string,
  emitting: Emitting,
): Promise<LazyFiles> {
  const compiled = onlyIn(all, locale);
  const { modules, locales, constants } = compiled;
  const laying = { ...emitting, locales, constants };
  const { stateFiles } = await import("../typed/locale.js");
  const files = new Map(stateFiles(compiled, locale, emitting).map((file) => [file.name, () => file]));
  for (const module of modules) {
    files.set(scriptName(module.name, emitting), () => bundleFile(module, laying));
    files.set(scriptName(`${module.name}/${locales[0]}`, emitting), () => localeFile(module, 0, laying));
  }
  return emitting.config.modules === "message"
    ? new Map([...files, ...byMessage(compiled, emitting)])
    : files;
}

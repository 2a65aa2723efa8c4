/** Under the option `locales`, passes over the files that can only hold other locales. */
import { languageOf, wellFormedLocale } from "../common/locale-names.js";
import { chosenLocales, neededLocales } from "../config/chosen-locales.js";
import type { Config } from "../config/config.js";
import type { ResourceFile } from "../discover/resource-file.js";
import type { RawFile } from "./raw.js";

type Read = (files: readonly ResourceFile[]) => Promise<RawFile[]>;

/** The result is in the order of `files`. */
export async function readChosen(
  files: readonly ResourceFile[],
  config: Config,
  read: Read,
): Promise<RawFile[]> {
  if (!config.locales) return read(files);
  const named = [...new Set(files.flatMap(({ locale }) => locale ?? []))];
  // A locale that no path names may be inside any file, as `de-AT` may be a second root of `de.yml`.
  if (chosenLocales(config)?.some((locale) => !named.includes(locale))) return read(files);
  const needed = neededLocales(config, named);
  const baseLanguage = languageOf(wellFormedLocale(config.baseLocale ?? "") ?? "en");
  const mayBeBase = ({ locale }: ResourceFile): boolean => !locale || languageOf(locale) === baseLanguage;
  // A bundle with no file of the base takes it from its translations, and a stray file is judged by its siblings.
  const based = new Set(files.filter(mayBeBase).map(({ bundle }) => bundle));
  const siblings = new Set(files.flatMap(({ stray }) => stray?.siblings ?? []));
  const isNeeded = (file: ResourceFile): boolean =>
    mayBeBase(file) ||
    needed.includes(file.locale ?? "") ||
    !based.has(file.bundle) ||
    siblings.has(file.path);

  const raw = await read(files.filter(isNeeded));
  // Where files say which locale they were translated from, that may be any of the others.
  if (config.baseLocale || !raw.some(({ sourceLocale }) => sourceLocale)) return raw;
  const rest = await read(files.filter((file) => !isNeeded(file)));
  return [...raw, ...rest].sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file));
}

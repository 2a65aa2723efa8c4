import { languageOf, wellFormedLocale } from "../common/locale-names.js";
import { MissingBaseError, UsageError } from "../findings/errors.js";
import type { RawFile } from "../readers/raw.js";
import { keysAsTexts } from "./layers.js";

/** The locale itself if it is there, else the only one of its language, else its likeliest. */
function nearest(wanted: string, locales: readonly string[]): string | undefined {
  if (locales.includes(wanted)) return wanted;
  const language = languageOf(wanted);
  const related = locales.filter((locale) => languageOf(locale) === language);
  const likeliest = `${language}-${new Intl.Locale(wanted).maximize().region}`;
  return related.length === 1 ? related[0] : [language, likeliest].find((locale) => related.includes(locale));
}

/** Tools often write a file's own language as its source, so a declaration counts only if none differs. */
function declaredLocale(files: readonly RawFile[]): string | undefined {
  for (const some of [files.filter(({ file }) => !file.locale), files]) {
    const declared = new Set(some.flatMap(({ sourceLocale }) => sourceLocale ?? []));
    if (declared.size === 1) return [...declared][0];
  }
  return undefined;
}

export function settleBaseLocale(files: readonly RawFile[], option: string | undefined): string {
  const given = option === undefined ? undefined : wellFormedLocale(option);
  if (option !== undefined && !given) {
    throw new UsageError(`'${option}' is not a locale. Pass --base-locale a tag such as en or pt-BR.`);
  }
  const catalogs = files.flatMap((file) => file.catalogs);
  const locales = [...new Set(catalogs.flatMap(({ locale }) => locale ?? []))].sort();
  const wanted = given ?? declaredLocale(files) ?? "en";

  const localized = new Set(
    files.flatMap(({ file, catalogs }) => (catalogs.some(({ locale }) => locale) ? file.bundle : [])),
  );
  const isUnnamedBase = ({ file, catalogs }: RawFile): boolean =>
    localized.has(file.bundle) && catalogs.some(({ locale }) => !locale);
  if (locales.length === 0 || files.some(isUnnamedBase)) return wanted;
  if (files.some(({ originals }) => originals)) {
    // Beside texts to translate from, `en-GB` is a translation and not the base.
    return languageOf(wanted) !== wanted && !given && locales.includes(languageOf(wanted))
      ? languageOf(wanted)
      : wanted;
  }

  // While an editor saves it, the base's file may be empty for a moment.
  const named = files.flatMap(({ file }) => file.locale ?? []);
  const found =
    nearest(wanted, locales) ??
    nearest(wanted, [...new Set(named)]) ??
    (!given && locales.length === 1 ? locales[0] : undefined);
  if (found) return found;
  if (files.some(keysAsTexts) && !locales.some((locale) => languageOf(locale) === languageOf(wanted)))
    return wanted;
  const problem = given ? `No resource file is in ${given}` : "Cannot tell which locale is the base";
  throw new MissingBaseError(wanted, `${problem}. Pass --base-locale with one of: ${locales.join(", ")}`);
}

/** The option `templates`: a folder of templates that is a bundle of its own. */
import { statSync } from "node:fs";
import { basename, posix } from "node:path";
import type { Config } from "../config/config.js";
import { UsageError } from "../findings/errors.js";
import { isLikelyBase, type Naming, type Placement, placeByName, withoutExtension } from "./layout.js";
import type { Overlay } from "./resource-file.js";
import type { Skip } from "./select.js";
import { listFiles } from "./walk.js";

export const templatesBundleOf = ({ templates }: Pick<Config, "templates">): string | undefined =>
  templates === undefined ? undefined : basename(templates);

/** A template's key is its path without the locale. */
export function templateKeyOf({ path, rest }: Placement): string {
  return (rest === "" || rest.endsWith("/") ? `${rest}message` : rest) + posix.extname(path).toLowerCase();
}

/** Most of these files have no locale, so a folder such as `hr` or `sms` is one only if it translates some template. */
function withTranslationsOnly(placements: readonly Placement[], { baseLocale }: Naming): Placement[] {
  const isBase = ({ locale }: Placement): boolean =>
    isLikelyBase(locale, baseLocale) || locale?.startsWith("en-") === true;
  const baseKeys = new Set(placements.filter(isBase).map(templateKeyOf));
  const locales = new Set(
    placements.filter((one) => baseKeys.has(templateKeyOf(one))).map(({ locale }) => locale),
  );
  return placements.map(({ path, locale, rest }) =>
    locales.has(locale) ? { path, locale, rest } : { path, locale: undefined, rest: withoutExtension(path) },
  );
}

/** `notice.txt` is a mail here, unlike `NOTICE.txt`. */
const projectDocument = /(^|\/)(README|readme|LICEN[CS]E|CHANGELOG|CONTRIBUTING|NOTICE)\.(md|txt)$/;

/** Files of other engines, whose names show that they were meant as templates. */
const otherEngine = /\.(mjml|mustache|ejs|njk|liquid|pug|twig)$/i;

export function placeTemplates(
  folder: string,
  { out }: Config,
  naming: Naming,
  skip: Skip,
  overlay?: Overlay,
): Placement[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`${folder} is no folder. Set 'templates' to the folder of your templates.`);
  const all = listFiles(folder, out, overlay);
  for (const path of all.filter((one) => otherEngine.test(one)))
    skip(path, `Bracework does not read ${posix.extname(path)} files. Compile or rename it to .hbs.`);
  const paths = all.filter((path) => naming.fileFormats.isTemplate(path) && !projectDocument.test(path));
  // An edit may remove the last template.
  if (paths.length === 0 && !overlay)
    throw new UsageError(
      `${folder} holds no template. Add an .hbs, .html, .txt or .md file, or remove 'templates'.`,
    );
  return withTranslationsOnly(placeByName(paths, naming), naming);
}

/** Whether an app's code uses the modules that `localeModules: false` leaves out. */
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { escapeRegExp } from "../../src/text/escape-regexp.js";
import { opensWithMark } from "../common/generated-mark.js";
import { moduleNameOf, projectFiles } from "../pipeline.js";

const anyOf = (texts: readonly string[]): string => `(${texts.map(escapeRegExp).join("|")})`;

/** The search goes by the code's text alone. A doubtful match counts as a use, since keeping the modules breaks nothing. */
export function usesLocaleModules(
  folder: string,
  bundles: readonly string[],
  locales: readonly string[],
): boolean {
  const bundle = `${anyOf(bundles.map((name) => posix.basename(moduleNameOf(name))))}(\\.rich)?`;
  const signs = [
    // An import of `i18n/messages/de.js`, or of a path that is built from a locale.
    `/${bundle}/(${anyOf(locales)}(\\.[jt]s)?["'\`]|(\\$\\{[^}]*\\}|\\*)(\\.[jt]s)?["'\`]|["']\\s*\\+)`,
    `\\bload\\(\\s*["'\`]([^"'\`]*/)?${bundle}["'\`]`,
    `\\{[^{}]*\\b(load|Bundles)\\b[^{}]*\\}\\s*from\\s*["'][^"']*/locale(\\.[jt]s)?["']`,
    // The module is taken whole, and `load` may be read from it in many ways.
    `^(?=[^]*(\\*\\s*as\\s+[\\w$]+\\s+from|\\b(import|require)\\()\\s*["'][^"']*/locale(\\.[jt]s)?["'])[^]*\\bload\\b`,
  ].map((source) => new RegExp(source));
  return projectFiles(folder).some((path) => {
    if (!/\.([cm]?[jt]sx?|vue|svelte|astro)$/.test(path)) return false;
    let code: string;
    try {
      code = readFileSync(join(folder, path), "utf8");
    } catch {
      // A broken link holds no code.
      return false;
    }
    return !opensWithMark(code) && signs.some((sign) => sign.test(code));
  });
}

/** What the nearest `package.json` suggests about the syntax of the messages. */
import type { SyntaxName } from "./config.js";
import { dependenciesAround } from "./dependencies.js";

const libraries: readonly [packages: RegExp, syntax: SyntaxName][] = [
  [/^((petite-)?vue-i18n|@nuxtjs\/i18n|@intlify\/core)$/, "vue"],
  [/^(node-polyglot|ra-i18n-polyglot|react-admin)$/, "polyglot"],
  [/^@lingui\/(core|react)$/, "lingui"],
  [/^@inlang\/paraglide-/, "inlang"],
];

/** The syntaxes of the libraries that the project depends on. */
export function hintedSyntaxes(folder: string): SyntaxName[] {
  const names = dependenciesAround(folder);
  return libraries.flatMap(([packages, syntax]) => (names.some((name) => packages.test(name)) ? syntax : []));
}

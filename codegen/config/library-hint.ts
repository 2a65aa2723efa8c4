/** What the nearest `package.json` suggests about the syntax of the messages. */
import { readFileSync } from "node:fs";
import { findUpward } from "../common/upward.js";
import type { SyntaxName } from "./config.js";

const libraries: readonly [packages: RegExp, syntax: SyntaxName][] = [
  [/^((petite-)?vue-i18n|@nuxtjs\/i18n|@intlify\/core)$/, "vue"],
  [/^(node-polyglot|ra-i18n-polyglot|react-admin)$/, "polyglot"],
  [/^@lingui\/(core|react)$/, "lingui"],
  [/^@inlang\/paraglide-/, "inlang"],
];

/** The syntaxes of the libraries that the project depends on. A manifest that cannot be read suggests none. */
export function hintedSyntaxes(folder: string): SyntaxName[] {
  try {
    const manifest = readFileSync(findUpward(folder, "package.json") ?? "", "utf8");
    const { dependencies, devDependencies } = JSON.parse(manifest.replace(/^\ufeff/, ""));
    const names = Object.keys({ ...dependencies, ...devDependencies });
    return libraries.flatMap(([packages, syntax]) =>
      names.some((name) => packages.test(name)) ? syntax : [],
    );
  } catch {
    return [];
  }
}

/** What the nearest `package.json` suggests about the syntax of the messages. */
import type { SyntaxName } from "./config.js";
import { dependenciesAround } from "./dependencies.js";

/** A package that the project depends on, and the syntax that it reads. */
export interface Library {
  readonly name: string;
  readonly syntax: SyntaxName;
}

const syntaxes: readonly [packages: RegExp, syntax: SyntaxName][] = [
  [/^((petite-)?vue-i18n|@nuxtjs\/i18n|@intlify\/core)$/, "vue"],
  [/^(node-polyglot|ra-i18n-polyglot|react-admin)$/, "polyglot"],
  [/^@lingui\/(core|react)$/, "lingui"],
  [/^@inlang\/paraglide-/, "inlang"],
  [/^((react|next|remix|angular|astro|svelte)-)?i18next(-vue)?$/, "i18next"],
  [
    /^((next|use|react|vue|ember|gatsby-plugin)-intl|@formatjs\/intl|intl-messageformat|svelte-(i18n|intl-precompile)|i18next-icu|@messageformat\/core)$/,
    "icu",
  ],
];

export function librariesAround(folder: string): Library[] {
  const names = dependenciesAround(folder);
  return syntaxes.flatMap(([packages, syntax]) => {
    const name = names.find((one) => packages.test(one));
    // This plugin makes i18next read ICU in place of its own syntax.
    return name && !(syntax === "i18next" && names.includes("i18next-icu")) ? { name, syntax } : [];
  });
}

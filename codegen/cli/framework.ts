/** What `init` knows of frameworks: how to find the project's, and the lines that an app then adds. */
import { readFileSync } from "node:fs";
import { findUpward } from "../common/upward.js";
import type { Framework } from "../config/config.js";
import { UsageError } from "../findings/errors.js";

/** Next.js comes before React, which it has too. */
const packages: readonly [name: string, framework: Framework][] = [
  ["next", "next"],
  ["svelte", "svelte"],
  ["vue", "vue"],
  ["nuxt", "vue"],
  ["react", "react"],
];

export function dependenciesIn(folder: string): string[] {
  const path = findUpward(folder, "package.json");
  try {
    const { dependencies, devDependencies } = JSON.parse(
      path ? readFileSync(path, "utf8").replace(/^\ufeff/, "") : "{}",
    );
    return Object.keys({ ...dependencies, ...devDependencies });
  } catch (error) {
    throw new UsageError(`${path} cannot be read: ${(error as Error).message}`);
  }
}

export const frameworkAmong = (dependencies: readonly string[]): Framework | undefined =>
  packages.find(([name]) => dependencies.includes(name))?.[1];

/** `from` gives the quoted import of a generated module. */
export function setUpLines(framework: Framework, from: (module: string) => string): string[] {
  const start = [
    "Where the app starts:",
    `  import { startLocale } from ${from("locale")};`,
    "  await startLocale();",
  ];
  const provider = `  import { LocaleProvider } from ${from("react")};`;
  const useT = [`  import { useT } from ${from("react")};`, "  const t = useT(); t(m.someKey, { name });"];
  switch (framework) {
    case "react":
      return [
        ...start,
        "Around the app:",
        provider,
        "  <LocaleProvider><App /></LocaleProvider>",
        "In a component:",
        ...useT,
      ];
    case "next":
      return [
        "In app/[locale]/layout.tsx:",
        provider,
        `  import { locales } from ${from("locale")};`,
        "  export const generateStaticParams = () => locales.map((locale) => ({ locale }));",
        "  <LocaleProvider>{children}</LocaleProvider>",
        "In proxy.ts:",
        `  export { proxy } from ${from("proxy")};`,
        "In a component, or with 'await getT()' in an async one:",
        ...useT,
      ];
    default:
      return [...start, "An accessor in a template then follows changeLocale."];
  }
}

/** The option `syntax`: one for all bundles, or an object with one for each. */
import { escapeRegExp } from "../../src/text/escape-regexp.js";
import { UsageError } from "../findings/errors.js";
import { didYouMean } from "../findings/suggest.js";
import type { Config, SyntaxOption } from "./config.js";
import type { BundleName } from "./keys.js";

export const byBundle = (option: Config["syntax"]): Readonly<Record<string, SyntaxOption>> | undefined =>
  typeof option === "object" && !Array.isArray(option) ? (option as Record<string, SyntaxOption>) : undefined;

function fits(pattern: string, { name, path }: BundleName): boolean {
  const shape = new RegExp(`^${pattern.split("*").map(escapeRegExp).join(".*")}$`, "s");
  return shape.test(name) || shape.test(path);
}

/** Of the patterns that fit the bundle, one with no `*` wins, and then the longest. With none, it is detected. */
export function syntaxOptionFor(option: Config["syntax"], bundle: BundleName): SyntaxOption | undefined {
  const table = byBundle(option);
  if (!table) return option as SyntaxOption | undefined;
  const rank = (pattern: string): number =>
    pattern.includes("*") ? pattern.length : Number.MAX_SAFE_INTEGER;
  const [best] = Object.keys(table)
    .filter((pattern) => fits(pattern, bundle))
    .sort((a, b) => rank(b) - rank(a));
  return best === undefined ? undefined : table[best];
}

/** A name that fits no bundle is a slip, and would otherwise leave the one that was meant to detection. */
export function checkSyntaxOption(option: Config["syntax"], bundles: readonly BundleName[]): void {
  const stray = Object.keys(byBundle(option) ?? {}).find(
    (pattern) => !bundles.some((one) => fits(pattern, one)),
  );
  if (stray === undefined) return;
  const names = [...new Set(bundles.map(({ name }) => name))];
  throw new UsageError(
    `The config's 'syntax' names '${stray}', which is no bundle.${didYouMean(stray, names) || ` The bundles are ${names.join(", ")}.`}`,
  );
}

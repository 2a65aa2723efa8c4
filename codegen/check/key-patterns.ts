import { pathName } from "../../src/syntax/reference.js";
import { usesOf } from "../../src/tree/uses.js";
import type { AssembledBundle, AssembledMessage } from "../assemble/assembled.js";
import type { Config } from "../config/config.js";
import { keyTest } from "../config/keys.js";
import { UsageError } from "../findings/errors.js";
import { didYouMean } from "../findings/suggest.js";

/** A pattern or an argument that names nothing is a slip, and would otherwise do nothing in silence. */
export function checkKeyPatterns(
  config: Config,
  bundles: readonly AssembledBundle[],
  baseLocale: string,
): void {
  const baseMessagesOf = (bundle: AssembledBundle): AssembledMessage[] => [
    ...(bundle.catalogs.get(baseLocale)?.values() ?? []),
  ];
  const matching = (option: string, pattern: string): AssembledMessage[] => {
    const matches = keyTest(pattern);
    const found = bundles.flatMap((bundle) =>
      baseMessagesOf(bundle).filter(({ key }) => matches(bundle, key)),
    );
    if (found.length > 0) return found;
    const hint =
      didYouMean(
        pattern,
        bundles.flatMap(baseMessagesOf).map(({ key }) => key),
      ) || " Remove it.";
    throw new UsageError(
      `The config's '${option}' names '${pattern}', which is no key of the base locale.${hint}`,
    );
  };
  for (const pattern of config.literal ?? []) matching("literal", pattern);
  for (const pattern of config.plainText ?? []) matching("plainText", pattern);
  for (const pattern of Object.keys(config.extraArguments ?? {})) matching("extraArguments", pattern);
  for (const [pattern, types] of Object.entries(config.types ?? {})) {
    const messages = matching("types", pattern);
    // A message that does not parse has its own finding.
    if (messages.some(({ tree }) => !tree)) continue;
    const names = new Set(messages.flatMap(argumentNames));
    const stray = Object.keys(types).find((name) => !names.has(name));
    if (stray === undefined) continue;
    const hint = didYouMean(stray, names) || " Remove it, or move it to 'extraArguments'.";
    throw new UsageError(
      `The config's 'types' names '${stray}', which is no argument of '${pattern}'.${hint}`,
    );
  }
}

function argumentNames({ tree = [], declared }: AssembledMessage): string[] {
  const used = usesOf(tree).flatMap(({ path }) => path.map((_, index) => pathName(path.slice(0, index + 1))));
  return [...used, ...(declared?.keys() ?? [])];
}

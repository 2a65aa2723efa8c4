/** What the config says about templates. */
import type { HelperSignature } from "../../common/helper-signature.js";
import type { Config } from "../../config/config.js";
import type { UserFormats } from "../../config/formats-module.js";
import { type BundleName, typesByKey } from "../../config/keys.js";
import { templatesBundleOf } from "../../discover/templates.js";

export interface TemplateOptions {
  readonly helpers: ReadonlyMap<string, HelperSignature>;
  /** The keys of partials by name, without the prefix of this bundle. */
  aliasesIn(bundle: BundleName): ReadonlyMap<string, string>;
  escapesByFileIn(bundle: BundleName): boolean;
  extraArgumentsOf(bundle: BundleName, key: string): Iterable<string>;
}

export function templateOptionsOf(config: Config, formats: UserFormats): TemplateOptions {
  const extrasOf = typesByKey(config.extraArguments);
  return {
    helpers: new Map([...formats].map(([name, { helper }]) => [name, helper])),
    aliasesIn: ({ name: bundle }) =>
      new Map(
        Object.entries(config.partials ?? {}).map(([name, key]) => [
          name,
          key.startsWith(`${bundle}:`) ? key.slice(bundle.length + 1) : key,
        ]),
      ),
    // Release 0.2 escaped a partial as the template around it, so a config with neither option keeps that.
    escapesByFileIn: ({ name }) => config.plainText !== undefined || name === templatesBundleOf(config),
    extraArgumentsOf: (bundle, key) => extrasOf(bundle, key).keys(),
  };
}

import { FormatError } from "../error.js";
import { memoize } from "../memoize.js";
import type { Options } from "../values/context.js";
import { contextResolver } from "../values/resolve.js";
import type { LocaleFinder } from "./match.js";
import { nearestLocale } from "./match.js";

/** A module's name, the position of its accessors' `options`, and an importer for each locale, in order. */
export type Loadable = readonly [
  name: string,
  optionsAt: number,
  importers: readonly (() => Promise<object>)[],
];

type Accessor = (...parameters: unknown[]) => unknown;

/** The same accessors, with numbers and dates in `locale` unless a call says otherwise. */
function inLocale(accessors: object, optionsAt: number, locale: string): object {
  const bound = Object.entries(accessors).map(([key, accessor]: [string, Accessor]): [string, Accessor] => [
    key,
    (...parameters) => {
      const options = parameters[optionsAt] as Options | undefined;
      parameters[optionsAt] = { ...options, locale: options?.locale ?? locale };
      return accessor(...parameters);
    },
  ]);
  return Object.setPrototypeOf(Object.fromEntries(bound), null);
}

/** Returns a generated folder's `load`. The first locale is the base. */
export function bundleLoader(
  locales: readonly string[],
  modules: readonly Loadable[],
  find?: LocaleFinder,
): (bundle: string, locale: string) => Promise<object> {
  const resolve = contextResolver({}, nearestLocale(locales, find));
  const bind = memoize((accessors: object) =>
    memoize((key: string) => inLocale(accessors, Number(key[0]), key.slice(1)), 20),
  );
  // A malformed tag may come from a request, which it must not fail. The base serves it, as it does an unknown one.
  const usable = (tag: string): string => {
    try {
      resolve({ locale: tag });
      return tag;
    } catch {
      return locales[0] as string;
    }
  };
  return async (bundle, given) => {
    const locale = usable(given);
    const [, optionsAt, importers] = modules.find(([name]) => name === bundle) ?? [];
    const catalog = locale === undefined ? undefined : resolve({ locale }).catalog;
    const importer = importers?.[locales.indexOf(catalog ?? "")];
    if (!importer) {
      const names = modules.map(([name]) => name).join(", ");
      throw new FormatError("invalid-option", `Pass load one of the bundles ${names}, and then a locale`);
    }
    const accessors = await importer();
    return catalog === locale ? accessors : bind(accessors)(`${optionsAt}${locale}`);
  };
}

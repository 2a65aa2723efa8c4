/** Inputs such as `locales/{locale}/{bundle}.json`, which say where the locale and the bundle are. */
import { memoize } from "../../src/memoize.js";
import type { AliasOf } from "../common/locale-names.js";
import { evidentLocale, knownLocale, mayBeWord, wellFormedLocale } from "../common/locale-names.js";
import type { Placement } from "./layout.js";
import { aliasAdvice } from "./resource-file.js";
import type { Skip } from "./select.js";

const wildcard = /\{locale\}|\{bundle\}|\*/;

/** The folder to search and the pattern below it, unless `input` is an ordinary path. */
export function splitPattern(input: string): { root: string; pattern: string } | undefined {
  const first = input.search(wildcard);
  if (first < 0) return undefined;
  const cut = input.slice(0, first).search(/[^\\/]*$/);
  return { root: input.slice(0, cut), pattern: input.slice(cut).replaceAll("\\", "/") };
}

function compile(pattern: string, leastBundleLength: number): RegExp {
  const groups = new Map([
    ["{locale}", "(?<locale>[\\w@+-]+)"],
    ["{bundle}", `(?<bundle>.{${leastBundleLength},}?)`],
  ]);
  const source = pattern.replace(/\{locale\}|\{bundle\}|\*\*\/|[^\w/]/g, (token) => {
    const group = groups.get(token);
    if (group === undefined) return token === "**/" ? "(?:.*/)?" : token === "*" ? "[^/]*" : "\\" + token;
    groups.set(token, `\\k<${token.slice(1, -1)}>`);
    return group;
  });
  return new RegExp(`^${source}$`, "i");
}

/** A pattern admits a made-up locale, unless it is as likely a word. `qaa` to `qtz` are kept for private use. */
function unknownLocale(name: string): string | undefined {
  return mayBeWord(name) && !/^q[a-t]/.test(name) ? undefined : wellFormedLocale(name);
}

/** Returns a function that places a path, or gives `undefined` for one that does not fit. */
export function placerFor(
  pattern: string,
  aliasOf: AliasOf,
  skip: Skip,
): (path: string) => Placement | undefined {
  const withLocale = memoize((leastBundleLength: number) => compile(pattern, leastBundleLength));
  // `Resources.{locale}.resx` also takes `Resources.resx`, the base.
  const withoutLocale = compile(pattern.replace(/[._-]\{locale\}/g, ""), 1);

  return (path) => {
    const readings: { name: string; rest: string }[] = [];
    // `{bundle}_{locale}` can cut `my_app_pt_BR` in three places.
    for (let match = withLocale(1).exec(path); match; ) {
      const { locale: name = "", bundle: rest = "" } = match.groups ?? {};
      readings.push({ name, rest });
      match = rest ? withLocale(rest.length + 1).exec(path) : null;
    }
    for (const toLocale of [aliasOf, knownLocale, evidentLocale, unknownLocale]) {
      const reading = readings.find(({ name }) => toLocale(name));
      if (reading) return { path, locale: toLocale(reading.name), rest: reading.rest };
    }
    const plain = withoutLocale.exec(path);
    const { locale = "base", bundle = "" } = plain?.groups ?? {};
    if (plain && /^(base|default)$/i.test(locale)) return { path, locale: undefined, rest: bundle };
    // A pattern is also the way to leave a file out, so only a name that looks like a locale is reported.
    const odd = readings.find(({ name }) => /^([a-z]{2,3}[-_]|pseudo)|[-_][A-Z]{2}$/.test(name));
    if (odd) skip(path, aliasAdvice(odd.name));
    return undefined;
  };
}

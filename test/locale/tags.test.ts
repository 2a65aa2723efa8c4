/** A tag or a header comes from a stranger, so nothing that takes one may throw. */
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { proxyBinding } from "../../src/bindings/next/proxy.js";
import { localeHeader } from "../../src/bindings/next/shared.js";
import { format } from "../../src/index.js";
import { directionOf } from "../../src/locale/direction.js";
import { bundleLoader } from "../../src/locale/load.js";
import { bestLocale, findLocale, nearestLocale } from "../../src/locale/match.js";
import { preferring } from "../../src/locale/preferring.js";
import { startLocaleOf } from "../../src/locale/start.js";
import { localeState } from "../../src/locale/state.js";
import { seeded } from "../support/runs.js";

vi.mock("next/server", () => ({
  NextResponse: {
    redirect: (url) => url.pathname.split("/")[1],
    next: ({ request }) => request.headers.get(localeHeader),
  },
}));
afterEach(() => vi.unstubAllGlobals());

const locales = ["en", "de", "ar", "zh-TW", "es-419", "en-x-a"] as const;
const finder = preferring({ "es-419": "es-Latn-MX" });
const shown = (locale) => format("{0:N1} {0:C} {0, plural, other {#}} {1:d}", [1, new Date(0)], { locale });
const load = bundleLoader(
  locales,
  [["m", 0, locales.map((own) => async () => ({ a: (options) => [own, shown(options?.locale)] }))]],
  finder,
);

function proxied(path, header) {
  const url = new URL(`https://example.org/${encodeURIComponent(path)}`);
  const headers = new Headers({ accept: "text/html", "accept-language": header });
  const nextUrl = Object.assign(url, { clone: () => new URL(url) });
  return proxyBinding({ locales, finder })({ method: "GET", headers, nextUrl });
}

async function started(stored, languages) {
  const state = localeState({ locale: "en" }, nearestLocale(locales, finder));
  vi.stubGlobal("document", { documentElement: {} });
  vi.stubGlobal("navigator", { languages });
  vi.stubGlobal("localStorage", { getItem: () => stored, setItem() {} });
  await startLocaleOf(state, locales, {}, finder);
  return state.context();
}

test.each([
  ["en-x-yes", "en", "ltr"],
  ["ar-EG-x-true", "ar", "rtl"],
  ["de-0-true-x-a", "de", "ltr"],
  ["en-x-a", "en-x-a", "ltr"],
  ["und-Qaaa", "en", "ltr"],
  ["de-", "en", "ltr"],
  ["*", "en", "ltr"],
])("%s is served by %s", async (wanted, locale, direction) => {
  expect([
    bestLocale(locales, wanted),
    (await load("m", wanted)).a()[0],
    proxied("", wanted),
    (await started(wanted, wanted.split(","))).catalog,
    directionOf(wanted),
  ]).toEqual([locale, locale, locale, locale, direction]);
});

const language = fc.constantFrom(..."en de AR zh es und no sr sgn art abcde i x root invariant *".split(" "));
const subtag = fc.constantFrom(
  ..."x x u t a 0 yes true kn ca nu arab rg va posix US MX XX ZZ 001 Latn Hant Qaaa Zzzz 1996 lojban m0 en".split(
    " ",
  ),
);
const tag = fc
  .tuple(language, fc.array(subtag, { maxLength: 5 }), fc.constantFrom("-", "-", "_"))
  .map(([first, rest, separator]) => [first, ...rest].join(separator));
const range = fc.tuple(fc.oneof(tag, fc.string()), fc.constantFrom("", ";q=0.5", ";q=x", ";"));
const header = fc.array(range, { maxLength: 3 }).map((all) => all.map((one) => one.join("")).join(","));

test("any tag or header leads to a locale that can print", async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof({ arbitrary: tag, weight: 3 }, header), async (wanted) => {
      expect(locales).toContain(bestLocale(locales, wanted, finder));
      expect(locales).toContain((await load("m", wanted)).a()[0]);
      expect(directionOf(wanted)).toMatch(/^(ltr|rtl)$/);
      for (const locale of [proxied(wanted, wanted), (await started(wanted, [wanted])).locale]) {
        expect(findLocale(locales, locale)).toBeDefined();
        expect(shown(locale)).not.toBe("");
      }
    }),
    seeded(500),
  );
});

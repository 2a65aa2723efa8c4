import { beforeAll, expect, test } from "vitest";
import { watchSyncEffect } from "vue";
import { vueState } from "../../src/bindings/vue.js";
import { changeLocaleOf, localeState, subscribeTo } from "../../src/runtime.js";
import { generated } from "../support/generate.js";

let app: Awaited<ReturnType<typeof generated>>;
beforeAll(async () => {
  app = await generated({ en: { hi: "Hi {n:C0}" }, de: { hi: "Hallo {n:C0}" }, ar: { hi: "مرحبا {n:C0}" } });
});

test("a listener hears each change until it stops, and a change keeps the currency", () => {
  const steps = `const heard = []; const listener = (tag) => heard.push(tag);
    const stop = locale.subscribe(listener); locale.subscribe(listener)();
    locale.setLocale({ locale: "ar", currency: "GBP" });
    await Promise.all([locale.changeLocale("en"), locale.changeLocale("de-AT")]);
    heard.push(await locale.changeLocale("not a tag").catch(({ code }) => code), m.hi({ n: 1 }));
    stop(); locale.setLocale("en");`;
  expect(app.value("heard", steps)).toEqual(["ar", "en", "de-AT", "invalid-option", "Hallo £ 1"]);
});

test.each(["", "delete Intl.Locale;"])(
  "direction follows the script, and with no tag the text: %s",
  (before) => {
    const tags = '["ar-EG", "he", "fa", "ur_PK", "pa-Arab", "ckb", "de", "ar-Latn", "invariant"]';
    const now = (tag) => `(locale.setLocale("${tag}"), locale.direction())`;
    expect(
      app.value(`[${tags}.map(locale.direction).join(), ${now("ar-EG")}, ${now("he")}]`, before),
    ).toEqual(["rtl,rtl,rtl,rtl,rtl,rtl,ltr,ltr,ltr", "rtl", "ltr"]);
  },
);

const browser = (stored, languages) => `const stored = ${JSON.stringify(stored)}; const html = {};
  globalThis.document = { documentElement: html };
  Object.defineProperty(globalThis, "navigator", { value: { languages: ${JSON.stringify(languages)} } });
  Object.defineProperty(globalThis, "localStorage", { get: () => stored ? { getItem: (key) => stored[key] ?? null, setItem: (key, value) => { stored[key] = value; } } : blocked });`;

test.each([
  [{}, ["fr", "de-CH"], "de"],
  [{ mine: "ar-EG" }, ["de"], "ar-EG"],
  [{ mine: "fr" }, ["de"], "de"],
  [{ mine: "%" }, [], "en"],
  [null, ["ar"], "ar"],
])("with %j stored and the languages %j, the app starts in %s", (stored, languages, first) => {
  const steps = `${browser(stored, languages)} await locale.startLocale({ storageKey: "mine" });
    const started = [locale.getLocale(), { ...html }, stored && { ...stored }]; await locale.changeLocale("de-AT");`;
  expect(app.value("[...started, html, stored]", steps)).toEqual([
    first,
    { lang: first, dir: first.startsWith("ar") ? "rtl" : "ltr" },
    stored,
    { lang: "de-AT", dir: "ltr" },
    stored && { mine: "de-AT" },
  ]);
});

test("on a server, startLocale sets nothing", () => {
  expect(app.value("locale.getLocale()", 'locale.setLocale("de"); await locale.startLocale();')).toBe("de");
});

test("an effect that changes the locale does not come to follow it", async () => {
  const state = vueState(localeState({ locale: "en" }));
  subscribeTo(state, () => {});
  let runs = 0;
  watchSyncEffect(() => {
    runs++;
    changeLocaleOf(state, "de");
  });
  await changeLocaleOf(state, "fr");
  expect([runs, state.context().locale]).toEqual([1, "fr"]);
});

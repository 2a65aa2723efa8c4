/** `<bundle>/<locale>`, and the option that leaves these modules out. */
import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { generate } from "../../../codegen/index.js";
import { runGeneration } from "../../../codegen/pipeline.js";
import { contentsOf, generated } from "../../support/generate.js";
import { project } from "../../support/project.js";

const en = {
  title: "Title",
  empty: "",
  total: "Total {n:N1}",
  bare: "Just {n}",
  files: "{n, plural, one {# file} other {# files}}",
  when: "{at:d} {at:t} {n:C0}",
  names: "{xs:list:{}}",
  bold: "<b>Bold</b>",
  boldTotal: "<b>{n:N1}</b>",
  default: "Default",
  then: "Then",
  "a.b": "Dotted",
  "a.n": "Dotted {n:N1}",
  _0: "Zero {n:N1}",
  _1: "One",
  base: "Base {n:N1}",
  plain: "Plain",
  localized: "Localized {n:N1}",
  args: "Args {n:N1}",
  accessor: "Accessor {n:N1}",
  ["__proto__"]: "Proto {n:N1}",
};
const translated = (locale, entries) =>
  Object.fromEntries(entries.map(([key, text]) => [key, text && `${locale} ${text}`]));
const entries = Object.entries(en);
const half = (start) => entries.filter((_, index) => index % 2 === start);
const catalogs = {
  en,
  de: { title: "Titel" },
  "de-CH": { plain: "Schlicht" },
  es: translated("es", half(0)),
  it: translated("it", half(1)),
  // Each text repeats the base's, but French counts 1.5 as one.
  fr: en,
  pl: translated("pl", entries.slice(1)),
};

const prelude = `import * as plain from "./i18n/messages.js"; import * as rich from "./i18n/messages.rich.js";
  import { load, locales, setLocale } from "./i18n/locale.js";
  const tags = { b: (children) => ({ b: children }) };
  const argsWith = (n) => ({ n, at: new Date(0), xs: ["a", "b"] });`;

describe.each(["ts", "js"])("in %s, a locale's module", (emit) => {
  let app: ReturnType<typeof project>;
  beforeAll(async () => {
    app = project({
      ...Object.fromEntries(Object.entries(catalogs).map(([name, texts]) => [`locales/${name}.json`, texts])),
      "main.ts": `import * as de from "./i18n/messages/de.js"; import * as rich from "./i18n/messages.rich/de.js";
        export const texts: string[] = [de.default(), de["a.b"](), de.total({ n: 1 }), ...rich.plain()];
        // @ts-expect-error
        de.total({});`,
    });
    const paths = { input: app.path("locales"), out: app.path("i18n") };
    await generate({ ...paths, emit, rich: true, timeZone: "Asia/Tokyo", currency: "EUR" });
    expect(app.tsc([])).toBe("");
  });

  test("takes texts from the base's only if it lacks many", () => {
    const output = contentsOf(app.path("i18n"));
    const leansOnBase = (name) => /export \* from "\.\/en\.js"/.test(output[`${name}.${emit}`]);
    const names = ["messages/de", "messages.rich/de", "messages/pl", "messages/en"];
    expect(names.map(leansOnBase)).toEqual([true, true, false, false]);
    expect(output[`messages/de.${emit}`]).not.toContain('Dotted"');
  });

  test("has the bundle's keys, and prints as the bundle does in that locale", () => {
    const [got, expected] = app.evaluate(`${prelude}
      const got = {}, expected = {};
      setLocale("ja");
      for (const locale of locales)
        for (const [name, bundle, second] of [["messages", plain, []], ["messages.rich", rich, [tags]]])
          for (const options of [undefined, { locale: undefined, timeZone: "UTC", currency: "GBP" }]) {
            const printed = (module, given) => Object.entries(module).map(([key, print]) =>
              [key, ...[1, 1.5, 12345.5].map((n) => print(argsWith(n), ...second, given))]);
            const label = [name, locale, Boolean(options)].join();
            got[label] = printed(await load(name, locale), options);
            expected[label] = printed(bundle, { ...options, locale });
          }
      done([got, expected]);`);
    expect(got).toEqual(expected);
    expect(got["messages.rich,de,false"]).toHaveLength(entries.length);
  });

  test("prints the base's text with its own numbers, unless the call names a locale", () => {
    expect(
      app.evaluate(`${prelude}
        const [de, richDe] = [await load("messages", "de"), await load("messages.rich", "de")];
        const args = argsWith(1234.5);
        done([de.total(args), de.total(args, { locale: "de-CH" }) === plain.total(args, { locale: "de-CH" }),
          richDe.total(args), richDe.boldTotal(args, tags), de.default(), richDe.default(), richDe.empty()]);`),
    ).toEqual(["Total 1.234,5", true, ["Total 1.234,5"], [{ b: ["1.234,5"] }], "Default", ["Default"], []]);
  });
});

describe("localeModules", () => {
  const small = { en: { hi: "Hi {name}" }, de: { hi: "Hallo {name}" } };
  const isForLocale = (name) => /^messages(\.rich)?\/|^locale\/(load|importers)\./.test(name);
  const main = `import * as locale from "./i18n/locale.js";
    // @ts-expect-error
    export const load = locale.load;`;

  test.each([
    { rich: true, lookup: true },
    { emit: "js", rich: true },
    { modules: "message", standalone: true },
  ])("false leaves out the modules and load, and the rest compiles and runs: %j", async (config) => {
    const app = await generated(small, { ...config, localeModules: false }, { "main.ts": main });
    expect(app.result.written.filter(isForLocale)).toEqual([]);
    expect(
      app.value('["load" in locale, m.hi({ name: "Ida" })]', 'await locale.changeLocale("de");'),
    ).toEqual([false, "Hallo Ida"]);
  });

  test("it is true when absent, and false removes what was written", async () => {
    const app = project({ "locales/en.json": small.en, "locales/de.json": small.de });
    const run = (localeModules) =>
      generate({ input: app.path("locales"), out: app.path("i18n"), localeModules });
    const own = ["locale/importers.ts", "locale/load.ts", "messages/de.ts", "messages/en.ts"];
    expect((await run(undefined)).written.filter(isForLocale).sort()).toEqual(own);
    expect(await run(true)).toMatchObject({ written: [], removed: [] });
    expect((await run(false)).removed.toSorted()).toEqual(own);
    expect(readdirSync(app.path("i18n"))).not.toContain("messages");
  });

  test("a run measures the locales' modules in bytes", async () => {
    const app = project({ "locales/en.json": { a: "Ünï" }, "locales/ja.json": { a: "日本語" } });
    const { result } = await runGeneration({ input: app.path("locales"), out: app.path("i18n") });
    const [ofEn, ofJa] = ["en", "ja"].map(
      (locale) => readFileSync(app.path(`i18n/messages/${locale}.ts`)).length,
    );
    expect(result.localeModuleBytes).toBe(ofEn + ofJa);
  });

  test("generate suggests false past 10 MB, also from its cache, unless the config has decided", () => {
    // The text is in each of the eleven modules, as a locale that lacks so few takes none from the base's.
    const short = { a: "A", b: "B", c: "C", d: "D" };
    const others = "de es fr it ja ko nl pl pt sv"
      .split(" ")
      .map((locale) => [`locales/${locale}.json`, translated(locale, Object.entries(short))]);
    const app = project(Object.fromEntries(others));
    const printed = (length, localeModules) => {
      app.write({
        "locales/en.json": { ...short, long: "x".repeat(length) },
        "bracework.config.json": { input: "locales", out: "i18n", localeModules },
      });
      return app.cli("generate").stdout;
    };
    const hint = /take 11 MB\. .*"localeModules": false/;
    expect(printed(900_000)).toMatch(/written\.\n$/);
    expect(printed(1_000_000)).toMatch(hint);
    expect(printed(1_000_000)).toMatch(hint);
    expect(printed(1_000_000, true)).toMatch(/up to date\.\n$/);
  });
});

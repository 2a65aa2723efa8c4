import { existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { gzippedSize, smallApp, smallCatalog } from "../../../scripts/costs.js";
import { accessorsOf } from "../../support/accessors.js";
import { generated } from "../../support/generate.js";
import { project } from "../../support/project.js";

const en = `{
  "hi": "Hi {name}", "bye": "Bye", "then": "Then", "__proto__": "Proto {__proto__}",
  "cart": { "total": "Total {sum:C}", "items": "{n, plural, one {# item} other {# items}}" },
  "terms": "Read the <link>terms</link>, {name}<br>", "tags": "{tags:list}", "heat": "{t:heat}"
}`;
const files = { "en.json": en, "de.json": { hi: "Hallo {name}" }, "de-AT.json": { bye: "Baba" } };
const formats = { "formats.js": "/** @param {{ c: number }} t */ export const heat = (t) => `${t.c}°`;" };
const load = (app, name) => import(pathToFileURL(app.path(`i18n/${name}.js`)).href);

describe("withOverrides", async () => {
  const config = {
    overrides: true,
    rich: true,
    formats: "formats.js",
    currency: "EUR",
    syntax: "composite",
  };
  const app = await accessorsOf(files, config, formats);
  const { withOverrides } = await load(app, "messages.overrides");
  const inEach = (accessor, args, ...locales) => locales.map((locale) => accessor(args, { locale }));

  test("each tenant has its own texts, and the built ones stay", async () => {
    const [one, two] = ["Servus", "Moin"].map((word) => withOverrides({ de: { hi: `${word}, {name}!` } }));
    const { setLocale } = await load(app, "locale");
    setLocale("de");
    expect([one, two, app].map(({ m }) => m.hi({ name: "Ada" }))).toEqual([
      "Servus, Ada!",
      "Moin, Ada!",
      "Hallo Ada",
    ]);
    setLocale(undefined);
    expect([one.problems, one.m.bye, Object.keys(one.m).sort()]).toEqual([
      [],
      app.m.bye,
      Object.keys(app.m).sort(),
    ]);
  });

  test("an override serves the locales that fall back on its own, and hides no nearer translation", () => {
    const { m } = withOverrides({
      en: { hi: "Yo {name}", bye: "Ciao" },
      de_ch: { hi: "Grüezi {name}" },
      fr: { bye: "Salut" },
    });
    const locales = ["en-GB", "de", "de-AT", "de-CH", "fr-CA", "ja"];
    expect(inEach(m.hi, { name: "A" }, ...locales)).toEqual([
      "Yo A",
      "Hallo A",
      "Hallo A",
      "Grüezi A",
      "Yo A",
      "Yo A",
    ]);
    expect(inEach(m.bye, {}, ...locales)).toEqual(["Ciao", "Ciao", "Baba", "Ciao", "Salut", "Ciao"]);
    expect(inEach(withOverrides({ de: { hi: "Moin" } }).m.hi, {}, "de-AT")).toEqual(["Moin"]);
  });

  test("plurals follow the text's language, and formats the reader's locale and the config", () => {
    const items = "{n, plural, one {# plik} few {# pliki} other {# plików}}";
    const { m } = withOverrides({
      pl: { cart: { items } },
      en: { "cart.total": "Pay {sum:C}", "cart.items": "{n:p:{} thing|{} things}" },
    });
    expect(inEach(m["cart.items"], { n: 3 }, "pl")).toEqual(["3 pliki"]);
    expect(inEach(m["cart.items"], { n: 21 }, "ru")).toEqual(["21 things"]);
    expect(inEach(m["cart.total"], { sum: 1 }, "en", "de")).toEqual(["Pay €1.00", "Pay 1,00 €"]);
  });

  test("a faulty text is listed with its locale and key, and the built one prints", () => {
    const { m, problems } = withOverrides({
      de: {
        hi: "Hallo {nmae}",
        bye: 7,
        cart: { total: "{sum:t}", items: "{n" },
        terms: "<b>x</b>",
        tags: "",
        gone: "x",
        toString: { a: "x" },
      },
      german: { hi: "x" },
      "not a tag": { hi: "x" },
      fr: null,
    });
    expect(problems.map(({ locale, key, code, index }) => `${locale} ${key} ${code} ${index}`)).toEqual([
      "de hi unknown-argument 6",
      "de bye syntax 0",
      "de cart.total incompatible-argument 0",
      "de cart.items syntax 0",
      "de terms unknown-tag 0",
      "de gone unknown-key 0",
      "de toString unknown-key 0",
      "german hi unknown-locale 0",
      "not a tag hi unknown-locale 0",
      "fr  syntax 0",
    ]);
    expect(m).toEqual({ ...app.m });
    expect(withOverrides(undefined).problems).toEqual([]);
  });

  test("one that throws falls back, even after it has read an iterator", () => {
    const heard = [];
    const { m } = withOverrides(
      { EN: { tags: "{tags:list:{:X}}", hi: "{name}{name}" } },
      { onProblem: (one) => heard.push(one) },
    );
    expect([m.tags({ tags: [10, 11] }), m.tags({ tags: new Set([1, 2.5]).values() })]).toEqual([
      "A and B",
      "1 and 2.5",
    ]);
    expect(m.hi({ name: "x".repeat(60_000) })).toHaveLength(60_003);
    expect(() => m.hi({})).toThrow("name");
    expect(heard).toMatchObject([
      { locale: "EN", key: "tags", code: "invalid-argument" },
      { locale: "EN", key: "hi", code: "limit" },
    ]);
  });

  test("any key can be overridden, and the app's formats are there", () => {
    const { m } = withOverrides(
      JSON.parse('{ "en": { "then": "Next", "__proto__": "{__proto__}!", "heat": "It is {t:heat}" } }'),
    );
    const own = JSON.parse('{ "__proto__": "a" }');
    expect([m.then, m.then_(), Reflect.get(m, "__proto__")(own), m.heat({ t: { c: 3 } })]).toEqual([
      undefined,
      "Next",
      "a!",
      "It is 3°",
    ]);
  });

  test("rich accessors print it too, with the base's tags", () => {
    const { m, rich, problems } = withOverrides({
      en: { terms: "{name}: <link>rules</link><br/> <Enter> <hr>" },
    });
    const tags = { link: (children) => ({ a: children }), hr: () => "never" };
    expect(problems).toEqual([]);
    expect(m.terms({ name: "<link>" })).toBe("<link>: <link>rules</link><br/> <Enter> <hr>");
    expect(rich.terms({ name: { b: 1 } }, tags)).toEqual([
      { b: 1 },
      ": ",
      { a: ["rules"] },
      "<br/> <Enter> <hr>",
    ]);
    const long = withOverrides({ en: { terms: "<link>{name}</link>".repeat(2) + "." } }).rich;
    expect(long.terms({ name: "x".repeat(50_000) }, tags)[0]).toBe("Read the ");
  });
});

test("an override of an HTML template is escaped where the base is", async () => {
  const app = await accessorsOf(
    { "en/page.hbs": "{{name}} {{{body}}} {{both}} {{{both}}}", "en/ref.txt": "{name}" },
    { overrides: true },
  );
  const { withOverrides } = await load(app, "messages.overrides");
  const keys = Object.keys(app.m);
  const [page, plain] = [/page/, /ref/].map((name) => keys.find((key) => name.test(key)));
  const { m, problems } = withOverrides({
    en: { [page]: "<p>{name} {name:upper} {body} {body:upper} {both}", [plain]: "!{name}" },
  });
  expect(problems).toEqual([]);
  expect(m[page]({ name: "<", body: "<i>", both: "&" })).toBe("<p>&lt; &lt; <i> &lt;I&gt; &amp;");
  expect(m[plain]({ name: "<" })).toBe("!<");
});

test("a text is in Bracework's language, and does not reach a message that refers to its key", async () => {
  const app = await accessorsOf(
    { "en-US.json": { app: "Shop", hi: "Hi {{name}}, to $t(app)" } },
    { overrides: true, syntax: "i18next", missing: "keep" },
  );
  const { withOverrides } = await load(app, "messages.overrides");
  expect(withOverrides({ en: { app: "Store" } }).m.hi({ name: "A" })).toBe("Hi A, to Shop");
  const { m } = withOverrides({ en: { hi: "Yo {name} {{x}}" } });
  expect([m.hi({ name: "A" }), m.hi({})]).toEqual(["Yo A {x}", "Yo {name} {x}"]);
});

test.each([{ emit: "ts", rich: true }, { emit: "js" }, { emit: "ts", standalone: true, modules: "message" }])(
  "`m` has the type of the bundle's own module, under %j",
  async (config) => {
    const source = `import { withOverrides } from "./i18n/messages.overrides.js";
      import type * as built from "./i18n/messages.js";
      declare const stored: Record<string, Record<string, string | null>>;
      export const same = (): typeof built => withOverrides(stored).m;
      export const { m, problems } = withOverrides({ en: { hello: "Yo {name}" } });
      export const places: string[] = problems.map(({ locale, key, index }) => locale + key + index);
      // @ts-expect-error
      export const wrong = () => m.hello({ nmae: "Ada" });`;
    const app = await generated(
      { en: smallCatalog },
      { ...config, overrides: true, formats: "formats.ts" },
      { "app.ts": source, "formats.ts": "export const twice = (n: number) => `${n * 2}`;" },
    );
    expect(app.value('own.hello({ name: "Ada" })', 'import { m as own } from "./app.js";')).toBe("Yo Ada");
  },
);

test("only the module itself costs bytes, and only the option writes it", () => {
  const [without, including] = [false, true].map((overrides) => {
    const app = project({
      "locales/en.json": smallCatalog,
      "bracework.config.json": { input: "locales", out: "i18n", overrides },
    });
    app.cli("generate");
    return [
      existsSync(app.path("i18n/messages.overrides.ts")),
      gzippedSize(smallApp("./i18n/messages.js"), app.folder),
    ];
  });
  expect([without[0], including]).toEqual([false, [true, without[1]]]);
});

test("a bundle that has the module's name is an error", () => {
  const app = project({
    "locales/en/app.json": { a: "A" },
    "locales/en/app.overrides.json": { b: "B" },
    "bracework.config.json": { input: "locales/{locale}/{bundle}.json", out: "i18n", overrides: true },
  });
  expect(app.cli("generate").output).toContain("Two modules would both be written to app.overrides.ts");
});

test("prune and rename follow the accessors that it returns", () => {
  const app = project({
    "locales/en.json": { used: "A", computed_a: "B", inRich: "C", dead: "D" },
    "bracework.config.json": { input: "locales", out: "i18n", overrides: true, rich: true },
    "tenant.ts":
      'import { withOverrides } from "./i18n/messages.overrides.js";\nexport const textsOf = () => withOverrides({});',
    "app.ts": `import { textsOf } from "./tenant.js";
      const { m, rich, problems } = textsOf();
      declare const end: "a";
      console.log(m.used(), m[\`computed_\${end}\`](), rich.inRich(), problems);`,
  });
  app.cli("generate");
  expect(app.cli("rename", "used", "needed").status).toBe(0);
  expect(app.cli("prune", "--unused").status).toBe(0);
  const [catalog, code] = ["locales/en.json", "app.ts"].map((name) => readFileSync(app.path(name), "utf8"));
  expect(Object.keys(JSON.parse(catalog))).toEqual(["needed", "computed_a", "inRich"]);
  expect(code).toContain("m.needed()");
});

test("an override can say what a Handlebars `if` and i18next's list do, and prints no value that is only tested", async () => {
  const app = await accessorsOf(
    { "en/page.hbs": "{{#if vip}}VIP {{/if}}{{#if nick}}{{nick}}{{/if}}" },
    { overrides: true },
  );
  const [key] = Object.keys(app.m);
  const { withOverrides } = await load(app, "messages.overrides");
  const { m } = withOverrides({ en: { [key]: "{vip:cond:Star|Guest} {nick}." } });
  expect([m[key]({ vip: true, nick: "A" }), m[key]({ vip: false }), m[key]({})]).toEqual([
    "Star A.",
    "Guest .",
    "Guest .",
  ]);
  expect(withOverrides({ en: { [key]: "{vip:cond:{}|}" } }).problems).toMatchObject([
    { message: "'{vip}' cannot be printed. Test it, as in '{vip:cond:yes|no}'" },
  ]);

  const lists = await accessorsOf(
    { "en.json": { all: "{{names, list}}" } },
    { overrides: true, syntax: "i18next" },
  );
  const own = (await load(lists, "messages.overrides")).withOverrides({ en: { all: "{names:list:{}|+}" } });
  expect(own.m.all({ names: ["a", "b"] })).toBe("a+b");
});

test("no override gets a value through a helper that returns markup", async () => {
  const helpers = `import { raw } from "bracework";
    /** @param {string} html */ export const safe = (html) => raw(html);`;
  const app = await accessorsOf(
    { "en/page.hbs": "<p>{{name}} {{safe body}}</p>" },
    { overrides: true, formats: "formats.js" },
    { "formats.js": helpers },
  );
  const { withOverrides } = await load(app, "messages.overrides");
  const printed = (text) =>
    withOverrides({ en: { "page.hbs": text } }).m["page.hbs"]({ name: "<", body: "<i>" });
  expect([printed("{name:safe}"), printed("{name}{body}")]).toEqual(["<p>&lt; <i></p>", "&lt;&lt;i&gt;"]);
});

test("an English override of a template does not replace the German that its messages print", async () => {
  const app = project({
    "locales/en.json": { hi: "Hi" },
    "locales/de.json": { hi: "Hallo" },
    "mail/hi.html.hbs": '<p>{{t "hi"}} {{name}}</p>',
    "bracework.config.json": {
      input: "locales",
      templates: "mail",
      out: "i18n",
      emit: "js",
      overrides: true,
    },
  });
  app.cli("generate");
  const { m } = (await load(app, "mail.overrides")).withOverrides({ en: { "hi.html.hbs": "Yo {name}" } });
  expect(["en", "de"].map((locale) => m["hi.html.hbs"]({ name: "<" }, { locale }))).toEqual([
    "Yo &lt;",
    "<p>Hallo &lt;</p>",
  ]);
});

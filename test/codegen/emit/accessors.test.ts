import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { contentsOf, generated } from "../../support/generate.js";

test("arguments are typed from the base", async () => {
  const en = {
    title: "Shop",
    hello: "Hi {name}",
    row: "{0} of {2:N0}",
    order: "{order.lines[0].sku:upper} {order.due:t} {n, plural, other {{n}}}",
    pick: "{g, select, f {} m {}} {open, select, a {} other {}} {on, select, true {} false {}} {xs:list:N0|,}",
  };
  const app = `
    import * as m from "./i18n/messages.js";
    import * as de from "./i18n/messages/de.js";
    import { load, type Locale, locales } from "./i18n/locale.js";
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    import type { DateLike, Formattable, Items } from "bracework";
    type Plain = string | number | bigint | boolean | Formattable;
    type Numeric = number | bigint | \`\${number}\` | Formattable;
    export const types: [
      Same<Parameters<typeof m.hello>[0], { name: Plain }>,
      Same<Parameters<typeof m.row>[0], readonly [Plain, unknown, Numeric]>,
      Same<Parameters<typeof m.order>[0], { order: { lines: readonly { sku: string }[]; due: DateLike | Formattable }; n: number | bigint }>,
      Same<Parameters<typeof m.pick>[0], { g: "f" | "m"; open: "a" | (string & {}); on: boolean; xs: Items<Numeric> }>,
      Same<typeof de.hello, typeof m.hello>,
      Same<Locale, "en" | "de">,
    ] = [true, true, true, true, true, true];
    export async function calls() {
      m.title(); m.title({}, { locale: locales[1] }); (await load("messages", "de")).hello({ name: 1 });
      // @ts-expect-error
      m.title({ locale: "de" });
      // @ts-expect-error
      m.hello({ name: new Date() });
      // @ts-expect-error
      m.hello();
      // @ts-expect-error
      await load("other", "de");
    }`;
  for (const emit of ["ts", "js"]) {
    const { result } = await generated(
      { en, de: { hello: "{name, plural, other {#}}" } },
      { emit, syntax: "composite" },
      { "app.ts": app },
    );
    expect(result.bundles).toEqual([{ name: "messages", syntax: "composite", messages: 5 }]);
  }
});

test("a translation may pluralise or format what the base leaves bare", async () => {
  const en = { a: "{x}", b: "{x}", c: "{x}", d: "{x:t}" };
  const de = {
    a: "{x, plural, =5 {fünf} one {# Tag} other {# Tage}}",
    b: "{x:N1}",
    c: "{x:p:ein|{} viele}",
    d: "{x}",
  };
  const { value } = await generated({ en, de }, { timeZone: "UTC" });
  expect(
    value(
      '[1, 5, "some", null].map((x) => [m.a({ x }), m.b({ x }), m.c({ x })].join("|"))',
      'locale.setLocale("de");',
    ),
  ).toEqual(["1 Tag|1,0|ein", "fünf|5,0|5 viele", "some Tage|some|some viele", "||"]);
  expect(value('m.d({ x: new Date(0) }, { locale: "de" })')).toBe("01.01.1970 00:00:00");
});

test("a translation's integer format does not throw for a fraction that the base prints", async () => {
  const { value } = await generated({ en: { a: "{x:N2}" }, de: { a: "{x:D2}" } });
  expect(value('[1, 1.5].map((x) => m.a({ x }, { locale: "de" }))')).toEqual(["01", "1,5"]);
});

test("a missing argument throws and is named, whatever Object.prototype holds", async () => {
  const { value } = await generated({ en: { a: "{who}", b: "{toString}", c: "{user.constructor}" } });
  const fail =
    "const fail = (call) => { try { call(); } catch (error) { return error.code + error.message.split('for')[1]; } };";
  expect(
    value(
      "[fail(() => m.a()), fail(() => m.b({})), fail(() => m.c({ user: {} })), m.b({ toString: 1 })]",
      fail,
    ),
  ).toEqual([
    "missing-argument '{who}'",
    "missing-argument '{toString}'",
    "missing-argument '{user.constructor}'",
    "1",
  ]);
});

test("a numbered message takes ICU's quoting only with a plural, and other braces are text", async () => {
  const en = {
    a: "Stash '{0}' can''t {n} {{1}} {\"a\":{\"b\":1}}",
    b: "{0, plural, one {It} other {They}} can''t",
    c: "{0}",
    d: "{0}",
  };
  const { value } = await generated({ en }, { syntax: "numbered" });
  expect(value('[m.a(["x"]), m.b([2])]')).toEqual([
    "Stash 'x' can''t {n} {1} {\"a\":{\"b\":1}}",
    "They can't",
  ]);
});

test("the config narrows types, adds arguments, marks literals and sets defaults", async () => {
  const config = {
    literal: ["code.*"],
    types: { "messages:plan": { plan: '"free" | "pro"', since: "Date" } },
    extraArguments: { left: { gender: "string" } },
    defaults: { number: "0.00", date: "s" },
    symbols: { decimal: "·" },
    currency: "JPY",
    timeZone: "UTC",
  };
  const catalogs = {
    en: { code: { sample: "if (a) { b }" }, plan: "{plan} {since} {n} {n:C}", left: "Left" },
    pl: { left: "{gender, select, f {Wyszła} other {Wyszedł}}" },
  };
  const app = `import * as m from "./i18n/messages.js";
    // @ts-expect-error
    export const wrong = [() => m.plan({ plan: "gold", since: new Date(), n: 1 }),
    // @ts-expect-error
    () => m.left()];`;
  const { value } = await generated(catalogs, config, { "app.ts": app });
  expect(
    value(
      '[m["code.sample"](), m.plan({ plan: "pro", since: new Date(0), n: 2 }), m.left({ gender: "f" }, { locale: "pl" })]',
    ),
  ).toEqual(["if (a) { b }", "pro 1970-01-01T00:00:00 2·00 ¥2", "Wyszła"]);
});

test.each([
  [
    "named exports",
    "export const heat = (value: { celsius: number }, { argument = 'C' }: FormatCall) => value.celsius + argument; export function upper(value: string) { return '^' + value; }",
  ],
  [
    "a default object",
    "export default { heat: (value: { celsius: number }, { argument = 'C' }: FormatCall) => value.celsius + argument, upper: (value: string) => '^' + value };",
  ],
])("formats come from a module of %s, and type their arguments", async (_name, source) => {
  const app = `import * as m from "./i18n/messages.js";
    // @ts-expect-error
    export const wrong = () => m.now({ t: 21, city: "x" });`;
  const catalogs = {
    en: { now: "{t:heat} {t:heat(°)} {city:upper}" },
    de: { now: "{t:heat} {city}" },
    fr: { now: "{t} {city}" },
  };
  const files = {
    "app.ts": app,
    "lib/formats.ts": `import type { FormatCall } from "bracework";\n${source}`,
  };
  for (const emit of ["ts", "js"]) {
    const { value, result } = await generated(catalogs, { formats: "lib/formats.ts", emit }, files);
    expect(
      value('["en", "de", "fr"].map((locale) => m.now({ t: { celsius: 21 }, city: "Rom" }, { locale }))'),
    ).toEqual(["21C 21° ^Rom", "21C Rom", "21C 21° ^Rom"]);
    expect(result.findings.map(({ code, locale }) => [code, locale])).toEqual([
      ["incompatible-argument", "fr"],
    ]);
  }
});

test("a format of the user's own cannot make a translation throw, or break the build", async () => {
  const formats = `import * as m from "./i18n/messages.js";
    export const state = (value: "open") => ({ open: { text: m.open() } })[value].text;
    export const size = (value: string, _width: number) => value.length;
    export const now = () => "now";
    export const price = ({ amount }: { amount: number }) => amount.toFixed(1);
    export const who = ({ name }: { name: string }) => name.trim();`;
  const catalogs = {
    en: { open: "Open", a: "{s} {t:now} {o:price}", b: "{o:price}" },
    de: { a: "{s:state} {s:size} {o:price}", b: "{o:who}" },
  };
  const { evaluate } = await generated(catalogs, { formats: "formats.ts" }, { "formats.ts": formats });
  const program = `import "./formats.js"; import * as m from "./i18n/messages.js"; const o = { amount: 1 };
    done([m.a({ s: "x", t: 0, o }), ...["x", "open"].map((s) => m.a({ s, t: 0, o }, { locale: "de" })), m.b({ o }, { locale: "de" })]);`;
  expect(evaluate(program)).toEqual(["x now 1.0", "x x 1.0", "Open open 1.0", "1.0"]);
});

test("rich modules take a handler for each of the base's tags", async () => {
  const catalogs = {
    en: {
      a: "<b>{n, plural, other {<i>#</i> {who}}}</b><br/> <baseurl>",
      b: "<b>x</b>",
      list: "{xs:list:<b>{}</b>}",
      plain: "Press {icon}",
    },
    de: { a: "<i>{who}</i> <b>", b: "<u>y</u>" },
  };
  const app = `import * as rich from "./i18n/messages.rich.js";
    export const parts: (string | number | Date)[] = rich.a({ n: 1, who: new Date() }, { b: (children) => children.length, i: () => new Date(), br: () => "" });
    // @ts-expect-error
    export const wrong = [() => rich.b({}, {}),
    // @ts-expect-error
    () => rich.a({ n: 1, who: [] }, { b: () => 1, i: () => 1, br: () => 1 })];`;
  const { value, result } = await generated(catalogs, { rich: true }, { "app.ts": app });
  const before =
    'import * as rich from "./i18n/messages.rich.js"; const tags = { b: (b) => ({ b }), i: (i) => ({ i }), br: () => "\\n" };';
  expect(
    value(
      '[rich.a({ n: 2, who: "<b>" }, tags), rich.list({ xs: [1, 2] }, tags), rich.plain({ icon: {} }), m.b()]',
      before,
    ),
  ).toEqual([
    [{ b: [{ i: ["2"] }, " <b>"] }, "\n <baseurl>"],
    [{ b: ["1"] }, " and ", { b: ["2"] }],
    ["Press ", {}],
    "<b>x</b>",
  ]);
  expect(
    value(
      "[german.a({ n: 1, who: 1.5 }, tags), german.b({}, tags)]",
      `${before} const german = await locale.load("messages.rich", "de-CH");`,
    ),
  ).toEqual([[{ i: ["1.5"] }, " <b>"], ["y"]]);
  expect(result.findings.filter(({ severity }) => severity === "error")).toMatchObject([
    { code: "unknown-tag", key: "b", line: 3 },
  ]);
});

test("the pseudo-locale changes text alone, and is picked only by name", async () => {
  const { value } = await generated(
    { "en-US": { a: 'Hi <a href="/x/{id}">{n, plural, other {# new}}</a> &amp; {name}' } },
    { pseudo: true },
  );
  expect(
    value('["en-XA", "en-GB"].map((locale) => m.a({ id: "id", n: 2, name: "Ada" }, { locale }))'),
  ).toEqual(['[Ĥíí <a href="/x/id">2 ñééŵ</a> &amp; Ada]', 'Hi <a href="/x/id">2 new</a> &amp; Ada']);
});

test("a package follows its host's locale and keeps its own text", async () => {
  const host = await generated({ en: { close: "Close app" }, de: { close: "App schließen" } });
  const ui = await generated({ en: { close: "Close" }, de: { close: "Schließen" } });
  const before = `import * as ui from ${JSON.stringify(ui.path("i18n/messages.js"))}; import { setLocale } from ${JSON.stringify(ui.path("i18n/locale.js"))};
    setLocale(locale.getLocale); locale.setLocale("de");`;
  expect(host.value("[m.close(), ui.close()]", before)).toEqual(["App schließen", "Schließen"]);
});

test.each([
  [{ module: "nodenext" }, '"./locale/state.js"'],
  [{ module: "esnext", moduleResolution: "bundler" }, '"./locale/state"'],
  [{ module: "nodenext", rewriteRelativeImportExtensions: true }, '"./locale/state.ts"'],
])("imports follow the tsconfig %j", async (compilerOptions, expected) => {
  const files = {
    "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
    "tsconfig.app.json": { compilerOptions: { ...compilerOptions, noEmit: true }, include: ["i18n"] },
  };
  const { path, tsc } = await generated({ en: { a: "{b}" } }, {}, files);
  expect(readFileSync(path("i18n/messages.ts"), "utf8")).toContain(expected);
  expect(tsc(["-p", "tsconfig.app.json"])).toBe("");
});

test("a bundle's name cannot take the place of another file, or lead out of the folder", async () => {
  const { path, evaluate } = await generated({
    "en/locale.json": { a: "1" },
    "en/a#b?.json": { a: "2" },
    "en/types.d.json": { a: "3" },
    "de/locale.json": { a: "4" },
  });
  expect(
    Object.keys(contentsOf(path("i18n")))
      .filter((name) => /^[^/]+\.ts$/.test(name))
      .sort(),
  ).toEqual(["a_b_.ts", "locale.ts", "locale_.ts", "types.d_.ts"]);
  expect(
    evaluate(
      'import { load } from "./i18n/locale.js"; done([(await load("locale_", "de")).a(), (await load("a_b_", "de")).a()]);',
    ),
  ).toEqual(["4", "2"]);
});

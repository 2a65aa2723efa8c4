/** The short forms, conditions, absent values and item fields, through `format` and through an accessor. */
import { beforeAll, describe, expect, test } from "vitest";
import { createFormatter, format, formatRich, inspect, unformat } from "../../src/index.js";
import { findingsOf, generated } from "../support/generate.js";

const rows = [
  { sku: "tea", qty: 1200, tags: ["a", "b"], note: null },
  { sku: "jam", qty: 1, tags: [], note: "gift" },
];

const cases: [template: string, args: object, text: string, locale?: string][] = [
  ["You have {0:life/lives} left.", [1], "You have 1 life left."],
  ["{0:seat(s)|bench}", [true], "seat(s)"],
  ["{0:seat(s)|bench(es)}", [false], "bench(es)"],
  ["{0:time(s)|once}", [true], "time(s)"],
  ["{0:seat({})|seats({})}", [2], "seats(2)"],
  ["{n:day[s]}, {m,-9:día/días}|", { n: 5, m: 1.5 }, "5 days, 1,5 días |", "es"],
  ["{n:ship|ships} {on:lit|dark} {off:lit|dark|dim}", { n: 2, on: true, off: false }, "ships lit dark"],
  ["{n:it's mine|they're mine} {n:none|one|{:N0}} page{n:|s}", { n: 2000 }, "they're mine 2,000 pages"],
  ["{n:{:N1} star|{:N1} stars}", { n: 1 }, "1.0 stars"],
  ["{n:0 left|1 left} {n:0 km/h}", { n: 3 }, "3 left|1 left 3 km/h"],
  ["{a:cond:x|y|z}{b:cond:x|y|z}{c:cond:x|y|z}{d:cond:x|y|z}", { a: 0.9, b: 1, c: -3, d: 7 }, "xyzz"],
  ["{a:cond:Hi {a}|Hi}, {b:cond:Hi {}|Hi}, {c:cond:Hi {}|Hi}", { a: "Ada", b: "" }, "Hi Ada, Hi, Hi"],
  ["[{n:cond:<0?under|>=1&<=9/==20?some}]", { n: 20 }, "[some]"],
  ["[{n:cond:<0?under|>=1&<=9/==20?some}]", { n: 10 }, "[]"],
  ["{n:cond:!0?{:N1}|nil} {on:cond:<b>y</b>|!}", { n: 0, on: true }, "nil <b>y</b>"],
  [
    "{k:choose(other|a):x|y} {n:choose(1|2):x|y|#{}} {b:choose(True|False):x|y}",
    { k: "other", n: 2, b: false },
    "x y y",
  ],
  ["{a:choose(null|):unset|blank|{}} {b:choose(x):y|any}", { b: null }, "unset any"],
  ["{a:isnull:-|{:N1}} {b:isnull:-|{}} [{c:isnull:-}]", { a: 0, c: 1 }, "0.0 - []"],
  [
    "[{u?.home?.city,5}] {u?.name:isnull:guest|{}} {v:isnull:-|{v.id}}",
    { u: null, v: { id: 7 } },
    "[     ] guest 7",
  ],
  ["{rows:list:{.#}. {.sku} × {.qty:N0}|, }", { rows }, "0. tea × 1,200, 1. jam × 1"],
  [
    "{rows:list:{.qty:{} {.sku}|{} {.sku}s}{.note:isnull:| ({.note:upper})}|, }",
    { rows },
    "1200 teas, 1 jam (GIFT)",
  ],
  ["{rows:list:{shop}[{.tags:list:{.#}{}|+}]{.#:choose(0):!|}|}", { rows, shop: "s" }, "s[0a+1b]!s[]"],
  [
    "{xs:list:{:isnull:-|{.a}}|,} {ys:list:{zs:list:{.#}|}{}|,}",
    { xs: [null, { a: 1 }], ys: ["y"], zs: [5, 6] },
    "-,1 01y",
  ],
  ["{n, select, 1 {gold} 2 {silver} other {none}}", { n: 2 }, "silver"],
  ["{s:substr(1,-2)} {s:substr(-4,-1)}", { s: "harbour" }, "arbo bou"],
];

describe("each form", () => {
  let app: Awaited<ReturnType<typeof generated>>;
  beforeAll(async () => {
    const calls = cases.map(
      ([, args, , locale = "en"], index) => `m.k${index}(${JSON.stringify(args)}, { locale: "${locale}" })`,
    );
    const literals = cases.map(
      ([template, args]) => `format(${JSON.stringify(template)}, ${JSON.stringify(args)});`,
    );
    const catalog = Object.fromEntries(cases.map(([template], index) => [`k${index}`, template]));
    // The items of these calls have fields that their templates leave out, as a variable may.
    const source = `import { format } from "bracework"; import * as m from "./i18n/messages.js"; const rows = ${JSON.stringify(rows)};
      ${[`export default [${calls}];`, ...literals].join("\n").replaceAll(JSON.stringify(rows), "rows")}`;
    app = await generated(
      { en: catalog, es: catalog },
      { syntax: "composite", rich: true },
      { "calls.ts": source },
    );
  });

  test.each(cases)("%s", (template, args, text, locale) => {
    expect(format(template, args, { locale })).toBe(text);
    expect(formatRich(template, args, { b: (inside) => `<b>${inside}</b>` }, { locale })).toEqual([text]);
  });

  test("compiles, and prints the same from an accessor, with no finding but for the numeric format", () => {
    expect(app.value("printed", 'import printed from "./calls.js";')).toEqual(
      cases.map(([, , text]) => text),
    );
    const found = app.result.findings.filter(({ locale }) => locale === "en");
    expect(found.map(({ key, code }) => `${key} ${code}`)).toEqual(["k9 other-syntax"]);
  });
});

test("where the text is a date format too, the value decides", async () => {
  const d = new Date(Date.UTC(2030, 4, 17));
  const options = { timeZone: "UTC" };
  expect(
    [d, 1, 2].map((value) =>
      format("{0:dd|MM} {0:MM/dd UTC}".slice(0, value === d ? 99 : 9), [value], options),
    ),
  ).toEqual(["17|05 05/17 UTC", "dd", "MM"]);
  expect(unformat("{d:yyyy|MM|dd}", "2030|05|17", options)).toEqual({ d });
  const { value } = await generated({ en: { a: "{d:dd|MM}" } }, { timeZone: "UTC" });
  expect(value(`[m.a({ d: new Date(${+d}) }), m.a({ d: 2 })]`)).toEqual(["17|05", "MM"]);
});

test("a list takes any iterable but a string, and an iterator may be listed twice", async () => {
  const template = "{xs:list:{}|,} {xs:list:{}|+}";
  expect(format(template, { xs: new Set([1, 2]).values() })).toBe("1,2 1+2");
  const { value } = await generated({ en: { twice: template, once: "{xs:list}" } });
  expect(value("[m.twice({ xs: new Set([1, 2]).values() }), m.once({ xs: new Set([1, 2]) })]")).toEqual([
    "1,2 1+2",
    "1 and 2",
  ]);
});

test.each([
  ["{n:life|lives}", { n: "2" }, "Pass a number or a boolean for '{n}'"],
  ["{n:life|lives}", { n: new Date() }, "Pass a number or a boolean for '{n}'"],
  ["{xs:{}|, }", { xs: ["a"] }, "Pass a number or a boolean for '{xs}'"],
  ["{n:life/lives}", { n: true }, "Pass a number for '{n}'"],
  ["{x:cond:a|b}", { x: {} }, "Pass a boolean, number or string for '{x}'"],
  ["{x:cond:>1?a|b}", { x: "5" }, "Pass a number for '{x}'"],
  ["{k:choose(a|b):x|y}", { k: "c" }, "Pass one of a, b for '{k}'"],
  ["{k:choose(a):x|y}", {}, "Pass a string, number or boolean for '{k}'"],
  ["{u?.name}", { u: {} }, "for '{u.name}'"],
  ["{rows:list:{.qty:N0}|, }", { rows: [{}] }, "Pass a number for '{rows[].qty}'"],
  ["{xs:list}", { xs: "ab" }, "Pass an array for '{xs}'"],
  ["{t:duration}", { t: 5 }, "Pass a duration() for '{t}'"],
])("%s with %j says what it takes", (template, args, message) => {
  expect(() => format(template, args)).toThrow(message);
});

test("inspect lists them", () => {
  const { placeholders } = inspect("{k:choose(a|b):x|y}{r:list:{.#}{.u?.id}}{n:day[s]}");
  expect(placeholders.map(({ index, ...rest }) => rest)).toEqual([
    { name: "k", kind: "select", format: "choose", keys: ["a", "b"] },
    { name: "r", kind: "list" },
    { name: "r[#]", kind: "value" },
    { name: "r[].u.id", kind: "value", optional: true },
    { name: "n", kind: "count" },
  ]);
});

test("unformat reads the short plurals, and refuses the rest by name", () => {
  expect(unformat("{n:life/lives}, {m} file{m:|s}", "3 lives, 1 file")).toEqual({ n: 3, m: 1 });
  const refused = {
    cond: "{a:cond:>1?x|y}",
    choose: "{a:choose(x):y}",
    isnull: "{a:isnull:y}",
    "?.": "{a?.b}",
    "{.field}": "{a:list:{.b}|,}",
    "{.#}": "{a:list:{.#}|,}",
    relative: "{a:relative}",
    duration: "{a:duration}",
  };
  for (const [name, template] of Object.entries(refused))
    expect(() => unformat(template, "y")).toThrow(`unformat cannot read ${name}.`);
});

test("isolate wraps strings in a right-to-left locale, and nothing else", async () => {
  const template = "{a} {n} {a:upper} {a:url} [{e}]";
  const args = { a: "x", n: 5, e: "" };
  const expected = ["x 5 X x []", "\u2068x\u2069 5 \u2068X\u2069 x []"];
  const formatter = createFormatter({ isolate: true });
  expect(["en", "he"].map((locale) => formatter.format(template, args, { locale }))).toEqual(expected);
  expect(formatter.unformat("{a}-{b}", "\u2068x\u2069-\u2068y\u2069", { locale: "he" })).toEqual({
    a: "x",
    b: "y",
  });
  const { value } = await generated({ en: { k: template } }, { isolate: true });
  expect(value(`["en", "he"].map((locale) => m.k(${JSON.stringify(args)}, { locale }))`)).toEqual(expected);
});

describe("across locales", () => {
  test.each([
    ["{rows:list:{.sku}|, }", "{rows:list:{.skuu}|, }", "unknown-argument", "Did you mean 'rows[].sku'?"],
    ["{rows:list:{.sku}|, }", "{rows:list:{sku}|, }", "unknown-argument", "Write {.sku}"],
    ["{rows:list:{.sku} {.n}|, }", "{rows:list:{.sku}|, }", "dropped-placeholder", "'rows[].n'"],
    ["{k:choose(a|b):x|y}", "{k:choose(a):x}", "incompatible-argument", "Add a last form"],
    ["{d:t}", "{d:cond:a|b}", "incompatible-argument", "it holds Date"],
    ["{n:N0}", "{n:duration}", "incompatible-argument", "no duration"],
    ["{rows:list:{name}|, }", "", "other-syntax", "write {.name}"],
    ["{xs:list:{Index} {}|, }", "", "other-syntax", "write {.#}"],
    ["{n:p:a\\|b|c}", "", "other-syntax", "backslash"],
  ])("%s and %s", async (base, translation, code, advice) => {
    const findings = await findingsOf(
      { en: { k: base }, ...(translation && { de: { k: translation } }) },
      { syntax: "composite" },
    );
    expect(findings.map((found) => [found.code, found.message])).toEqual([
      [code, expect.stringContaining(advice)],
    ]);
  });

  test("what the base lets be absent, or leaves bare, cannot make a translation throw", async () => {
    const { value } = await generated(
      {
        en: { a: "{x:isnull:-|{}} {u?.name}", b: "{x}", c: "{d:d MMM}" },
        de: {
          a: "[{x}{u.name}]",
          b: "{x:ein|viele} {x:cond:>1?a|b} {x, select, a {a} other {o}}",
          c: "{d:g}",
        },
      },
      { syntax: "composite" },
    );
    const before = 'import { date, duration } from "bracework"; locale.setLocale("de");';
    expect(
      value('[m.a(), m.b({ x: "s" }), m.b({ x: duration(1) }), m.c({ d: date("2030-05-17") })]', before),
    ).toEqual(["[]", "viele b o", "viele b o", "17.05.2030"]);
  });
});

import { expect, test } from "vitest";
import { accessorsOf } from "../../support/accessors.js";
import { findingsOf, generated } from "../../support/generate.js";

const variants = (declarations, selectors, match) => [{ declarations, selectors, match }];
const counting = ["input count", "local form = count: plural"];
const en = {
  cats: variants(counting, ["count", "form"], {
    "count=*, form=other": "{count} cats",
    "count=*, form=one": "a cat",
    "count=0, form=*": "no cats",
  }),
  nested: { os: [{ match: { "os=ios, who=*": "iOS", "os=*, who=admin": "admin", "os=*, who=*": "{os}" } }] },
  gender: [{ match: { "g=other": "they", "g=*": "someone" } }],
  place: variants(["input n", "local rank = n: plural type=ordinal"], ["rank"], {
    "rank=one": "{n}st",
    "rank=two": "{n}nd",
    "rank=*": "{n}th",
  }),
  price: variants(["input a", "local shown = a: number style=currency currency=EUR"], [], {
    "shown=*": "{shown}",
  }),
  bold: "A {#b}bold {name}{/b}{#icon/} \\{x\\} \\\\",
};

test("variants, functions, markup and escapes", async () => {
  const pl = {
    cats: variants(counting, ["form"], { "form=one": "kot", "form=few": "koty", "form=many": "kotów" }),
  };
  const app = await accessorsOf({ "en.json": en, "pl.json": pl }, { rich: true });
  const { m } = app;
  expect([app.syntax, Object.keys(m).sort()]).toEqual([
    "inlang",
    ["bold", "cats", "gender", "nested.os", "place", "price"],
  ]);
  expect([0, 1, 2].map((count) => m.cats({ count }))).toEqual(["no cats", "a cat", "2 cats"]);
  expect([1, 2, 5].map((count) => m.cats({ count }, { locale: "pl" }))).toEqual(["kot", "koty", "kotów"]);
  const calls = [
    ["ios", "admin"],
    ["web", "admin"],
    ["web", "guest"],
  ];
  expect(calls.map(([os, who]) => m["nested.os"]({ os, who }))).toEqual(["iOS", "admin", "web"]);
  expect(["other", "x"].map((g) => m.gender({ g }))).toEqual(["they", "someone"]);
  expect([1, 22, 3, 11].map((n) => m.place({ n }))).toEqual(["1st", "22nd", "3th", "11th"]);
  expect([m.price({ a: 5 }), m.bold({ name: "Ada" })]).toEqual(["€5.00", "A bold Ada {x} \\"]);
  const rich = await import(app.path("i18n/messages.rich.js"));
  expect(rich.bold({ name: "Ada" }, { b: (b) => ({ b }), icon: () => 0 })).toEqual([
    "A ",
    { b: ["bold Ada"] },
    0,
    " {x} \\",
  ]);
});

test("a count is a number to the compiler", async () => {
  const calls =
    'import * as m from "./i18n/messages.js";\nm.cats({ count: 1 });\n// @ts-expect-error\nm.cats({ count: "x" });';
  expect((await generated({ en }, { rich: true }, { "calls.ts": calls })).result.findings).toEqual([]);
});

test.each([
  ["{#b}open", "Close this with {/b}"],
  ["{#a href=|x|}y{/a}", "do not reach its handler"],
  [
    variants(["local c = m: number", "local x = n: number currency=$c"], [], { "x=*": "{x}" }),
    "formatted already",
  ],
  [variants(["local x = n: mystery"], [], { "x=*": "{x}" }), "'mystery' cannot print"],
  [variants(counting, ["form"], { "form=one": "a", "form=two": "b" }), "Add a variant for 'other'"],
  [
    variants(["local x = n: plural offset=1 maximumFractionDigits=0"], ["x"], { "x=one": "a", "x=*": "b" }),
    "stands beside an offset",
  ],
  ["{#b}".repeat(200), "at most 100"],
])("%j is a finding", async (a, advice) => {
  expect(await findingsOf({ en: { a } }, { syntax: "inlang" })).toMatchObject([
    { key: "a", message: expect.stringContaining(advice) },
  ]);
});

const withOptions = {
  price: variants(["local f = v: number style=currency currency=$cur"], [], { "f=*": "{f}" }),
  share: variants(["local f = v: number minimumFractionDigits=$d useGrouping=$g"], [], { "f=*": "{f}" }),
  hour: variants(["local f = at: datetime hour=numeric hour12=false timeZone=$zone"], [], { "f=*": "{f}" }),
  stamp: variants(["local f = at: datetime timeZone=$zone"], [], { "f=*": "{f}" }),
  due: variants(["local f = v: relativetime unit=$unit numeric=auto"], [], { "f=*": "{f}" }),
  rank: variants(["local p = v: plural type=$type"], ["p"], { "p=two": "two", "p=*": "any" }),
  stars: variants(["local p = v: plural minimumFractionDigits=1"], ["p"], {
    "p=one": "star",
    "p=*": "stars",
  }),
};

test("an option may come from an argument, and a plural obeys its digits", async () => {
  const de = { price: variants(["local f = v: number style=currency currency=$cur"], [], { "f=*": "{f}!" }) };
  const { m, said } = await accessorsOf({ "en.json": withOptions, "de.json": de });
  expect(said).toEqual([]);
  expect(["JPY", "EUR"].map((cur) => m.price({ v: 5, cur }))).toEqual(["¥5", "€5.00"]);
  expect(m.price({ v: 5, cur: "USD" }, { locale: "de" })).toBe("5,00\u00a0$!");
  expect([m.share({ v: 1234, d: 2, g: true }), m.share({ v: 1234, d: "1", g: false })]).toEqual([
    "1,234.00",
    "1234.0",
  ]);
  expect(m.hour({ at: new Date("2030-01-01T03:00Z"), zone: "Asia/Tokyo" })).toBe("12");
  expect(m.stamp({ at: new Date("2030-01-01T03:00Z"), zone: "UTC" })).toBe("Jan 1, 2030, 3:00 AM");
  expect(["day", "week"].map((unit) => m.due({ v: 1, unit }))).toEqual(["tomorrow", "next week"]);
  expect(["ordinal", "cardinal"].map((type) => m.rank({ v: 2, type }))).toEqual(["two", "any"]);
  expect(m.stars({ v: 1 })).toBe("stars");
  expect(() => m.price({ v: 5 })).toThrow("{cur}");
});

test("the compiler asks for an option's argument", async () => {
  const calls = `import * as m from "./i18n/messages.js";
    m.price({ v: 5, cur: "JPY" }); m.rank({ v: 1, type: "ordinal" });
    // @ts-expect-error
    m.price({ v: 5 });`;
  const app = await generated({ en: withOptions }, {}, { "calls.ts": calls });
  expect(app.value('m.price({ v: 5, cur: "JPY" })')).toBe("¥5");
});

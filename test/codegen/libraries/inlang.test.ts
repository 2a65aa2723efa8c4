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
  [variants(["local x = n: number currency=$c"], [], { "x=*": "{x}" }), "from an argument"],
  [variants(["local x = n: mystery"], [], { "x=*": "{x}" }), "'mystery' cannot print"],
  [variants(counting, ["form"], { "form=one": "a", "form=two": "b" }), "Add a variant for 'other'"],
  [
    variants(["local x = n: plural maximumFractionDigits=0"], ["x"], { "x=one": "a", "x=*": "b" }),
    "does not change which variant",
  ],
  ["{#b}".repeat(200), "at most 100"],
])("%j is a finding", async (a, advice) => {
  expect(await findingsOf({ en: { a } }, { syntax: "inlang" })).toMatchObject([
    { key: "a", message: expect.stringContaining(advice) },
  ]);
});

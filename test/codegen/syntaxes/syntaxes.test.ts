import { describe, expect, test } from "vitest";
import type { Config } from "../../../codegen/config/config.js";
import { type Result, read } from "../../support/read.js";

const one = (text: string, syntax: Config["syntax"]): Promise<Result> =>
  read({ "en.json": { a: text } }, { syntax });

test.each<[Config["syntax"], string, string, string?]>([
  ["composite", "Shelf '{label}'", "Shelf '‹label›'"],
  ["icu", "Shelf '{label}' is full", "Shelf {label} is full", "hidden-placeholder"],
  ["icu", "l''{a} '{'", "l'‹a› {"],
  ["numbered", "'{0}'", "'‹0›'"],
  [["<<", ">>"], "<<a>> < b", "‹a› < b"],
  ["rails", "%{a} 5%% %<b>.1f %d", "‹a› 5% ‹b printf %.1f› %d"],
  ["printf", "%s %-5s %2$s %<s %05.1lf %%", "‹0› ‹1,-5› ‹1› ‹1› ‹2 printf %05.1f› %"],
  ["printf", "100% sure, 5%discount, http://a/b%20file", "100% sure, 5%discount, http://a/b%20file"],
  ["printf", "%1$dx%2$dpx %d:%02dmin", "‹0 printf %d›x‹1 printf %d›px ‹0 printf %d›:‹1 printf %02d›min"],
  ["printf", "%<PRIu64> of %zu", "‹0 printf %d› of ‹1 printf %d›"],
  ["printf", "%*d", "‹1 printf %d›", "unsupported-construct"],
  ["printf", "%1$tY", "‹0›", "unsupported-construct"],
  ["java", "It''s {0}, '{'{1,number,integer}} {x}", "It's ‹0 javaValue›, {‹1 intl-number›} {x}"],
  ["java", "Don't, can''t", "Don't, can't"],
  ["java", "l'eau de {0}", "leau de {0}", "hidden-placeholder"],
  ["java", "{0,choice,0#none|1#it''s '|'|1<{0} oars}", "‹0 rule 0(none) 1(it's |) 2(‹0 javaValue› oars)›"],
  ["java", "{0,date,yyyy-MM-dd} {0,time} {1,number,#.#}", "‹0 pattern› ‹0 intl-date› ‹1 javaNumber›"],
  ["java", "{0,number,0.0E0}", "‹0 intl-number›", "unsupported-construct"],
  ["i18next", "{{ a.b }} {{- c}} { {{}}", "‹a.b› ‹c› { {{}}"],
  [
    "i18next",
    "{{a, currency(EUR)}} {{b, relativetime(week)}} {{c, list}}",
    "‹a intl-number› ‹b relativeTime week› ‹c intlList›",
  ],
  ["i18next", "{{#if a}} {{.B}}", "{{#if a}} ‹B›", "unsupported-construct"],
  ["i18next", "{{a, uppercase}} {{b, shout}}", "‹a named› ‹b›", "unsupported-construct"],
])("%s reads %j", async (syntax, text, expected, code) => {
  const result = await one(text, syntax);
  expect([result.messages().a, result.findings.map((found) => found.code)]).toEqual([
    expected,
    code ? [code] : [],
  ]);
});

test.each<[Config["syntax"], string, string]>([
  ["java", "a {0,number", "Write a placeholder"],
  ["java", "a {0,spellout}", "Replace 'spellout'"],
  ["java", "a {0,choice,2#a|1#b}", "ascending"],
  ["i18next", "a {{n, number(style: odd)}}", "Correct the options"],
  ["i18next", "a $t(b, {count})", "as JSON"],
])("%s refuses %j", async (syntax, text, advice) => {
  const { findings } = await one(text, syntax);
  expect(findings).toMatchObject([
    { code: "invalid-message", line: 2, column: 11, message: expect.stringContaining(advice) },
  ]);
});

describe("i18next keys", () => {
  const oars = { oar_one: "an oar", oar_other: "{{count}} oars" };

  test("plural suffixes make one message, and look-alikes do not", async () => {
    const result = await read({
      "en.json": {
        ...oars,
        oar_zero: "none",
        repeat_one: "Once",
        kind_other: "Other",
        at_ordinal_one: "st",
        at_ordinal_other: "th",
      },
      "ja.json": { oar_other: "{{count}}本", repeat_one: "一回" },
    });
    expect(result.messages()).toEqual({
      oar: "‹count plural =0(none) one(an oar) other(‹count› oars)›",
      at_ordinal: "‹count plural one(st) other(th)›",
      repeat_one: "Once",
      kind_other: "Other",
    });
    expect(result.messages("ja")).toEqual({ oar: "‹count plural other(‹count›本)›", repeat_one: "一回" });
  });

  test("the suffixes of i18next 20 are read too", async () => {
    const result = await read({
      "en.json": { oar: "oar", oar_plural: "{{count}} oars" },
      "pl.json": { oar_0: "a", oar_1: "b", oar_2: "c" },
    });
    expect(result.messages()).toEqual({ oar: "‹count rule 0(oar) 1(‹count› oars)›" });
    expect(result.messages("pl")).toEqual({ oar: "‹count rule 0(a) 1(b) 2(c)›" });
  });

  test("a context is optional, and never adds an argument", async () => {
    const result = await read({
      "en.json": { mate: "Mate", mate_first: "First $t(mate)", mate_greeting: "Hi {{name}}" },
    });
    expect(result.messages()).toEqual({
      mate: "‹context optional-select first(First Mate) other(Mate)›",
      mate_first: "First Mate",
      mate_greeting: "Hi ‹name›",
    });
  });

  test("references take the text of their locale, and pass their options", async () => {
    const result = await read({
      "en/a.json": {
        ...oars,
        x: '$t(oar, {"count": {{n}} })',
        y: '$t(oar, {"count": 2}) $t(oar_one)',
        z: "$t(b:ok)",
      },
      "en/b.json": { ok: "Aye" },
      "de/b.json": { ok: "Jawohl" },
      "de/a.json": { y: "$t(oar_one)!" },
    });
    expect(result.messages()).toMatchObject({
      x: "‹n plural one(an oar) other(‹n› oars)›",
      y: "2 oars an oar",
      z: "Aye",
    });
    expect(result.messages("de")).toEqual({ y: "an oar!", z: "Jawohl" });
  });

  test("a reference falls back as a message does", async () => {
    const own = { b: "$t(a)!" };
    const result = await read({
      "en.json": { a: "Oar", ...own },
      "de.json": { a: "Ruder" },
      "de-AT.json": own,
      "zh.json": { a: "桨" },
      "zh-TW.json": own,
    });
    expect([result.messages("de-AT").b, result.messages("zh-TW").b]).toEqual(["Ruder!", "Oar!"]);
  });

  test("a missing or circular reference is reported", async () => {
    const result = await read({ "en.json": { a: "x $t(gone)", b: "x $t(b)" }, "de.json": { a: "$t(weg)" } });
    expect(result.places).toEqual([
      "unsupported-construct en.json:2:11",
      "invalid-message en.json:3:11",
      "invalid-translation de.json:2:9",
    ]);
  });
});

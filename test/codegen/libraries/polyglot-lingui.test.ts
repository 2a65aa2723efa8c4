import { setupI18n } from "@lingui/core";
import { compileMessageOrThrow } from "@lingui/message-utils/compileMessage";
import Polyglot from "node-polyglot";
import { expect, test } from "vitest";
import { accessorsOf } from "../../support/accessors.js";

test("Polyglot's forms are picked by its own rules", async () => {
  const phrases = {
    all: "a %{smart_count} |||| b |||| c |||| d |||| e |||| f",
    two: "one |||| two",
    padded: " %{smart_count} left ",
    sign: "100%% of %{a b}",
  };
  const locales = "en ar ru uk hr ja fr pt-BR lt cs pl is mk ro de-AT".split(" ");
  const { m, syntax } = await accessorsOf(
    Object.fromEntries(locales.map((locale) => [`${locale}.json`, phrases])),
  );
  expect(syntax).toBe("polyglot");
  for (const locale of locales) {
    const owner = new Polyglot({ phrases, locale: locale === "pt-BR" ? "pt-br" : locale });
    for (let smart_count = 0; smart_count < 130; smart_count++) {
      for (const key of ["all", "two", "padded"])
        expect(m[key]({ smart_count }, { locale }), `${locale} ${smart_count}`).toBe(
          owner.t(key, { smart_count }),
        );
    }
  }
  expect([m.two(), m.sign(), m.sign({ "a b": 1 })]).toEqual([
    "one |||| two",
    "100%% of %{a b}",
    "100%% of 1",
  ]);
});

const header =
  'msgid ""\nmsgstr ""\n"X-Generator: @lingui/cli\\n"\n"Plural-Forms: nplurals=2; plural=(n != 1);\\n"\n\n';

test("ICU prints as Lingui compiles it", async () => {
  const dates = ["date", "time"].flatMap((kind) =>
    ["", ", short", ", long", ", full"].map((style) => `{d, ${kind}${style}}`),
  );
  const texts = [
    "l'<0>appli</0> d'{n}",
    "it''s '{n}' and 'x'",
    "{n, plural, offset:1 =0 {none} other {'#' is #}}",
    "caf\\u00e9 {n}",
    "{n, number, percent}",
    ...dates,
  ];
  const entries = texts.map((text) => `msgid ${JSON.stringify(text)}\nmsgstr ""\n`);
  const { m, syntax } = await accessorsOf({ "en.po": header + entries.join("\n") });
  expect(syntax).toBe("lingui");
  const owner = setupI18n({ locale: "en", messages: { en: {} } }).setMessagesCompiler(compileMessageOrThrow);
  const args = { n: 1234, d: new Date(2024, 2, 9, 16, 5, 7) };
  for (const text of texts)
    expect(m[text](args), text).toBe(owner._(text, args, { message: text }).replace(/\s/g, " "));
});

test("Lingui's contexts, explicit ids, tags and gettext plurals", async () => {
  const po = `${header}msgctxt "verb"
msgid "Post"
msgstr ""

#. js-lingui-explicit-id
msgid "nav.home"
msgstr "Go <0>home</0>"

#. js-lingui:icu=%7Bn%2C+plural%7D&pluralize_on=n
msgid "# book"
msgid_plural "# books"
msgstr[0] "# book"
msgstr[1] "# books"
`;
  const app = await accessorsOf({ "en.po": po }, { rich: true });
  expect([app.m["verb|Post"](), app.m["# book"]({ count: 1200 })]).toEqual(["Post", "1,200 books"]);
  const rich = await import(app.path("i18n/messages.rich.js"));
  expect(rich["nav.home"]({}, { 0: (children) => ({ children }) })).toEqual(["Go ", { children: ["home"] }]);
});

test.each(["en", "fr"])(
  "in %s, a count that is no number takes the form that Polyglot picks",
  async (locale) => {
    const phrases = { a: "%{smart_count} song |||| %{smart_count} songs" };
    const { m } = await accessorsOf({ "en.json": phrases, "fr.json": phrases });
    const args = { smart_count: "1,200" };
    expect(m.a(args, { locale })).toBe(new Polyglot({ phrases, locale }).t("a", args));
  },
);

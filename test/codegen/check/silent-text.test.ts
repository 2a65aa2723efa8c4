/** Text that would print otherwise than its author meant is a finding. */
import { describe, expect, test } from "vitest";
import { findingsOf, generated } from "../../support/generate.js";

const found = async (catalogs, config) =>
  (await findingsOf(catalogs, config)).map(({ code, locale, message }) => `${code} ${locale}: ${message}`);

test.each(["{{{body}}}", "{{- body}}"])(
  "%s in HTML stays escaped, and a finding names raw()",
  async (body) => {
    const { value, result } = await generated({ "en/w.html": `<h1>{{title}}</h1>${body}` });
    expect(value('m["w.html"]({ title: "a", body: "<p>" })')).toBe("<h1>a</h1>&lt;p&gt;");
    expect(result.findings).toMatchObject([{ column: 19, message: expect.stringContaining("raw(") }]);
  },
);

test.each([
  ["{n} apples", "{n} Apfel | {n} Äpfel", "parted by '|'"],
  ["Apple", "Apfel|Äpfel", "parted by '|'"],
  ["{{n}} apples", "{{n}} Apfel |||| {{n}} Äpfel", "parted by '|'"],
  ["%1$d apples", "%1$d Apfel | %1$d Äpfel", "parted by '|'"],
  ["Your choice", "@:menu.choice", "linked message"],
  ["%{n} left", "%{n} @.lower:übrig", "linked message"],
  ["Hi", "Hallo %s", "looks like printf"],
])("%j translated as %j", async (en, de, advice) => {
  expect(await found({ en: { a: en }, de: { a: de } })).toEqual([
    expect.stringMatching(new RegExp(` de: .*${advice.replace("|", "\\|")}`)),
  ]);
});

test.each([
  ["Home - Acme", "Start | Acme"],
  ["Vertical bar", "Strich (|)"],
  ["{n} apples", "{n:p:Apfel|Äpfel} {n}"],
  ["Done. Go on.", "हो गया | आगे बढ़ें |"],
])("%j translated as %j is none", async (en, de) => {
  expect(await found({ en: { a: en }, hi: { a: de } })).toEqual([]);
});

test("another library's date field", async () => {
  expect(
    await found({ en: { a: "{d:t}", b: "{d:DD/MM/YYYY}" }, de: { a: "{d:HH:mm:ss.SSS}", b: "" } }),
  ).toEqual([
    expect.stringMatching(/^invalid-translation de: .*fff/),
    expect.stringMatching(/^invalid-message en: .*yyyy, dd/),
  ]);
});

test("a catalog in another script than its name's names the alias", async () => {
  const catalogs = { en: { a: "Save" }, de: { a: "Sichern" }, tw: { a: "儲存" } };
  expect(await found(catalogs)).toEqual([expect.stringMatching(/^doubtful-locale .*localeAliases/)]);
  const { value, result } = await generated(catalogs, { localeAliases: { tw: "zh-TW" } });
  expect([result.findings, value('m.a({}, { locale: "zh-Hant" })')]).toEqual([[], "儲存"]);
});

describe("tags", () => {
  test("a void one needs no slash, and its handler is optional", async () => {
    const app = `import * as rich from "./i18n/messages.rich.js";
      export const unchanged: string[] = rich.open();
      export const handled: (string | number)[] = rich.open({}, { br: () => 1 });`;
    const { value, result } = await generated(
      {
        en: { open: "One<br>two", closed: "One<br/>two" },
        de: { open: "Eins<br/>zwei", closed: "Eins<br>zwei" },
      },
      { rich: true },
      { "app.ts": app },
    );
    const calls =
      "[rich.open(), rich.open({}, tags), rich.open({}, {}, de), rich.open({}, tags, de), rich.closed({}, tags, de)]";
    expect(
      value(
        calls,
        'import * as rich from "./i18n/messages.rich.js"; const tags = { br: () => 1 }, de = { locale: "de" };',
      ),
    ).toEqual([
      ["One<br>two"],
      ["One", 1, "two"],
      ["Eins<br/>zwei"],
      ["Eins", 1, "zwei"],
      ["Eins", 1, "zwei"],
    ]);
    expect(result.findings).toEqual([]);
  });

  test.each([
    ['<a href="/x">go</a>', "<a> has attributes"],
    ["<img src='{url}'>", "<img> has attributes"],
    ["<b>bold", "<b> has no partner"],
    ["<i>x</I>", "has no partner"],
  ])("%s prints as text, with a finding", async (a, advice) => {
    expect(await found({ en: { a } }, { rich: true })).toEqual([expect.stringContaining(advice)]);
    expect(await found({ en: { a } })).toEqual([]);
  });

  test("a void name that the base pairs still needs its partner", async () => {
    expect(
      await found({ en: { a: "<source>x</source>" }, de: { a: "<source>y" } }, { rich: true }),
    ).toContainEqual(expect.stringContaining("<source> has no partner"));
  });

  test("so does a void one that the base lacks, and prose in angle brackets is none", async () => {
    expect(
      await found({ en: { a: "Press <Enter>" }, de: { a: "<Enter><br>drücken" } }, { rich: true }),
    ).toEqual([expect.stringContaining("de: The base has no <br>")]);
  });
});

import { expect, test } from "vitest";
import { evaluate, parseArithmetic } from "../../../codegen/common/arithmetic.js";
import { read } from "../../support/read.js";

const header = (rule: string): string =>
  `msgid ""\nmsgstr ""\n"Plural-Forms: nplurals=2; plural=${rule};\\n"\n\n`;
const oars = `#, c-format\nmsgid "an oar"\nmsgid_plural "%d oars"\n`;

test("contexts, notes, escapes, and fuzzy and obsolete entries", async () => {
  const result = await read({
    "de.po": String.raw`#. On the door
msgctxt "verb"
msgid "Open"
msgstr "\303\226ffnen"

#, fuzzy
#~ msgid "Old"
#~ msgstr "Alt"

msgid ""
"Two\n"
"\"lines\""
msgstr "Zwei"

#, fuzzy
#| msgid "Close"
msgid "__proto__"
msgstr "Zu"`,
  });
  expect(Object.entries(result.messages("de"))).toEqual([
    ["verb|Open", "Öffnen"],
    ['Two\n"lines"', "Zwei"],
    ["__proto__", ""],
  ]);
  expect(result.bundles[0]?.catalogs.get("en")?.get("verb|Open")).toMatchObject({
    text: "Open",
    note: "On the door",
  });
});

test("flags decide the syntax of their entry", async () => {
  const entries = [
    ["python-format", "%(who)s has %(n)d"],
    ["python-brace-format", "{} {who} {{x}} {sum:,.2f}"],
    ["qt-format", "%2 of %1"],
    ["no-c-format", "%d"],
    ["range: 1..2", "50% off {"],
  ];
  const result = await read({
    "en.po": entries.map(([flag, id]) => `#, ${flag}\nmsgid "${id}"\nmsgstr ""\n`).join("\n"),
  });
  expect(Object.values(result.messages())).toEqual([
    "‹who› has ‹n printf %d›",
    "‹0› ‹who› {x} ‹sum printf %,.2f›",
    "‹1› of ‹0›",
    "%d",
    "50% off {",
  ]);
});

test("the header decides the form, and a difference from CLDR is a warning", async () => {
  const forms = `${oars}msgstr[0] "%d rame"\nmsgstr[1] "%d rames"`;
  const result = await read({ "fr.po": header("(n != 1)") + forms, "pt_BR.po": header("(n > 1)") + forms });
  expect(result.messages("fr")).toEqual({
    "an oar": "‹count rule 0(‹0 printf %d› rame) 1(‹0 printf %d› rames)›",
  });
  expect(result.bundles[0]?.catalogs.get("fr")?.get("an oar")?.tree).toMatchObject([
    { rule: { operator: "!=", operands: ["n", 1] } },
  ]);
  expect(result.places).toEqual(["plural-rule-differs fr.po:3:2"]);
});

test("a half-translated plural falls back", async () => {
  const result = await read({ "de.po": `${header("n != 1")}${oars}msgstr[0] "ein Ruder"\nmsgstr[1] ""` });
  expect(result.findings).toMatchObject([{ code: "invalid-translation", message: "Fill in msgstr[1]" }]);
});

test("a template is the base, so a key that it lacks is not", async () => {
  const result = await read({ "app.pot": 'msgid "a"\nmsgstr ""', "de.po": 'msgid "b"\nmsgstr "B"' });
  expect(result.messages()).toEqual({ a: "a" });
});

test.each([
  ["n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2", [2, 0, 1, 2, 2, 0]],
  ["0", [0, 0, 0, 0, 0, 0]],
  ["!(n==1) + (n>4)", [1, 0, 1, 2, 2, 2]],
  ["n/10", [0, 0, 0, 0, 1, 2]],
])("the rule %s", (text, expected) => {
  expect([0, 1, 2, 5, 11, 21].map((count) => evaluate(parseArithmetic(text), count))).toEqual(expected);
});

test.each([
  ['msgid "a\nmsgstr ""', "1:7"],
  ['msgid "a"\nmsgid "b"\nmsgstr ""', "1:1"],
  ['msgid "a"\nmsgstr "C:\\dock"', "2:11"],
  [`${header("process.exit(1)")}${oars}msgstr[0] "a"`, "3:2"],
])("refuses %j", async (text, place) => {
  expect((await read({ "de.po": text })).places).toEqual([`unreadable-file de.po:${place}`]);
});

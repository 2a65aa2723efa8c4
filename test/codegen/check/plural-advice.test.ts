import { expect, test } from "vitest";
import { findingsOf } from "../../support/generate.js";

const suffixed = (...forms) =>
  Object.fromEntries(forms.map((form) => [form ? `n_${form}` : "n", "{{count}}"]));
const yaml = (locale, ...forms) =>
  `${locale}:\n  n:\n${forms.map((form) => `    ${form}: "%{count}"\n`).join("")}`;
const android = (...forms) =>
  `<resources><plurals name="n">${forms.map((form) => `<item quantity="${form}">%d</item>`).join("")}</plurals></resources>`;
const fluent = (...forms) =>
  `n = { $n ->\n${forms.map((form) => `  [${form}] x\n`).join("")} *[other] x\n}\n`;
const icu = (...forms) => ({ n: `{n, plural, ${forms.map((form) => `${form} {#}`).join(" ")}}` });
const po = (rule, ...forms) =>
  `msgid ""\nmsgstr "Plural-Forms: nplurals=3; plural=${rule};"\n\nmsgid "a"\nmsgid_plural "b"\n${forms.map((form) => `msgstr[${form}] "x"\n`).join("")}`;
const [v3, v4] = [suffixed("", "plural"), suffixed("one", "other")];
const few = "Czech has the form 'few', for 2, 3, 4.";

// biome-ignore format: a table
test.each([
  ["i18next", { en: v4, cs: suffixed("one", "two", "other") },
    [`${few} Add 'n_few'.`, "Czech never picks 'two'. Remove 'n_two'."]],
  ["i18next, in a language with one form", { en: v4, ja: v4 }, ["Japanese never picks 'one'. Remove 'n_one'."]],
  ["i18next, with no last form", { en: v4, de: suffixed("one") }, ["Add 'n_other', the form for every other count"]],
  ["i18next, through a reference and a context", { en: { ...v4, a: "$t(n)!", n_male_one: "{{count}}", n_male_other: "{{count}}" }, cs: { ...suffixed("one", "few", "other", "male_one", "male_other"), a: "$t(n_male)!" } },
    [`${few} Add 'n_male_few'.`]],
  ["i18next's v3", { en: v3, cs: suffixed("0", "2") }, ["Czech has a form for 2, 3, 4. Add 'n_1'."]],
  ["i18next's v3, with no bare key", { en: v3, de: suffixed("plural") }, ["German has a form for 1. Add 'n'."]],
  ["i18next's v3, with no last form", { en: v3, cs: suffixed("0", "1") }, ["Add 'n_2', the form for every other count"]],
  ["i18next's v3, with a stray form", { en: suffixed("", "plural", "0") },
    ["In i18next's JSON v3, English has only 'n', 'n_plural', so 'n_0' is never picked. Rename or remove it."]],
  ["Rails", { "en.yml": yaml("en", "one", "other"), "cs.yml": yaml("cs", "one", "two", "other") },
    [`${few} Add 'few' under 'n'.`, "Czech never picks 'two'. Remove 'two' under 'n'."]],
  ["Android", { "values/strings.xml": android("one", "other"), "values-cs/strings.xml": android("zero", "one", "other") },
    [`${few} Add '<item quantity="few">'.`, `Czech never picks 'zero'. Remove '<item quantity="zero">'.`]],
  ["Fluent", { "en.ftl": fluent("one"), "cs.ftl": fluent("one", "two") },
    [`${few} Add '[few]' to the plural of 'n'.`, "Czech never picks 'two'. Write '[2]' for that number, or remove it."]],
  ["ICU", { en: icu("one", "other"), cs: icu("one", "two", "other") },
    [`${few} Add 'few {…}' to the plural of 'n'.`, "Czech never picks 'two'. Write '=2' for that number, or remove it."]],
  ["PO", { "cs.po": po("n==1 ? 0 : n>=2 && n<=4 ? 1 : 2", 0, 1) }, ["Add msgstr[2], which Plural-Forms asks for."]],
])("advice on plural forms is in the syntax of %s", async (_, catalogs, advice) => {
  const findings = await findingsOf(catalogs, { baseLocale: "en" });
  expect(findings.map(({ message }) => message).sort()).toEqual(advice.toSorted());
});

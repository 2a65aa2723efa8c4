import { expect, test } from "vitest";
import { createFormatter } from "../../../src/index.js";
import { generated } from "../../support/generate.js";

const texts = {
  bare: "Hi {name}, { name }!",
  padded: "[{total,10:C2}]",
  plural: "{n, plural, one {# for {who}} other {# for {who}}} left",
  select: "{g, select, a {A} other {B}}",
  forms: "{n:p:{} life|{} lives}",
  path: "{user.name} {pet?.name}",
  list: "{rows:list:{.sku}|, } {names:list:{}|+}",
  absent: "{nick:isnull:none|{}}",
};
const calls = [
  ...Object.keys(texts).map((key) => [key, {}]),
  ["bare", { name: "Ada" }],
  ["plural", { n: 2 }],
  ["forms", { n: 2 }],
  ["path", { user: {}, pet: {} }],
  ["list", { rows: [{ sku: 1 }, {}], names: [] }],
];

test('missing: "keep" prints what createFormatter prints, and the types stay strict', async () => {
  const app = await generated(
    { en: texts, de: { bare: "Hallo {name:upper}" } },
    { missing: "keep", rich: true },
    { "app.ts": 'import * as m from "./i18n/messages.js";\n// @ts-expect-error\nm.bare({});' },
  );
  const { format } = createFormatter({ missing: "keep" });
  expect(app.value(`${JSON.stringify(calls)}.map(([key, args]) => m[key](args))`)).toEqual(
    calls.map(([key, args]) => format(texts[key], args)),
  );
  expect(
    app.value(
      '[m.bare(undefined, { locale: "de" }), m.list({ rows: [], names: ["a", undefined] }), rich.bare({})]',
      'import * as rich from "./i18n/messages.rich.js";',
    ),
  ).toEqual(["Hallo {name:upper}", " a+{}", ["Hi {name}, { name }!"]]);
  expect(() => app.value('m.padded({ total: "x" })')).toThrow("total");
});

test("a placeholder is kept in its own syntax, through a reference and in joined forms", async () => {
  const en = {
    hi: "Hi {{name}}",
    long: "Well now, $t(hi). {{day, number}}",
    item_one: "{{count}} item of {{owner}}",
    item_other: "There are {{count}} items of {{owner}}",
  };
  const app = await generated({ en }, { missing: "keep", syntax: "i18next" });
  expect(app.value("[m.long({}), m.item({ count: 2 }), m.item({})]")).toEqual([
    "Well now, Hi {{name}}. {{day, number}}",
    "There are 2 items of {{owner}}",
    "{count}",
  ]);
});

test("getOptions hands the host's choice to a package", async () => {
  const app = await generated({ en: { hi: "Hi" }, de: { hi: "Hallo" } }, { currency: "EUR" });
  app.write({ "pay/en.json": { sum: "{n:C}" } });
  app.cli("generate", "pay", "--out", "pay-i18n");
  app.write({
    "host.ts":
      'import { getOptions } from "./i18n/locale.js"; import { setLocale } from "./pay-i18n/locale.js"; setLocale(getOptions);',
  });
  expect(app.tsc([])).toBe("");
  const before = `import "./host.js"; import { sum } from "./pay-i18n/messages.js";
    locale.setLocale({ locale: "de", timeZone: "Asia/Tokyo" });`;
  expect(app.value("[locale.getOptions(), sum({ n: 1 })]", before)).toEqual([
    { locale: "de", timeZone: "Asia/Tokyo", currency: "EUR" },
    "1,00 €",
  ]);
});

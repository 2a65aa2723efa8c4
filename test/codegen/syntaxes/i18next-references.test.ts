import i18next from "i18next";
import { expect, test } from "vitest";
import { generated } from "../../support/generate.js";

const en = {
  cat_one: "{{count}} Cat",
  cat_other: "{{count}} Cats",
  title: "Big <b>{{user.name}}</b>",
  total: "{{sum, number}} in all",
  a: 'My $t(cat, {"count": {{n}} }, lowercase)',
  b: "$t(title, uppercase)",
  c: '$t(title, {"user": {"name": "Bo"}, "interpolation": {"escapeValue": false} })',
  d: '$t(total, {"sum": 1200})',
};

test("references with formats, nested options and constants print as in i18next", async () => {
  const owner = i18next.createInstance();
  await owner.init({
    lng: "en",
    resources: { en: { translation: en } },
    interpolation: { escapeValue: false },
  });
  owner.services.formatter.add("lowercase", (text) => text.toLowerCase());
  owner.services.formatter.add("uppercase", (text) => text.toUpperCase());
  const args = { n: 2, user: { name: "Ada" } };
  const { value, result } = await generated({ en }, { rich: true });
  expect(result.findings).toEqual([]);
  expect(value(`["a", "b", "c", "d"].map((key) => m[key](${JSON.stringify(args)}))`)).toEqual(
    ["a", "b", "c", "d"].map((key) => owner.t(key, args)),
  );
  expect(value("rich.a({ n: 1 })", 'import * as rich from "./i18n/messages.rich.js";')).toEqual(["My 1 cat"]);
});

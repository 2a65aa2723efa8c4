import { createInstance } from "i18next";
import { createInstance as createInstance23 } from "i18next-23";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../../codegen/common/arithmetic.js";
import { v3RuleOf } from "../../../codegen/syntaxes/i18next/v3-plurals.js";
import { accessorsOf } from "../../support/accessors.js";
import { generated } from "../../support/generate.js";

function ownerOf(catalogs, version) {
  const owner = version === 3 ? createInstance23() : createInstance();
  const resources = {};
  for (const [path, catalog] of Object.entries(catalogs)) {
    const [, locale, namespace = "app"] = /^([^/]+)(?:\/(.+))?$/.exec(path);
    resources[locale] = { ...resources[locale], [namespace]: catalog };
  }
  const compatibilityJSON = version === 3 ? "v3" : undefined;
  owner.init({
    fallbackLng: "en",
    defaultNS: "app",
    resources,
    compatibilityJSON,
    interpolation: { escapeValue: false },
  });
  return owner;
}

const filesOf = (catalogs) =>
  Object.fromEntries(
    Object.entries(catalogs).map(([path, catalog]) => [
      `${path.includes("/") ? path : `${path}/app`}.json`,
      catalog,
    ]),
  );

const days = { d: "{{count}} day", d_plural: "{{count}} days" };
const cats = { cat_one: "{{count}} cat", cat_other: "{{count}} cats" };
const hi = { hi: "Hi {{name}}" };
const units = { unit_week: "week", unit_day: "day", unit_other: "so often", unit_half_day: "{{n}} hours" };

// Each call is a key, its arguments, the text, and a locale.
// biome-ignore format: a table
test.each([
  ["the bare key serves the forms that are missing", 4,
    { en: { tasks: "{{count}} tasks", tasks_one: "One task", tasks_zero: "No tasks" } },
    [["tasks", { count: 1 }, "One task"], ["tasks", { count: 0 }, "No tasks"], ["tasks", { count: 2 }, "2 tasks"], ["tasks", { count: "1" }, "1 tasks"]]],
  ["a bare key with only _other", 4,
    { en: { item: "One item", item_other: "Several items" }, pl: { item: "Jeden", item_few: "Kilka" }, ja: { item_other: "複数" } },
    [["item", { count: 1 }, "複数", "ja"], ["item", { count: 2 }, "Several items"], ["item", {}, "One item"], ["item_other", {}, "Several items"], ["item", { count: 2 }, "Kilka", "pl"]]],
  ["_zero and _other with no count in them", 4,
    { en: { left_zero: "All done", left_other: "Left: {{names}}" } },
    [["left", { count: 0, names: "" }, "All done"], ["left", { count: 2, names: "A" }, "Left: A"], ["left_zero", {}, "All done"]]],
  ["the bare key serves fractions and millions", 4,
    { en: cats, fr: { cat: "bare", cat_one: "un", cat_other: "des" }, ru: { cat: "bare", cat_one: "1", cat_few: "2", cat_many: "5" } },
    [["cat", { count: 1e6 }, "bare", "fr"], ["cat", { count: 1.5 }, "bare", "ru"]]],
  ["a context has forms where its key has none, or only some of them", 4,
    { en: { friend: "A friend", friend_male: "A boyfriend", friend_male_one: "One boy", friend_male_other: "{{count}} boys", ...cats, cat_male_one: "A tom" } },
    [["friend", { context: "male" }, "A boyfriend"], ["friend", { context: "male", count: 2 }, "2 boys"], ["cat", { context: "male", count: 1 }, "A tom"], ["cat", { context: "male", count: 2 }, "2 cats"]]],
  ["a stray numbered form", 3,
    { en: { v: "One view", v_plural: "{{count}} views", v_0: "No views" } },
    [["v", { count: 1 }, "One view"], ["v", { count: 0 }, "0 views"], ["v", { count: -1 }, "One view"]]],
  ["Hebrew in v3", 3,
    { en: days, he: { d_0: "0", d_1: "1", d_2: "2", d_3: "3" } },
    [["d", { count: 5 }, "3", "he"], ["d", { count: 20 }, "2", "he"]]],
  ["Persian in v3", 3, { en: days, fa: { d_0: "{{count}} روز" } }, [["d", { count: 5 }, "5 روز", "fa"]]],
  ["a context with no bare key", 4,
    { en: { ...units, every: 'Every $t(unit, {"context": "{{u}}"})' } },
    [["every", { u: "week" }, "Every week"], ["every", { u: "other" }, "Every so often"], ["every", { u: "half_day", n: 12 }, "Every 12 hours"], ["every", { u: "Other" }, "Every unit"], ["every", {}, "Every unit"]]],
  ["a locale's bare key comes before the base's context", 4,
    { en: { pal: "pal", pal_male: "lad", a: '$t(pal, {"context": "male"})!' }, de: { pal: "Kumpel", a: '$t(pal, {"context": "male"})!' } },
    [["a", {}, "Kumpel!", "de"]]],
  ["options with text, a format and a language", 4,
    { en: { ...hi, a: '$t(hi, {"name": "Dr. {{n}}"})', b: '$t(hi, {"name": "{{n, number}}"})', c: '$t(hi, {"lng": "de"})' }, de: { hi: "Hallo {{name}}" } },
    [["a", { n: "X" }, "Hi Dr. X"], ["b", { n: 1234 }, "Hi 1,234"], ["c", { name: "X" }, "Hallo X"]]],
  ["a namespace's path", 4,
    { en: { a: "$t(components/player:b)!" }, "en/components/player": { b: "Play {{name}}" } },
    [["a", { name: "X" }, "Play X!"], ["a", {}, "Play {{name}}!"]]],
  ["a plural that falls back keeps its own language's rule", 4,
    { en: { ...cats, a: "$t(cat)." }, ru: { a: "$t(cat)!" } },
    [["a", { count: 21 }, "21 cats!", "ru"]]],
  ["a reference is given the call's count, but no form is picked by a string", 3,
    { en: { ...days, a: "In $t(d)", b: 'In $t(d, {"count": "{{n}}"})' } },
    [["a", { count: 2 }, "In 2 days"], ["b", { n: 2 }, "In 2 day"]]],
  ["a form refers to its bare key", 4,
    { en: { repeat: "Repeat", repeat_one: "$t(again) one", again: "$t(repeat)", shuffle: "Shuffle", shuffle_one: "$t(shuffle) one" } },
    [["repeat_one", {}, "Repeat one"], ["again", {}, "Repeat"], ["shuffle_one", {}, "Shuffle one"]]],
])("%s", async (_, version, catalogs, calls) => {
  const owner = ownerOf(catalogs, version);
  const { m, findings } = await accessorsOf(filesOf(catalogs), { syntax: "i18next" });
  expect(findings.filter(({ severity }) => severity !== "warning")).toEqual([]);
  for (const [key, args, text, locale = "en"] of calls) {
    expect(owner.t(key, { ...args, lng: locale })).toBe(text);
    expect(m[key](args, { locale })).toBe(text);
  }
});

test("JSON v3 has i18next's rule in every language", () => {
  const { pluralResolver } = ownerOf({}, 3).services;
  const languages = Object.keys(pluralResolver.rules).filter((one) => one !== "dev");
  expect(languages.length).toBeGreaterThan(130);
  const counts = [...Array.from({ length: 450 }, (_, index) => index / 2), 1000, 1001, 1011, 1e6];
  for (const language of [...languages, "de-AT", "pt-AO", "zh-TW", "zu"]) {
    const { suffixes, rule } = v3RuleOf(Intl.getCanonicalLocales(language)[0], new Set());
    const ours = counts.map((count) => suffixes[evaluate(rule, count)].replace(/^./, "_$&"));
    expect(ours, language).toEqual(counts.map((count) => pluralResolver.getSuffix(language, count)));
  }
});

test("Kazakh has the one form of i18next 19 where it is written so", async () => {
  const { m, said } = await accessorsOf(filesOf({ en: days, kk: { d_0: "{{count}} күн" } }));
  expect([m.d({ count: 2 }, { locale: "kk" }), said]).toEqual(["2 күн", []]);
});

test("the calls that release 0.2 took still compile", async () => {
  const en = {
    ...hi,
    ...units,
    item: "One item",
    item_other: "Items by {{name}}",
    tasks: "{{count}} tasks",
    tasks_one: "One task",
    by: "By {{name}}",
    by_other: "By {{name, number}}",
    left_zero: "All done",
    left_other: "Left: {{names}}",
    v: "One view",
    v_plural: "{{count}} views",
    v_0: "No views of {{page}}",
    every: 'Every $t(unit, {"context": "{{u}}"})',
    rest: "$t(left)",
    german: '$t(hi, {"lng": "de"})',
  };
  const calls = `import * as m from "./i18n/messages.js";
    m.item(); const props = { any: 1 }; m.item(props); m.item_other({ name: "A" }); m.item({ count: 2, name: "A" });
    m.tasks({ count: "many" }); m.tasks({ count: 1, context: "one" }); m.by({ name: "A" }); m.left_zero(); m.left({ count: 0, names: "" });
    m.v({ count: 1, page: "A" }); m.every(); m.every({ u: "week" }); m.rest(); m.german({ name: "A" });
    // @ts-expect-error: a new accessor requires its count.
    m.left({ names: "" });`;
  const { value } = await generated({ en, de: { hi: "Hallo" } }, { rich: true }, { "calls.ts": calls });
  expect(value("[m.item({ count: 2 }), m.rest(), m.v({ count: 1 })]")).toEqual([
    "Items by {{name}}",
    "left",
    "One view",
  ]);
});

describe("a reference that cannot be followed wholly is a warning", () => {
  test.each([
    ['$t(hi, {"lng": "{{l}}"})', "This 'lng' is ignored"],
    ['$t(hi, {"lng": "fr"})', "has no fr text"],
    ['$t(sum, {"lng": "de"})', "formatted for the call's locale"],
    ['$t(hi, {"context": "a{{b}}"})', "put together at run time"],
    ['$t(sum, {"n": "1{{b}}"})', "passes 'n' as text"],
  ])("%s", async (a, advice) => {
    const sum = "{{n, number}}";
    const { findings } = await accessorsOf(filesOf({ en: { ...hi, sum, a }, de: { sum } }));
    expect(findings).toMatchObject([
      { key: "a", severity: "warning", message: expect.stringContaining(advice) },
    ]);
  });
});

/** The data in a report, and the search through it. */
import { beforeAll, expect, test } from "vitest";
import type { ReportData } from "../../../codegen/report/data.js";
import { buildReport } from "../../../codegen/report/index.js";
import { unpack } from "../../../codegen/report/packed.js";
import { excerptOf, search } from "../../../codegen/report/page/text/search.js";
import { Places } from "../../../codegen/report/places.js";
import { project } from "../../support/project.js";

const many = Array.from({ length: 12 }, (_, n) => `{a${n}, select, x {left${n}} other {right${n}}}`).join(
  " ",
);

const dataIn = (html: string): ReportData => JSON.parse(/id="data">(.*?)<\/script>/s.exec(html)[1]);

let data: ReportData;
beforeAll(async () => {
  const app = project({
    "locales/en/app.json": {
      inbox: "You have {n, plural, one {a new letter} other {# new letters}} waiting",
      terms: "Read <b>our</b> terms<br>today &amp; tomorrow",
      street: "It’s a street",
      many,
      cafe: `<p style="color: red">Caf&eacute;\n  open</p>`,
    },
    "locales/de/app.json": { street: "Große\u00a0Straße" },
    "locales/ar/app.json": { street: "شَارِع" },
    "locales/ja/app.json": { inbox: "新着が{n}件あります" },
  });
  data = dataIn((await buildReport({ input: app.path("locales"), baseLocale: "en" })).html);
});

function found(query) {
  return search(data.messages, [...data.messages.keys()], query, 0).map(({ position, locale, pattern }) => {
    const message = data.messages[position];
    return pattern ? `${data.locales[locale]}: ${excerptOf(message, locale, pattern)[1]}` : message.key;
  });
}

test.each([
  ["  have a new  letter waiting ", "en: have a new letter waiting"],
  ["have new letters", "en: have # new letters"],
  ["have 1,200 new", "en: have # new"],
  ["letters you", "en: You"],
  ["read our terms today & tomorrow", "en: Read our terms today & tomorrow"],
  ["it's", "en: It’s"],
  ["GROSSE STRASSE", "de: Große\u00a0Straße"],
  ["شارع", "ar: شَارِع"],
  ["が3件", "ja: が{n}件"],
  ["cafe open", "en: Cafe open"],
  ["right10 right11", "en: right10 right11"],
  ["{n, plural", "en: {n, plural"],
  ["inbox", "inbox"],
])("a search for '%s' finds '%s'", (query, hit) => {
  expect(found(query)).toEqual([hit]);
});

test.each(["plural", "other", "color", "(", "777"])("a search for '%s' finds nothing", (query) => {
  expect(found(query)).toEqual([]);
});

test("twelve selects do not make 4,096 variants", () => {
  const { variants } = data.messages.find(({ key }) => key === "many");
  expect(variants[0].split("\n").length).toBeLessThan(50);
});

test("paths start at the project, wherever the command is run", async () => {
  const strings = '<resources><string name="title">Title</string></resources>';
  const { path, folder } = project({ "res/values/a.xml": strings, "res/values/b.xml": strings });
  const { html } = await buildReport({ input: path("res"), baseLocale: "en" });
  const { findings, files } = dataIn(html);
  expect(unpack(findings)).toMatchObject([
    {
      place: expect.stringMatching(/^res\/values\/b\.xml:1:/),
      text: expect.stringMatching(/ of res.values.a\.xml/),
    },
  ]);
  expect(files).toEqual([expect.stringMatching(/^res\/values\/[ab]\.xml$/)]);
  expect(html).not.toContain(folder.split(/[\\/]/).at(-1));
});

test("a path above the project becomes relative too", () => {
  const { path } = project({ "web/package.json": {} });
  const text = new Places(path("web/locales")).withoutFolders(`Cannot find '${path("shared.ts")}'`);
  expect(text).toBe("Cannot find '../shared.ts'");
});

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { accessorsOf } from "../../support/accessors.js";
import { findingsOf, generated } from "../../support/generate.js";
import { project } from "../../support/project.js";

const en = {
  user: "user | users",
  apples: "no apples | one apple | {count} apples",
  cars: "{n} car | {n} cars",
  title: "Home | Acme",
  mixed: "{0} and { name }",
  address: "me{'@'}example.com {'{'}x{'}'} {'|'} {'\\u00e9'}",
  hello: "Hello {name}",
  link: "@:hello and @.upper:user @:{'user'}!",
  lower: "@.lower:(hello), @.capitalize:user",
};

test("forms, literals and links print as in Vue I18n", async () => {
  const { m, syntax, said } = await accessorsOf({ "en.json": en }, { syntax: "vue" });
  expect([syntax, said]).toEqual(["vue", []]);
  expect([0, 1, 2, -1].map((count) => m.user({ count }))).toEqual(["users", "user", "users", "user"]);
  expect([0, 1, 5].map((n) => m.apples({ n }))).toEqual(["no apples", "one apple", "5 apples"]);
  expect([m.cars({ count: 2 }), m.cars({ n: 1 }), m.cars({ count: "1,000", n: 1000 })]).toEqual([
    "2 cars",
    "1 car",
    "1000 cars",
  ]);
  expect([m.user(), m.apples(), m.title()]).toEqual(["user", "one apple", "Home"]);
  expect(m.mixed({ 0: "a", name: 1.5 })).toBe("a and 1.5");
  expect(m.address()).toBe("me@example.com {x} | é");
  expect(m.link({ name: "Ada", count: 2 })).toBe("Hello Ada and USERS users!");
  expect(m.lower({ name: "Ada" })).toBe("hello ada, User");
});

test("where it is only detected, a text with no count prints whole, and old calls compile", async () => {
  const calls = `import * as m from "./i18n/messages.js";
    const other = { unrelated: 1 };
    m.user(); m.user({}); m.user([]); m.user(other); m.user({ n: 2 }); m.apples({ count: "5" }); m.link(); m.link({ name: "A" });
    // @ts-expect-error
    m.hello();
    // @ts-expect-error
    m.user({ count: "many" });
    // @ts-expect-error
    m.user({ cuont: 1 });`;
  const app = await generated({ en }, {}, { "calls.ts": calls });
  expect(app.result.bundles[0].syntax).toBe("vue");
  expect(app.value("[m.title(), m.user(), m.user({ count: 2 }), m.link()]")).toEqual([
    "Home | Acme",
    "user | users",
    "users",
    "Hello {name} and USER | USERS user | users!",
  ]);
});

test("among numbered placeholders a name was text, and may still be left out", async () => {
  const catalog = { a: "{0} post | {0} posts", b: "{0}", c: "By {author}" };
  const calls = 'import * as m from "./i18n/messages.js"; m.a(["1"]); m.c(); m.c({ author: "A" });';
  const app = await generated({ en: catalog }, {}, { "calls.ts": calls });
  expect(app.value('[m.c(), m.c({ author: "A" }), m.a({ 0: "2k", count: 2000 })]')).toEqual([
    "By {author}",
    "By A",
    "2k posts",
  ]);
});

test("a title alone is no sign of Vue I18n, unless the project has it", async () => {
  const files = { "en.json": { title: "Inbox ({count}) | Acme" } };
  expect((await accessorsOf(files)).m.title({ count: 2 })).toBe("Inbox (2) | Acme");
  const manifest = { "package.json": { type: "module", dependencies: { "vue-i18n": "11" } } };
  expect((await accessorsOf(files, {}, manifest)).syntax).toBe("vue");
});

test("pluralForms gives the order, and a language that needs one is a finding", async () => {
  const files = {
    "en.json": { a: "file | files", b: "file | files" },
    "ru.json": { a: "файл | файла | файлов", b: "нет | файл | файла | файлов" },
  };
  const { findings } = await accessorsOf(files);
  expect(findings.map(({ code }) => code)).toEqual(["plural-order-not-set", "plural-order-not-set"]);
  expect(findings[0].message).toContain('"pluralForms": { "ru": ["one", "few", "many"] }');
  const { m, said } = await accessorsOf(files, { pluralForms: { ru: ["one", "few", "many"] } });
  const print = (key) => [0, 1, 2, 5, 21].map((count) => m[key]({ count }, { locale: "ru" })).join();
  expect([said, print("a"), print("b")]).toEqual([
    [],
    "файлов,файл,файла,файлов,файл",
    "нет,файл,файла,файлов,файл",
  ]);
});

test.each([
  ["@:nowhere", "unsupported-construct", "names no message"],
  ["@:{key}", "unsupported-construct", "at run time"],
  ["@.snake:b", "unsupported-construct", "'snake' is unknown"],
  ["@:a", "invalid-message", "refers back"],
  ["a | | b", "invalid-message", "each side"],
  ["{a b}", "invalid-message", "{'{'}"],
])("%s is a finding", async (a, code, advice) => {
  expect(await findingsOf({ en: { a, b: "b" } }, { syntax: "vue" })).toMatchObject([
    { code, line: 2, message: expect.stringContaining(advice) },
  ]);
});

test("init writes the syntax down", () => {
  const app = project({ "locales/en.json": en });
  expect(app.cli("init").status).toBe(0);
  expect(JSON.parse(readFileSync(app.path("bracework.config.json"), "utf8")).syntax).toBe("vue");
});

test("a fraction keeps the locale's sign, until the syntax is named", async () => {
  const catalog = { a: "{x} km", b: "{n} km | {n} kms" };
  const printed = async (config) => {
    const { m } = await accessorsOf({ "en.json": catalog, "fr.json": catalog }, config);
    return [m.a({ x: 1.5 }, { locale: "fr" }), m.b({ n: 2.5 }, { locale: "fr" })];
  };
  expect(await printed({})).toEqual(["1,5 km", "2,5 kms"]);
  expect(await printed({ syntax: "vue" })).toEqual(["1.5 km", "2.5 kms"]);
});

test("only spaces and line breaks beside a pipe are dropped", async () => {
  const { m } = await accessorsOf({ "en.json": { a: "one\u00a0 |\n \tmany" } }, { syntax: "vue" });
  expect([m.a({ n: 1 }), m.a({ n: 2 })]).toEqual(["one\u00a0", "\tmany"]);
});

test.each([{}, { syntax: "vue" }])(
  "with %j, a count that is no number takes the form for one",
  async (config) => {
    const catalog = { a: "{count} file | {count} files", b: "none | {n} car | {n} cars" };
    const { m } = await accessorsOf({ "en.json": catalog }, config);
    expect(["1,200", "2", 2].map((count) => m.a({ count }))).toEqual(["1,200 file", "2 file", "2 files"]);
    expect([m.b({ n: "99+" }), m.a({ count: "1,200", n: 1200 })]).toEqual(["99+ car", "1,200 files"]);
  },
);

/** A detected syntax is never silently wrong, and `init` writes the right one down. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check } from "../../../codegen/index.js";
import { project } from "../../support/project.js";

const appWith = (dependencies, catalogs) =>
  project({
    "package.json": {
      type: "module",
      dependencies: Object.fromEntries(dependencies.map((name) => [name, "*"])),
    },
    ...Object.fromEntries(Object.entries(catalogs).map(([name, texts]) => [`locales/${name}.json`, texts])),
  });

async function guessesIn(dependencies, catalogs, config = {}) {
  const { findings } = await check({ input: appWith(dependencies, catalogs).path("locales"), ...config });
  return findings.flatMap(({ code, key, locale, message }) =>
    code === "guessed-syntax" ? `${locale} ${key} ${/to "(\w+)"/.exec(message)?.[1]}` : [],
  );
}

const namespaces = { "en/common": { a: "{{x}}", b: "{{y}}" }, "en/search": { put: "Put %s here", c: "c" } };
const plural = "{n, plural, other {#}}";
const many = Object.fromEntries(Array.from({ length: 10 }, (_, index) => [`k${index}`, "{name}"]));

test.each([
  [[], namespaces, ["en put i18next"]],
  [["react-i18next"], { en: { put: "Put %s here" }, de: { put: "%s hier" } }, ["en put i18next"]],
  [["next-intl"], { en: { write: "Write '{name}' here", same: "Hi {name}" } }, ["en write icu"]],
  [["react-intl"], { en: { plural, app: "The {name}" }, fr: { app: "L'{name}" } }, ["fr app icu"]],
  [["i18next", "i18next-icu"], { en: { same: "Hi {name}" } }, []],
  [["i18next", "next-intl"], { en: { plural } }, []],
  [["vue-i18n"], { en: { forms: "a car | {n} cars", same: "Hi {name}" } }, []],
  [["i18next"], { en: many }, []],
  [[], { "en/a": { a: "{x}", b: "{y}" }, "en/b": { plural } }, []],
  [[], { ...namespaces, "en/search": { a: "%s", b: "%d" } }, []],
])("with %j, the guesses in %j are %j", async (dependencies, catalogs, guesses) => {
  expect(await guessesIn(dependencies, catalogs)).toEqual(guesses);
});

test("a syntax by bundle ends the guess, and leaves the others to detection", async () => {
  const input = appWith([], { ...namespaces, "en/mail/a": { a: "%a%" }, "en/mail/b": { a: "{a}" } }).path(
    "locales",
  );
  const syntax = { "mail/*": "%name%", search: "i18next", "mail/b": "icu" };
  const { bundles, findings } = await check({ input, syntax });
  expect(bundles.map(({ syntax }) => syntax)).toEqual(["%name%", "icu", "i18next", "i18next"]);
  expect(findings.map(({ code }) => code)).not.toContain("guessed-syntax");
  await expect(check({ input, syntax: { serch: "icu" } })).rejects.toThrow("Did you mean 'search'?");
  await expect(check({ input, syntax: { search: "icy" } })).rejects.toThrow(
    /'syntax.search'.*Did you mean 'icu'/,
  );
});

test("the warning does not fail --strict", () => {
  const app = appWith(["next-intl"], { en: { write: "Write '{name}' here" } });
  expect(app.cli("check", "locales", "--strict")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("warning guessed-syntax 'write'"),
  });
});

test.each([
  [["i18next"], namespaces, "i18next", "search", "m.put()", "Put %s here"],
  [
    ["next-intl"],
    { en: { write: "Write '{name}' here" } },
    "icu",
    "messages",
    "m.write()",
    "Write {name} here",
  ],
  [[], namespaces, { common: "i18next", search: "printf" }, "search", 'm.put({ 0: "it" })', "Put it here"],
])("with %j, init writes the syntax of %j", (dependencies, catalogs, syntax, bundle, call, text) => {
  const app = appWith(dependencies, catalogs);
  app.cli("init", "--emit", "js");
  expect(JSON.parse(readFileSync(app.path("bracework.config.json"), "utf8")).syntax).toEqual(syntax);
  app.cli("generate");
  expect(app.evaluate(`import * as m from "./i18n/${bundle}.js"; done(${call});`)).toBe(text);
});

test("where only ICU reads a message, generate says so and init works", () => {
  const app = appWith(["next-intl"], { en: { write: "Write '{name'} to get {what}" } });
  expect(app.cli("generate", "locales", "--out", "i18n")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--syntax icu"),
  });
  expect([app.cli("init").status, app.cli("generate").status]).toEqual([0, 0]);
});

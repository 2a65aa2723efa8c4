/** The option `bundleNames`, and a bundle's whole path as a name for it. */
import { describe, expect, test } from "vitest";
import { check, generate } from "../../../codegen/index.js";
import { editable } from "../../support/edit.js";
import { generated } from "../../support/generate.js";

const filesAt = (paths) => Object.fromEntries(paths.map((path) => [path, '{ "title": "Title" }']));

async function namesOf(paths, bundleNames, pattern = "") {
  const { config } = editable(filesAt(paths));
  const { bundles } = await check({ input: config.input + pattern, bundleNames });
  return bundles.map(({ name }) => name);
}

test.each([undefined, "short"])("with %s, a name has only the folders that tell it apart", async (option) => {
  const paths = ["en/common.json", "en/views/player.json"];
  expect(await namesOf(paths, option)).toEqual(["common", "player"]);
  expect(await namesOf([...paths, "en/parts/player.json"], option)).toEqual([
    "common",
    "parts/player",
    "views/player",
  ]);
});

test.each([
  ["{locale}/@.json", ""],
  ["{locale}/@.json", "/{locale}/{bundle}.json"],
  ["public/lang/{locale}/@.json", ""],
  ["@.{locale}.json", ""],
  ["@_{locale}.json", ""],
  ["@/{locale}/texts.json", "/{bundle}/{locale}/texts.json"],
  ["@/{locale}.json", "/{bundle}/{locale}.json"],
])("with path, no new bundle changes a name in %s %s", async (layout, pattern) => {
  const bundles = ["views/player", "views/live", "parts/player", "views/old/player", "player"];
  for (let count = 1; count <= bundles.length; count++) {
    const some = bundles.slice(0, count);
    const paths = some.flatMap((bundle) =>
      ["en", "de"].map((locale) => layout.replace("@", bundle).replace("{locale}", locale)),
    );
    expect(await namesOf(paths, "path", pattern)).toEqual(some.sort());
  }
});

test("with path, a file that has only a locale for a name keeps its folders", async () => {
  expect(await namesOf(["views/player/en.json"], "path")).toEqual(["views/player/messages"]);
});

test("with path, a new namesake moves no module, and load knows each by its path", async () => {
  const app = await generated(
    { "en/views/player.json": { title: "Player" }, "de/views/player.json": { title: "Spieler" } },
    { bundleNames: "path" },
  );
  app.write({ "locales/en/parts/player.json": { title: "Part" } });
  const { written, removed } = await generate({
    input: app.path("locales"),
    out: app.path("i18n"),
    bundleNames: "path",
  });
  expect([written.filter((name) => name.startsWith("views/")), removed]).toEqual([[], []]);
  expect(app.tsc([])).toBe("");
  expect(
    app.evaluate(`import { load } from "./i18n/locale.js"; import { title } from "./i18n/views/player.js";
      done([title(), (await load("views/player", "de")).title(), (await load("parts/player", "de")).title()]);`),
  ).toEqual(["Player", "Spieler", "Part"]);
});

describe.each([
  [undefined, "player"],
  ["path", "views/player"],
])("views/player:key with bundleNames %s", (bundleNames, module) => {
  const catalogs = {
    "en/common.json": '{ "open": "Open $t(views/player:title)", "title": "Home" }',
    "en/views/player.json": '{ "title": "Player", "at": "At {{when}}", "raw": "{{as is}}" }',
    "de/common.json": '{ "open": "$t(views/player:title) öffnen" }',
    "de/views/player.json": '{ "title": "Spieler" }',
  };
  const options = { bundleNames, syntax: "i18next", literal: ["views/player:raw"] };

  test("names a message in a reference and in the config", async () => {
    const app = await generated(
      catalogs,
      { ...options, types: { "views/player:a*": { when: "Date" } } },
      {
        "main.ts": `import { at } from "./i18n/${module}.js";
          // @ts-expect-error
          export const wrong = () => at({ when: "noon" });`,
      },
    );
    expect(
      app.evaluate(`import { open } from "./i18n/common.js"; import { raw } from "./i18n/${module}.js";
        done([open(), open({}, { locale: "de" }), raw()]);`),
    ).toEqual(["Open Player", "Spieler öffnen", "{{as is}}"]);
  });

  test("names a key to rename, and the references follow in the same spelling", async () => {
    const app = editable(catalogs, options);
    await app.rename("views/player:title", "views/player:heading");
    expect(app.texts()).toEqual(
      Object.fromEntries(
        Object.entries(catalogs).map(([name, text]) => [
          name,
          name.includes("common") ? text.replace(":title", ":heading") : text.replace("title", "heading"),
        ]),
      ),
    );
  });

  test("follows a rename in the config", () => {
    const config = { input: "locales", ...options };
    const app = editable(catalogs, {}, { "bracework.config.json": config });
    expect(app.cli("rename", "views/player:raw", "sample")).toMatchObject({ status: 0 });
    expect(JSON.parse(app.text("bracework.config.json")).literal).toEqual(["views/player:sample"]);
  });

  test("is a use that prune respects", async () => {
    const app = editable(catalogs, options, {
      "main.ts": `import { open } from "./i18n/common.js"; import { raw } from "./i18n/${module}.js"; open(); raw();`,
    });
    await app.prune();
    expect(Object.keys(JSON.parse(app.texts()["en/views/player.json"]))).toEqual(["title", "raw"]);
  });

  test("is refused with another folder", async () => {
    const app = editable(catalogs, options);
    await expect(app.rename("parts/player:title", "heading")).rejects.toThrow("parts/player:title");
    await expect(check({ ...app.config, literal: ["parts/player:raw"] })).rejects.toThrow("parts/player:raw");
  });
});

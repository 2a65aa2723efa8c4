import { describe, expect, test } from "vitest";
import { contentsOf } from "../../support/generate.js";
import { project } from "../../support/project.js";

describe.each(["ts", "js"])("check --unused with --emit %s", (emit) => {
  const keys = (...names) => Object.fromEntries(names.map((name) => [name, "text"]));
  const unusedIn = (catalogs, sources) => {
    const app = project({
      "bracework.config.json": { input: "locales", out: "i18n", emit },
      ...catalogs,
      ...sources,
    });
    app.cli("generate");
    const before = [contentsOf(app.path("locales")), contentsOf(app.path("i18n"))];
    const { stdout } = app.cli("check", "--unused", "tsconfig.json", "--format", "json");
    expect([contentsOf(app.path("locales")), contentsOf(app.path("i18n"))]).toEqual(before);
    return JSON.parse(stdout).findings.map(({ code, key, file, line }) =>
      code === "unused-key" ? key : `${code} ${file}:${line}`,
    );
  };

  test("follows namespaces, imports, barrels, destructuring, load and references", () => {
    const en = {
      ...keys(
        "hull",
        "mast",
        "a.b",
        "named",
        "new",
        "barrel",
        "taken",
        "loaded",
        "german",
        "passed",
        "inner",
        "hooked",
        "promised",
        "not.used",
      ),
      outer: "{{x}} $t(inner)",
    };
    const sources = {
      "barrel.ts": 'export * from "./i18n/messages.js";',
      "app.ts": `import * as m from "./i18n/messages.js"; import { named, new as make } from "./i18n/messages.js";
        import { barrel } from "./barrel.js"; import * as en from "./i18n/messages/en.js"; import { load, type Bundles } from "./i18n/locale.js";
        const use = () => ({ m, n: 1 }); use().m.hooked(); void load("messages", "en").then((later) => later.promised()); const { taken } = m; const key = "a.b"; const mast = 1;
        const show = (messages: Bundles["messages"]) => messages.passed();
        export const all = [m.hull(), m[key](), m.outer, named, make, barrel, taken, en.german(), (await load("messages", "en")).loaded(), show(m), mast];`,
    };
    expect(unusedIn({ "locales/en.json": en }, sources)).toEqual(["mast", "not.used"]);
  });

  test("cannot decide where a bundle is indexed or handed on", () => {
    const uses = [
      "galley[name as 'a']()",
      "Object.values(galley)",
      "(galley as Record<string, unknown>)[name]",
      "{ ...galley }",
      "pick(galley)",
      "barrel[name as 'a']()",
      "import(`./i18n/galley/${name}.js`)",
      "load('galley', name).then((all: Record<string, unknown>) => all[name])",
      "((): Promise<object> => load('galley', name))()",
      "({ galley } as Record<string, object>)",
      "async <B extends 'galley'>(bundle: B, key: keyof Bundles[B]) => (await load(bundle, name))[key]",
    ];
    const [catalogs, sources] = [{ "locales/en/deck.json": keys("a", "c") }, {}];
    for (const [index, use] of uses.entries()) {
      const source = `import * as galley from "./i18n/galley.js"; import * as deck from "./i18n/deck.js";
        import * as barrel from "./galley-barrel.js"; import { type Bundles, load } from "./i18n/locale.js"; declare const name: string; declare function pick<T>(from: T): unknown;
        export const all = [${use.replace("'a'", "'a' | 'b'")}, deck.a()];`;
      const name = `galley${10 + index}`;
      catalogs[`locales/en/${name}.json`] = keys("a", "b");
      sources[`${name}.ts`] = source.replaceAll("galley", name);
      sources[`${name}-barrel.ts`] = `export * from "./i18n/${name}.js";`;
    }
    expect(unusedIn(catalogs, sources)).toEqual([
      ...uses.map((_, index) => `undecidable-usage galley${10 + index}.ts:3`),
      "c",
    ]);
  });
});

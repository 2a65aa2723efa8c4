/** Under the Vite plugin, only an app that calls `load` pays for the module of each bundle in each locale. */
import { existsSync } from "node:fs";
import * as vite from "vite";
import { describe, expect, test } from "vitest";
import { bracework } from "../codegen/plugin/vite.js";
import { project } from "../test/support/project.js";
import { open } from "./support/browser.js";
import { servedFolder } from "./support/site.js";

const files = {
  "locales/en/galley.json": { hello: "Hello {who}" },
  "locales/de/galley.json": { hello: "Hallo {who}" },
  "locales/en/deck.json": { title: "Deck" },
  "locales/de/deck.json": { title: "Oberdeck" },
  "index.html": '<!doctype html><meta charset="utf-8"><script type="module" src="/main.js"></script>',
  // Each of the ways to reach the locale's state is here, since one import of `locale.js` brings in every module.
  "barrel.js": 'export { getLocale } from "./i18n/locale.js";',
  "switch.ts":
    'import * as locale from "./i18n/locale"; export const toGerman = (): Promise<void> => locale.changeLocale("de");',
  "route.js": `import * as m from "./i18n/galley.js"; import { baseLocale } from "./i18n/locale.js"; import { getLocale } from "./barrel.js";
    export default () => [baseLocale, getLocale(), m.hello({ who: "Ada" })];`,
  "main.js": `import { toGerman } from "./switch.ts";
    toGerman().then(() => import("./route.js")).then(async (route) => {
      const shown = (await route.default()).join();
      if (import.meta.env.SSR) console.log(shown); else document.title = shown;
    });`,
};

const callsLoad = {
  "route.js": `import * as m from "./i18n/galley.js"; import { getLocale, load } from "./i18n/locale.js";
    export default async () => [getLocale(), m.hello({ who: "Ada" }),
      (await load("galley", "en")).hello({ who: "Bo" }), (await load("deck", getLocale())).title()];`,
};

describe.each([
  ["a browser's build", {}, {}],
  ["a browser's build of JavaScript", { emit: "js" }, {}],
  ["a build with split", { split: true }, {}],
  ["a build with rich text and a lookup", { rich: true, lookup: true }, {}],
  ["a standalone build", { standalone: true }, {}],
  ["a server's build", {}, { ssr: "main.js" }],
])("%s", (_name, options, build) => {
  /** Gives the locale modules that the bundler read, and what the app then showed. */
  async function builtAndRun(app) {
    const read = new Set();
    const spy = {
      name: "spy",
      load: {
        order: "pre",
        handler(id) {
          const [, module] = /\/i18n\/(\w+\/(?:en|de))\.[jt]s$/.exec(id) ?? [];
          if (module) read.add(module);
        },
      },
    };
    const plugins = [spy, bracework({ input: "locales", out: "i18n", ...options })];
    await vite.build({ root: app.folder, logLevel: "silent", plugins, build });
    expect(existsSync(app.path(`i18n/galley/de.${options.emit ?? "ts"}`))).toBe(true);
    if (build.ssr) return { read: [...read].sort(), shown: app.node(["dist/main.js"]).output.trim() };
    const { page, errors } = await open((await servedFolder(app.path("dist"))).url);
    await expect.poll(async () => errors[0] ?? (await page.title()), { timeout: 30_000 }).not.toBe("");
    expect(errors).toEqual([]);
    return { read: [...read].sort(), shown: await page.title() };
  }

  test("reads no locale module if the app never calls load", async () => {
    expect(await builtAndRun(project(files))).toEqual({ read: [], shown: "en,de,Hallo Ada" });
  });

  test("loads a bundle in a locale if it does, and has one current locale", async () => {
    expect(await builtAndRun(project({ ...files, ...callsLoad }))).toEqual({
      read: ["deck/de", "deck/en", "galley/de", "galley/en"],
      shown: "de,Hallo Ada,Hello Bo,Oberdeck",
    });
  });
});

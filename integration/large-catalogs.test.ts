/** From `init` to a page in Chromium, on a real app's catalogs. `LARGE_CATALOGS` names Frigate's `web/public/locales`. */
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { project } from "../test/support/project.js";
import { open } from "./support/browser.js";
import { servedFolder } from "./support/site.js";

const catalogs = process.env.LARGE_CATALOGS;

/** The lines of each route. `entry` is the key in a catalog, where that is not the accessor's name. */
const routes = {
  exports: [
    { bundle: "views/exports", key: "noExports" },
    { bundle: "views/exports", key: "deleteExport.label" },
    { bundle: "common", key: "button.save" },
  ],
  explore: [
    { bundle: "components/player", key: "noPreviewFoundFor", args: { cameraName: "Garage" } },
    {
      bundle: "views/explore",
      key: "trackedObjectsCount",
      entry: "trackedObjectsCount_other",
      args: { count: 3 },
    },
  ],
};
const heading = { bundle: "common", key: "menu.settings" };

/** What a line must show, read from the catalog with none of Bracework's code. */
function textOf(locale, { bundle, key, entry = key, args = {} }) {
  const catalog = JSON.parse(readFileSync(join(catalogs, locale, `${bundle}.json`), "utf8"));
  const text = entry.split(".").reduce((object, step) => object[step], catalog);
  return text.replace(/\{\{(\w+)\}\}/g, (_, name) => args[name]);
}

function moduleOf(lines) {
  const imports = lines.map(({ bundle }, index) => `import * as m${index} from "./i18n/${bundle}.js";`);
  const calls = lines.map(({ key, args }, index) => `m${index}["${key}"](${JSON.stringify(args) ?? ""})`);
  return `${imports.join("\n")}\nexport default () => [${calls}];`;
}

const files = {
  "package.json": { type: "module", devDependencies: { vite: "8" } },
  "vite.config.js":
    'import { bracework } from "bracework/vite"; export default { plugins: [bracework({ split: true })] };',
  "index.html": `<!doctype html><meta charset="utf-8"><script type="module" src="/src/main.js"></script>
    <h1></h1><select></select><a href="#exports">1</a> <a href="#explore">2</a><main></main>`,
  "src/heading.js": moduleOf([heading]),
  ...Object.fromEntries(Object.entries(routes).map(([name, lines]) => [`src/${name}.js`, moduleOf(lines)])),
  "src/main.js": `import heading from "./heading.js";
    import { changeLocale, locales, startLocale, subscribe } from "./i18n/locale.js";
    const routes = { "#exports": () => import("./exports.js"), "#explore": () => import("./explore.js") };
    const [title, select, main] = document.querySelectorAll("h1, select, main");
    async function render() {
      const route = await routes[location.hash || "#exports"]();
      title.textContent = heading()[0];
      main.replaceChildren(...route.default().map((textContent) => Object.assign(document.createElement("p"), { textContent })));
    }
    await startLocale();
    select.append(...locales.map((locale) => new Option(locale)));
    select.onchange = () => changeLocale(select.value);
    subscribe(render);
    addEventListener("hashchange", render);
    render();`,
};

describe.runIf(catalogs)("a large app's catalogs", () => {
  let app: ReturnType<typeof project>;
  let locales: string[];
  let runs: Record<string, ReturnType<typeof app.cli>>;
  beforeAll(() => {
    app = project(files);
    app.link("vite");
    cpSync(catalogs, app.path("locales"), { recursive: true });
    locales = readdirSync(catalogs).sort();
    runs = Object.fromEntries(["init", "generate", "check"].map((command) => [command, app.cli(command)]));
  });

  test("init finds every locale, and writes a config that leaves out the locale modules", () => {
    expect(runs.init).toMatchObject({ status: 0 });
    expect(locales).toHaveLength(54);
    const [, found] = /in the locales (.*) and the syntax i18next/.exec(runs.init.stdout);
    expect(found.split(", ").sort()).toEqual(locales);
    expect(JSON.parse(readFileSync(app.path("bracework.config.json"), "utf8"))).toMatchObject({
      input: "locales",
      out: "src/i18n",
      baseLocale: "en",
      syntax: "i18next",
      localeModules: false,
      bundleNames: "path",
    });
  });

  test("generate writes a module for each namespace, at its path", () => {
    expect(runs.generate).toMatchObject({ status: 0 });
    const pathsIn = (folder, extension) =>
      readdirSync(folder, { recursive: true })
        .filter((path) => path.endsWith(extension))
        .map((path) => path.slice(0, -extension.length))
        .sort();
    const namespaces = pathsIn(join(catalogs, "en"), ".json");
    expect(runs.generate.output).toContain(`in ${namespaces.length} bundles and 54 locales (base en)`);
    expect(pathsIn(app.path("src/i18n"), ".ts")).toEqual(
      [...namespaces, "locale", join("locale", "state")].sort(),
    );
  });

  test("check fails on the faulty translations, and says how complete each locale is", () => {
    const { status, stdout, stderr } = runs.check;
    expect([status, stderr]).toEqual([1, ""]);
    // A translator has translated the name of this placeholder.
    expect(stdout).toMatch(/ar.components.filter\.json:\d+:\d+ error unknown-argument 'classes\.count'/);
    expect(stdout.match(/^\S+(?= +[█░]+ +\d+% )/gm).sort()).toEqual(locales);
    expect(stdout).toMatch(/^\d+ errors, [\d,]+ warnings\.$/m);
  });

  test("with split, a route shows in German and then in Japanese, and no other locale is fetched", async () => {
    const build = app.node(["node_modules/vite/bin/vite.js", "build"], { NODE_ENV: "production" });
    expect(build).toMatchObject({ status: 0 });
    const site = await servedFolder(app.path("dist"));
    const { page, errors, loads, downloaded, screenshot } = await open(site.url, { locale: "de" });
    const textsOf = (locale, route) => [heading, ...routes[route]].map((line) => textOf(locale, line));
    async function expectItShows(locale, route) {
      await expect
        .poll(() => page.locator("h1, p").allTextContents(), { timeout: 60_000 })
        .toEqual(textsOf(locale, route));
      expect(await page.getAttribute("html", "lang")).toBe(locale);
      await screenshot(`large-${route}-${locale}`);
    }

    await expectItShows("de", "exports");
    expect(await page.locator("option").count()).toBe(54);
    const [ofOtherRoute] = textOf("de", routes.explore[0]).split("Garage");
    expect(await downloaded()).not.toContain(ofOtherRoute);
    await page.click("a[href='#explore']");
    await expectItShows("de", "explore");
    expect(await downloaded()).toContain(ofOtherRoute);

    await page.selectOption("select", "ja");
    await expectItShows("ja", "explore");
    await page.click("a[href='#exports']");
    await expectItShows("ja", "exports");

    // A text file's name starts with its locale.
    const isFetched = (locale) => site.requests.some((path) => path.startsWith(`assets/${locale}-`));
    expect(locales.filter(isFetched)).toEqual(["de", "ja"]);
    // The catalogs of the two locales alone take hundreds of kilobytes.
    expect((await downloaded()).length).toBeLessThan(30_000);
    expect([errors, loads()]).toEqual([[], 1]);
  });
});

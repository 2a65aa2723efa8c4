/** The Vite plugin's `split`, in Chromium. */
import { cpSync, readdirSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import * as vite from "vite";
import { expect, onTestFinished, test } from "vitest";
import { moduleNameOf } from "../codegen/emit/emitted.js";
import { accessorNames } from "../codegen/emit/names.js";
import { analyse, startRun } from "../codegen/pipeline.js";
import { bracework } from "../codegen/plugin/vite.js";
import { rounds, sampleOf } from "../scripts/corpus/samples.js";
import { contentsOf } from "../test/support/generate.js";
import { project, root } from "../test/support/project.js";
import { open } from "./support/browser.js";
import { servedFolder } from "./support/site.js";

const catalog = (locale) => ({
  [`locales/${locale}/app.json`]: {
    title: `${locale}:TITLE`,
    shared: `${locale}:SHARED {who:shout}`,
    "cart.n": `${locale}:CART {n, plural, one {# x} other {# y}}`,
    terms: `${locale}:TERMS <b>{when:yyyy}</b>`,
    inner: `${locale}:INNER`,
    help: `${locale}:HELP`,
    spare: `${locale}:SPARE {n:C}`,
  },
  [`locales/${locale}/errors.json`]: { a: `${locale}:A`, b: `${locale}:B` },
});

const page = (script) =>
  `<!doctype html><meta charset="utf-8"><script type="module" src="/${script}"></script>`;

const files = {
  ...catalog("en"),
  ...catalog("de"),
  ...catalog("fr"),
  "formats.ts": "export const shout = (text: string) => text.toUpperCase();",
  "index.html": page("main.ts"),
  "main.ts": `import * as m from "./i18n/app.js"; import * as locale from "./i18n/locale.js";
    const routes = { cart: () => import("./cart.js"), help: () => import("./help.js"), errors: () => import("./errors.js") };
    globalThis.app = { changeLocale: locale.changeLocale, loadLocale: locale.loadLocale, getLocale: locale.getLocale, setLocale: locale.setLocale,
      title: (options) => { const m = { title: 1 }; return m.title && title(options); },
      visit: async (name, options) => (await routes[name]()).default(options) };
    function title(options?: object): string { return m.title({}, options); }`,
  "cart.css": "body { color: red }",
  "cart.js": `import "./cart.css"; import * as m from "./i18n/app.js"; import { terms } from "./i18n/app.rich.js"; import { format } from "bracework";
    const atLoad = m["cart.n"]({ n: 1 });
    const both = { terms };
    export default async (options) => [atLoad, m.shared({ who: "a" }, options), both.terms({ when: new Date(1e12) }, { b: (inside) => inside }, options),
      (await import("./inner.js")).default(options), format("{n:N0}", { n: 1 })].join("|");
    export const fail = () => m.shared({ who: "FAILING" });`,
  "inner.js":
    'import { m } from "./barrel.js"; export default (options) => m.inner({}, options) + m.shared({ who: "b" }, options);',
  "barrel.js": 'export * as m from "./i18n/app.js"; export { help } from "./i18n/app.js";',
  "help.js":
    'import { help } from "./barrel.js"; import { shared } from "./i18n/app.js"; export default (options) => help({}, options) + shared({ who: "c" }, options);',
  "errors.js":
    'import * as errors from "./i18n/errors.js"; export default () => ["a", "b"].map((key) => errors[key]()).join();',
};

const options = { input: "locales", out: "i18n", rich: true, formats: "formats.ts", split: true };

async function built(app, { build, ...config } = {}, plugin = options) {
  const warnings = [];
  const customLogger = { ...vite.createLogger("silent"), warn: (text) => warnings.push(text) };
  await vite.build({
    root: app.folder,
    customLogger,
    logLevel: "warn",
    plugins: [bracework(plugin)],
    ...config,
    build,
  });
  return warnings.join("\n");
}

async function visited(app, base) {
  const site = await servedFolder(app.path("dist"), base);
  const reader = await open(site.url);
  return { site, ...reader, run: (code) => reader.page.evaluate(`(async () => ${code})()`) };
}

const textsIn = (code) => [...new Set(code.match(/(?<=["'`])(en|de|fr):[A-Z]+\b/g))].sort().join(" ");
const refusal = (call) =>
  `Promise.resolve().then(() => ${call}).catch((error) => error.name + ": " + error.message)`;
const unloaded = (tag) =>
  `FormatError: Load the locale first, with await loadLocale("${tag}"). A static import runs before startLocale()`;
const cart = (tag) => `${tag}:CART 1 x|${tag}:SHARED A|${tag}:TERMS ,2001|${tag}:INNER${tag}:SHARED B|1`;

test.each([
  ["/", "/", {}],
  ["/deep/er/", "/deep/er/", { emit: "js" }],
  ["./", "/any/", { standalone: true }],
])(
  "with the base %s, a reader gets only the texts of their routes and locale",
  async (base, servedAt, more) => {
    const app = project(files);
    const warnings = await built(app, { base }, { ...options, ...more });
    expect(warnings.match(/All of the bundle .*?\. /g)).toEqual([
      "All of the bundle 'errors' is shipped, in one locale, as its keys cannot be told through errors.js. ",
    ]);
    expect(Object.values(contentsOf(app.path("dist"))).join()).not.toMatch(/SPARE/);

    const { run, downloaded, errors, loads } = await visited(app, servedAt);
    expect(await run(refusal("app.title()"))).toBe(unloaded("en"));
    expect(await run('(await app.changeLocale("de-AT"), app.title())')).toBe("de:TITLE");
    expect(textsIn(await downloaded())).toBe("de:TITLE");
    expect(await run('app.visit("cart")')).toBe(cart("de"));
    const german = "de:CART de:INNER de:SHARED de:TERMS de:TITLE";
    expect(textsIn(await downloaded())).toBe(german);

    expect(await run(refusal('app.title({ locale: "en" })'))).toBe(unloaded("en"));
    expect(await run('(await app.changeLocale("fr"), app.visit("help"))')).toBe("fr:HELPfr:SHARED C");
    expect(textsIn(await downloaded())).toBe(
      `${german} fr:CART fr:HELP fr:INNER fr:SHARED fr:TERMS fr:TITLE`,
    );
    expect(await run('(await app.loadLocale("en"), app.visit("errors"))')).toBe("fr:A,fr:B");
    expect(await run('app.visit("help", { locale: "en" })')).toBe("en:HELPen:SHARED C");
    expect(await run('(app.setLocale("en"), app.visit("errors"))')).toBe("en:A,en:B");
    expect([errors, loads()]).toEqual([[], 1]);
  },
);

test("a route takes one round trip, and its code waits for its texts", async () => {
  const app = project(files);
  await built(app);
  const { run, site } = await visited(app);
  await run('app.changeLocale("de")');
  const release = [];
  site.intercept = () => new Promise((go) => release.push(go));
  const before = site.requests.length;
  const visit = run('app.visit("cart")');
  const asked = () =>
    site.requests
      .slice(before)
      .map((path) => path.replace(/-.*\./, "."))
      .sort();
  await expect
    .poll(asked)
    .toEqual(expect.arrayContaining(["assets/cart.css", "assets/cart.js", "assets/de.js"]));
  await new Promise((later) => setTimeout(later, 300));
  const firstTrip = site.requests.slice(before);

  site.intercept = async () => undefined;
  for (const [index, go] of release.entries()) setTimeout(go, firstTrip[index].includes("/de-") ? 300 : 0);
  expect(await visit).toBe(cart("de"));
  // The second trip is the inner route's.
  expect(
    site.requests
      .slice(before + firstTrip.length)
      .map((path) => path.replace(/-.*/, ""))
      .sort(),
  ).toEqual(["assets/de", "assets/inner"]);
});

test.each([
  [{ chunkImportMap: true }, true],
  [{ modulePreload: false }, false],
])("with %j, a route is preloaded as Vite would", async (build, preloads) => {
  const app = project(files);
  await built(app, { build });
  // An import map is an inline script.
  const { page, errors } = await open((await servedFolder(app.path("dist"))).url, { bypassCSP: true });
  expect(await page.evaluate('app.changeLocale("de").then(() => app.visit("cart"))')).toBe(cart("de"));
  expect([errors, (await page.locator("link[rel=modulepreload]").count()) > 0]).toEqual([[], preloads]);
});

test("the text files and the way to them keep to build.target", async () => {
  const app = project(files);
  const newSyntax = async (build) => {
    await built(app, { build });
    return Object.values(contentsOf(app.path("dist/assets")))
      .join()
      .match(/\?\?|\?\.\D|\|\|=/);
  };
  expect(await newSyntax({})).not.toBeNull();
  expect(await newSyntax({ target: "chrome79" })).toBeNull();
  const { run } = await visited(app);
  expect(await run('(await app.changeLocale("de"), app.visit("cart"))')).toBe(cart("de"));
});

test("racing switches end on the last, and a failed load keeps the old locale until a retry", async () => {
  const app = project(files);
  await built(app);
  const { run, site } = await visited(app);
  const slow = (tag) => async (path) => {
    if (path.includes(`/${tag}-`)) await new Promise((later) => setTimeout(later, 400));
  };
  site.intercept = slow("de");
  expect(
    await run('(await Promise.all([app.changeLocale("de"), app.changeLocale("en")]), app.title())'),
  ).toBe("en:TITLE");

  site.intercept = async (path) => (path.includes("/fr-") ? 503 : undefined);
  expect(
    await run('[await app.changeLocale("fr").catch(() => "failed"), app.getLocale(), app.title()]'),
  ).toEqual(["failed", "en", "en:TITLE"]);
  site.intercept = slow("fr");
  const routeMeanwhile = 'await Promise.all([app.changeLocale("fr"), app.visit("help")])';
  expect(await run(`(${routeMeanwhile}, app.visit("help"))`)).toBe("fr:HELPfr:SHARED C");

  site.intercept = async (path) => (path.includes("/fr-") ? 503 : undefined);
  expect(await run('app.visit("errors").catch(() => "failed")')).toBe("failed");
  site.intercept = slow("de");
  expect(await run('app.visit("errors")')).toBe("fr:A,fr:B");
  expect(await run('(await Promise.all([app.changeLocale("de"), app.setLocale("fr")]), app.title())')).toBe(
    "fr:TITLE",
  );
});

test("editing a German text renames only German files", async () => {
  const app = project(files);
  const names = () => built(app).then(() => readdirSync(app.path("dist/assets")));
  const before = await names();
  app.write({ "locales/de/app.json": { ...files["locales/de/app.json"], help: "Hilfe" } });
  const renamed = (await names()).filter((name) => !before.includes(name));
  expect(new Set(renamed.map((name) => name.slice(0, 3)))).toEqual(new Set(["de-"]));
});

test("each page gets its own texts, with a manifest too, and a server's build keeps every locale", async () => {
  const app = project({
    ...files,
    "other.html": page("other.js"),
    "start.js": 'import { changeLocale } from "./i18n/locale.js"; await changeLocale("de");',
    "other.js":
      'import "./start.js"; import { help } from "./i18n/app.js"; document.title = help(); import("./i18n/errors.js").then(({ a }) => { document.title += a(); });',
    "server.js": 'import * as m from "./i18n/app.js"; console.log(m.title(), m.title({}, { locale: "fr" }));',
  });
  for (const manifest of [false, true]) {
    const input = [app.path("index.html"), app.path("other.html")];
    expect(await built(app, { build: { manifest, rolldownOptions: { input } } })).toContain(
      "errors.js, other.js",
    );
    const { page, downloaded } = await open(`${(await servedFolder(app.path("dist"))).url}other.html`);
    await expect.poll(() => page.title()).toBe("de:HELPde:A");
    expect((await downloaded()).includes("TITLE")).toBe(manifest);
  }
  await built(app, { build: { ssr: "server.js" } });
  expect(app.node(["dist/server.js"]).output).toBe("en:TITLE fr:TITLE\n");
});

test("a build of another format keeps every locale, and says so", async () => {
  const app = project({
    ...files,
    "one.js": 'import * as m from "./i18n/app.js"; console.log(m.title({}, { locale: "fr" }));',
  });
  const rolldownOptions = { input: app.path("one.js"), output: { format: "iife", entryFileNames: "one.js" } };
  expect(await built(app, { build: { rolldownOptions } })).toContain("Every locale is shipped");
  expect(app.node(["dist/one.js"]).output).toBe("fr:TITLE\n");
});

test("source maps point at the user's lines", async () => {
  const app = project({ ...files, "main.ts": `${files["main.ts"]}\nimport("./cart.js").then(console.log);` });
  await built(app, { build: { sourcemap: true } });
  const assets = contentsOf(app.path("dist/assets"));
  const originOf = (text) => {
    const [name, code] = Object.entries(assets).find(
      ([path, one]) => path.endsWith(".js") && one.includes(text),
    );
    const lines = code.slice(0, code.indexOf(text)).split("\n");
    const found = new SourceMap(JSON.parse(assets[`${name}.map`])).findEntry(
      lines.length - 1,
      lines.at(-1).length,
    );
    return `${found.originalSource.replace(/.*\//, "")}:${found.originalLine + 1}`;
  };
  expect([originOf("FAILING"), originOf("console.log")]).toEqual(["cart.js:6", "main.ts:7"]);
});

test("the dev server throws where a build does", async () => {
  const app = project(files);
  const server = await vite.createServer({
    root: app.folder,
    logLevel: "silent",
    plugins: [bracework(options)],
    optimizeDeps: { include: ["bracework"] },
    server: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  await built(app);
  for (const url of [server.resolvedUrls.local[0], (await servedFolder(app.path("dist"))).url]) {
    const { page } = await open(url);
    const run = (code) => page.evaluate(`(async () => ${code})()`);
    expect(await run(refusal("app.title()"))).toBe(unloaded("en"));
    expect(await run('(await app.changeLocale("de"), app.visit("cart"))')).toBe(cart("de"));
    expect(await run(refusal('app.title({ locale: "fr" })'))).toBe(unloaded("fr"));
    expect(await run('(await app.changeLocale("fr"), app.title({ locale: "de" }))')).toBe("de:TITLE");
    expect(await run(refusal('app.visit("help", { locale: "de" })'))).toBe(unloaded("de"));
    expect(
      await run(
        '(await app.loadLocale("de"), await app.visit("errors"), app.visit("help", { locale: "de" }))',
      ),
    ).toBe("de:HELPde:SHARED C");
  }
});

test.each([
  ["split", "fr:HELP", options, {}],
  ["split, in its own plugins too", "fr:HELP", options, { plugins: () => [bracework(options)] }],
  ["locale", "de:HELP", { ...options, locale: "de" }, {}],
])("with %s, a worker prints %s in the dev server and in a build", async (_name, text, plugin, worker) => {
  const app = project({
    ...files,
    "main.ts":
      'new Worker(new URL("./work.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => { document.title = data; };',
    "work.js": 'import * as m from "./i18n/app.js"; postMessage(m.help({}, { locale: "fr" }));',
  });
  const server = await vite.createServer({
    root: app.folder,
    logLevel: "silent",
    plugins: [bracework(plugin)],
    server: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  await built(app, { worker }, plugin);
  for (const url of [server.resolvedUrls.local[0], (await servedFolder(app.path("dist"))).url]) {
    const { page } = await open(url, { bypassCSP: true });
    await expect.poll(() => page.title(), { timeout: 20_000 }).toBe(text);
  }
});

/** `CORPUS` names a folder of projects, each a folder of real resource files. */
const catalogs = [
  join(root, "examples/react/locales"),
  ...(process.env.CORPUS ? ["jellyfin-web", "mattermost-mobile", "django-allauth", "wire-emails"] : []).map(
    (name) => join(process.env.CORPUS, name),
  ),
];

test.each(catalogs)("every message of %s prints as it does without", async (input) => {
  const app = project({ "index.html": page("main.js") });
  cpSync(input, app.path("locales"), { recursive: true });
  const { checked } = await analyse(startRun({ input }));
  const calls = checked.bundles.flatMap(({ messages }, bundle) =>
    accessorNames(messages.map(({ base }) => base.key)).map(({ exported }, index) => ({
      accessor: `m${bundle}[${JSON.stringify(exported)}]`,
      samples: Array.from({ length: rounds }, (_, round) => sampleOf(messages[index].signature, round)),
    })),
  );
  const imports = checked.bundles.map(
    ({ name }, bundle) => `import * as m${bundle} from "./i18n/${moduleNameOf(name)}.js";`,
  );
  // Each message is in one or two of the routes.
  const routes = [0, 1, 2, 3].map((route) =>
    calls.filter((_, index) => [index % 4, index % 7].includes(route)),
  );
  for (const [route, own] of routes.entries())
    app.write({
      [`route${route}.js`]: `${imports.join("")} export default [${own.map(({ accessor }) => accessor)}];`,
    });
  app.write({
    "main.js": `import { changeLocale } from "./i18n/locale.js";
      const routes = [${routes.map((_, route) => `() => import("./route${route}.js")`)}];
      globalThis.printAll = async (locale, route, samples) => {
        await changeLocale(locale);
        return (await routes[route]()).default.map((accessor, index) => samples[index].map((args) => accessor(args)).join("|"));
      };`,
  });
  const printed = async (split) => {
    await built(app, {}, { input: "locales", out: "i18n", split, modules: "bundle" });
    const { page } = await visited(app);
    const all = [];
    for (const [route, own] of routes.entries()) {
      const samples = await page.evaluateHandle(
        (given) => given,
        own.map((call) => call.samples),
      );
      for (const locale of checked.locales)
        all.push(...(await page.evaluate((given) => printAll(...given), [locale, route, samples])));
    }
    return all;
  };
  const whole = await printed(false);
  expect(whole.length).toBeGreaterThanOrEqual(calls.length * checked.locales.length);
  expect(await printed(true)).toEqual(whole);
});

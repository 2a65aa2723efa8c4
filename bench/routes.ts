/** What the first route of a code-split app downloads. `CATALOGS` names a folder of flat `<locale>.json` files. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { bracework, type Catalogs, paraglide, writeCatalogs } from "./compile.js";
import { node, report, work, write } from "./workspace.js";

const routeCount = 5;
const messagesPerRoute = 233;

/** The messages that both libraries read alike: plain keys, and no placeholder but `{0}`, which is given a name. */
function catalogsIn(folder: string): Catalogs {
  const read = (name: string): [string, string][] =>
    Object.entries<string>(JSON.parse(readFileSync(join(folder, name), "utf8")))
      .filter(([key, text]) => /^[A-Z]\w*$/.test(key) && text && !/[{}\\]/.test(text.replace(/\{\d\}/g, "")))
      .map(([key, text]) => [key, text.replace(/\{(\d)\}/g, "{p$1}")]);
  const names = readdirSync(folder).filter((name) => name.endsWith(".json"));
  const localeOf = (name: string): string =>
    Intl.getCanonicalLocales(name.slice(0, -5))[0]?.replace("en-US", "en") ?? "";
  return Object.fromEntries(names.map((name) => [localeOf(name), Object.fromEntries(read(name))]));
}

function writeApp(name: string, keysByRoute: readonly string[][], from: string, setter = "setLocale"): void {
  for (const [index, keys] of keysByRoute.entries()) {
    const calls = keys.map((key) => `m.${key}(args)`);
    write(
      `${name}/route${index}.js`,
      `import * as m from "./out/messages.js"; export default (args) => [${calls}];`,
    );
  }
  const imports = keysByRoute.map(
    (_, index) => `() => import(/* webpackChunkName: "route${index}" */ "./route${index}.js")`,
  );
  write(
    `${name}/main.js`,
    `import { ${setter} } from "./out/${from}.js"; globalThis.app = [${setter}, ${imports}];`,
  );
}

/** Each prints the files that the entry and the first route need. */
const bundlers = {
  vite: (
    plugins: string,
  ): string => `import { build } from "vite"; import { bracework } from "bracework/vite";
    const { output } = await build({ logLevel: "silent", plugins: [${plugins}], build: { outDir: "built", rolldownOptions: { input: "main.js" } } });
    const needed = new Set(output.filter(({ name }) => name === "main" || name === "route0").map(({ fileName }) => fileName));
    for (const name of needed) for (const more of output.find(({ fileName }) => fileName === name).imports) needed.add(more);
    const reached = output.filter(({ fileName }) => needed.has(fileName)).map(({ code }) => code).join();
    // With split, the route's number stands before its file in the gate.
    const [, route] = /\\((\\d+),.\\.\\/route0-/.exec(reached) ?? [];
    if (route) needed.add(output.find(({ fileName }) => fileName.startsWith("assets/de-" + route + "-")).fileName);
    console.log(JSON.stringify([...needed]));`,
  webpack: (): string => `import webpack from "webpack";
    webpack({ mode: "production", entry: "./main.js", output: { path: process.cwd() + "/built", clean: true } }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? stats.toString();
      const { main, route0 } = stats.toJson().namedChunkGroups;
      console.log(JSON.stringify([...main.assets, ...route0.assets].map(({ name }) => name)));
    });`,
};

function firstRouteSize(name: string, script: string): number {
  write(`${name}/bundle.js`, script);
  const files: string[] = JSON.parse(node(["bundle.js"], name).stdout);
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(join(work, name, "built", file))).length, 0);
}

export function routes(): void {
  if (!process.env.CATALOGS) {
    console.log("\nSet CATALOGS to a folder of JSON catalogs to measure routes.");
    return;
  }
  const catalogs = catalogsIn(process.env.CATALOGS);
  const keys = Object.keys(catalogs.en ?? {});
  const keysByRoute = Array.from({ length: routeCount }, (_, route) =>
    keys.filter((_key, index) => index % routeCount === route).slice(0, messagesPerRoute),
  );
  paraglide("routes-paraglide", catalogs);
  writeApp("routes-paraglide", keysByRoute, "runtime");
  for (const modules of ["bundle", "message"]) {
    bracework(`routes-${modules}`, catalogs, "--modules", modules, "--syntax", "composite");
    writeApp(`routes-${modules}`, keysByRoute, "locale");
  }
  const title = `The first of ${routeCount} routes, with ${keysByRoute[0]?.length} messages in ${Object.keys(catalogs).length} locales`;
  const plugin = 'bracework({ input: "locales", out: "out", emit: "js", syntax: "composite" })';
  report(
    `${title}, in Vite`,
    {
      Paraglide: firstRouteSize("routes-paraglide", bundlers.vite("")),
      "Bracework, no plugin": firstRouteSize("routes-bundle", bundlers.vite("")),
      "Bracework's plugin": firstRouteSize("routes-bundle", bundlers.vite(plugin)),
    },
    "B",
  );
  writeCatalogs("routes-split/locales", catalogs);
  writeApp("routes-split", keysByRoute, "locale", "changeLocale");
  const texts = keysByRoute[0]?.map((key) => catalogs.de?.[key] ?? catalogs.en?.[key]);
  report(
    `${title}, in Vite and in German`,
    {
      "Its texts alone": gzipSync(JSON.stringify(texts)).length,
      "Bracework's split": firstRouteSize(
        "routes-split",
        bundlers.vite(plugin.replace("{", "{ split: true,")),
      ),
    },
    "B",
  );
  report(
    `${title}, in webpack`,
    {
      Paraglide: firstRouteSize("routes-paraglide", bundlers.webpack()),
      "Bracework --modules bundle": firstRouteSize("routes-bundle", bundlers.webpack()),
      "Bracework --modules message": firstRouteSize("routes-message", bundlers.webpack()),
    },
    "B",
  );
}

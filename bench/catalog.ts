/** A real app's catalogs: generating, checking and bundling them. `LARGE_CATALOGS` names a folder of i18next's `<locale>/<namespace>.json`. */
import { cpSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { runConfigured } from "./compile.js";
import { afresh, bench, cli, node, type Run, report, reportRuns, work, write } from "./workspace.js";

const rounds = 5;
const routeCount = 10;
const keysPerComponent = 15;
const vites = {
  8: join(bench, "../node_modules/vite/bin/vite.js"),
  6: join(bench, "node_modules/vite6/bin/vite.js"),
};

const pathsIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );

const megabytesIn = (folder: string): number =>
  pathsIn(join(work, folder)).reduce((sum, path) => sum + statSync(join(work, folder, path)).size, 0) / 1e6;

/** The keys whose accessors take nothing, and which are no plural form or context. */
function plainKeys(value: unknown, key = ""): string[] {
  if (typeof value === "string") return value && !key.includes("_") && !/[{}$<%]/.test(value) ? [key] : [];
  return Object.entries(value ?? {}).flatMap(([name, inner]) =>
    plainKeys(inner, key ? `${key}.${name}` : name),
  );
}

interface Component {
  readonly namespace: string;
  readonly keys: readonly string[];
}

/** The components together use two in three of the plain keys, as an app does not call all that it has. */
function componentsFor(base: string): Component[] {
  return pathsIn(base).flatMap((path) => {
    const namespace = path.replaceAll(sep, "/").replace(/\.json$/, "");
    const used = plainKeys(JSON.parse(readFileSync(join(base, path), "utf8"))).filter(
      (_, index) => index % 3 < 2,
    );
    return Array.from({ length: Math.ceil(used.length / keysPerComponent) }, (_, index) => ({
      namespace,
      keys: used.slice(index * keysPerComponent, (index + 1) * keysPerComponent),
    }));
  });
}

const onI18next = ({ namespace, keys }: Component): string =>
  `import i18next from "i18next";
  export const render = () => [${keys.map((key) => `i18next.t(${JSON.stringify(`${namespace}:${key}`)})`)}];`;

const onBracework = ({ namespace, keys }: Component): string =>
  `import * as m from "./out/${namespace}.js";
  export const render = () => [${keys.map((key) => `m[${JSON.stringify(key)}]()`)}];`;

/** The components are dealt out among lazy routes. */
function writeApp(name: string, components: readonly string[], start: string): void {
  for (const [index, code] of components.entries()) write(`${name}/component${index}.js`, code);
  const routes = Array.from({ length: routeCount }, (_, route) => {
    const own = [...components.keys()].filter((index) => index % routeCount === route);
    const imports = own.map((index) => `import { render as render${index} } from "./component${index}.js";`);
    write(
      `${name}/route${route}.js`,
      `${imports.join("\n")}\nexport default [${own.map((index) => `render${index}`)}];`,
    );
    return `() => import("./route${route}.js")`;
  });
  write(`${name}/main.js`, `${start}\nglobalThis.routes = [${routes}];`);
  write(`${name}/index.html`, '<script type="module" src="./main.js"></script>');
}

function building(name: string, version: keyof typeof vites, plugin?: object): () => Run {
  const loading = plugin ? 'import { bracework } from "bracework/vite";' : "";
  const plugins = plugin ? `bracework(${JSON.stringify(plugin)})` : "";
  return () => {
    write(
      `${name}/vite.config.js`,
      `${loading} export default { logLevel: "error", plugins: [${plugins}], build: { reportCompressedSize: false } };`,
    );
    rmSync(join(work, name, "dist"), { recursive: true, force: true });
    return node([vites[version], "build"], name);
  };
}

export function catalog(): void {
  const folder = process.env.LARGE_CATALOGS;
  if (!folder) {
    console.log(
      "\nSet LARGE_CATALOGS to a folder of <locale>/<namespace>.json to measure a real app's catalogs.",
    );
    return;
  }
  cpSync(folder, join(work, "catalogs"), { recursive: true });
  const components = componentsFor(join(folder, "en"));
  writeApp("on-i18next", components.map(onI18next), "");
  for (const [name, localeModules] of Object.entries({ whole: true, lean: false })) {
    const start = 'import { changeLocale } from "./out/locale.js"; globalThis.changeLocale = changeLocale;';
    writeApp(name, components.map(onBracework), start);
    write(`${name}/package.json`, { type: "module", devDependencies: { vite: "*" } });
    write(`${name}/bracework.config.json`, {
      input: "../catalogs",
      out: "out",
      syntax: "i18next",
      emit: "js",
      rich: true,
      lookup: true,
      bundleNames: "path",
      localeModules,
    });
  }

  write(
    "parse.js",
    `import { readdirSync, readFileSync } from "node:fs";
    for (const path of readdirSync("catalogs", { recursive: true }))
      if (path.endsWith(".json")) JSON.parse(readFileSync("catalogs/" + path, "utf8"));`,
  );
  reportRuns(
    "A real app's catalogs",
    {
      "JSON.parse of every file": () => node(["parse.js"]),
      generate: afresh("whole", runConfigured),
      "generate, no locale modules": afresh("lean", runConfigured),
      // Real catalogs have faults, for which the command exits with 1.
      check: () => node([cli, "check"], "whole", [0, 1]),
    },
    rounds,
  );
  const [catalogs, whole, lean] = ["catalogs", "whole/out", "lean/out"].map(megabytesIn) as [
    number,
    number,
    number,
  ];
  report(
    "Their size",
    { "The catalogs": catalogs, "The output": whole, "With no locale modules": lean },
    "MB",
  );
  reportRuns(
    "An app on them, built by Vite 8",
    {
      "On i18next": building("on-i18next", 8),
      "With the plugin": building("whole", 8, {}),
      "With split": building("whole", 8, { split: true }),
      "No plugin and no locale modules": building("lean", 8),
    },
    rounds,
  );
  reportRuns(
    "The same by Vite 6",
    { "On i18next": building("on-i18next", 6), "With split": building("whole", 6, { split: true }) },
    rounds,
  );
}

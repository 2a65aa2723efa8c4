/** Small apps that reach their keys in random ways, and the means to run one. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import fc from "fast-check";
import { compile } from "svelte/compiler";
import { compileScript, parse } from "vue/compiler-sfc";

/** Each gives `NEXT` the value of `PREV`. */
const plainSteps = [
  "const NEXT = PREV;",
  "const { inner: NEXT } = { other: 1, inner: PREV };",
  "const [, NEXT] = [1, PREV];",
  "const NEXT = { ...PREV };",
  "const NEXT = (() => PREV)();",
  "function NEXT_f(_, one) { return one; } const NEXT = NEXT_f(1, PREV);",
  "const NEXT = await (async () => PREV)();",
  "const NEXT = input.length ? PREV : undefined;",
  "let NEXT; NEXT ??= PREV;",
  "class NEXT_c { own = PREV; get() { return this.own; } } const NEXT = new NEXT_c().get();",
  "const NEXT = { own: PREV, get it() { return this.own; } }.it;",
  "const [NEXT] = await Promise.all([PREV]);",
];
const wildSteps = [
  "const NEXT = new Map([[1, PREV]]).get(1);",
  "globalThis.NEXT = PREV; const NEXT = globalThis.NEXT;",
  "const NEXT = Object.assign({}, PREV);",
  "const NEXT = [PREV].map((one) => one).pop();",
  "const NEXT_o = {}; NEXT_o[input[0]] = PREV; const NEXT = Object.values(NEXT_o)[0];",
  "function NEXT_f() { return arguments[0]; } const NEXT = NEXT_f(PREV);",
  "function NEXT_f() { return this.own; } const NEXT = { own: PREV, f: NEXT_f }.f();",
  "let NEXT; try { throw PREV; } catch (one) { NEXT = one; }",
  "const NEXT = await new Promise((done) => done(PREV));",
  "const [NEXT] = (function* () { yield PREV; })();",
  "const NEXT = new Proxy(PREV, {});",
];

/** A module that passes on the namespace of `FROM`, and the line that takes it from `TO` as `m`. */
const plainRelays = [
  ['export * from "FROM";', 'import * as m from "TO";'],
  ['export * as all from "FROM";', 'import { all as m } from "TO";'],
  ['import * as all from "FROM"; export default all;', 'import m from "TO";'],
  [
    'import * as all from "FROM"; export const get = () => ({ all });',
    'import { get } from "TO"; const m = get().all;',
  ],
  ['import * as all from "FROM"; export { all as texts };', 'const m = require("TO").texts;'],
];

/** How the app names the last relay: by its path, as another package, or by an alias of the tsconfig or the bundler. */
const plainDoors = ["path", "package", "tsconfig"];

/** `input` has the bundle's keys, which stand in no file of the app. */
const plainReads = [
  ["js", "PREV.KEY()"],
  ["js", 'PREV["KEY"]()'],
  ["js", "(({ KEY: one }) => one())(PREV)"],
  ["vue", "{{ m.KEY() }}"],
  ["svelte", "{m.KEY()}"],
];
const wildReads = [
  ["js", "PREV[input[1]]()"],
  ["js", "PREV[`key${input[1].slice(3)}`]()"],
  ["js", "(({ [input[2]]: one }) => one())(PREV)"],
  ["js", "Object.keys(PREV).length"],
  ["js", "input[2] in PREV"],
  ["js", "(() => { let name = 'KEY'; (() => { name = input[2]; })(); return PREV[name](); })()"],
  ["vue", '<i v-for="name in input">{{ m[name]() }}</i>'],
  ["vue", '<i v-for="one in [m]">{{ one[input[1]]() }}</i>'],
  ["svelte", "{#each input as name}{m[name]()}{/each}"],
  ["svelte", "{#if true}{@const one = m}{one[input[2]]()}{/if}"],
];

const pick = (plain, wild, isPlain) =>
  isPlain ? fc.constantFrom(...plain) : fc.oneof(fc.constantFrom(...plain), fc.constantFrom(...wild));

/** One way to one bundle's keys. With `isPlain`, an accessor is only called by its name. */
const route = (isPlain) =>
  fc.record({
    stars: fc.nat(2),
    relay: fc.option(fc.constantFrom(...plainRelays)),
    door: fc.constantFrom(...plainDoors, ...(isPlain ? [] : ["alias"])),
    steps: fc.array(
      isPlain ? pick(plainSteps, [], true) : fc.constantFrom(...plainSteps, ...plainSteps, ...wildSteps),
      {
        maxLength: 3,
      },
    ),
    read: pick(plainReads, wildReads, isPlain),
  });

export const routes = (isPlain) => fc.array(route(isPlain), { minLength: 1, maxLength: 8, size: "max" });

export const keysOf = (index) => ["a", "b", "c"].map((letter) => `key${index}${letter}`);

function routeFiles({ stars, relay, door, steps, read: [kind, read] }, index) {
  const files = {
    [`texts/locales/en/b${index}.json`]: Object.fromEntries(keysOf(index).map((key) => [key, `Text ${key}`])),
  };
  let last = `i18n/b${index}`;
  const modules = [...Array(stars).fill(plainRelays[0]), ...(relay ? [relay] : [])];
  for (const [position, [code]] of modules.entries()) {
    files[`texts/src/r${index}_${position}.js`] = code.replace("FROM", `./${last}.js`);
    last = `r${index}_${position}`;
  }
  const prefix = { path: "../texts/src/", package: "texts/", tsconfig: "@/", alias: "bundler/" }[door];
  const head = (relay ?? plainRelays[0])[1].replace("TO", `${prefix}${last}.js`);
  const use = read.replaceAll("KEY", keysOf(index)[0]);
  const page = `./page${index}.${kind}`;
  if (kind === "vue")
    files[`app/${page}`] =
      `<script setup>${head} defineProps(["input"]);</script><template><p>${use}</p></template>`;
  if (kind === "svelte")
    files[`app/${page}`] = `<script>${head} const { input } = $props();</script><p>${use}</p>`;
  const body = steps.map((step, at) =>
    step.replaceAll("PREV", at ? `v${at}` : "m").replaceAll("NEXT", `v${at + 1}`),
  );
  files[`app/route${index}.js`] = {
    js: `${head}\nexport default async (input) => {\n${body.join("\n")}\nreturn ${use.replaceAll("PREV", steps.length ? `v${steps.length}` : "m")};\n};`,
    vue: `import { h } from "vue"; import { renderToString } from "vue/server-renderer"; import Page from "${page}";
      export default (input) => renderToString(h(Page, { input }));`,
    svelte: `import { render } from "svelte/server"; import Page from "${page}";
      export default (input) => render(Page, { props: { input } }).body;`,
  }[kind];
  return files;
}

export const appFiles = (all) => ({
  "package.json": { workspaces: ["texts", "app"] },
  "texts/package.json": { name: "texts", type: "module", exports: { "./*": "./src/*" }, private: true },
  "app/package.json": { name: "app" },
  "app/tsconfig.json": { compilerOptions: { paths: { "@/*": ["../texts/src/*"] } } },
  "app/main.js": all
    .map((_, index) => `export { default as route${index} } from "./route${index}.js";`)
    .join("\n"),
  ...Object.assign({}, ...all.map(routeFiles)),
});

const components = {
  name: "components",
  setup({ onLoad }) {
    onLoad({ filter: /\.(vue|svelte)$/ }, ({ path }) => {
      const text = readFileSync(path, "utf8");
      const contents = path.endsWith(".vue")
        ? compileScript(parse(text).descriptor, { id: "page", inlineTemplate: true }).content
        : compile(text, { generate: "server" }).js.code;
      return { contents };
    });
  },
};

/** What each route prints. */
export async function printedBy(app) {
  const { outputFiles } = await build({
    entryPoints: [app.path("app/main.js")],
    bundle: true,
    write: false,
    format: "cjs",
    platform: "node",
    external: ["vue", "svelte", "bracework"],
    alias: { bundler: app.path("texts/src") },
    plugins: [components],
    logLevel: "silent",
  });
  const module = { exports: {} };
  new Function("module", "require", outputFiles[0].text)(module, createRequire(app.path("package.json")));
  const printed = [];
  for (const [name, route] of Object.entries(module.exports))
    printed.push(await route(keysOf(name.slice("route".length))));
  return printed;
}

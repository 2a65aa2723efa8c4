/** Finds the compiler of a component's framework among the packages that the component can import. */
import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { findUpward } from "../../common/upward.js";
import { type GoCompiler, readWithGoCompiler } from "./astro/go-compiler.js";
import { type RustCompiler, readWithRustCompiler } from "./astro/rust-compiler.js";
import type { Scripts } from "./elements.js";
import { readSvelte, type SvelteCompiler } from "./svelte/read.js";
import { readVue, type VueCompiler } from "./vue/read.js";

/** A reader throws if its compiler finds an error in the file. */
export type Reader = (text: string) => Scripts | Promise<Scripts>;

interface Package {
  readonly name: string;
  /** The real folder. pnpm links a package's dependencies beside that one, and not beside the link to it. */
  readonly folder: string;
  readonly major: number;
  readonly dependencies: Readonly<Record<string, string>>;
}

/** Node's own resolution also searches `NODE_PATH`, which pnpm points at Bracework's dependencies. */
function findPackage(from: string | undefined, name: string): Package | undefined {
  const manifest = from && findUpward(from, join("node_modules", name, "package.json"));
  if (!manifest) return undefined;
  const { version, dependencies = {} } = JSON.parse(readFileSync(manifest, "utf8"));
  return { name, folder: realpathSync(dirname(manifest)), major: Number.parseInt(version, 10), dependencies };
}

async function load<Compiler>({ name, folder }: Package, subpath = ""): Promise<Compiler> {
  const require = createRequire(join(folder, "package.json"));
  const entry = require.resolve(name + subpath);
  return entry.endsWith(".mjs") ? import(pathToFileURL(entry).href) : require(entry);
}

async function vueReader(from: string): Promise<Reader | undefined> {
  const vue = findPackage(from, "vue") ?? findPackage(findPackage(from, "nuxt")?.folder, "vue");
  if (vue && vue.major !== 3) return undefined;
  // `vue/compiler-sfc` only re-exports this package, and the first releases of Vue 3 leave it to the app.
  const found = findPackage(vue?.folder, "@vue/compiler-sfc") ?? findPackage(from, "@vue/compiler-sfc");
  if (found?.major !== 3) return undefined;
  const compiler = await load<VueCompiler>(found);
  return (text) => readVue(compiler, text);
}

async function svelteReader(from: string): Promise<Reader | undefined> {
  const found = findPackage(from, "svelte");
  if (found?.major !== 4 && found?.major !== 5) return undefined;
  const compiler = await load<SvelteCompiler>(found, "/compiler");
  return (text) => readSvelte(compiler, text);
}

/** Astro 7 depends on the compiler that is written in Rust, and Astro 5 and 6 on the one in Go. */
async function astroReader(from: string): Promise<Reader | undefined> {
  const astro = findPackage(from, "astro");
  const find = (name: string): Package | undefined =>
    astro && !(name in astro.dependencies) ? undefined : findPackage(astro?.folder ?? from, name);
  const rust = find("@astrojs/compiler-rs");
  if (rust) {
    const compiler = await load<RustCompiler>(rust);
    return (text) => readWithRustCompiler(compiler, text);
  }
  const go = find("@astrojs/compiler");
  if (!go || go.major < 2) return undefined;
  const compiler = await load<GoCompiler>(go);
  return (text) => readWithGoCompiler(compiler, text);
}

const finders = new Map([
  [".vue", vueReader],
  [".svelte", svelteReader],
  [".astro", astroReader],
]);

const cache = new Map<string, Promise<Reader | undefined>>();

/** The reader for a component in `folder`, if its package has a supported compiler that loads. */
export async function compilerFor(extension: string, folder: string): Promise<Reader | undefined> {
  const find = finders.get(extension);
  // Files with the same nearest `node_modules` resolve every package alike.
  const modules = find && findUpward(folder, "node_modules");
  if (!find || !modules) return undefined;
  const key = modules + extension;
  const reader = cache.get(key) ?? find(dirname(modules)).catch(() => undefined);
  cache.set(key, reader);
  return reader;
}

/**
 * Before bundling, each accessor becomes `message("marker")`. The bundler then drops the unused ones, and the markers
 * that are left in a chunk tell which texts it needs.
 */
import { posix } from "node:path";
import MagicString from "magic-string";
import { memoize } from "../../../src/memoize.js";
import { escapeRegExp } from "../../../src/text/escape-regexp.js";
import { withSlashes } from "../../common/slashes.js";
import type { SplitBundles, SplitModule } from "../../emit/layouts/split.js";
import { unusedName } from "../core/bindings.js";
import type { Layout } from "./layout.js";
import { bundleUsesIn } from "./references.js";

export interface Loaded {
  readonly code: string;
  readonly moduleSideEffects: boolean;
}

export interface SplitModules {
  /** The modules that hand a bundle's namespace on, by that bundle. */
  readonly suspects: ReadonlyMap<SplitModule, ReadonlySet<string>>;
  owns(id: string): boolean;
  load(id: string): Loaded | undefined;
  /** Rewrites the references that are certain. Any other goes through the bundle's module, which is as right. */
  transform(
    code: string,
    id: string,
    resolve: (specifier: string) => Promise<string | undefined>,
  ): Promise<MagicString | undefined>;
}

/** A message's marker in built code. Its number is the first group. */
export const markerPattern = ({ mark }: Layout): RegExp =>
  new RegExp(`["'\`]${mark}-message-(\\d+)["'\`]`, "g");

/** What stands for the page's routes, and for the path of a text file, until the chunks are known. */
export const blanksOf = ({ mark }: Layout): { routes: string; path: string } => ({
  routes: `__${mark}_routes__`,
  path: `__${mark}_path__`,
});

export function splitModules(bundles: SplitBundles, layout: Layout, formats = ""): SplitModules {
  const { mark, state, modules } = layout;
  const prefix = `\0${mark}/`;
  const suspects = new Map(bundles.modules.map((module) => [module, new Set<string>()]));
  const helpersOf = memoize(bundles.helpersOf, Infinity);
  const names = bundles.modules.map(({ name }) => escapeRegExp(posix.basename(name)));
  const mayImport = new RegExp(`(${names.join("|")})(\\.[jt]s)?["']`);
  const { routes, path } = blanksOf(layout);
  const loader = `import { splitTexts as $split } from "bracework/split";
export const $texts = $split(state, baseLocale, ${routes}, (locale, route, query) => import(/* @vite-ignore */ ${path}(locale, route) + query));
/* @__NO_SIDE_EFFECTS__ */
export function $message(number, isRich) { return $texts.message(number, isRich); }`;

  const call = (message: string, number: number, isRich: boolean): string =>
    `${message}("${mark}-message-${number}"${isRich ? ", 1" : ""})`;

  /** Each importer gets its own module of helpers, as a shared one could become a chunk. */
  function importsFor(importer: string, message: string, numbers: readonly number[]): string {
    const helpers = [...new Set(numbers.flatMap(helpersOf))].sort().join();
    const id = `${prefix}helpers/${helpers}/${encodeURIComponent(importer).replaceAll(".", "%2E")}`;
    return `import { $message as ${message} } from ${state}; ${helpers && `import ${JSON.stringify(id)}; `}`;
  }

  function helpersModule(helpers: readonly string[]): string {
    const runtime = helpers.filter((name) => name !== "formats" && name !== "getContext");
    return `import { $texts, getContext } from ${state};
import { ${runtime} } from "bracework/runtime";
${helpers.includes("formats") ? `import * as formats from ${JSON.stringify(withSlashes(formats))};` : ""}
Object.assign($texts.helpers, { ${helpers} });`;
  }

  return {
    suspects,
    owns: (id) => id.startsWith(prefix),
    load(id) {
      const withLoader = layout.stateWith(id, loader);
      if (withLoader) return { code: withLoader, moduleSideEffects: true };
      const module = modules.get(id);
      if (module) {
        const exports = [...module.messages.values()].map(
          ({ number, spelled }) =>
            `export { default as ${spelled} } from ${JSON.stringify(`${prefix}${module.isRich ? "rich" : "text"}/${number}`)};\n`,
        );
        return { code: `${exports.join("")}export {};\n`, moduleSideEffects: false };
      }
      if (!id.startsWith(prefix)) return undefined;
      const [, kind, subject = ""] = id.split("/");
      if (kind === "helpers") return { code: helpersModule(subject.split(",")), moduleSideEffects: true };
      const number = Number(subject);
      const accessor = call("message", number, kind === "rich");
      const code = `${importsFor(subject, "message", [number])}\nexport default /* @__PURE__ */ ${accessor};`;
      return { code, moduleSideEffects: false };
    },
    async transform(code, id, resolve) {
      if (id.startsWith(prefix) || modules.has(id) || !mayImport.test(code)) return undefined;
      const { imports, references } = await bundleUsesIn(code, async (specifier) =>
        mayImport.test(`${specifier}"`) ? modules.get((await resolve(specifier)) ?? "") : undefined,
      );
      for (const { module, escapes } of imports) if (escapes) suspects.get(module)?.add(id);
      const [first] = imports;
      if (!first) return undefined;
      const message = unusedName("$message", code);
      const edited = new MagicString(code);
      for (const { module, number, start, end, shorthand } of references)
        edited.update(
          start,
          end,
          `${shorthand ? `${shorthand}: ` : ""}${call(message, number, module.isRich)}`,
        );
      for (const { start, end, isNeeded } of imports) if (!isNeeded) edited.update(start, end, ";");
      const numbers = references.map(({ number }) => number);
      if (numbers.length > 0) edited.appendLeft(first.start, importsFor(id, message, numbers));
      return edited;
    },
  };
}

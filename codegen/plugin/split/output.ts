/**
 * After bundling: the text files, and the chunks' way to them. Vite has lowered the chunks to `build.target` by then,
 * so what is added to them keeps to the syntax of browsers that have `import()`.
 */
import { posix } from "node:path";
import MagicString from "magic-string";
import type { HtmlTagDescriptor, ResolvedBuildOptions, Rollup } from "vite";
import type { SplitBundles, TextFile } from "../../emit/layouts/split.js";
import { addGates } from "./gates.js";
import { type Layout, shortHash } from "./layout.js";
import { blanksOf, markerPattern } from "./modules.js";
import { planFiles } from "./plan.js";

export interface SplitOutput {
  /** The text files, by their names in the build. */
  readonly files: ReadonlyMap<string, TextFile>;
  render(code: string, chunk: Rollup.RenderedChunk): MagicString;
  tagsFor(entry: string | null | undefined): HtmlTagDescriptor[];
}

export function splitOutput(
  bundles: SplitBundles,
  layout: Layout,
  rendered: readonly Rollup.RenderedChunk[],
  build: ResolvedBuildOptions,
): SplitOutput {
  const { assetsDir, manifest } = build;
  const { mark } = layout;
  const marker = markerPattern(layout);
  const chunks = rendered.map(({ fileName, isEntry, imports, dynamicImports, facadeModuleId, modules }) => ({
    ...{ fileName, isEntry, imports, dynamicImports, facadeModuleId },
    messages: Object.values(modules).flatMap(({ code }) =>
      Array.from(code?.matchAll(marker) ?? [], ([, number]) => Number(number)),
    ),
  }));
  const { places, routes, routeOf } = planFiles(chunks);

  const files = new Map<string, TextFile>();
  const versions: Record<string, string> = {};
  for (const locale of bundles.locales) {
    const texts = routes.map((runs) => bundles.textFile(locale, runs));
    versions[locale] = shortHash(texts.map(({ text }) => text).join(""));
    for (const [route, text] of texts.entries())
      files.set(posix.join(assetsDir, `${locale}-${route}-${versions[locale]}.js`), text);
  }

  const entries = chunks.filter(({ isEntry }) => isEntry);
  const lazy = new Set(chunks.flatMap(({ dynamicImports }) => dynamicImports));
  const startOf = (some: typeof entries): string =>
    JSON.stringify([some.flatMap(({ fileName }) => routeOf.get(fileName) ?? []), versions]);
  // In the page, the versions rename no code when a text changes. With a manifest, a server may write its own page.
  const isInPage = !manifest && entries.every(({ facadeModuleId }) => facadeModuleId?.endsWith(".html"));
  const start = isInPage
    ? `JSON.parse((document.querySelector("meta[name=${mark}]") || (() => { throw new Error("Keep the built page's <meta name=${mark}>, or turn on build.manifest"); })()).content)`
    : startOf(entries.filter(({ fileName }) => !lazy.has(fileName)));
  const global = `globalThis.${mark}${shortHash(JSON.stringify(routes)).slice(0, 4)}`;
  const shared = `(${global} || (${global} = new Set()))`;

  function fillBlanks(edited: MagicString, fileName: string): void {
    const blanks = blanksOf(layout);
    if (!edited.original.includes(blanks.routes)) return;
    const folder = posix.relative(posix.dirname(fileName), assetsDir);
    edited.replaceAll(
      blanks.routes,
      `(${blanks.path}Start = ${start})[0].reduce((all, route) => all.add(route), ${shared})`,
    );
    const path = `((locale, route) => \`./${folder && `${folder}/`}\${locale}-\${route}-\${${blanks.path}Start[1][locale]}.js\`)`;
    edited.replaceAll(blanks.path, path).append(`\nvar ${blanks.path}Start;\n`);
  }

  return {
    files,
    render(code, { fileName, isEntry, dynamicImports }) {
      const edited = new MagicString(code);
      edited.replace(marker, (_marker, number) => `${places.get(Number(number))}`);
      fillBlanks(edited, fileName);
      if (dynamicImports.some((name) => routeOf.has(name)))
        addGates(edited, { fileName, routeOf, routes: shared, build });
      // A framework makes each route an entry too, and a page may still load one by a script tag.
      if (isEntry && lazy.has(fileName) && routeOf.has(fileName))
        edited.prepend(`${shared}.add(${routeOf.get(fileName)});`);
      return edited;
    },
    tagsFor(entry) {
      const content = startOf(entries.filter(({ facadeModuleId }) => facadeModuleId === entry));
      return isInPage ? [{ tag: "meta", attrs: { name: mark, content }, injectTo: "head" }] : [];
    },
  };
}

/** `split`: a browser gets only its routes' messages, in its locale. */
import { relative } from "node:path";
import type MagicString from "magic-string";
import type { Environment, HtmlTagDescriptor, Rollup } from "vite";
import { withSlashes } from "../../common/slashes.js";
import type { Config } from "../../config/config.js";
import type { SplitBundles } from "../../emit/layouts/split.js";
import type { Host } from "../core/index.js";
import { layoutOf } from "./layout.js";
import { splitModules } from "./modules.js";
import { type SplitOutput, splitOutput } from "./output.js";
import { fittingTo } from "./target.js";

type Context = Pick<Rollup.PluginContext, "emitFile" | "warn" | "getModuleInfo">;

/** The plugin's hooks for one build. */
export interface Splitting {
  owns(id: string): boolean;
  load(id: string): Rollup.LoadResult;
  transform(host: Host, code: string, id: string): Promise<MagicString | undefined>;
  renderStart(): void;
  renderChunk(
    context: Context,
    code: string,
    chunk: Rollup.RenderedChunk,
    all: Rollup.RenderedChunk[],
  ): MagicString;
  generateBundle(context: Context): Promise<void>;
  tagsFor(entry: string | null | undefined): HtmlTagDescriptor[];
}

export function splitting(bundles: SplitBundles, config: Config, vite: Environment["config"]): Splitting {
  const { root, build } = vite;
  const layout = layoutOf(bundles, config, vite);
  const { owns, load, transform, suspects } = splitModules(bundles, layout, config.formats);
  let output: SplitOutput | undefined;

  /** A bundle's own module has code only if something needs its namespace. */
  function warnOfWholeBundles(context: Context, chunks: readonly Rollup.RenderedChunk[]): void {
    for (const [id, module] of layout.modules) {
      const isWhole = chunks.some(
        ({ modules, facadeModuleId }) => facadeModuleId === id || modules[id]?.code?.trim(),
      );
      if (!isWhole) continue;
      const { importers = [], dynamicImporters = [] } = context.getModuleInfo(id) ?? {};
      const known = [...(suspects.get(module) ?? []), ...dynamicImporters];
      const names = (known.length > 0 ? known : importers).map((path) => withSlashes(relative(root, path)));
      context.warn(
        `All of the bundle '${module.name}' is shipped, in one locale, as its keys cannot be told through ${names.sort().join(", ")}. Name each message, or give those that are picked at run time a bundle of their own.`,
      );
    }
  }

  return {
    owns,
    load,
    transform: (host, code, id) => transform(code, id, (specifier) => host.resolve(specifier, id)),
    renderStart() {
      output = undefined;
    },
    renderChunk(context, code, chunk, all) {
      if (!output) {
        output = splitOutput(bundles, layout, all, build);
        warnOfWholeBundles(context, all);
      }
      return output.render(code, chunk);
    },
    async generateBundle(context) {
      const fitted = await fittingTo(build);
      const files = [...(output?.files ?? [])];
      const sources = await Promise.all(
        files.map(([, { text, hasFunctions }]) => (hasFunctions ? fitted(text) : text)),
      );
      for (const [index, [fileName]] of files.entries())
        context.emitFile({ type: "asset", fileName, source: sources[index] as string });
    },
    tagsFor: (entry) => output?.tagsFor(entry) ?? [],
  };
}

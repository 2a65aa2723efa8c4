/** The generated folder as Vite knows it, and what `split` adds to its locale's module. */
import { createHash } from "node:crypto";
import { realpathSync } from "node:fs";
import { join, relative } from "node:path";
import type { Environment } from "vite";
import { withSlashes } from "../../common/slashes.js";
import type { Config } from "../../config/config.js";
import type { SplitBundles, SplitModule } from "../../emit/layouts/split.js";
import { byModuleId } from "../core/unwritten.js";

export const shortHash = (text: string): string =>
  createHash("sha256").update(text).digest("hex").slice(0, 8);

export interface Layout {
  /** Tells this folder from another in the same app. */
  readonly mark: string;
  /** The id of the module that holds the locale, as code. */
  readonly state: string;
  readonly modules: ReadonlyMap<string, SplitModule>;
  /** If `id` is the locale's module: one that passes on its exports, and runs `added`, which must define `$texts`. */
  stateWith(id: string, added: string): string | undefined;
}

export function layoutOf(
  bundles: SplitBundles,
  config: Config,
  { root, resolve }: Environment["config"],
): Layout {
  const { out = "", emit = "ts", framework } = config;
  const stateFile = `locale/state.${emit}`;
  const stateIds = byModuleId(new Map([[stateFile, true]]), out);
  const hook =
    framework === "react"
      ? 'import { localeLoadingHook as $hook } from "bracework/react";\nstate.texts.useLoaded = $hook($texts);\n'
      : "";
  return {
    mark: `bracework${shortHash(withSlashes(relative(root, out))).slice(0, 4)}`,
    state: JSON.stringify(withSlashes(join(resolve.preserveSymlinks ? out : realpathSync(out), stateFile))),
    modules: byModuleId(new Map(bundles.modules.map((module) => [`${module.name}.${emit}`, module])), out),
    stateWith(id, added) {
      if (!stateIds.has(id)) return undefined;
      const own = JSON.stringify(`${id}?own`);
      return `import { baseLocale, state } from ${own};\nexport * from ${own};\n${added}\n${hook}`;
    },
  };
}

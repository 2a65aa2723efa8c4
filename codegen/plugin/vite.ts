import { realpathSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { Environment, Logger, Plugin, ResolvedConfig, Rollup } from "vite";
import { escapeRegExp } from "../../src/text/escape-regexp.js";
import { withSlashes } from "../common/slashes.js";
import type { Config } from "../config/config.js";
import { findConfigFile, loadConfig } from "../config/load.js";
import { type Generation, runGeneration } from "../pipeline.js";
import { type Watched, type Watcher, watchedPaths } from "../watch.js";
import { serve } from "./dev-server.js";
import { logFindings, pluginName } from "./faults.js";
import { byModuleId, type UnwrittenModules, unwrittenModules } from "./unwritten.js";

/** The generator's config, laid over the config file in Vite's root. */
export interface PluginOptions extends Partial<Config> {
  /** The config file, if it is not `bracework.config.*` in Vite's root. */
  readonly configFile?: string | undefined;
  /** Builds an app that holds this locale and no other. The files on disk keep every locale. */
  readonly locale?: string | undefined;
  /** `false` leaves literal `format` calls as they are in a build. With `true`, the app needs no resource files. */
  readonly compile?: boolean | undefined;
}

/** A server has nothing to download, and a library's files and imports are its interface. */
const buildsForBrowser = ({ config: { command, consumer, build } }: Pick<Environment, "config">): boolean =>
  command === "build" && consumer === "client" && !build.lib;

/**
 * Generates before each build and whenever a resource file changes, and shows faults in Vite's overlay.
 * @example plugins: [bracework({ input: "locales", out: "src/i18n" })]
 */
export function bracework({ configFile, locale, compile, ...overrides }: PluginOptions = {}): Plugin {
  // One instance may serve several configs, in turn or at once: Astro starts a dev server before it builds, and at a
  // restart the new server is set up before the old one closes.
  const watchers = new Map<ResolvedConfig, Watcher | undefined>();
  let singleLocale = new Map<string, string>();
  // By the environment that is being built.
  const messageModules = new WeakMap<object, UnwrittenModules<Rollup.ResolvedId | null>>();

  const loadIn = (folder: string): Promise<Watched> => loadConfig({ folder, configFile, overrides });

  const onlyCompiles = (root: string): boolean =>
    compile === true && !configFile && Object.keys(overrides).length === 0 && !findConfigFile(root);

  async function run(config: Config, logger: Logger): Promise<Generation> {
    const generation = await runGeneration(config);
    const { result, inOneLocale } = generation;
    logFindings(result.findings, logger);
    if (locale !== undefined) singleLocale = byModuleId(await inOneLocale(locale), config.out ?? "");
    return generation;
  }

  return {
    name: pluginName,
    enforce: "pre",
    async config({ root = "", build }) {
      // A fault in the config is reported by the hooks that generate.
      const { out, framework, standalone } = await loadIn(resolve(root)).then(
        ({ config }) => config,
        (): Partial<Config> => ({}),
      );
      // Without this, Vite finds the imports only once the first page asks for them, and reloads that page.
      const optimizeDeps = {
        include: standalone ? [] : ["bracework/runtime", ...(framework ? [`bracework/${framework}`] : [])],
      };
      if (!out || !build?.watch) return { optimizeDeps };
      // Each build writes the output before it reads it, which must not start another.
      const folders = [out, join(realpathSync(resolve(root)), relative(resolve(root), out))];
      const exclude = folders.map(
        (folder) => new RegExp(`^${escapeRegExp(withSlashes(folder))}/.*\\.(js|ts|map|svelte|bracework)$`),
      );
      return { optimizeDeps, build: { watch: { exclude } } };
    },
    async configureServer(server) {
      const { root, logger } = server.config;
      if (onlyCompiles(root)) return;
      watchers.set(
        server.config,
        await serve(server, {
          load: () => loadIn(root),
          run: async (config) => (await run(config, logger)).result.findings,
        }),
      );
    },
    async buildStart() {
      const { command, root, logger } = this.environment.getTopLevelConfig();
      if (command === "serve" || onlyCompiles(root)) return;
      const loaded = await loadIn(root);
      // These come first, so that a build that fails is still run again.
      for (const path of this.meta.watchMode ? watchedPaths(loaded) : []) this.addWatchFile(path);
      const { byMessage } = await run(loaded.config, logger);
      const { out = "", emit = "ts", modules } = loaded.config;
      // A config that names its modules is built as it is written to disk.
      if (modules || !buildsForBrowser(this.environment)) return;
      messageModules.set(
        this.environment,
        unwrittenModules(await byMessage(locale), out, emit, (source, from) => this.resolve(source, from)),
      );
    },
    resolveId(source, importer = "") {
      return messageModules.get(this.environment)?.resolve(source, importer);
    },
    load(id) {
      const code = messageModules.get(this.environment)?.textOf(id);
      if (code !== undefined) return { code, moduleSideEffects: false };
      const [path = "", query] = id.split("?");
      const text = singleLocale.get(path);
      const flags = new URLSearchParams(query);
      if (text === undefined || flags.has("url")) return undefined;
      return flags.has("raw") ? `export default ${JSON.stringify(text)};` : text;
    },
    transform: {
      // By then TypeScript, JSX and components are JavaScript.
      order: "post",
      async handler(code, id) {
        if (
          compile === false ||
          !buildsForBrowser(this.environment) ||
          !/\bfrom\s*["']bracework["']/.test(code)
        )
          return undefined;
        // A dependency may have an older Bracework of its own.
        if (!(await this.resolve("bracework/literal", id).catch(() => null))) return undefined;
        const { compileLiterals } = await import("./literals/index.js");
        return compileLiterals(code);
      },
    },
    async closeBundle() {
      const config = this.environment.getTopLevelConfig();
      await watchers.get(config)?.close();
      watchers.delete(config);
    },
  };
}

export default bracework;

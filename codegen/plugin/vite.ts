import { realpathSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { DevEnvironment, Logger, Plugin, ResolvedConfig, Rollup } from "vite";
import { escapeRegExp } from "../../src/text/escape-regexp.js";
import { withSlashes } from "../common/slashes.js";
import type { Config } from "../config/config.js";
import { findConfigFile, loadConfig } from "../config/load.js";
import type { Finding } from "../findings/finding.js";
import { Memory } from "../findings/memory.js";
import { type Generation, runGeneration } from "../pipeline.js";
import { type Watched, type Watcher, watchedPaths } from "../watch.js";
import { isTestRun, serve } from "./dev-server.js";
import { resultOf } from "./edits.js";
import { logFindings, pluginName } from "./faults.js";
import { buildsForBrowser, buildsModules } from "./shapes.js";
import type { Splitting } from "./split/index.js";
import type { Rehearsal } from "./split/rehearsal.js";
import { byModuleId, type UnwrittenModules, unwrittenModules } from "./unwritten.js";

/** The generator's config, laid over the config file in Vite's root. */
export interface PluginOptions extends Partial<Config> {
  /** The config file, if it is not `bracework.config.*` in Vite's root. */
  readonly configFile?: string | undefined;
  /** Builds an app that holds this locale and no other. The files on disk keep every locale. */
  readonly locale?: string | undefined;
  /** A browser gets only the messages of its routes, in its locale. The app must start with `await startLocale()`. */
  readonly split?: boolean | undefined;
  /** `false` leaves literal `format` calls as they are in a build. With `true`, the app needs no resource files. */
  readonly compile?: boolean | undefined;
}

/**
 * Generates before each build and whenever a resource file changes, and shows faults in Vite's overlay.
 * @example plugins: [bracework({ input: "locales", out: "src/i18n" })]
 */
export function bracework({ configFile, locale, split, compile, ...overrides }: PluginOptions = {}): Plugin {
  // One instance may serve several configs, in turn or at once: Astro starts a dev server before it builds, and at a
  // restart the new server is set up before the old one closes.
  const watchers = new Map<ResolvedConfig, Watcher | undefined>();
  const memory = new Memory();
  let singleLocale = new Map<string, string>();
  // By the environment that is being built.
  const messageModules = new WeakMap<object, UnwrittenModules<Rollup.ResolvedId | null>>();
  const splitBuilds = new Map<object, Splitting>();
  const rehearsals = new WeakMap<object, Promise<Rehearsal | undefined>>();
  // With one locale there is nothing to fetch.
  const splits = split && locale === undefined;

  const loadIn = (folder: string): Promise<Watched> => loadConfig({ folder, configFile, overrides });

  const onlyCompiles = (root: string): boolean =>
    compile === true && !configFile && Object.keys(overrides).length === 0 && !findConfigFile(root);

  async function run(config: Config, logger: Logger): Promise<Generation> {
    const generation = await runGeneration(config, {}, memory);
    const { result, inOneLocale } = generation;
    logFindings(result.findings, logger);
    if (locale !== undefined) singleLocale = byModuleId(await inOneLocale(locale), config.out ?? "");
    return generation;
  }

  function loadInOneLocale(id: string): string | undefined {
    const [path = "", query] = id.split("?");
    const text = singleLocale.get(path);
    const flags = new URLSearchParams(query);
    if (text === undefined || flags.has("url")) return undefined;
    return flags.has("raw") ? `export default ${JSON.stringify(text)};` : text;
  }

  /** Called before a file is written, so that the reload which that causes waits for the new keys. */
  function rehearse(client: DevEnvironment, config: Config, running: Promise<Generation>): void {
    const before = rehearsals.get(client);
    const next = running.then(async ({ split: bundles }) => {
      const { rehearsing } = await import("./split/rehearsal.js");
      // What was served while the resource files were broken has no guard.
      if (!(await before)) client.moduleGraph.invalidateAll();
      return rehearsing(await bundles(), config, client.config);
    });
    rehearsals.set(
      client,
      next.catch(() => before),
    );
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
      const entries = [...(standalone ? [] : ["runtime", framework]), splits && "split"].filter(Boolean);
      const optimizeDeps = { include: entries.map((entry) => `bracework/${entry}`) };
      // A worker is built with none of the app's plugins.
      const plugins = (): Plugin[] => [
        { name: `${pluginName}:worker`, enforce: "pre", load: loadInOneLocale },
      ];
      const added = { optimizeDeps, ...(locale !== undefined && { worker: { plugins } }) };
      if (!out || !build?.watch) return added;
      // Each build writes the output before it reads it, which must not start another.
      const folders = [out, join(realpathSync(resolve(root)), relative(resolve(root), out))];
      const exclude = folders.map(
        (folder) => new RegExp(`^${escapeRegExp(withSlashes(folder))}/.*\\.(js|ts|map|svelte|bracework)$`),
      );
      return { ...added, build: { watch: { exclude } } };
    },
    async configureServer(server) {
      const { root, logger } = server.config;
      if (onlyCompiles(root)) return;
      const runInServer = async (config: Config): Promise<readonly Finding[]> => {
        const running = run(config, logger);
        if (splits && !isTestRun(server)) rehearse(server.environments.client, config, running);
        return (await running).result.findings;
      };
      watchers.set(server.config, await serve(server, { load: () => loadIn(root), run: runInServer }));
    },
    async buildStart() {
      const { command, root, logger, isWorker } = this.environment.getTopLevelConfig();
      if (command === "serve" || onlyCompiles(root)) return;
      const loaded = await loadIn(root);
      // These come first, so that a build that fails is still run again.
      for (const path of this.meta.watchMode ? watchedPaths(loaded) : []) this.addWatchFile(path);
      const { byMessage, split: bundles } = await run(loaded.config, logger);
      const { out = "", emit = "ts", modules } = loaded.config;
      if (splits && !isWorker && buildsForBrowser(this.environment)) {
        if (buildsModules(this.environment)) {
          const { splitting } = await import("./split/index.js");
          splitBuilds.set(
            this.environment,
            splitting(await bundles(), loaded.config, this.environment.config),
          );
          return;
        }
        this.warn("Every locale is shipped, as 'split' needs a build whose output is all ES modules.");
      }
      // A config that names its modules is built as it is written to disk.
      if (modules || !buildsForBrowser(this.environment)) return;
      messageModules.set(
        this.environment,
        unwrittenModules(await byMessage(locale), out, emit, (source, from) => this.resolve(source, from)),
      );
    },
    resolveId(source, importer = "") {
      if (splitBuilds.get(this.environment)?.owns(source)) return source;
      return messageModules.get(this.environment)?.resolve(source, importer);
    },
    load(id) {
      const split =
        splitBuilds.get(this.environment)?.load(id) ??
        rehearsals.get(this.environment)?.then((one) => one?.load(id));
      if (split) return split;
      const code = messageModules.get(this.environment)?.textOf(id);
      if (code !== undefined) return { code, moduleSideEffects: false };
      return loadInOneLocale(id);
    },
    transform: {
      // By then TypeScript, JSX and components are JavaScript.
      order: "post",
      async handler(code, id) {
        if (!buildsForBrowser(this.environment))
          return (await rehearsals.get(this.environment))?.transform(code, id);
        const edited = await splitBuilds.get(this.environment)?.transform(this, code, id);
        const compiles =
          compile !== false &&
          /\bfrom\s*["']bracework["']/.test(code) &&
          // A dependency may have an older Bracework of its own.
          (await this.resolve("bracework/literal", id).catch(() => null));
        return compiles
          ? (await import("./literals/index.js")).compileLiterals(code, edited)
          : resultOf(edited);
      },
    },
    renderStart() {
      splitBuilds.get(this.environment)?.renderStart();
    },
    renderChunk(code, chunk, _options, { chunks }) {
      return resultOf(
        splitBuilds.get(this.environment)?.renderChunk(this, code, chunk, Object.values(chunks)),
      );
    },
    generateBundle() {
      return splitBuilds.get(this.environment)?.generateBundle(this);
    },
    transformIndexHtml: {
      order: "post",
      handler: (_html, { chunk }) => [...splitBuilds.values()].at(-1)?.tagsFor(chunk?.facadeModuleId) ?? [],
    },
    async closeBundle() {
      const config = this.environment.getTopLevelConfig();
      await watchers.get(config)?.close();
      watchers.delete(config);
    },
  };
}

export default bracework;

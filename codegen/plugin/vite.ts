/** The adapter between Vite's hooks and the plugin's core. */
import { realpathSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { DevEnvironment, Plugin, ResolvedConfig, Rollup } from "vite";
import { escapeRegExp } from "../../src/text/escape-regexp.js";
import { withSlashes } from "../common/slashes.js";
import type { Config } from "../config/config.js";
import { splitBundles } from "../emit/layouts/split.js";
import type { Generation } from "../pipeline.js";
import { type Watcher, watchedPaths } from "../watch.js";
import { resultOf } from "./core/edits.js";
import { type Host, PluginCore } from "./core/index.js";
import { type UnwrittenModules, unwrittenModules } from "./core/unwritten.js";
import type { Splitting } from "./split/index.js";
import type { Rehearsal } from "./split/rehearsal.js";
import { serve } from "./vite/dev-server.js";
import { logFindings, pluginName } from "./vite/faults.js";
import { buildsApp, buildsForBrowser, buildsModules } from "./vite/shapes.js";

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

const hostOf = (context: Pick<Rollup.PluginContext, "resolve" | "parse">): Host => ({
  parse: (code) => context.parse(code),
  async resolve(specifier, importer) {
    const resolved = await context.resolve(specifier, importer);
    return resolved && !resolved.external ? resolved.id : undefined;
  },
});

/**
 * Generates before each build and whenever a resource file changes, and shows faults in Vite's overlay.
 * @example plugins: [bracework({ input: "locales", out: "src/i18n" })]
 */
export function bracework({ configFile, locale, split, compile, ...overrides }: PluginOptions = {}): Plugin {
  // One instance may serve several configs, in turn or at once: Astro starts a dev server before it builds, and at a
  // restart the new server is set up before the old one closes.
  const watchers = new Map<ResolvedConfig, Watcher | undefined>();
  const core = new PluginCore({ configFile, locale, compile, overrides });
  // By the environment that is being built.
  const messageModules = new WeakMap<object, UnwrittenModules<Rollup.ResolvedId | null>>();
  const splitBuilds = new Map<object, Splitting>();
  const rehearsals = new WeakMap<object, Promise<Rehearsal | undefined>>();
  // With one locale there is nothing to fetch.
  const splits = split && locale === undefined;

  function loadInOneLocale(id: string): string | undefined {
    const [path = "", query] = id.split("?");
    const text = core.inOneLocale(path);
    const flags = new URLSearchParams(query);
    if (text === undefined || flags.has("url")) return undefined;
    return flags.has("raw") ? `export default ${JSON.stringify(text)};` : text;
  }

  /** Called before a file is written, so that the reload which that causes waits for the new keys. */
  function rehearse(client: DevEnvironment, config: Config, running: Promise<Generation>): void {
    const before = rehearsals.get(client);
    const next = running.then(async ({ compiled }) => {
      const { rehearsing } = await import("./split/rehearsal.js");
      // What was served while the resource files were broken has no guard.
      if (!(await before)) client.moduleGraph.invalidateAll();
      return rehearsing(splitBundles(await compiled()), config, client.config);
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
      const { out, framework, standalone } = await core.loadConfig(resolve(root)).then(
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
      if (core.onlyCompiles(server.config.root)) return;
      const watcher = await serve(server, core, (config, running) => {
        if (splits) rehearse(server.environments.client, config, running);
      });
      watchers.set(server.config, watcher);
    },
    async buildStart() {
      const { command, root, logger, isWorker } = this.environment.getTopLevelConfig();
      if (command === "serve" || core.onlyCompiles(root)) return;
      const loaded = await core.loadConfig(root);
      // These come first, so that a build that fails is still run again.
      for (const path of this.meta.watchMode ? watchedPaths(loaded) : []) this.addWatchFile(path);
      const generation = await core.generate(loaded.config, this.meta.watchMode);
      const { result, compiled } = generation;
      logFindings(result, logger);
      const { out = "", emit = "ts", modules } = loaded.config;
      if (splits && !isWorker && buildsForBrowser(this.environment)) {
        if (buildsModules(this.environment)) {
          const { splitting } = await import("./split/index.js");
          splitBuilds.set(
            this.environment,
            splitting(splitBundles(await compiled()), loaded.config, this.environment.config),
          );
          return;
        }
        this.warn("Every locale is shipped, as 'split' needs a build whose output is all ES modules.");
      }
      // A config that names its modules is built as it is written to disk.
      if (modules || !buildsForBrowser(this.environment)) return;
      messageModules.set(
        this.environment,
        unwrittenModules(await core.messageModules(generation), out, emit, (source, from) =>
          this.resolve(source, from),
        ),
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
        const { environment } = this;
        if (!buildsApp(environment)) return (await rehearsals.get(environment))?.transform(code, id);
        if (messageModules.get(environment)?.has(id)) return undefined;
        const host = hostOf(this);
        const split = await splitBuilds.get(environment)?.transform(host, code, id);
        const edited = await core.bypassLoad(code, id, host, split);
        return resultOf(
          buildsForBrowser(environment) ? await core.compileLiterals(code, id, host, edited) : edited,
        );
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

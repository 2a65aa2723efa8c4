import { realpathSync } from "node:fs";
import { join } from "node:path";
import pc from "picocolors";
import type { ErrorPayload, Plugin, ResolvedConfig, ViteDevServer } from "vite";
import { withSlashes } from "../common/slashes.js";
import type { Config } from "../config/config.js";
import { loadConfig } from "../config/load.js";
import type { EmittedFiles } from "../emit/emitted.js";
import { codeFrame, counted, describeAll, subjectOf, visible } from "../findings/describe.js";
import { GenerateError } from "../findings/errors.js";
import type { Finding } from "../findings/finding.js";
import { runGeneration } from "../pipeline.js";
import { type Watched, type Watcher, watchedPaths, watchInputs } from "../watch.js";

/** The generator's config, laid over the config file in Vite's root. */
export interface PluginOptions extends Partial<Config> {
  /** The config file, if it is not `bracework.config.*` in Vite's root. */
  readonly configFile?: string | undefined;
  /** Builds an app that holds this locale and no other. The files on disk keep every locale. */
  readonly locale?: string | undefined;
}

const name = "bracework";

const describe = (findings: readonly Finding[]): string =>
  describeAll(
    findings,
    { colors: pc.createColors(false), levelOf: () => "error" },
    () => 10,
    "Run 'bracework check' for the rest.",
  ).join("\n");

function overlayFor(findings: readonly Finding[]): ErrorPayload["err"] | undefined {
  const [first, ...others] = findings.filter(({ severity }) => severity !== "warning");
  if (!first) return undefined;
  const { file, line, column } = first;
  const message = visible([subjectOf(first), first.message].filter(Boolean).join(": "));
  return {
    plugin: name,
    message,
    id: file,
    loc: { file, line, column },
    frame: codeFrame(first).join("\n"),
    stack: describe(others),
  };
}

/** Emitted files by the paths that Vite knows them by. */
function byModuleId(files: EmittedFiles, out: string): Map<string, string> {
  return new Map([...files].map(([file, text]) => [withSlashes(join(realpathSync(out), file)), text]));
}

/**
 * Generates before each build and whenever a resource file changes, and shows faults in Vite's overlay.
 * @example plugins: [bracework({ input: "locales", out: "src/i18n" })]
 */
export function bracework({ configFile, locale, ...overrides }: PluginOptions = {}): Plugin {
  let vite: ResolvedConfig;
  let server: ViteDevServer | undefined;
  // At a restart, the new server is set up before the old one closes.
  const watchers = new Map<ResolvedConfig, Watcher>();
  let overlay: ErrorPayload["err"] | undefined;
  let singleLocale = new Map<string, string>();

  const load = (): Promise<Watched> => loadConfig({ folder: vite.root, configFile, overrides });

  async function run(config: Config): Promise<void> {
    const { result, inOneLocale } = await runGeneration(config);
    const { findings } = result;
    const faults = findings.filter(({ severity }) => severity !== "warning");
    overlay = overlayFor(faults);
    if (faults.length > 0) vite.logger.warn(`[${name}] These translations fall back:\n${describe(faults)}`);
    if (findings.length > faults.length) {
      vite.logger.warnOnce(
        `[${name}] ${counted(findings.length - faults.length, "warning")}. Run 'bracework check' to see them.`,
      );
    }
    if (locale !== undefined) singleLocale = byModuleId(await inOneLocale(locale), config.out ?? "");
  }

  /** A dev server outlives a half-saved file: the fault goes to the overlay, and the last output stays. */
  async function runInServer(): Promise<Watched | undefined> {
    const wasShown = overlay !== undefined;
    let loaded: Watched | undefined;
    try {
      loaded = await load();
      await run(loaded.config);
    } catch (error) {
      const { message } = error as Error;
      overlay =
        error instanceof GenerateError ? overlayFor(error.findings) : { plugin: name, message, stack: "" };
      vite.logger.error(`[${name}] ${message.split("\n").map(visible).join("\n")}`);
    }
    if (overlay) server?.ws.send({ type: "error", err: overlay });
    // A fix that restores the old text changes no module, so nothing else would clear the overlay.
    else if (wasShown) server?.ws.send({ type: "full-reload" });
    return loaded;
  }

  return {
    name,
    enforce: "pre",
    // Without this, Vite finds the import only once the first page asks for it, and reloads that page.
    config: () => ({ optimizeDeps: { include: ["bracework/runtime"] } }),
    configResolved(resolved) {
      vite = resolved;
    },
    async configureServer(devServer) {
      server = devServer;
      const loaded = await load();
      // A test run has no overlay, and must not pass on stale output.
      if (process.env.VITEST && vite.mode === "test") await run(loaded.config);
      watchers.set(devServer.config, await watchInputs(loaded, runInServer));
      await runInServer();
      // A page that opens or reloads later must see the fault too.
      devServer.ws.on("connection", () => overlay && devServer.ws.send({ type: "error", err: overlay }));
    },
    async buildStart() {
      if (server) return;
      const { config, file } = await load();
      // These come first, so that a build that fails is still run again.
      for (const path of this.meta.watchMode ? watchedPaths({ config, file }) : []) this.addWatchFile(path);
      await run(config);
    },
    load: (id) => singleLocale.get(id.replace(/\?.*/, "")),
    async closeBundle() {
      const config = this.environment.getTopLevelConfig();
      await watchers.get(config)?.close();
      watchers.delete(config);
    },
  };
}

export default bracework;

/** Generating inside a dev server, which outlives a half-saved file: the fault goes to the overlay, and the last output stays. */
import type { ViteDevServer } from "vite";
import { visible } from "../../findings/describe.js";
import { GenerateError } from "../../findings/errors.js";
import type { Watcher } from "../../watch.js";
import type { Attempt, PluginCore, Watching } from "../core/index.js";
import { logFindings, type Overlay, overlayFor, pluginName } from "./faults.js";

/** Vitest's own server has its plugins, in any mode. One that a test starts only inherits the variable. */
const isTestRun = ({ config }: ViteDevServer): boolean =>
  config.plugins.some(({ name }) => /^vitest(:|$)/.test(name)) ||
  (Boolean(process.env.VITEST) && config.mode === "test");

/** Generates now, and after each change unless the server watches nothing. */
export async function serve(
  server: ViteDevServer,
  core: PluginCore,
  onStart: NonNullable<Watching["onStart"]>,
): Promise<Watcher | undefined> {
  const { root, logger } = server.config;
  let overlay: Overlay | undefined;
  const show = (): void => overlay && server.ws.send({ type: "error", err: overlay });

  function onEnd(attempt: Attempt): void {
    const wasShown = overlay !== undefined;
    if ("generation" in attempt) {
      logFindings(attempt.generation.result, logger);
      overlay = overlayFor(attempt.generation.result.findings);
    } else {
      const { error } = attempt;
      const { message } = error;
      overlay =
        error instanceof GenerateError
          ? overlayFor(error.findings)
          : { plugin: pluginName, message, stack: "" };
      logger.error(`[${pluginName}] ${message.split("\n").map(visible).join("\n")}`);
    }
    show();
    // A fix that restores the old text changes no module, so nothing else would clear the overlay.
    if (wasShown && !overlay) server.ws.send({ type: "full-reload" });
  }

  // A test run has no overlay, and must not pass on stale output.
  if (isTestRun(server)) await core.generate((await core.loadConfig(root)).config, true);
  const { watch } = server.config.server;
  const watcher = await core.watch(root, watch !== null, {
    ...(!isTestRun(server) && { onStart }),
    onEnd,
    warn: (advice) => logger.warn(`[${pluginName}] ${visible(advice)}`),
    polling: watch ?? undefined,
  });
  // A page that opens or reloads later must see the fault too.
  server.ws.on("connection", show);
  return watcher;
}

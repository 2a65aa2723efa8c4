/** Generating inside a dev server, which outlives a half-saved file: the fault goes to the overlay, and the last output stays. */
import type { ViteDevServer } from "vite";
import type { Config } from "../config/config.js";
import { visible } from "../findings/describe.js";
import { GenerateError } from "../findings/errors.js";
import type { Finding } from "../findings/finding.js";
import type { Watched, Watcher } from "../watch.js";
import { watchInputs } from "../watch.js";
import type { Overlay } from "./faults.js";
import { overlayFor, pluginName } from "./faults.js";

export interface Generating {
  load(): Promise<Watched>;
  run(config: Config): Promise<readonly Finding[]>;
}

export const isTestRun = ({ config }: ViteDevServer): boolean =>
  Boolean(process.env.VITEST) && config.mode === "test";

/** Generates now, and after each change unless the server watches nothing. */
export async function serve(server: ViteDevServer, { load, run }: Generating): Promise<Watcher | undefined> {
  let overlay: Overlay | undefined;
  const show = (): void => overlay && server.ws.send({ type: "error", err: overlay });

  async function runAndShow(): Promise<Watched | undefined> {
    const wasShown = overlay !== undefined;
    let loaded: Watched | undefined;
    try {
      loaded = await load();
      overlay = overlayFor(await run(loaded.config));
    } catch (error) {
      const { message } = error as Error;
      overlay =
        error instanceof GenerateError
          ? overlayFor(error.findings)
          : { plugin: pluginName, message, stack: "" };
      server.config.logger.error(`[${pluginName}] ${message.split("\n").map(visible).join("\n")}`);
    }
    show();
    // A fix that restores the old text changes no module, so nothing else would clear the overlay.
    if (wasShown && !overlay) server.ws.send({ type: "full-reload" });
    return loaded;
  }

  const loaded = await load();
  // A test run has no overlay, and must not pass on stale output.
  if (isTestRun(server)) await run(loaded.config);
  const watcher = server.config.server.watch === null ? undefined : await watchInputs(loaded, runAndShow);
  await runAndShow();
  // A page that opens or reloads later must see the fault too.
  server.ws.on("connection", show);
  return watcher;
}

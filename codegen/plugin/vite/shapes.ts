/** The shape in which a browser build gets the generated modules. */
import type { Environment } from "vite";

type Built = Pick<Environment, "config">;

/** A library's files and imports are its interface, so they are left as they are. */
export const buildsApp = ({ config: { command, build } }: Built): boolean =>
  command === "build" && !build.lib;

/** A server has nothing to download. */
export const buildsForBrowser = (built: Built): boolean =>
  buildsApp(built) && built.config.consumer === "client";

/** Texts are fetched by `import()`, which a chunk of another format cannot do. */
export const buildsModules = ({ config: { build } }: Built): boolean =>
  [build.rollupOptions.output ?? {}].flat().every(({ format = "es" }) => /^(es|esm|module)$/.test(format));

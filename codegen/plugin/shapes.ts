/** The shape in which a browser build gets the generated modules. */
import type { Environment } from "vite";

type Built = Pick<Environment, "config">;

/** A server has nothing to download, and a library's files and imports are its interface. */
export const buildsForBrowser = ({ config: { command, consumer, build } }: Built): boolean =>
  command === "build" && consumer === "client" && !build.lib;

/** Texts are fetched by `import()`, which a chunk of another format cannot do. */
export const buildsModules = ({ config: { build } }: Built): boolean =>
  [build.rollupOptions.output ?? {}].flat().every(({ format = "es" }) => /^(es|esm|module)$/.test(format));

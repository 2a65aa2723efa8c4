import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join, resolve } from "node:path";
import type { ModuleCache } from "jiti";
import { UsageError } from "../findings/errors.js";
import { positionOf } from "../findings/place.js";
import type { Config } from "./config.js";
import { localImportsOf } from "./local-imports.js";
import { validateConfig } from "./validate.js";

const configNames = ["json", "js", "ts", "mjs", "mts", "cjs"].map(
  (extension) => `bracework.config.${extension}`,
);

export function findConfigFile(folder: string): string | undefined {
  const found = configNames.map((name) => join(folder, name)).filter((path) => existsSync(path));
  if (found.length > 1)
    throw new UsageError(`There are several configs: ${found.join(", ")}. Keep one, or pass --config.`);
  return found[0];
}

async function readJson(path: string): Promise<unknown> {
  const { parse, printParseErrorCode } = await import("jsonc-parser");
  const bytes = readFileSync(path);
  // Windows PowerShell redirects text into UTF-16.
  const text = bytes.toString(bytes[0] === 0xff ? "utf16le" : "utf8").replace(/^\ufeff/, "");
  const errors: import("jsonc-parser").ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (!first) return value;
  const { line, column } = positionOf({ path, text }, first.offset);
  throw new UsageError(`${path}:${line}:${column}: Fix the JSON here (${printParseErrorCode(first.error)}).`);
}

/** The scripts that a config has imported in this process. */
const loadedScripts = new Set<string>();

async function readModule(path: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  const jiti = createJiti(path, { moduleCache: false, fsCache: false });
  // A watcher must see a changed config, and Node keeps for good a script that it has loaded itself. So the
  // config is evaluated from its text, and from the second time on, so are the scripts that it imports.
  const cache: ModuleCache = {};
  const evaluate = async (filename: string): Promise<{ default?: unknown }> =>
    jiti.evalModule(readFileSync(filename, "utf8"), {
      filename,
      cache,
      async: true,
      forceTranspile: true,
    }) as object;
  try {
    for (const file of localImportsOf(path)) {
      delete createRequire(path).cache[file];
      // One that fails here fails again below, if the config really imports it.
      if (loadedScripts.has(file)) await evaluate(file).catch(() => delete cache[file]);
      else if (/\.[cm]?js$/.test(file)) loadedScripts.add(file);
    }
    const exported = await evaluate(path);
    return exported.default ?? exported;
  } catch (error) {
    throw new UsageError(`${path} could not be loaded: ${error instanceof Error ? error.message : error}`);
  }
}

/** The options with each path made absolute. */
function withAbsolutePaths<Options extends Partial<Config>>(options: Options, folder: string): Options {
  const paths = (["input", "out", "formats", "templates"] as const).flatMap((name) => {
    const path = options[name];
    return path === undefined ? [] : [[name, resolve(folder, path)]];
  });
  return { ...options, ...Object.fromEntries(paths) };
}

export interface ConfigSource {
  /** The folder that holds the config file, and that the paths in `overrides` start from. */
  readonly folder: string;
  readonly configFile?: string | undefined;
  readonly overrides: Partial<Config>;
}

/** The config file, if there is one, with the overrides laid over it. Its paths are absolute. */
export async function loadConfig({
  folder,
  configFile,
  overrides,
}: ConfigSource): Promise<{ config: Config; file: string | undefined }> {
  const file = configFile === undefined ? findConfigFile(folder) : resolve(folder, configFile);
  let stored: Partial<Config> = {};
  if (file) {
    if (!existsSync(file)) throw new UsageError(`${file} does not exist. Pass the path of a config file.`);
    const value = await (extname(file) === ".json" ? readJson(file) : readModule(file));
    stored = withAbsolutePaths(validateConfig(value, file), dirname(file));
  }
  const given = Object.entries(withAbsolutePaths(validateConfig(overrides), folder));
  const { input, ...rest } = {
    ...stored,
    ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
  } as Partial<Config>;
  if (input === undefined) {
    throw new UsageError(
      "Name the folder of your resource files, as in 'bracework generate locales --out src/i18n', or run 'bracework init'.",
    );
  }
  return { config: { input, ...rest }, file };
}

/** A config that a program passed, checked and with its paths made absolute. */
export function settleConfig(config: Config): Config {
  if (validateConfig(config).input === undefined)
    throw new UsageError("Set 'input' to the folder of your resource files.");
  if (config.out && statSync(config.out, { throwIfNoEntry: false })?.isFile()) {
    throw new UsageError(`${config.out} is a file. Make --out a folder.`);
  }
  return withAbsolutePaths(config, process.cwd());
}

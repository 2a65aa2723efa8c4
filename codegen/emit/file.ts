/** What every generated file has: its header, and its imports. */
import { dirname, join, posix, relative } from "node:path";
import { markFor } from "../common/generated-mark.js";
import { withSlashes } from "../common/slashes.js";
import type { Config } from "../config/config.js";
import type { TypeScriptSetup } from "../config/typescript.js";
import { dataLiteral, stringLiteral } from "./escape.js";

export interface Emitting extends Pick<TypeScriptSetup, "extension" | "isNodeCommonJs"> {
  readonly config: Config;
  /** Absolute. */
  readonly out: string;
}

export interface OutputFile {
  /** Its path in the output folder, with `/`. */
  readonly name: string;
  readonly text: string;
  /** What it imports from the library, which `--standalone` must copy. */
  readonly library?: readonly (readonly [module: string, name: string])[];
}

export const stateModule = "locale/state";

export const pure = "/* @__PURE__ */";

export function headerFor(name: string, hasDeclarations = true): string {
  // Deno reads the declarations beside a script only if the script names them.
  const types =
    hasDeclarations && name.endsWith(".js")
      ? `// @ts-self-types=${stringLiteral(`./${posix.basename(name, ".js")}.d.ts`)}\n`
      : "";
  return `// ${markFor(name)}\n/* eslint-disable */\n${types}`;
}

/** The file of a module that is given by its path with no extension. */
export const scriptName = (module: string, { config }: Emitting): string =>
  `${module}.${config.emit ?? "ts"}`;

const fromHere = (path: string): string => (path.startsWith("../") ? path : `./${path}`);

/** The string by which the module `from` imports `to`. Both are paths in the output folder, with no extension. */
export function specifier(from: string, to: string, { extension }: Emitting): string {
  // The folder `messages` has a namesake beside it, which only a path with the name in it can reach.
  const folder = posix.relative(`/${posix.dirname(from)}`, `/${posix.dirname(to)}`);
  return stringLiteral(fromHere(posix.join(folder, posix.basename(to))) + extension);
}

export const relativeToFile = (out: string, name: string, target: string): string =>
  withSlashes(relative(dirname(join(out, name)), target));

const listWidth = 100;

/** The items between two brackets: on one line if they fit it, and else on as many as they need. */
export function bracketed(open: string, items: readonly string[], close: string): string {
  const whole = items.join(", ");
  if (whole.length <= listWidth - 30) return open === "{" ? `{ ${whole} }` : open + whole + close;
  const rows = [""];
  for (const item of items) {
    if (rows.at(-1) && `${rows.at(-1)}${item}`.length > listWidth) rows.push("");
    rows[rows.length - 1] += ` ${item},`;
  }
  return `${open}\n${rows.map((row) => ` ${row}\n`).join("")}${close}`;
}

/** The module in `src` behind each entry of the package that `--standalone` can copy. */
const sources = {
  bracework: "index",
  "bracework/runtime": "runtime",
  "bracework/overrides": "overrides/index",
  "bracework/react": "bindings/react/index",
  "bracework/vue": "bindings/vue",
  "bracework/svelte": "bindings/svelte",
  "bracework/server": "bindings/server",
  "bracework/next": "bindings/next/index",
  "bracework/next/proxy": "bindings/next/proxy",
};

export type Entry = keyof typeof sources;

/** Where `--standalone` puts its copy of a module of `src`. */
export const copyOf = (module: string): string => `locale/library/${module}`;

/** Writes the imports of one module, and remembers those from the library. */
export class Imports {
  readonly library: [module: string, name: string][] = [];

  /** `module` is its path in the output folder, with no extension. */
  constructor(
    private readonly module: string,
    private readonly emitting: Emitting,
  ) {}

  /** The string that names another generated module. */
  of(other: string): string {
    return specifier(this.module, other, this.emitting);
  }

  /** The statement that takes the names from an entry of the package, or from its copy. A name may start with `type`. */
  fromLibrary(entry: Entry, names: readonly string[], keyword = "import"): string {
    const source = sources[entry];
    for (const name of names) this.library.push([source, name.replace(/^type /, "")]);
    const from = this.emitting.config.standalone ? this.of(copyOf(source)) : `"${entry}"`;
    return `${keyword} ${bracketed("{", names, "}")} from ${from};`;
  }

  /** The statement that takes the user's module of formats. */
  formats(): string {
    const { config, out, extension } = this.emitting;
    const path = fromHere(relativeToFile(out, this.module, config.formats ?? ""));
    const compiled = path.replace(/\.([cm]?)tsx?$/, ".$1js");
    const written = extension === ".ts" ? path : extension ? compiled : compiled.replace(/\.js$/, "");
    return `import * as formats from ${stringLiteral(written)};`;
  }
}

/** The options that the config fixes for every message, as code. */
export function defaultsFor(locale: string, { timeZone, currency, symbols }: Config): string {
  return dataLiteral({ locale, timeZone, currency, symbols });
}

/** Groups of lines, with a blank line after each that has any. */
export const paragraphs = (...groups: (readonly string[])[]): string =>
  groups.map((lines) => (lines.length > 0 ? `${lines.join("\n")}\n\n` : "")).join("");

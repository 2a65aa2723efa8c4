/** `--standalone`: the output gets its own copy of what it would import from `bracework`. */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { findUpward } from "../../common/upward.js";
import { UsageError } from "../../findings/errors.js";
import type { EmittedFiles } from "../emitted.js";
import { type Emitting, specifier } from "../file.js";
import { sourceFiles } from "../typed-module.js";
import { shake } from "./shake.js";

/** The module in `src` behind each entry that generated code imports. */
const entries: Record<string, string> = {
  bracework: "index",
  "bracework/runtime": "runtime",
  "bracework/react": "bindings/react/index",
  "bracework/vue": "bindings/vue",
  "bracework/svelte": "bindings/svelte",
  "bracework/server": "bindings/server",
};

/** Text from a resource file never starts a line, so it cannot match. */
const libraryImport = /^( *(?:import|export)(?: type)? \{([^}\n]*)\} from )"(bracework[\w/]*)";$/gm;

const copyOf = (module: string): string => `locale/library/${module}`;

/** The same files, importing from the copy. `onImport` hears of each name. */
export function importingCopy(
  files: EmittedFiles,
  emitting: Emitting,
  onImport?: (module: string, name: string) => void,
): Map<string, string> {
  if (emitting.config.framework === "next")
    throw new UsageError(
      "--standalone cannot serve --framework next, as Next.js picks the binding's server half by a condition of the package. Leave it out: 'next build' bundles Bracework.",
    );
  const redirect = (file: string, text: string): string =>
    text.replace(libraryImport, (_line, start: string, names: string, entry: string) => {
      const module = entries[entry] ?? entry;
      for (const name of names.split(",")) onImport?.(module, name.trim().replace(/^type /, ""));
      return `${start}${specifier(file, copyOf(module), emitting)};`;
    });
  return new Map([...files].map(([file, text]) => [file, redirect(file, text)]));
}

export function withOwnLibrary(files: EmittedFiles, emitting: Emitting): EmittedFiles {
  const wanted = new Map<string, [module: string, name: string]>();
  const all = importingCopy(files, emitting, (module, name) =>
    wanted.set(`${module} ${name}`, [module, name]),
  );
  const source = dirname(findUpward(dirname(fileURLToPath(import.meta.url)), "src/runtime.ts") ?? "");
  const copied = shake(wanted.values(), {
    read: (module) => readFileSync(join(source, `${module}.ts`), "utf8").replaceAll("\r\n", "\n"),
    specifier: (from, to) => specifier(copyOf(from), copyOf(to), emitting),
  });
  // The library is checked under its own options, which a project's `lib` and `types` need not match.
  const unchecked = emitting.config.emit === "js" ? "" : "// @ts-nocheck\n";
  for (const [module, text] of copied)
    for (const file of sourceFiles(copyOf(module), unchecked + text, emitting)) all.set(...file);
  return all;
}

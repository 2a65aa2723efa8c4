/** `--standalone`: the output gets its own copy of what it would import from `bracework`. */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { ts } from "ts-morph";
import { findUpward } from "../../../common/upward.js";
import { UsageError } from "../../../findings/errors.js";
import { copyOf, type Emitting, headerFor, type OutputFile, specifier } from "../../file.js";
import { shake } from "./shake.js";

const compilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
  newLine: ts.NewLineKind.LineFeed,
};

function sourceFiles(name: string, source: string, { config }: Emitting): OutputFile[] {
  const file = (extension: string, text: string): OutputFile => ({
    name: name + extension,
    text: headerFor(name + extension) + text,
  });
  // The library is checked under its own options, which a project's `lib` and `types` need not match.
  if (config.emit !== "js") return [file(".ts", `// @ts-nocheck\n${source}`)];
  return [
    file(".js", ts.transpileModule(source, { compilerOptions }).outputText),
    file(".d.ts", ts.transpileDeclaration(source, { compilerOptions }).outputText),
  ];
}

/** The copy of all that these files import from the library. */
export function libraryFiles(files: readonly OutputFile[], emitting: Emitting): OutputFile[] {
  if (emitting.config.framework === "next")
    throw new UsageError(
      "--standalone cannot serve --framework next, as Next.js picks the binding's server half by a condition of the package. Leave it out: 'next build' bundles Bracework.",
    );
  const wanted = new Map(files.flatMap(({ library = [] }) => library.map((one) => [`${one}`, one])));
  const source = dirname(findUpward(dirname(fileURLToPath(import.meta.url)), "src/runtime.ts") ?? "");
  const copied = shake(wanted.values(), {
    read: (module) => readFileSync(join(source, `${module}.ts`), "utf8").replaceAll("\r\n", "\n"),
    specifier: (from, to) => specifier(copyOf(from), copyOf(to), emitting),
  });
  return [...copied].flatMap(([module, text]) => sourceFiles(copyOf(module), text, emitting));
}

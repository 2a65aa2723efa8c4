/** What every generated file has: its header, and its imports. */
import { dirname, join, posix, relative } from "node:path";
import { CodeBlockWriter } from "ts-morph";
import { markFor } from "../common/generated-mark.js";
import { withSlashes } from "../common/slashes.js";
import type { Config } from "../config/config.js";
import type { UserFormats } from "../config/formats-module.js";
import type { TypeScriptSetup } from "../config/typescript.js";
import type { ModuleScope } from "./body/scope.js";
import { stringLiteral } from "./escape.js";

export interface Emitting extends Pick<TypeScriptSetup, "extension" | "isNodeCommonJs"> {
  readonly config: Config;
  /** Absolute. */
  readonly out: string;
  readonly formats: UserFormats;
}

/** A file's path in the output folder, with `/`, and its text. */
export type OutputFile = readonly [name: string, text: string];

export function headerFor(name: string, hasDeclarations = true): string {
  // Deno reads the declarations beside a script only if the script names them.
  const types =
    hasDeclarations && name.endsWith(".js")
      ? `// @ts-self-types=${stringLiteral(`./${posix.basename(name, ".js")}.d.ts`)}\n`
      : "";
  return `// ${markFor(name)}\n/* eslint-disable */\n${types}`;
}

export const newWriter = (): CodeBlockWriter => new CodeBlockWriter({ indentNumberOfSpaces: 2 });

const fromHere = (path: string): string => (path.startsWith("../") ? path : `./${path}`);

/** The string by which the module `from` imports `to`. Both are paths in the output folder, with no extension. */
export function specifier(from: string, to: string, { extension }: Emitting): string {
  // The folder `messages` has a namesake beside it, which only a path with the name in it can reach.
  const folder = posix.relative(posix.dirname(from), posix.dirname(to));
  return stringLiteral(fromHere(posix.join(folder, posix.basename(to))) + extension);
}

export const relativeToFile = (out: string, name: string, target: string): string =>
  withSlashes(relative(dirname(join(out, name)), target));

function formatsSpecifier(from: string, { config, out, extension }: Emitting): string {
  const path = fromHere(relativeToFile(out, from, config.formats ?? ""));
  const compiled = path.replace(/\.([cm]?)tsx?$/, ".$1js");
  return stringLiteral(extension === ".ts" ? path : extension ? compiled : compiled.replace(/\.js$/, ""));
}

export function writeImports(
  writer: CodeBlockWriter,
  name: string,
  scope: ModuleScope,
  emitting: Emitting,
): void {
  const names = (set: Set<string>): string => `{ ${[...set].sort().join(", ")} } from "bracework/runtime";`;
  if (scope.types.size > 0) writer.writeLine(`import type ${names(scope.types)}`);
  if (scope.helpers.size > 0) writer.writeLine(`import ${names(scope.helpers)}`);
  if (scope.usesFormats) writer.writeLine(`import * as formats from ${formatsSpecifier(name, emitting)};`);
}

/** The type of every accessor's options, which suggests the locales. */
export function writeOptionsType(
  writer: CodeBlockWriter,
  scope: ModuleScope,
  locales: readonly string[],
): void {
  if (scope.types.has("OptionsIn"))
    writer.blankLine().writeLine(`type Options = OptionsIn<${locales.map(stringLiteral).join(" | ")}>;`);
}

/** The options that the config fixes for every message, as code. */
export function defaultsFor(locale: string, { config: { timeZone, currency, symbols } }: Emitting): string {
  return JSON.stringify({ locale, timeZone, currency, symbols });
}

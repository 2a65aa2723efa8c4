/** What the user's `tsconfig.json` asks of generated code. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, parseTsconfig, type TsConfigResult } from "get-tsconfig";
import { findUpward } from "../common/upward.js";
import { type Finding, finding } from "../findings/finding.js";
import type { Config } from "./config.js";

export interface TypeScriptSetup {
  /** What follows a relative import's path. */
  readonly extension: ".js" | ".ts" | "";
  /** Present if the module target is too old for a quoted export name. */
  readonly oldModuleTarget?: Finding | undefined;
  /** Present if the package is CommonJS, and the output cannot be. */
  readonly wrongPackageType: Finding | undefined;
}

/** The config at `path`, then those that it refers to, as the root config of a Vite app does. */
export function withReferences(path: string): TsConfigResult[] {
  const config = parseTsconfig(path);
  const referred = (config.references ?? [])
    .map((reference) => resolve(dirname(path), reference.path))
    .map((target) =>
      statSync(target, { throwIfNoEntry: false })?.isDirectory() ? join(target, "tsconfig.json") : target,
    )
    .filter((target) => existsSync(target));
  return [{ path, config }, ...referred.map((target) => ({ path: target, config: parseTsconfig(target) }))];
}

function nearestTsconfig(out: string): TsConfigResult | undefined {
  const path = findUpward(out, "tsconfig.json");
  if (!path) return undefined;
  try {
    const candidates = withReferences(path);
    return (
      candidates.find((candidate) => createFilesMatcher(candidate)(join(out, "locale.ts"))) ?? candidates[0]
    );
  } catch {
    // A config that cannot be read is for tsc to report. `.js` imports suit the most setups.
    return undefined;
  }
}

function checkPackageType(
  out: string,
  needsModules: (type: string | undefined) => boolean,
): Finding | undefined {
  const path = findUpward(out, "package.json");
  if (!path) return undefined;
  const text = readFileSync(path, "utf8");
  const declared = /"type"\s*:\s*"(module|commonjs)"/.exec(text);
  const message =
    "The generated files are ES modules, and this package is CommonJS. Run 'npm pkg set type=module', unless a bundler reads them.";
  return needsModules(declared?.[1])
    ? finding("module-target", message, { source: { path, text }, offset: declared?.index ?? 0 })
    : undefined;
}

export function typeScriptSetup(out: string, emit: Config["emit"]): TypeScriptSetup {
  if (emit === "js")
    return { extension: ".js", wrongPackageType: checkPackageType(out, (type) => type === "commonjs") };
  const tsconfig = nearestTsconfig(out);
  if (!tsconfig) return { extension: ".js", wrongPackageType: undefined };
  const options = tsconfig.config.compilerOptions ?? {};
  const module = options.module?.toLowerCase() ?? "";
  const resolution = options.moduleResolution?.toLowerCase() ?? "";
  const takesTs = options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions;
  const keepsImports = options.verbatimModuleSyntax === true && module.startsWith("node");

  const text = readFileSync(tsconfig.path, "utf8");
  // With no `module` of its own, a config gets one that differs between versions of TypeScript.
  const isOld = /^es(6|2015|2020)$/.test(module) && /"(module|extends)"/.test(text);
  const message = `Set "module" to "es2022" or later. With "${module}", TypeScript refuses quoted export names.`;
  const place = { source: { path: tsconfig.path, text }, offset: Math.max(0, text.indexOf('"module"')) };
  return {
    extension: takesTs ? ".ts" : /^(bundler|node|node10)$/.test(resolution) ? "" : ".js",
    oldModuleTarget: isOld ? finding("module-target", message, place) : undefined,
    wrongPackageType: checkPackageType(out, (type) => keepsImports && type !== "module"),
  };
}

/** What the user's `tsconfig.json` asks of generated code. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, parseTsconfig, type TsConfigJson, type TsConfigResult } from "get-tsconfig";
import { findUpward } from "../common/upward.js";
import { type Finding, finding } from "../findings/finding.js";
import type { SourceText } from "../findings/place.js";
import type { Config } from "./config.js";

export interface TypeScriptSetup {
  /** What follows a relative import's path. */
  readonly extension: ".js" | ".ts" | "";
  /** `tsc` compiles the output to CommonJS, and leaves each `import()` to Node, which needs its extension. */
  readonly isNodeCommonJs?: boolean;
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
    // A config that cannot be read is for tsc to report.
    return undefined;
  }
}

interface Manifest extends SourceText {
  readonly type: string | undefined;
}

function nearestManifest(out: string): Manifest | undefined {
  const path = findUpward(out, "package.json");
  if (!path) return undefined;
  const text = readFileSync(path, "utf8");
  return { path, text, type: typeField.exec(text)?.[1] };
}

const typeField = /"type"\s*:\s*"(module|commonjs)"/;

function wrongPackageType(manifest: Manifest): Finding {
  const message =
    "The generated files are ES modules, and this package is CommonJS. Run 'npm pkg set type=module', unless a bundler reads them.";
  return finding("module-target", message, {
    source: manifest,
    offset: Math.max(0, manifest.text.search(typeField)),
  });
}

/** Only an ES module that Node or a browser loads as `tsc` wrote it needs `.js`, which Jest and Turbopack cannot follow to a `.ts`. */
function extensionFor(
  out: string,
  options: TsConfigJson.CompilerOptions | undefined,
  manifest: Manifest | undefined,
): TypeScriptSetup["extension"] {
  if (options?.allowImportingTsExtensions || options?.rewriteRelativeImportExtensions) return ".ts";
  if (!options && ["deno.json", "deno.jsonc"].some((name) => findUpward(out, name))) return ".ts";
  const module = options?.module?.toLowerCase() ?? "";
  if (
    /^(bundler|node|node10)$/i.test(options?.moduleResolution ?? "") ||
    /^(commonjs|preserve)$/.test(module)
  )
    return "";
  if (/"(next|react-native)"\s*:/.test(manifest?.text ?? "") && !module.startsWith("node")) return "";
  if (!manifest || (manifest.type === "module" && (module.startsWith("node") || !options))) return ".js";
  const isCommonJs = manifest.type !== "module" && !module.startsWith("es");
  return isCommonJs || /"jest"\s*:/.test(manifest.text) ? "" : ".js";
}

export function typeScriptSetup(out: string, { emit, importExtension }: Config): TypeScriptSetup {
  const manifest = nearestManifest(out);
  if (emit === "js")
    return {
      extension: ".js",
      wrongPackageType: manifest?.type === "commonjs" ? wrongPackageType(manifest) : undefined,
    };
  const tsconfig = nearestTsconfig(out);
  if (!tsconfig)
    return {
      extension: importExtension ?? extensionFor(out, undefined, manifest),
      wrongPackageType: undefined,
    };
  const options = tsconfig.config.compilerOptions ?? {};
  const module = options.module?.toLowerCase() ?? "";
  const keepsImports = options.verbatimModuleSyntax === true && module.startsWith("node");

  const text = readFileSync(tsconfig.path, "utf8");
  // With no `module` of its own, a config gets one that differs between versions of TypeScript.
  const isOld = /^es(6|2015|2020)$/.test(module) && /"(module|extends)"/.test(text);
  const message = `Set "module" to "es2022" or later. With "${module}", TypeScript refuses quoted export names.`;
  const place = { source: { path: tsconfig.path, text }, offset: Math.max(0, text.indexOf('"module"')) };
  return {
    extension: importExtension ?? extensionFor(out, options, manifest),
    isNodeCommonJs: module.startsWith("node") && manifest?.type !== "module",
    oldModuleTarget: isOld ? finding("module-target", message, place) : undefined,
    wrongPackageType:
      manifest && keepsImports && manifest.type !== "module" ? wrongPackageType(manifest) : undefined,
  };
}

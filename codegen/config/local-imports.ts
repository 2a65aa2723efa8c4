/** The project's own files that a module imports, at any depth. */
import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";

const relativeImport = /\b(?:from|import|import\s*\(|require\s*\()\s*["'](\.\.?(?:\/[^"'\n]*)?)["']/g;
const endings = ["", ".ts", ".tsx", ".js", ".mts", ".mjs", ".cts", ".cjs", ".json", "/index.ts", "/index.js"];

/** The file that an import of this path means. */
export function fileFor(path: string): string | undefined {
  const candidates = [...endings.map((ending) => path + ending), path.replace(/\.([cm]?)js$/, ".$1ts")];
  return candidates.find((candidate) => statSync(candidate, { throwIfNoEntry: false })?.isFile());
}

/** The paths that a module's relative imports spell. The text is only searched, so an import in a comment counts too. */
export function importedPaths(path: string): string[] {
  if (!/\.[cm]?[jt]sx?$/.test(path) || !fileFor(path)) return [];
  const imports = [...readFileSync(path, "utf8").matchAll(relativeImport)];
  return imports.map(([, specifier = ""]) => resolve(dirname(path), specifier));
}

/** Each comes after those that it imports. */
export function localImportsOf(path: string, seen = new Set([path])): string[] {
  return importedPaths(path).flatMap((imported) => {
    const file = fileFor(imported);
    if (!file || seen.has(file) || /[\\/]node_modules[\\/]/.test(file)) return [];
    return [...localImportsOf(file, seen.add(file)), file];
  });
}

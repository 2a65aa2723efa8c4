/** Vite lowers no emitted file to `build.target`. */
import * as vite from "vite";

/** Vite 6 and 7 have esbuild in place of Oxc. */
async function transformed(code: string, target: string | string[]): Promise<string> {
  const name = "texts.js";
  if (!vite.transformWithOxc)
    return (await vite.transformWithEsbuild(code, name, { target, minify: true, charset: "utf8" })).code;
  const lowered = await vite.transformWithOxc(code, name, { target, sourcemap: false });
  return vite.minifySync(name, lowered.code, { compress: false }).code;
}

/** Returns what fits a text file to `target`. A browser that has `import()` lacks at most `??=`, `??` and `?.`. */
export async function loweringTo(
  target: vite.ResolvedBuildOptions["target"],
): Promise<(code: string) => string | Promise<string>> {
  const isModern = !target || (await transformed("a ??= b?.c", target)).includes("??=b?.c");
  return (code) => (isModern ? code : transformed(code, "es2019"));
}

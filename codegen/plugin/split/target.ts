/** Vite neither minifies an emitted file nor lowers it to `build.target`. */
import * as vite from "vite";

/** Vite 6 and 7 have esbuild in place of Oxc. */
async function transformed(code: string, target: string | string[]): Promise<string> {
  const name = "texts.js";
  if (!vite.transformWithOxc)
    return (await vite.transformWithEsbuild(code, name, { target, minify: true, charset: "utf8" })).code;
  const lowered = await vite.transformWithOxc(code, name, { target, sourcemap: false });
  return vite.minifySync(name, lowered.code, { compress: false }).code;
}

/** Returns what fits a text file to the build. A browser that has `import()` lacks at most `??` and `?.`. */
export async function fittingTo({
  target,
  minify,
}: vite.ResolvedBuildOptions): Promise<(code: string) => string | Promise<string>> {
  const isModern = !target || (await transformed("a = b?.c ?? d", target)).includes("b?.c??d");
  return (code) => (isModern && !minify ? code : transformed(code, isModern ? "es2020" : "es2019"));
}

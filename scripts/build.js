/**
 * Builds `dist`. `tsc` compiles, and its modules are then joined into a few files, as Node takes about a
 * millisecond to load each. `dist/cjs` is the same as CommonJS, for Jest and for a Node or a TypeScript that cannot
 * `require` an ES module.
 */
import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { isAbsolute, join, posix } from "node:path";
import { build } from "rolldown";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(manifest.exports).filter((entry) => entry.require);
const compiled = mkdtempSync(join(tmpdir(), "bracework-build-"));
process.on("exit", () => rmSync(compiled, { recursive: true }));

const { status } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "--outDir", compiled], {
  stdio: "inherit",
});
if (status !== 0) process.exit(1);
rmSync("dist", { recursive: true, force: true });
writeFileSync(join(compiled, "package.json"), '{ "type": "module", "sideEffects": false }');

// The generator is joined apart, so that its lazy imports do not split the library's files.
const names = [
  ...entries.flatMap((entry) => [entry.default, entry["react-server"] ?? []]).flat(),
  manifest.bin.bracework,
  "dist/codegen/cli/typed-worker.js",
].map((path) => posix.relative("dist", path).replace(/\.js$/, ""));
for (const [format, folder] of [
  ["esm", "dist"],
  ["cjs", "dist/cjs"],
]) {
  for (const half of ["src", "codegen"]) {
    const own = names.filter(
      (name) =>
        name.startsWith(half) && (format === "esm" || !/\/(bin|typed-worker|next\/server)$/.test(name)),
    );
    await build({
      input: Object.fromEntries(own.map((name) => [name, join(compiled, `${name}.js`)])),
      cwd: compiled,
      platform: half === "codegen" ? "node" : "neutral",
      external: (id) => !id.startsWith(".") && !isAbsolute(id),
      output: {
        format,
        exports: "named",
        dir: join(process.cwd(), folder),
        chunkFileNames: `${half}/parts/[name].js`,
        minifyInternalExports: false,
      },
    });
  }
}
// Turbopack keeps most of a module that it needs a part of, so the `module` condition has them unjoined. webpack wraps
// each shared module, and so does better with the joined ones.
cpSync(join(compiled, "src"), "dist/modules", { recursive: true, filter: (path) => !path.endsWith(".d.ts") });
chmodSync(manifest.bin.bracework, 0o755);

await build({
  input: "codegen/report/page/index.ts",
  output: { format: "iife", name: "report", file: "dist/report/page.js", minify: true },
});
const styles = ["page", "coverage", "messages", "arguments"].map((name) =>
  readFileSync(`codegen/report/page/styles/${name}.css`, "utf8"),
);
writeFileSync("dist/report/page.css", styles.join(""));

const declarations = new Set(
  entries.map((entry) => posix.relative("dist", entry.default).replace(/\.js$/, ".d.ts")),
);
for (const name of declarations) {
  for (const folder of ["dist", "dist/cjs"]) cpSync(join(compiled, name), join(folder, name));
  for (const [, imported] of readFileSync(join(compiled, name), "utf8").matchAll(
    /(?:from |import\()"(\.[^"]+)\.js"/g,
  )) {
    declarations.add(posix.join(posix.dirname(name), `${imported}.d.ts`));
  }
}

writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');

// A `unique symbol` that was declared twice would make one build's `Raw` another type than the other's.
for (const name of ["raw", "formattable"])
  writeFileSync(`dist/src/values/${name}.d.ts`, `export * from "../../cjs/src/values/${name}.js";\n`);

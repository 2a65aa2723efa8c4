import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { strictestOptions } from "../../scripts/strictest.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const bin = join(root, "dist/codegen/cli/bin.js");

/** `clean-up.ts` removes these after each file. */
export const folders: string[] = [];

export function emptyFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "bracework-")));
  folders.push(folder);
  return folder;
}

/** A user's project outside the checkout, with the built package linked in. */
export function project(files = {}) {
  const folder = emptyFolder();
  const path = (name) => join(folder, name);
  const write = (more) => {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      const isText = typeof content === "string" || Buffer.isBuffer(content);
      writeFileSync(path(name), isText ? content : JSON.stringify(content, null, 2));
    }
  };
  const node = (args, env = {}) => {
    const options = {
      cwd: folder,
      env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, ...env },
      maxBuffer: 2 ** 28,
    };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { ...options, encoding: "utf8" });
    return { status, stdout, stderr, output: stdout + stderr };
  };
  const link = (name, target = join(root, "node_modules", name)) => {
    mkdirSync(dirname(path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(target, path(`node_modules/${name}`), "junction");
  };
  link("bracework", root);
  write({
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: strictestOptions },
    ...files,
  });
  return {
    folder,
    path,
    write,
    link,
    node,
    cli: (...args) => node([bin, ...args]),
    /** What the compiler prints; empty when it is content. */
    tsc: (args = ["--noEmit"], compiler = "typescript") =>
      node([join(root, "node_modules", compiler, "bin/tsc"), "--pretty", "false", ...args]).output,
    /** Runs a module in the project, and returns the value that it passes to `done`. */
    evaluate(source, env = {}) {
      write({ "evaluate.mjs": `const done = (value) => console.log(JSON.stringify(value));\n${source}` });
      const { status, stdout, stderr } = node(["evaluate.mjs"], env);
      rmSync(path("evaluate.mjs"));
      if (status !== 0) throw new Error(stderr);
      return JSON.parse(stdout);
    },
  };
}

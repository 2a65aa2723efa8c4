/** Generates an example's accessors, type-checks it, and runs it: `npm run example -- [name]`. */
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";

const [name = "basic", ...rest] = process.argv.slice(2);
const folder = resolve("examples", name);
if (!existsSync(folder))
  throw new Error(
    `Name one of the examples: ${readdirSync("examples").filter((entry) => !entry.includes("."))}`,
  );

function run(command: string, ...args: string[]): void {
  const { status } = spawnSync(command, args, {
    cwd: folder,
    stdio: "inherit",
    shell: command === "npm" && process.platform === "win32",
  });
  if (status !== 0) process.exit(status ?? 1);
}

const runScript = (script: string, ...args: string[]): void =>
  run(process.execPath, resolve(script), ...args);

if (existsSync(resolve(folder, "package.json"))) {
  // An app installs its own framework, and a fresh copy of Bracework.
  rmSync(resolve(folder, "node_modules/bracework"), { recursive: true, force: true });
  run("npm", "install");
  run("npm", "run", "check");
  run("npm", "run", "dev", "--", ...rest);
} else {
  runScript("dist/codegen/cli/bin.js", "generate");
  runScript("node_modules/typescript/bin/tsc");
  runScript("node_modules/tsx/dist/cli.mjs", "main.ts", ...rest);
}

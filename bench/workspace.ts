/** The folder that the benchmark works in, and the ways it runs and reports. */
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const bench = dirname(fileURLToPath(import.meta.url));
export const work = join(bench, ".work");
export const cli = join(work, "node_modules/bracework/dist/codegen/cli/bin.js");
export const compilers = {
  "5.9": join(bench, "node_modules/typescript/bin/tsc"),
  7: join(bench, "../node_modules/typescript/bin/tsc"),
};

export function write(name: string, content: unknown): void {
  mkdirSync(dirname(join(work, name)), { recursive: true });
  writeFileSync(join(work, name), typeof content === "string" ? content : JSON.stringify(content, null, 2));
}

export function resetWorkspace(): void {
  rmSync(work, { recursive: true, force: true });
  write("package.json", { type: "module" });
  write("peak.js", 'process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS));');
  mkdirSync(join(work, "node_modules"));
  symlinkSync(dirname(bench), join(work, "node_modules/bracework"), "junction");
}

export interface Run {
  readonly stdout: string;
  readonly seconds: number;
  readonly megabytes: number;
}

/** Runs Node in a process of its own, with no loader in the way. */
export function node(args: readonly string[], folder = "", statuses: readonly (number | null)[] = [0]): Run {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", join(work, "peak.js"), ...args],
    { cwd: join(work, folder), encoding: "utf8", maxBuffer: 2 ** 28 },
  );
  const seconds = (performance.now() - start) / 1000;
  if (!statuses.includes(status))
    throw new Error(`node ${args.join(" ")}\n${stdout.slice(0, 2000)}${stderr.slice(0, 2000)}`);
  return { stdout, seconds, megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024 };
}

export const median = (values: readonly number[]): number =>
  [...values].sort((a, b) => a - b)[values.length >> 1] ?? NaN;

/** Takes turns among the contenders, and gives each one's median. */
export function interleaved(
  contenders: Record<string, () => number>,
  rounds: number,
): Record<string, number> {
  const all = Array.from({ length: rounds }, () => Object.values(contenders).map((measure) => measure()));
  return Object.fromEntries(
    Object.keys(contenders).map((name, index) => [name, median(all.map((round) => round[index] ?? NaN))]),
  );
}

export function report(title: string, figures: Record<string, number>, unit: string): void {
  const [first = NaN] = Object.values(figures);
  console.log(`\n${title}`);
  for (const [name, figure] of Object.entries(figures)) {
    const shown = figure.toLocaleString("en-US", { maximumFractionDigits: figure < 100 ? 2 : 0 });
    console.log(
      `  ${name.padEnd(34)}${`${shown} ${unit}`.padStart(14)}${`${(figure / first).toFixed(2)} ×`.padStart(12)}`,
    );
  }
}

/** Takes turns among whole processes, and reports their times and their peak memory. */
export function reportRuns(title: string, contenders: Record<string, () => Run>, rounds: number): void {
  const all = Array.from({ length: rounds }, () => Object.values(contenders).map((run) => run()));
  const medians = (figure: "seconds" | "megabytes"): Record<string, number> =>
    Object.fromEntries(
      Object.keys(contenders).map((name, index) => [
        name,
        median(all.map((round) => round[index]?.[figure] ?? NaN)),
      ]),
    );
  report(`${title}: time`, medians("seconds"), "s");
  report(`${title}: peak memory`, medians("megabytes"), "MB");
}

/** Returns a contender that removes the folder's output before it runs. */
export const afresh = (name: string, run: (name: string) => Run) => (): Run => {
  rmSync(join(work, name, "out"), { recursive: true, force: true });
  return run(name);
};

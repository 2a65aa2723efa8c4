/** An edit that can be killed at any write, in this process, and a user who then does as the messages say. */
import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, vi } from "vitest";
import { afterRecovery } from "../../codegen/cli/recovery.js";
import { markFor } from "../../codegen/common/generated-mark.js";
import { commit } from "../../codegen/edit/journal/commit.js";
import { bytesIn } from "../../test/support/edit.js";
import { emptyFolder } from "../../test/support/project.js";

/** The edit renames `old` in three files, moves a template, and rewrites the output. */
export const before = {
  "locales/de.json": '{ "old": "alt" }\n',
  "locales/en.json": '{ "old": "text" }\n',
  "locales/old/mail.txt": "Dear reader\n",
  "app.ts": "m.old();\n",
  "i18n/messages.ts": `// ${markFor("messages.ts")}\nold\n`,
};
export const output = "i18n/messages.ts";
const renamed = (text: string): string => text.replaceAll("old", "fresh");
export const after = Object.fromEntries(Object.entries(before).map((entry) => entry.map(renamed)));
export const sources = Object.keys({ ...before, ...after }).filter((name) => name !== output);

const writes = [
  "openSync",
  "writeFileSync",
  "mkdirSync",
  "chmodSync",
  "linkSync",
  "renameSync",
  "unlinkSync",
  "rmdirSync",
];

/** Fails each write that `fails` picks by its number, and cuts its data short. Returns whether one has failed. */
export function breakDisk(fails: (count: number) => boolean): () => boolean {
  let [count, hasFailed] = [0, false];
  for (const name of writes) {
    const real = fs[name];
    vi.spyOn(fs, name).mockImplementation((...args) => {
      if ((name === "openSync" && args[1] !== "wx") || !fails(++count)) return real(...args);
      if (name === "writeFileSync" && !hasFailed) real(args[0], args[1].slice(0, args[1].length / 2));
      hasFailed = true;
      throw Object.assign(new Error("ENOSPC: no space left on device"), { code: "ENOSPC", syscall: name });
    });
  }
  return () => hasFailed;
}

/** The indented lines under the heading that starts with `start`. */
export function listUnder(text: string, start: string): string[] {
  const list = new RegExp(`^${start}.*\\n((?:  .*\\n)+)`, "m").exec(text)?.[1] ?? "";
  return list.split("\n").flatMap((line) => line.trim() || []);
}

export class App {
  folder = join(emptyFolder(), "app");

  constructor() {
    this.write(before);
  }

  path(name: string): string {
    return resolve(this.folder, name);
  }

  /** Writes in place, and so through any hard link. */
  write(files: Record<string, string>): void {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), text);
    }
  }

  texts(): Record<string, string> {
    return Object.fromEntries(
      Object.entries(bytesIn(this.folder)).map(([name, bytes]) => [name, `${bytes}`]),
    );
  }

  find(pattern: RegExp): string[] {
    return Object.keys(this.texts()).filter((name) => pattern.test(name));
  }

  delete(pattern: RegExp): void {
    for (const name of this.find(pattern)) fs.rmSync(this.path(name));
  }

  /** Plans the edit from the files as they are now, and commits it. */
  edit(command = '["rename","old","fresh",null]'): string[] {
    const changesOf = (wanted: (name: string) => boolean) =>
      Object.entries(bytesIn(this.folder))
        .filter(([name]) => wanted(name) && name in before)
        .flatMap(([name, bytes]) => {
          const [path, edited] = [this.path(name), Buffer.from(renamed(`${bytes}`))];
          if (name === renamed(name))
            return edited.equals(bytes) ? [] : { path, before: bytes, after: edited };
          return [
            { path: this.path(renamed(name)), before: undefined, after: bytes },
            { path, before: bytes, after: undefined },
          ];
        });
    return commit(
      this.path("locales"),
      command,
      changesOf((name) => name !== output),
      changesOf((name) => name === output),
    );
  }

  /** Runs `rename` again, or a `prune` that finds nothing to do. With `fails`, the disk is broken meanwhile. */
  async run(command: "rename" | "prune", flags = {}, fails = (_count: number) => false) {
    let text = "";
    for (const stream of [process.stdout, process.stderr])
      vi.spyOn(stream, "write").mockImplementation((chunk) => {
        text += chunk;
        return true;
      });
    vi.spyOn(process, "cwd").mockReturnValue(this.folder);
    vi.stubEnv("NO_COLOR", "1");
    const hasFailed = breakDisk(fails);
    const source = { folder: this.folder, overrides: { input: "locales" } };
    const keys = command === "rename" ? ["old", "fresh"] : [];
    const status = await afterRecovery({ command, keys, flags, source }, async (_, name) => {
      if (command === "rename") text += this.edit(name).join("\n");
      return 0;
    }).catch((error) => {
      text += error.message;
      return error.name === "WriteError" ? 1 : Promise.reject(error);
    });
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
    return { status, text: text.replaceAll("\\", "/"), hasFailed: hasFailed() };
  }

  /** No write works from the `count`th on, as if the process had died. Returns false if the edit ended before it. */
  async kill(count: number, command: "rename" | "prune" = "rename"): Promise<boolean> {
    return (await this.run(command, {}, (write) => write >= count)).hasFailed;
  }

  /** Does what a message says to take an edit back. `before` stands for version control. */
  follow(text: string): void {
    const advice = listUnder(text, "To take it back");
    const leftovers = listUnder(text, "Then delete these");
    expect([...advice, ...leftovers], text).not.toEqual([]);
    for (const line of advice) {
      const [verb, first = "", , second = ""] = line.split(" ");
      if (verb === "Copy") fs.copyFileSync(this.path(first), this.path(second));
      else if (verb === "Delete") fs.rmSync(this.path(first));
      else this.write({ [first]: before[first] });
    }
    if (leftovers.length === 0) return;
    this.delete(/^locales\/fresh\/mail/);
    this.write(before);
    for (const name of leftovers) fs.rmSync(this.path(name));
  }
}

/** The project after a kill at each write in turn. */
export async function* killedApps(): AsyncGenerator<App> {
  for (let count = 1; ; count++) {
    const app = new App();
    const holder = dirname(app.folder);
    if (!(await app.kill(count))) return expect(count).toBeGreaterThan(40);
    yield app;
    fs.rmSync(holder, { recursive: true });
  }
}

/** The first of them in which `name` has been swapped. */
export async function killedAfter(name: string): Promise<App> {
  for await (const app of killedApps()) if (app.texts()[name] === after[name]) return app;
  throw new Error(`${name} is never swapped.`);
}

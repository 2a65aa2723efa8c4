import { spawn, spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { npm } from "../../test/support/consumer.js";
import { project, root } from "../../test/support/project.js";

/** Without the test runner's own variables, which would make a build a development one. */
const env = {
  ...process.env,
  NODE_ENV: undefined,
  VITEST: undefined,
  TEST: undefined,
  MODE: undefined,
  DEV: undefined,
  PROD: undefined,
  SSR: undefined,
  NO_COLOR: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  TZ: "UTC",
};

/** A copy of an example outside the checkout, with its own framework and the packed package installed. */
export function installedExample(name) {
  const app = project();
  rmSync(app.path("node_modules"), { recursive: true });
  const filter = (path) => !/[\\/](i18n|dist|node_modules|\.next)$/.test(path);
  cpSync(join(root, "examples", name), app.folder, { recursive: true, filter });
  npm(app.folder, "install", "--include=dev", inject("tarball"));

  const read = (path) => readFileSync(app.path(path), "utf8");
  return {
    ...app,
    read,
    /** Runs one of the app's scripts. */
    run(script, ...args) {
      const { status, stdout, stderr } = spawnSync("npm", ["run", script, "--", ...args], {
        cwd: app.folder,
        env,
        encoding: "utf8",
        shell: process.platform === "win32",
      });
      return { status, output: stdout + stderr };
    },
    /** Changes a file until the test ends. */
    edit(path, change) {
      const before = read(path);
      app.write({ [path]: change(before) });
      onTestFinished(() => app.write({ [path]: before }));
    },
    /** Starts a server on the loopback address, and gives its URL and the way to stop it. */
    async serve(script, ...args) {
      const server = spawn(process.execPath, [app.path(`node_modules/${script}`), ...args], {
        cwd: app.folder,
        env,
      });
      let log = "";
      const url = await new Promise((found, failed) => {
        for (const stream of [server.stdout, server.stderr]) {
          stream.on("data", (text) => {
            log += text;
            const [address] = /http:\/\/127\.0\.0\.1:\d+\S*(?=\s)/.exec(log) ?? [];
            if (address) found(address.replace(/\/$/, ""));
          });
        }
        server.on("exit", () => failed(new Error(log)));
      });
      const stopped = new Promise((done) => server.on("exit", done));
      return { url, log: () => log, stop: () => server.kill() && stopped };
    },
  };
}

/** Vite's dev server or its preview, until the test ends. */
export async function servedByVite(app, command, ...args) {
  const server = await app.serve("vite/bin/vite.js", command, "--host", "127.0.0.1", "--port", "0", ...args);
  onTestFinished(server.stop);
  return server.url;
}

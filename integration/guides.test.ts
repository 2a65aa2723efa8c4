/** The guides whose samples need a bundler, each followed in an app that has only its framework and the packed package. */
import { mkdirSync, rmSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { follow } from "../test/support/pages.js";
import { installedExample, servedByVite } from "./support/app.js";
import { open } from "./support/browser.js";

function followed(guide, example) {
  const app = installedExample(example);
  for (const name of ["src", "app", "locales", "bracework.config.json", "proxy.ts"])
    rmSync(app.path(name), { recursive: true, force: true });
  if (example !== "next") mkdirSync(app.path("src"));
  // As Vite's own template for React has it.
  if (example === "react")
    app.write({ "index.html": app.read("index.html").replace('id="app"', 'id="root"') });
  follow(`docs/guides/${guide}.md`, app, "node_modules/bracework/dist/codegen/cli/bin.js");
  return app;
}

async function expectItSwitches(url) {
  const { page, shows, errors } = await open(url, { locale: "en-GB" });
  await shows("h1").toBe("Hello, Ada!");
  await page.getByText("Deutsch").click();
  await shows("h1").toBe("Hallo, Ada!");
  await shows("a[href='/terms']").toBe("die Bedingungen");
  expect(errors.filter((error) => !error.includes("404"))).toEqual([]);
}

test.each(["react", "vue", "svelte"])("%s", async (name) => {
  const app = followed(name, name);
  for (const script of ["check", "build"]) expect(app.run(script)).toMatchObject({ status: 0 });
  await expectItSwitches(await servedByVite(app, "preview"));
});

test("next", async () => {
  const app = followed("next", "next");
  expect(app.run("build")).toMatchObject({ status: 0 });
  const server = await app.serve("next/dist/bin/next", "start", "--hostname", "127.0.0.1", "--port", "0");
  onTestFinished(server.stop);
  await vi.waitUntil(() => server.log().includes("Ready"), 60_000);
  await expectItSwitches(server.url);
});

test("shipping", async () => {
  const app = followed("shipping", "vue");
  for (const script of ["check", "build"]) expect(app.run(script)).toMatchObject({ status: 0 });
  await (await open(await servedByVite(app, "preview"))).shows("body").toBe("Hello, Ada!");
});

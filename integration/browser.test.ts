import * as esbuild from "esbuild";
import * as vite from "vite";
import { expect, onTestFinished, test } from "vitest";
import { format } from "../src/index.js";
import { project, root } from "../test/support/project.js";
import { open } from "./support/browser.js";

async function pageWith(files, locale) {
  const app = project({
    "index.html": `<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="script-src 'self'"><link rel="icon" href="data:,"><p></p><script type="module" src="/main.js"></script>`,
    ...files,
  });
  if (files["locales/en.json"]) app.cli("generate", "locales", "--out", "i18n");
  await vite.build({ root: app.folder, logLevel: "silent" });
  const server = await vite.preview({ root: app.folder, preview: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());
  return open(server.resolvedUrls.local[0], { locale });
}

test("load downloads only the chosen locale, under a policy with no unsafe-eval", async () => {
  const { shows, downloaded, errors } = await pageWith(
    {
      "locales/en.json": { title: "Fruit stand" },
      "locales/de.json": { title: "Obststand" },
      "main.js":
        'import { load } from "./i18n/locale.js"; load("messages", navigator.language).then((m) => document.querySelector("p").append(m.title()));',
    },
    "de-AT",
  );
  await shows("p").toBe("Obststand");
  expect(await downloaded()).not.toContain("Fruit stand");
  expect(errors).toEqual([]);
});

test("the browser prints the same bytes as Node", async () => {
  const templates = [
    "{n:N2} {n:C} {n:P1} {n:E3} {n:#,0.0;(0)} {n}",
    "{d:t} {d:T} {d:d} {d:D} {d:G} {d:M} {d:ddd d MMM yyyy zzz} {d, time, short}",
    "{n, plural, one {# a} few {# b} many {# c} other {# d}} {n:p:x|y|z}",
  ];
  const cases = ["en-US", "en-GB", "de-DE", "fr-FR", "pl", "ru", "ja", "ar-EG", "hi-IN", "invariant"].flatMap(
    (locale) =>
      templates.flatMap((template) =>
        [1, 22, -1234567.891].map((n) => [
          template,
          { n, d: 1205078707123 + n * 1e6 },
          { locale, timeZone: "America/New_York" },
        ]),
      ),
  );
  const contents = `import { format } from "./src/index.ts";
    let blocked = false; try { new Function(""); } catch { blocked = true; }
    window.result = { blocked, texts: ${JSON.stringify(cases)}.map(([template, { n, d }, options]) => format(template, { n, d: new Date(d) }, options)) };`;
  const { outputFiles } = await esbuild.build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
  });
  const { page } = await pageWith({ "main.js": "", "public/table.js": outputFiles[0].text }, "tr");
  await page.addScriptTag({ url: "/table.js" });
  expect(await page.evaluate("window.result")).toEqual({
    blocked: true,
    texts: cases.map(([template, { n, d }, options]) => format(template, { n, d: new Date(d) }, options)),
  });
});

/** Texts that look like what a bundler replaces in code. */
import { build } from "vite";
import { expect, test } from "vitest";
import { bracework } from "../../../codegen/plugin/vite.js";
import { contentsOf } from "../../support/generate.js";
import { project } from "../../support/project.js";

const markers = [
  "__VITE_ASSET__abc__",
  `__VITE_ASSET__${"a".repeat(22)}__`,
  "__VITE_PUBLIC_ASSET__abcd1234__",
  "__VITE_CSS_URL__abcd__",
  "__VITE_PRELOAD__",
  "__VITE_IS_MODERN__",
  "__WEBPACK_DEFAULT_EXPORT__",
  "__bracework12ab_routes__",
  "bracework12ab-message-0",
  "import.meta.env.MODE",
  "import.meta.ROLLDOWN_FILE_URL_abc",
  "process.env.NODE_ENV",
  "typeof window",
];
const text = `Use ${markers.join(", ")}`;
const hash = "!~{001}~";

test.each([
  ["minified", {}, true],
  ["not minified", {}, false],
  ["in one module", { modules: "bundle" }, true],
])("in a build that is %s, they stay text", async (_, options, minify) => {
  const catalog = {
    plain: text,
    filled: `{name}: ${text}`,
    tagged: `<b>${text}</b>`,
    hash: "!~{'{'}001{'}'}~",
    dated: "{d:'__VITE_PRELOAD__' yyyy}",
  };
  const app = project({
    "locales/en.json": catalog,
    "locales/de.json": { ...catalog, plain: `de ${text}` },
    "lazy.js": "export default 1;",
    "main.js": `import * as m from "./i18n/messages.js"; import { tagged } from "./i18n/messages.rich.js";
      globalThis.later = () => import("./lazy.js");
      console.log(JSON.stringify([m.plain(), m.plain({}, { locale: "de" }), m.filled({ name: "A" }),
        tagged({}, { b: (inside) => inside[0] }), m.hash(), m.dated({ d: new Date(1e12) })]));`,
  });
  await build({
    root: app.folder,
    logLevel: "silent",
    plugins: [bracework({ input: "locales", out: "i18n", rich: true, ...options })],
    build: { minify, rollupOptions: { input: app.path("main.js"), output: { entryFileNames: "main.js" } } },
  });
  const { stdout, stderr } = app.node(["dist/main.js"]);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual([
    text,
    `de ${text}`,
    `A: ${text}`,
    [text],
    hash,
    "__VITE_PRELOAD__ 2001",
  ]);
  // Other plugins replace some of these as plain text, before bundling or after.
  const code = Object.values({ ...contentsOf(app.path("i18n")), ...contentsOf(app.path("dist")) }).join("");
  expect([...markers, hash].filter((marker) => code.includes(marker))).toEqual([]);
});

import { expect, test } from "vitest";
import { check } from "../../../codegen/index.js";
import { project } from "../../support/project.js";

const imports = 'import * as m from "./i18n/messages.js"; import { t } from "./i18n/messages.lookup.js";';

async function unusedIn(files, keys, compilers = ["vue", "svelte", "@astrojs/compiler-rs"]) {
  const app = project({
    ...(keys.length > 0 && { "locales/en.json": Object.fromEntries(keys.map((key) => [key, "x"])) }),
    ...files,
  });
  for (const name of compilers) app.link(name);
  const { findings } = await check(
    { input: app.path("locales"), out: app.path("i18n") },
    { unused: app.path("tsconfig.json") },
  );
  return findings.flatMap(({ code, key, line }) =>
    code === "unused-key" ? key : key === undefined ? `undecidable at ${line}` : [],
  );
}

test("every place of a component that can hold code is searched", async () => {
  const files = {
    "A.vue": `<script>${imports}</script><template><A #row="{ x = m.u1() }" :[m.u2()]="1" v-if="t('u3')">{{ $m.u4() }} {{ $t("u5") }}</A><p :a="m.u6(&quot;)"/><!-- {{ m.no1() }} --></template><style>p { content: v-bind('m.u7()') }</style>`,
    "B.svelte": `<script>${imports}</script>{#snippet row(x = m.u8())}{@render y(m.u9())}{/snippet}<A {...{ a: m.u10() }} />{#key m.u11()}m.no2(){/key}{#await p}{:then { u12 }}{/await}{/}/.test(m.u13())}`,
    "pages/C.astro": `---\n${imports.replaceAll("./", "../")}\n---\n{[1].map(() => <br>{m.u14()})}<script define:vars={{ a: m.u15() }}>a</script>`,
    "D.mdx": `${imports}\n\n# {m.u16()}\n\nm.no3`,
    "index.html": `<script type="module">${imports} m.u17();</script>`,
    "E.astro": `---\n${imports}\n---\n<script a={1} b={m.u20()}></script>`,
    "F.md": `<script setup>${imports}</script>\n\n{{ m.u21() }}\n\n~~~vue\n{{ m.no3() }}\n~~~`,
    "G.svx": `<script>${imports}</script>\n\n# {m.u22()}`,
    "both.ts":
      'const [a] = await Promise.all([import("./i18n/messages.js")]); const get = () => a; get().u23();',
    "old.cjs": 'const { u18 } = require("./i18n/messages.js");',
    ".storybook/preview.ts": 'import { u19 } from "../i18n/messages.js";',
  };
  const keys = [...Array.from({ length: 23 }, (_, index) => `u${index + 1}`), "no1", "no2", "no3"];
  // `B.svelte` has an error and Markdown has no compiler, so their text keeps `no2` and `no3`.
  expect(await unusedIn(files, [...keys, "no4"])).toEqual(["no1", "no4"]);
  expect(await unusedIn(files, [...keys, "no4"], [])).toEqual(["no4"]);
});

test.each([
  ["A.vue", `<script setup>${imports}</script>\n<template>{{ m[name]() }}</template>`],
  ["A.vue", `<script setup>${imports}</script>\n<template><Child :texts="m" /></template>`],
  ["A.vue", `<script setup>${imports}</script>\n<template><Child :m /></template>`],
  ["A.svelte", `<script>${imports}</script>\n<Child {m} />`],
  ["A.svelte", `<script>${imports}</script>\n{t(name)}`],
  ["A.astro", `---\n${imports} const all = Object.values(m);\n---`],
  ["A.vue", `<script setup>${imports}</script>\n<template><p>[[ m[name]() ]]</p></template>`],
  ["a.ts", `\nimport * as m from "$lib/i18n/messages"; m[name]();`],
  ["a.ts", `\nexport const all = import.meta.glob("./i18n/messages/*.ts");`],
])("%s cannot be decided: %s", async (name, text) => {
  expect(await unusedIn({ [name]: text }, ["a", "b"])).toEqual(["undecidable at 2"]);
});

test("the default that the compiler makes up for a CommonJS module is no accessor", async () => {
  const files = {
    "old.d.cts": "declare const all: { size: number }; export = all;",
    "app.ts": 'const { default: all } = await import("./old.cjs"); export { a } from "./i18n/messages.js";',
  };
  expect(await unusedIn(files, ["a", "b"])).toEqual(["b"]);
});

test("a key is used after a comment's mark in an attribute, and by an import that cannot be followed", async () => {
  const files = {
    "A.svelte": `<script>${imports}</script><p title="a <!--">{m.a()}</p><p id="x"><!-- {m.c()} --></p>`,
    "app.ts": 'import { translate } from "@acme/texts"; translate("b");',
  };
  expect(await unusedIn(files, ["a", "b", "c"])).toEqual(["c"]);
});

import { expect, test } from "vitest";
import { check } from "../../../codegen/index.js";
import { project } from "../../support/project.js";

const imports = 'import * as m from "./i18n/messages.js"; import { t } from "./i18n/messages.lookup.js";';

async function unusedIn(files, keys) {
  const app = project({ "locales/en.json": Object.fromEntries(keys.map((key) => [key, "x"])), ...files });
  const { findings } = await check(
    { input: app.path("locales"), out: app.path("i18n") },
    { unused: app.path("tsconfig.json") },
  );
  return findings.map(({ code, key, line }) => (code === "unused-key" ? key : `undecidable at ${line}`));
}

test("every place of a component that can hold code is searched", async () => {
  const files = {
    "A.vue": `<script>${imports}</script><template><A #row="{ x = m.u1() }" :[m.u2()]="1" v-if="t('u3')">{{ $m.u4() }} {{ $t("u5") }}</A><p :a="m.u6(&quot;)"/><!-- {{ m.no1() }} --></template><style>p { content: v-bind('m.u7()') }</style>`,
    "B.svelte": `<script>${imports}</script>{#snippet row(x = m.u8())}{@render y(m.u9())}{/snippet}<A {...{ a: m.u10() }} />{#key m.u11()}m.no2(){/key}{#await p}{:then { u12 }}{/await}{/}/.test(m.u13())}`,
    "pages/C.astro": `---\n${imports.replaceAll("./", "../")}\n---\n{[1].map(() => <br>{m.u14()})}<script define:vars={{ a: m.u15() }}>a</script>`,
    "D.mdx": `${imports}\n\n# {m.u16()}\n\nm.no3`,
    "index.html": `<script type="module">${imports} m.u17();</script>`,
    "old.cjs": 'const { u18 } = require("./i18n/messages.js");',
    ".storybook/preview.ts": 'import { u19 } from "../i18n/messages.js";',
  };
  const keys = [...Array.from({ length: 19 }, (_, index) => `u${index + 1}`), "no1", "no2", "no3"];
  expect(await unusedIn(files, keys)).toEqual(["no1", "no2", "no3"]);
});

test.each([
  ["A.vue", `<script setup>${imports}</script>\n<template>{{ m[name]() }}</template>`],
  ["A.vue", `<script setup>${imports}</script>\n<template><Child :texts="m" /></template>`],
  ["A.vue", `<script setup>${imports}</script>\n<template><Child :m /></template>`],
  ["A.svelte", `<script>${imports}</script>\n<Child {m} />`],
  ["A.svelte", `<script>${imports}</script>\n{t(name)}`],
  ["A.astro", `---\n${imports} const all = Object.values(m);\n---`],
  ["a.ts", `\nimport * as m from "$lib/i18n/messages"; m.a();`],
  ["a.ts", `\nexport const all = import.meta.glob("./i18n/messages/*.ts");`],
])("%s cannot be decided: %s", async (name, text) => {
  expect(await unusedIn({ [name]: text }, ["a", "b"])).toEqual(["undecidable at 2"]);
});

/** A rename in the app's code. `«old¦new»` marks each place that changes. */
import { expect, test } from "vitest";
import { generate } from "../../../codegen/index.js";
import { editable } from "../../support/edit.js";

const side = (files, index) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      name,
      text.replace(/«(.*?)¦(.*?)»/gs, (_, ...sides) => sides[index]),
    ]),
  );
const catalogs = { "en/messages.json": '{ "old": "x", "other": "y" }', "en/twin.json": '{ "old": "x" }' };

async function thereAndBack(
  to,
  files,
  compiles = true,
  compilers = ["vue", "svelte", "@astrojs/compiler-rs"],
) {
  const app = editable(catalogs, { lookup: true, rich: true }, side(files, 0));
  for (const name of compilers) app.link(name);
  await generate(app.config);
  const current = () => Object.fromEntries(Object.keys(files).map((name) => [name, app.text(name)]));
  const notes = await app.rename("messages:old", to);
  expect(current()).toEqual(side(files, 1));
  if (compiles) expect(app.tsc()).toBe("");
  await app.rename(to, "old");
  expect(current()).toEqual(side(files, 0));
  return notes;
}

test("to a key that is no identifier", async () => {
  const notes = await thereAndBack("new.key", {
    "app.ts": `\ufeffimport * as m from "./i18n/messages.js";\r
import * as rich from "./i18n/messages.rich.js";\r
import * as twin from "./i18n/twin.js";\r
import { «old¦"new.key" as old», «old¦"new.key"» as mine } from "./i18n/messages/en.js";
import { type Deferred, has, type MessageArgs, type MessageKey, t } from "./i18n/messages.lookup.js";
import { load } from "./i18n/locale.js";
import * as barrel from "./barrel.js";
import * as star from "./star.js";
// m.old()
const own = { old: () => "m.old" };
const { «old¦"new.key"»: taken } = m;
export const key: MessageKey = "«old¦new.key»";
export const rows: { label?: MessageKey; plain: string }[] = [{ label: '«old¦new.key»', plain: "old" }];
export const later: Deferred = { key: "«old¦new.key»" };
export type Both = [typeof m«.old¦["new.key"]», MessageArgs<"«old¦new.key»">];
export const all = [m«.old¦["new.key"]»(), m?.«old¦["new.key"]»(), rich«.old¦["new.key"]»(), twin.old(), own.old(), old(), mine(), taken(), barrel.old(), star«.old¦["new.key"]»(),
  (await load("messages", "en"))«.old¦["new.key"]»(), t("«old¦new.key»"), t(own ? "«old¦new.key»" : "other"), t({ key: "«old¦new.key»" }), has("«old¦new.key»")];
export const shadowed = (m: typeof own): string => m.old();
`,
    "barrel.ts": 'export { «old¦"new.key" as old» } from "./i18n/messages.js";',
    "star.ts": 'export * from "./i18n/messages.js";',
  });
  expect(notes).toEqual([]);
});

test("to an identifier", async () => {
  await thereAndBack("fresh", {
    "app.ts": `import * as m from './i18n/messages.js';\nconst { «old¦fresh: old» } = m;\nexport const all = [m.«old¦fresh»(), m['«old¦fresh»'](), old];`,
    "named.ts": `import { «old¦fresh» } from "./i18n/messages.js";\nexport const all = [«old¦fresh»(), { «old¦old: fresh» }, (x: { old: 1 }) => x.old];\nexport { «old¦fresh as old» };`,
    "taken.ts": `import { «old¦fresh as old» } from "./i18n/messages.js";\nexport const fresh = old();`,
  });
});

test.each([
  ["their compilers", undefined, ["A.vue:9"]],
  // Text that no compiler has read may be code, so the comment gets a note, as the call under `v-pre` does.
  ["no compiler", [], ["A.vue:7", "A.vue:9"]],
])("in components, with %s", async (_, compilers, noted) => {
  const notes = await thereAndBack(
    "new.key",
    {
      "A.vue": `<script setup lang="ts">\nimport * as m from "./i18n/messages.js";\nconst a = m«.old¦["new.key"]»();\nconst rows = [{ old: 1 }];\n</script>
<template>\n<!-- {{ m.old() }} -->\n<p :title="m«.old¦['new.key']»()" @click="alert(m«.old¦['new.key']»()); n++" title="m.old">m.old {{ m«.old¦["new.key"]»() }}<br></p>
<i v-for="m in rows"><i>{{ m.old }}</i>{{ m.old }}</i><b v-pre>{{ m.old() }}</b>{{ a < 1 ? m«.old¦["new.key"]»() : "" }}\n</template>`,
      "B.svelte": `<script>\nimport * as m from './i18n/messages.js';\nconst rows = [{ old: 1 }];\n</script>\n<p title="a {m«.old¦['new.key']»()}">it's m.old {"}" + m«.old¦['new.key']»()}</p>
{#each rows as m, i (m.old)}{m.old}{:else}{m«.old¦['new.key']»()}{/each}{#if rows}{@const x = m«.old¦['new.key']»()}{@html x}{:else if m«.old¦['new.key']»()}{/if}
{#await import("./i18n/messages.js") then all}{all«.old¦['new.key']»()}{/await}<style>p { color: red }</style>`,
      "C.astro": `---\nimport * as m from "./i18n/messages.js";\n---\n<p title={m«.old¦["new.key"]»()}>m.old {[1].map(() => <b>it's {m«.old¦["new.key"]»()}</b>)}</p>
<script>import { t } from "./i18n/messages.lookup.js"; t("«old¦new.key»");</script>`,
    },
    false,
    compilers,
  );
  expect(notes.map((note) => note.split(" ")[0])).toEqual(noted);
});

test("a name that markup also reads as a property stays", async () => {
  const imports = 'import { «old¦fresh as old» } from "./i18n/messages.js";';
  const files = {
    "A.vue": `<script>${imports} export default { methods: { old } };</script><template>{{ old() }}</template>`,
    "B.svelte": `<script>${imports}</script><Child {old} />`,
    "C.astro": `---\n${imports}\n---\n<Child {old} />`,
  };
  await thereAndBack("fresh", files, false);
});

test("a quote in the key does not end an attribute", async () => {
  const files = {
    "A.vue": `<script setup>import * as m from "./i18n/messages.js";</script><template><p :title="m«.old¦['a\\x22b']»()" /></template>`,
  };
  await thereAndBack('a"b', files, false);
});

test("in types, in comparisons, and through a `t` that was handed on", async () => {
  const notes = await thereAndBack("new.key", {
    "app.ts": `import { type MessageKey, type Messages, t } from "./i18n/messages.lookup.js";
export type Both = [Messages["«old¦new.key»"], typeof import("./i18n/messages.js")«.old¦["new.key"]»];
export const test = (key: MessageKey): boolean => key === "«old¦new.key»";
export const context = { t };
context.t("«old¦new.key»");`,
    "late.ts": 'export const text = import("./i18n/messages.lookup.js").then(({ t }) => t("«old¦new.key»"));',
  });
  expect(notes.map((note) => note.split(" ")[0]).sort()).toEqual(["app.ts:4"]);
});

test("what cannot be followed is named, and left", async () => {
  const files = {
    "app.ts": `import * as m from "./i18n/messages.js";\nconst key = "old";\nm[key]();\ndeclare const loose: any;\nloose.old();\nObject.keys(m);`,
    "A.vue": `<script setup>import * as m from "./i18n/messages.js";</script>\n<template lang="pug">\np= m.old()\n</template>`,
  };
  const notes = await thereAndBack("fresh", files, false);
  expect(notes.map((note) => note.split(" ")[0]).sort()).toEqual([
    "A.vue:3",
    "app.ts:3",
    "app.ts:5",
    "app.ts:6",
  ]);
});

test("an object that stands in for the bundle follows, and a mock gets a note", async () => {
  const notes = await thereAndBack(
    "new.key",
    {
      "app.ts": `import * as m from "./i18n/messages.js";
const own: Partial<typeof m> = { «old¦"new.key"»: () => "x" };
export const text = { ...m, ...own }«.old¦["new.key"]»();`,
      "app.test.ts": 'vi.mock("./i18n/messages.js", () => ({\nold: () => "x" }));',
    },
    false,
  );
  expect(notes).toEqual([expect.stringMatching(/^app.test.ts:2 This may stand/)]);
});

/** Edits that would lose something, and so change nothing. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bytesIn, editable } from "../../support/edit.js";
import { project } from "../../support/project.js";
import { planned } from "../../support/unused.js";

async function refused(app, edit, message) {
  const before = bytesIn(app.folder);
  await expect(edit()).rejects.toThrow(message);
  expect(bytesIn(app.folder)).toEqual(before);
}

const modules = {
  "en.ts": 'export default { hello: "Hello" };',
  "de.ts": 'import { brand } from "../src/index"; export default { hello: "Hallo", ...brand };',
};
const parts = {
  "src/index.ts": 'export * from "./brand";',
  "src/brand.ts": 'export const brand = { name: "Acme" };',
};
const withoutSearch = { unused: false };

test.each([
  'import { brand } from "./brand";',
  'import { brand } from "./index.js";',
  'import { brand } from "@/brand";',
  'const { brand } = await import("./brand");',
])("a module is not edited if other code has %s", async (line) => {
  const app = editable(modules, { out: undefined }, { ...parts, "src/app.ts": `\n${line}` });
  await refused(
    app,
    () => app.prune(withoutSearch),
    /brand\.ts cannot be edited\. .*app\.ts:2 imports it too/,
  );
});

test("a module of which other code imports only the type is edited", async () => {
  const app = editable(modules, {}, { ...parts, "src/app.ts": 'import type { brand } from "./brand";' });
  await app.prune(withoutSearch);
  expect(app.text("src/brand.ts")).not.toContain("Acme");
});

test("rename leaves a catalog that the app reads as data", async () => {
  const app = editable(modules, {}, { ...parts, "src/app.ts": 'import en from "../locales/en"; en.hello;' });
  await refused(app, () => app.rename("hello", "hi"), /en\.ts cannot be edited/);
});

const imports = 'import * as m from "./i18n/messages.js";';

test.each([
  ["an empty base", { "en.json": "{}", "de.json": '{ "a": "x" }' }, undefined, "base of 'messages' is empty"],
  ["a stray file", { "en/a.txt": "a", "de/a.txt": "a", "de/NOTES.md": "b" }, undefined, /de.NOTES\.md/],
  [
    "a whole bundle",
    { "en/messages.json": '{ "a": "x" }', "en/mail.json": '{ "b": "x" }' },
    { "app.ts": `${imports} m.a();` },
    "no key of 'mail' seems to be used",
  ],
])("prune needs --force for %s", async (_, catalogs, code, message) => {
  const app = editable(catalogs, {}, code);
  await refused(app, app.prune, message);
  await refused(app, app.prune, /or pass --force\.$/);
  await app.prune({ force: true });
  expect(app.texts()).not.toEqual(catalogs);
});

test("the note of an entry stays as long as its text does", async () => {
  const en = {
    edit: { text: "Edit", note: "On the toolbar", maxLength: 9 },
    gone: { text: "Gone", note: "Nowhere" },
    card: { heading: "Card", description: "A message of its own" },
    form: { field: "Field", other: "Other", comment: "A message of its own" },
  };
  const { removed, notes } = await planned({
    "locales/en.json": en,
    "src/app.ts": `${imports} m["edit.text"](); m["card.heading"](); m["form.field"](); m["form.other"]();`,
  });
  expect(removed).toEqual(["gone.text", "gone.note", "card.description", "form.comment"]);
  expect(notes).toContainEqual(
    expect.stringContaining("'edit.note' stays, since it is a note of 'edit.text'"),
  );
});

test("a key goes with the last message that refers to it, and check says the same", async () => {
  const en = {
    live: '$t(part) $t(unit, {"context": "{{size}}"}) $t(state.{{name}})',
    part: "x",
    unit_week: "x",
    state: { on: "x" },
    dead: "$t(deadPart)",
    deadPart: "x",
    items: ["x", "y"],
  };
  const { removed, reported } = await planned(
    {
      "locales/en.json": { ...en, onlyGerman: "x" },
      "locales/de.json": { part: "$t(onlyGerman)" },
      "src/app.ts": `${imports} m.live(); m["items.1"]();`,
    },
    { config: { locales: ["en"] } },
  );
  expect(removed).toEqual(["dead", "deadPart"]);
  expect(await reported()).toEqual(removed);
});

test("where the last plural would go, the advice is to set the syntax", async () => {
  const en = '{ "hello": "Hi \'{\'{name}\'}\'", "files": "{n, plural, one {# file} other {# files}}" }';
  const code = { "app.ts": `${imports} m.hello();` };
  const detected = editable({ "en.json": en }, {}, code);
  await refused(detected, detected.prune, 'Set "syntax": "icu" in the config');
  const named = editable({ "en.json": en }, { syntax: "icu" }, code);
  await named.prune();
  expect(named.texts()["en.json"]).not.toContain("files");
});

const catalogs = { "en/messages.json": '{ "old": "x" }', "en/twin.json": '{ "theirs": "x", "old": "x" }' };
const star = 'export * from "./i18n/messages.js";';

test.each([
  ["title", "app.ts", `\n${star} export const title = () => 1;`, "another 'title'"],
  ["theirs", "app.ts", `\n${star} export * from "./i18n/twin.js";`, "another 'theirs'"],
  ["default", "app.ts", `\n${star}`, "leaves out 'default'"],
  ["title", "app.ts", `${imports}\nconst all = { ...m, title: 1 }; all.old();`, "another 'title'"],
  ["cart.heading", "app.tsx", `${imports}\n<m.old></m.old>;`, "a JSX tag"],
  ["cart.heading", "app.ts", `${imports}\nimport one = m.old;`, "would not parse"],
  [
    "cart.heading",
    "A.vue",
    `<script setup>${imports}</script><template><p :title=m.old() /></template>`,
    "would not parse",
  ],
])("a rename to %s is refused for %s with %s", async (to, name, code, message) => {
  const app = editable(catalogs, {}, { [name]: code });
  app.link("vue");
  await refused(app, () => app.rename("messages:old", to), message);
});

test("a tag is renamed at both ends, and a name that two bundles share is only noted", async () => {
  const code = `${imports} import * as twin from "./i18n/twin.js"; <m.old></m.old>;\n(Math.random() ? m : twin).old();`;
  const app = editable(catalogs, {}, { "app.tsx": code });
  expect(await app.rename("messages:old", "fresh")).toEqual([
    expect.stringMatching(/^app.tsx:2 This may stand/),
  ]);
  expect(app.text("app.tsx")).toBe(code.replaceAll(/m\.old/g, "m.fresh"));
});

test("a rename in a package with built declarations changes the apps' calls, from any folder", () => {
  const app = project({
    "package.json": { workspaces: ["*"] },
    "texts/package.json": { name: "texts", main: "dist/index.js", types: "dist/index.d.ts" },
    "texts/bracework.config.json": { input: "locales", out: "src/i18n" },
    "texts/locales/en.json": { old: "x" },
    "texts/src/index.ts": star,
    "texts/dist/index.d.ts": "export declare const old: () => string;",
    "web/app.ts": 'import * as m from "texts"; m.old();',
    "web/page.html": "{{ m.old() }}",
  });
  app.link("texts", app.path("texts"));
  const { output } = app.cli("rename", "old", "fresh", "--config", "texts/bracework.config.json");
  expect(output).toMatch(/1 place in the code.*page\.html:1:6 note This may stand for 'old'/s);
  expect(readFileSync(app.path("web/app.ts"), "utf8")).toContain("m.fresh()");
});

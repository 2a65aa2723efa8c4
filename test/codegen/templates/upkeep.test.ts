/** Edits, the search for unused keys, the report and a watcher's memory, on a folder of templates. */
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadConfig } from "../../../codegen/config/load.js";
import { applyPlan } from "../../../codegen/edit/apply.js";
import { planPrune } from "../../../codegen/edit/prune.js";
import { planRename } from "../../../codegen/edit/rename/index.js";
import { Memory } from "../../../codegen/findings/memory.js";
import { check } from "../../../codegen/index.js";
import { runGeneration } from "../../../codegen/pipeline.js";
import { buildReport } from "../../../codegen/report/index.js";
import * as runtime from "../../../src/runtime.js";
import { contentsOf } from "../../support/generate.js";
import { mailProject } from "../../support/mail.js";

const stored = {
  input: "locales",
  templates: "mail",
  out: "i18n",
  syntax: "icu",
  frontMatter: true,
  partials: { Frame: "frame.hbs", Old: "old.hbs" },
  plainText: ["sms.hbs"],
};

function mailApp() {
  const app = mailProject(
    {
      "frame.hbs": '<p>{{title}}{{> @partial-block}}{{#> foot}}{{t "bye"}}{{/foot}}',
      "card.hbs": '<p>{{#if wide}}{{t "wide"}}{{/if}}{{> @partial-block}}',
      "welcome.hbs": `---\nsubject: '{{t "subject"}}'\npreview: Soon\n---\n{{#> Frame title=(t 'hi')}}{{#> card wide=false}}{{t "messages:hi"}}{{/card}}{{/Frame}}`,
      "gone.hbs":
        '---\nsubject: Gone\n---\n{{#> Old}}{{/Old}}{{#> Frame}}{{#*inline "foot"}}{{t "only"}}{{/inline}}{{/Frame}}',
      "old.hbs": "<p>{{> @partial-block}}",
      "sms.hbs": '{{t "hi"}}',
    },
    {
      "locales/en.json": {
        hi: "Hi {name}",
        bye: "Bye",
        wide: "Wide",
        subject: "Welcome",
        only: "Only",
        dead: "Dead",
      },
      "locales/de.json": {
        hi: "Hallo {name}",
        bye: "Tschüss",
        wide: "Breit",
        subject: "Willkommen",
        only: "Nur",
        dead: "Tot",
      },
      "bracework.config.json": stored,
      "main.ts": `import * as mail from "./i18n/mail.js";
        console.log(mail["welcome.hbs"]({ name: "A" }), mail["welcome.hbs.subject"](), mail["sms.hbs"]({ name: "A" }));`,
    },
  );
  const configFile = app.path("bracework.config.json");
  const config = async () => (await loadConfig({ folder: app.folder, overrides: {} })).config;
  return {
    ...app,
    config,
    configFile,
    text: (name) => readFileSync(app.path(name), "utf8"),
    rename: async (from, to) => applyPlan(await planRename(await config(), from, to, { configFile }), "test"),
  };
}

test("rename follows a key into each {{t}}, and a template into its tags, its fields and the config", async () => {
  const app = mailApp();
  await app.rename("hi", "greeting");
  await app.rename("card.hbs", "parts/box.hbs");
  await app.rename("frame.hbs", "shell.hbs");
  await app.rename("sms.hbs", "text.hbs");
  await app.rename("welcome.hbs.subject", "welcome.hbs.title");
  await app.rename("welcome.hbs", "hello.hbs");
  expect(app.text("mail/hello.hbs")).toBe(
    `---\ntitle: '{{t "subject"}}'\npreview: Soon\n---\n{{#> Frame title=(t 'greeting')}}{{#> parts/box wide=false}}{{t "messages:greeting"}}{{/parts/box}}{{/Frame}}`,
  );
  expect(app.text("mail/text.hbs")).toBe('{{t "greeting"}}');
  expect(await app.config()).toMatchObject({ partials: { Frame: "shell.hbs" }, plainText: ["text.hbs"] });
  expect(app.text("main.ts")).toContain(
    'mail["hello.hbs"]({ name: "A" }), mail["hello.hbs.title"](), mail["text.hbs"]',
  );
});

test("a key is used while a template that prints it is", async () => {
  const app = mailApp();
  const config = await app.config();
  const { findings } = await check(config, { unused: app.folder });
  expect(findings.flatMap(({ code, key }) => (code === "unused-key" ? key : [])).sort()).toEqual([
    "dead",
    "gone.hbs",
    "gone.hbs.subject",
    "old.hbs",
    "only",
    "welcome.hbs.preview",
  ]);
  await applyPlan(await planPrune(config, { unused: true, configFile: app.configFile }), "test");
  expect(Object.keys(JSON.parse(app.text("locales/de.json")))).toEqual(["hi", "bye", "wide", "subject"]);
  expect(app.text("mail/welcome.hbs")).toMatch(/^---\nsubject: .*\n---\n/);
  expect(["gone", "old", "frame"].map((name) => existsSync(app.path(`mail/${name}.hbs`)))).toEqual([
    false,
    false,
    true,
  ]);
  expect((await app.config()).partials).toEqual({ Frame: "frame.hbs" });
});

const unread = '{{t "legal"}}{{#> imprint}}{{/imprint}}{{!-- {{t "dead"}} --}}';

test.each([
  ["after an unknown key", "de/a.hbs", `{{t "hii"}}${unread}`],
  ["in a text that does not parse", "de/a.hbs", `{{#if a}}${unread}`],
  ["in a block that is not printed", "a.hbs", `{{#> bare}}${unread}{{/bare}}`],
  ["in a slot that is not printed", "a.hbs", `{{#> bare}}{{#*inline "ps"}}${unread}{{/inline}}{{/bare}}`],
])("prune and rename see the tags %s", async (_, name, text) => {
  const app = mailProject(
    { "a.hbs": "<p>{{> bare}}", "bare.hbs": "<p>", "imprint.hbs": "<p>Imprint", [name]: text },
    {
      "locales/en.json": { legal: "Legal", dead: "Dead" },
      "main.ts": 'import * as mail from "./i18n/mail.js";\nconsole.log(mail["a.hbs"]());',
    },
  );
  const read = (path) => readFileSync(app.path(path), "utf8");
  await applyPlan(await planPrune(app.config, { unused: true }), "test");
  expect(Object.keys(JSON.parse(read("locales/en.json")))).toContain("legal");
  await applyPlan(await planRename(app.config, "legal", "terms"), "test");
  await applyPlan(await planRename(app.config, "imprint.hbs", "foot.hbs"), "test");
  expect(read(`mail/${name}`)).toBe(text.replace("legal", "terms").replaceAll("imprint", "foot"));
});

test.each([
  ["i18next", "$t(a) $t(legal)"],
  ["vue", "{ x @:legal"],
])("a faulty %s translation holds back what it may refer to", async (syntax, text) => {
  const app = mailProject(
    {},
    {
      "locales/en.json": { a: "A", legal: "Legal", leg: "Leg" },
      "locales/de.json": { a: text, legal: "Recht" },
      "main.ts": 'import * as m from "./i18n/messages.js";\nconsole.log(m.a());',
    },
    { syntax, templates: undefined },
  );
  await applyPlan(await planPrune(app.config, { unused: true }), "test");
  expect(Object.keys(JSON.parse(readFileSync(app.path("locales/en.json"), "utf8")))).toEqual(["a", "legal"]);
  const { draft } = await planRename(app.config, "legal", "terms");
  expect(draft.notes).toMatchObject([{ message: expect.stringContaining("may refer to 'legal'") }]);
});

test("the report prints a template in each locale, and counts none as missing", async () => {
  const { html, summary } = await buildReport(await mailApp().config());
  const { messages } = JSON.parse(/id="data">(.*?)<\/script>/s.exec(html)[1]);
  const printers = new Function(`return ${/report\.start\((.*)\);<\/script>/s.exec(html)[1]}`)()(runtime, {});
  const { printer, fields, gaps } = messages.find(({ key }) => key === "welcome.hbs");
  expect(gaps).toEqual({});
  expect(fields).toMatchObject([{ name: "name" }]);
  expect(["en", "de"].map((locale) => printers[printer]({ name: "A" }, { locale }))).toEqual([
    "<p>Hi A<p>Hi ABye",
    "<p>Hallo A<p>Hallo ATschüss",
  ]);
  expect(summary.coverage.map(({ translated, total }) => total - translated)).toEqual([0, 0]);
});

test("a run that remembers the last, or has a cache, gives what a fresh one does", async () => {
  const app = mailApp();
  const config = { ...(await app.config()), emit: "js", modules: "message" };
  const memory = new Memory();
  for (const edit of [
    {},
    { "locales/de.json": { hi: "Servus {name}" } },
    { "mail/frame.hbs": '<h1>{{title}}{{> @partial-block}}{{#> foot}}{{t "dead"}}{{/foot}}' },
    { "locales/en.json": { hi: "Hi {name} {more}", wide: "", subject: "S", only: "O", dead: "D" } },
    { "mail/de/card.hbs": "<p>Karte {{> @partial-block}}" },
  ]) {
    app.write(edit);
    await runGeneration({ ...config, out: app.path("kept") }, {}, memory);
    await runGeneration({ ...config, out: app.path("fresh") });
    expect(contentsOf(app.path("kept"))).toEqual(contentsOf(app.path("fresh")));
  }
  expect((await app.load("kept/mail.js"))["welcome.hbs"]({ name: "A", more: "B" }, { locale: "de" })).toBe(
    "<h1>Servus A<p>Karte Servus AD",
  );
});

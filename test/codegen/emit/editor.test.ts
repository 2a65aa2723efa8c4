import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { generate } from "../../../codegen/index.js";
import { compilers, type Editor, openEditor, textOf } from "../../support/editor.js";
import { project } from "../../support/project.js";

const resx = `<root>
  <data name="Greeting"><value>Hi {0} */ @deprecated</value><comment>Shown at login</comment></data>
  <data name="Menu.Open"><value>Open</value></data>
</root>`;

const shown = {
  "locales/Strings.resx": resx,
  "locales/Strings.de.resx": resx,
  "locales/my (old) #1.en.json": { title: "Title" },
  "mail/welcome.en.html": `<!doctype html>
<html><head><style>p { color: red }</style><script>track()</script></head>
<body><!-- Draft --><h1>Welcome</h1>
<p class="lead">Hi <b>{name}</b>, <a href="{url}">sign in</a>.</p></body></html>`,
  "mail/order.en.hbs": "<style>p { color: red }</style>{{!-- Draft --}}<p>Hi <b>{{name}}</b></p>\n",
  "mail/terms.en.md": `# Terms for {name}\n\n${"These words go on. ".repeat(500)}\n`,
};

/** Each is generated into a folder of its name, which a file of that name calls. */
const outputs = {
  ts: { emit: "ts" },
  js: { emit: "js" },
  parts: { emit: "ts", modules: "message" },
} as const;

const callsOf = (out) => `import * as m from "./${out}/Strings.js";
import * as rich from "./${out}/Strings.rich.js";
import * as en from "./${out}/Strings/en.js";
import * as mail from "./${out}-mail/messages.js";
import * as old from "./${out}/my (old) _1.js";
m.Greeting([1]);
m["Menu.Open"]({});
rich["Menu.Open"]({}, {});
en["Menu.Open"]({}, { locale: "" });
old.title();
mail["welcome.html"]({ name: "", url: "" });
mail["order.hbs"]({ name: "" });
mail["terms.md"]({ name: "" });
`;

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const json = '{\n  "title": "Title",\n  "greeting": "Hi"\n}\n';

/** A bundle, its file and the file's contents, a key, and the text at which that key's definition starts. */
const keys: [bundle: string, file: string, contents: string | Buffer, key: string, start: string][] = [
  ["flat", "en.json", json, "greeting", '"greeting"'],
  ["nested", "en.json", '{ "a": { "x": "X", "b": "B" } }', "a.b", '"b"'],
  ["mixed", "en.json", '{ "a.b": "B", "plain": "P" }', "plain", '"plain"'],
  ["escaped", "en.json", '{ "x": "X", "say \\"\\u00e9\\"": "E" }', 'say "é"', '"say'],
  ["astral", "en.json", '{ "😀é": "😀", "after": "A", "😀": "B" }', "😀", '"😀":'],
  ["reserved", "en.json", '{ "x": "X", "delete": "D" }', "delete", '"delete"'],
  ["blank", "en.json", '{ "x": "", "y": "" }', "y", '"y"'],
  [
    "plural",
    "en.json",
    '{ "x": "{{a}}", "item_one": "One", "item_other": "{{count}}" }',
    "item",
    '"item_one"',
  ],
  ["marked", "en.json", `\ufeff${json.replaceAll("\n", "\r\n")}`, "greeting", '"greeting"'],
  ["wide", "en.json", utf16(json), "greeting", '"greeting"'],
  ["yaml", "en.yaml", "x: X\nmenu:\n  open: Open\n", "menu.open", "open:"],
  [
    "po",
    "en.po",
    'msgid "x"\nmsgstr "X"\n\nmsgid "Sign in"\nmsgstr "Sign in"\n',
    "Sign in",
    'msgid "Sign in"',
  ],
  ["resx", "en.resx", resx, "Menu.Open", '<data name="Menu.Open"'],
  ["java", "en.properties", "x=X\ngreeting=Hi\n", "greeting", "greeting="],
  ["fluent", "en.ftl", "x = X\nsign-in = Sign in\n", "sign-in", "sign-in ="],
  ["csv", "en.csv", "key,en\nx,X\ngreeting,Hi\n", "greeting", "greeting,"],
  [
    "xliff",
    "en.xlf",
    '<xliff version="1.2"><file source-language="en"><body>\n<trans-unit id="greeting"><source>Hi</source></trans-unit></body></file></xliff>',
    "greeting",
    '<trans-unit id="greeting"',
  ],
  ["module", "en.ts", 'export default {\n  x: "X",\n  greeting: "Hi",\n};\n', "greeting", "greeting:"],
  ["mail", "note.en.txt", "Hi", "note.txt", "Hi"],
];

const accessOf = (key) => (/^\w+$/.test(key) ? `.▌${key}` : `["▌${JSON.stringify(key).slice(1)}]`);

const forms = `import * as m from "./forms/messages.js";
import * as rich from "./forms/messages.rich.js";
import * as en from "./forms/messages/en.js";
import fallback, { greeting, greeting as hello } from "./forms/messages.js";
import * as mixed from "./keys/mixed/messages.js";
export { title } from "./forms/messages.js";
const { title: heading, link } = m;
m.greeting({ name: "" }, { locale: "en" });
rich.link({}, { anchor: (children) => children });
en.title();
export const all = [greeting({ name: "" }), hello, fallback(), heading, link(), mixed["plain"]()];
`;

const app = project({
  ...shown,
  ...Object.fromEntries(Object.keys(outputs).map((out) => [`${out}.ts`, callsOf(out)])),
  ...Object.fromEntries(keys.map(([bundle, file, contents]) => [`resources/${bundle}/${file}`, contents])),
  "keys.ts": keys
    .map(([bundle, , , key]) => {
      const name = `in_${bundle}`;
      return `import * as ${name} from "./keys/${bundle}/messages.js";\n${name}${accessOf(key).replace("▌", "")};\n`;
    })
    .join(""),
  "resources/forms/en.json": {
    greeting: "Hi {name}",
    title: "Title",
    link: "<anchor>Go</anchor>",
    default: "D",
  },
  "forms.ts": forms,
});

beforeAll(async () => {
  for (const [out, config] of Object.entries(outputs)) {
    await generate({ input: app.path("locales"), out: app.path(out), rich: true, ...config });
    await generate({ input: app.path("mail"), out: app.path(`${out}-mail`), ...config });
  }
  for (const [bundle] of keys)
    await generate({ input: app.path(`resources/${bundle}`), out: app.path(`keys/${bundle}`), emit: "js" });
  await generate({ input: app.path("resources/forms"), out: app.path("forms"), emit: "js", rich: true });
});

test("the calls that the editors are asked about compile", () => {
  expect(app.tsc()).toBe("");
});

describe.each(compilers)("TypeScript %s", (compiler) => {
  let editor: Editor;
  let withoutAliases: Editor;
  beforeAll(async () => {
    editor = await openEditor(compiler, app.folder);
    withoutAliases = await openEditor(compiler, app.folder, { useAliasesForRenames: false });
  });
  afterAll(() => Promise.all([editor.close(), withoutAliases.close()]));

  async function expectDefinition(caller, at, file, start) {
    const found = await editor.definition(caller, at);
    expect(found.map((span) => span.file)).toEqual([file]);
    expect(textOf(app.path(file)).slice(found[0].start, found[0].start + start.length)).toBe(start);
  }

  async function expectRenameInCode(caller, at, editors = [editor, withoutAliases]) {
    const edits = await Promise.all(editors.map((one) => one.rename(caller, at, "welcome")));
    const files = edits.flat().map(({ file }) => file);
    expect(files).not.toEqual([]);
    expect(files.filter((file) => file.startsWith("resources/"))).toEqual([]);
  }

  describe.each(keys)("with --emit js, a key in the bundle %s", (bundle, file, _, key, start) => {
    const at = `in_${bundle}${accessOf(key)}`;
    test("is where go-to-definition lands", () =>
      expectDefinition("keys.ts", at, `resources/${bundle}/${file}`, start));
    test("is left alone by a rename", () => expectRenameInCode("keys.ts", at));
  });

  test.each([
    ["m.▌greeting(", "greeting"],
    ["rich.▌link", "link"],
    ["en.▌title", "title"],
    ["{ ▌greeting,", "greeting"],
    [", ▌greeting as", "greeting"],
    ["[▌greeting(", "greeting"],
    ["▌hello,", "greeting"],
    ["▌fallback()", "default"],
  ])("from %s, go-to-definition lands on the key, and a rename edits only code", async (at, key) => {
    await expectDefinition("forms.ts", at, "resources/forms/en.json", `"${key}"`);
    await expectRenameInCode("forms.ts", at);
  });

  test.each(["{ ▌name:", "{ ▌anchor:", "{ ▌title: heading", "▌link } = m", 'mixed["▌plain"]'])(
    "a rename at %s edits only code",
    (at) => expectRenameInCode("forms.ts", at),
  );

  // Without `useAliasesForRenames`, a rename passes through a re-export to the mapped name, which no map can prevent.
  test("a rename at a re-export edits only code", () =>
    expectRenameInCode("forms.ts", "export { ▌title }", [editor]));

  test("a module suggests its keys, and no private name", async () => {
    expect((await editor.completions("forms.ts", "en.▌title")).sort()).toEqual([
      "default",
      "greeting",
      "link",
      "title",
    ]);
    expect((await editor.completions("keys.ts", "in_mixed.▌plain")).join()).toMatch(
      /^(a\.b,)?plain(,a\.b)?$/,
    );
  });

  test("go-to-definition follows a name in brackets", () =>
    expectDefinition("forms.ts", 'mixed["▌plain"]', "resources/mixed/en.json", '"plain"'));

  describe.each(["ts", "js"])("with --emit %s", (emit) => {
    const caller = `${emit}.ts`;
    const link = (file) => (emit === "ts" ? `\n\nfile://./../${file}` : "");

    test("a hover shows the text and the note", async () => {
      const { documentation } = await editor.hover(caller, "m.▌Greeting");
      expect(documentation).toBe(
        `Hi {0} *\\/ \\@deprecated\n\nShown at login${link("locales/Strings.resx")}`,
      );
    });

    test.each([
      ["welcome.html", "welcome.en.html", "Welcome\n\nHi {name}, sign in."],
      ["order.hbs", "order.en.hbs", "Hi {{name}}"],
    ])("a hover on %s shows the file's name, its visible text and short types", async (key, file, text) => {
      const { signature, documentation } = await editor.hover(caller, `mail["▌${key}"]`);
      expect(documentation).toBe(`\`${file}\`\n\n${text}${link(`mail/${file}`)}`);
      expect(signature).toContain("name: PlainValue | Raw;");
    });

    test("a hover on a long template shows its start", async () => {
      const { documentation } = await editor.hover(caller, 'mail["▌terms.md"]');
      expect(documentation).toMatch(/^`terms.en.md`\n\n# Terms for \{name\}\n\nThese words .{400,500} …/);
    });

    test("the options suggest the project's locales", async () => {
      expect((await editor.completions(caller, 'locale: "▌"')).sort()).toEqual(["de", "en"]);
    });

    test.each(['m["Menu.Open"]({▌})', 'rich["Menu.Open"]({}, {▌})'])("%s suggests nothing", async (at) => {
      expect(await editor.completions(caller, at)).toEqual([]);
    });
  });

  test.each([
    ["ts.ts", "m.▌Greeting", "locales/Strings.resx"],
    ["ts.ts", "old.▌title", "locales/my (old) #1.en.json"],
    ["parts.ts", "m.▌Greeting", "locales/Strings.resx"],
    ["parts.ts", "old.▌title", "locales/my (old) #1.en.json"],
  ])("in %s, the link of %s leads from its definition to %s", async (caller, at, file) => {
    const [, link] = /\nfile:\/\/(\.\/[\w%./]+)$/.exec((await editor.hover(caller, at)).documentation) ?? [];
    const [definition] = await editor.definition(caller, at);
    expect(join(dirname(app.path(definition.file)), decodeURIComponent(link))).toBe(app.path(file));
  });
});

test("an accessor with no placeholders refuses a literal's keys with a hint, and takes any variable", async () => {
  const head = 'import * as m from "./i18n/messages.js"; import * as rich from "./i18n/messages.rich.js";\n';
  const calls = project({
    "locales/en.json": { title: "Title", greeting: "Hi {name}" },
    "right.ts": `${head}
      interface User { name: string }
      declare const user: User, record: Record<PropertyKey, unknown>, key: "title" | "greeting";
      for (const args of [undefined, user]) m.title(args);
      m.title({}); m.title(record); m.title(new Map()); m.title([1]); rich.title({}, record); m[key]({ name: "" });
      export const generic = <Args extends object>(args: Args) => m.title(args);
      export const inferred = (...given: Parameters<typeof m.title>) => ({ ...given[0] });`,
  });
  await generate({ input: calls.path("locales"), out: calls.path("i18n"), emit: "js", rich: true });
  expect(calls.tsc(["--noEmit", "--declaration"])).toBe("");
  calls.write({
    "wrong.ts": `${head}m.title({ locale: "de" });\nm.title({ name: "" });\nrich.title({}, { b: () => "" });`,
  });
  expect(calls.tsc().trimEnd().split("\n")).toEqual([
    expect.stringMatching(/'locale' does not exist.*a locale goes second: \(\{\}, \{ locale \}\)/),
    expect.stringMatching(/'name' does not exist.*no placeholders/),
    expect.stringMatching(/'b' does not exist.*the message has no tags/),
  ]);
});

test("with --emit js, keys that are all names are exported as names, which `module: es2020` needs", () => {
  expect(readFileSync(app.path("forms/messages.d.ts"), "utf8")).not.toContain(' as "');
});

import { expect, test } from "vitest";
import { editable } from "../../support/edit.js";

/** `«…»` marks what goes. */
const [marked, cut] = [(text) => text.replace(/[«»]/g, ""), (text) => text.replace(/«.*?»/gs, "")];
const android = (inside) => `<resources>\n${inside}</resources>\n`;

const bases = {
  json: '{ "a": "a", "b": "b", "n": { "c": "c" }, "l": ["0"] }',
  yml: "en:\n  a: a\n  b: b\n  n:\n    c: c\n  l: [x]\n",
  ts: 'export default { a: "a", b: "b" };',
  properties: "a=a\nb=b",
  po: 'msgid "a"\nmsgstr ""\n\nmsgid "b"\nmsgstr ""\n',
  strings: '"a" = "a"; "b" = "b";',
  ftl: "a = a\n    .t = t\nb = b\n",
  arb: '{ "a": "a" }',
  csv: "a,a\nb,b\n",
  resx: '<root><data name="a"><value>a</value></data></root>',
};

test.each([
  ["json", '{\n«  "x": "x",\n»  "a": "a",\n«  "y": "y",\n»  "b": "b"«,\n  "z": "z",\n  "zz": "z"»\n}\n'],
  ["json", '{ «"x": "x", »"a": "a"«, "z": "z"» }'],
  ["json", '{\n  "a": "a"«,» // a, "a"\n  /* z, */\n  «"z": "z" »// z\n}'],
  ["json", '{\n  "a": "a",\n«  "z": "z",\n»}'],
  [
    "json",
    '{\n  "a": "a",\n\n«  "g": {\n    "h": { "i": "x" },\n    "j": "x"\n  },\n\n»  "n": { "c": "c"«, "d": "d"» },\n  "l": ["0"«, "1", "2"»]\n}',
  ],
  ["json", '{\n  "a": "a",\n  "g": {\n    // kept\n«    "h": "x"\n»  }\n}'],
  ["json", '{\n«  "x": "x"\n»}'],
  ["yml", "de:\n  a: a,\n«  x: |\n    x\n\n    y\n»  l:\n  - x\n«  - y\n  g:\n    h: x\n»  b: b«\n  z: z»"],
  ["yml", "de:\n  a: a\n«  g:\n»    # kept\n«    h: x\n»  n: { c: c«, d: d» }\n"],
  ["ts", 'export default {\n  a: `a`«,\n  z: "z"»\n};'],
  ["ts", 'export const a = "a";\n«export const z = "z";\n»'],
  ["properties", "# top\na=a\n# x\n«x=x\\\n  y\n»b=b\n"],
  [
    "po",
    'msgid "a"\nmsgstr "a"\n\n«#: x.c:1\nmsgid "x"\nmsgstr "x"\n\n»msgid "b"\nmsgstr "b"\n«\nmsgid "y"\nmsgstr "y"\n\nmsgid "z"\nmsgstr "z"\n»',
  ],
  ["strings", '"a" = "a";« "x" = "x";»\n/* z */\n«"z" = "z";\n»'],
  ["ftl", "-brand = B\na = a\n    .t = t\n«    .u = u\nx = x\n    .t = t\ny =\n    .t = t\n»b = b\n"],
  ["arb", '{\n  "a": "a"«,\n  "x": "x",\n  "@x": {}»\n}'],
  ["csv", 'a,a\n«x,"x\ny"\n»b,b\n'],
  [
    "resx",
    '<root>\n  <data name="a"><value>a</value></data>\n«  <data name="x">\n    <value>x</value>\n  </data>\n»</root>',
  ],
])("stale keys go from %s: %j", async (extension, text) => {
  const app = editable({ [`en.${extension}`]: bases[extension], [`de.${extension}`]: marked(text) });
  expect(await app.prune()).toEqual([]);
  expect(app.texts()).toEqual({ [`en.${extension}`]: bases[extension], [`de.${extension}`]: cut(text) });
});

test("a stale array, stale forms and a stale template go whole", async () => {
  const files = {
    "values/strings.xml": android('  <string name="a">a</string>\n'),
    "values-de/strings.xml": android(
      '  <string name="a">a</string>\n«  <string-array name="x">\n    <item>x</item>\n  </string-array>\n»',
    ),
  };
  const app = editable(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, marked(text)])));
  await app.prune();
  expect(app.texts()["values-de/strings.xml"]).toBe(cut(files["values-de/strings.xml"]));

  const forms = editable({
    "en.json": '{ "a": "{{x}}" }',
    "de.json": '{ "n_one": "1", "a": "{{x}}", "n_other": "{{count}}" }',
  });
  await forms.prune();
  expect(forms.texts()["de.json"]).toBe('{ "a": "{{x}}" }');

  const templates = editable({ "en/a.txt": "a", "de/a.txt": "a", "de/old/b.txt": "b" });
  await templates.prune({ force: true });
  expect(Object.keys(templates.texts())).toEqual(["de/a.txt", "en/a.txt"]);
});

test.each([
  [
    "another message refers to it",
    { "en.json": '{ "a": "{{x}}" }', "de.json": '{ "a": "{{x}} $t(own)", "own": "x" }' },
  ],
  [
    "it is a context of 'f'",
    { "en.json": '{ "f": "{{x}}", "f_male": "m" }', "de.json": '{ "f": "{{x}}", "f_female": "w" }' },
  ],
  [
    "in what is not read",
    { "en.ts": 'export default { a: "a", f: () => "x" };', "de.ts": 'export default { a: "a", f: "x" };' },
  ],
  [
    "in what is not read",
    {
      "en.ts": 'import more from "pkg"; export default { a: "a", ...more };',
      "de.ts": 'export default { f: "x" };',
    },
  ],
  ["an alias refers to it", { "en.yml": "a: a\n", "de.yml": "x: &word x\na: *word\n" }],
  ["also writes a message that stays", { "en.yml": "a:\n  x: x\n", "de.yml": "a: &all\n  x: x\nb: *all\n" }],
  ["also writes a message that stays", { "en.ftl": "a =\n    .t = t\n", "de.ftl": "a = a\n    .t = t\n" }],
  ["later items of its list", { "en.json": '{ "l": ["", "1"] }', "de.json": '{ "l": ["0", "1"] }' }],
])("a key stays when %s", async (reason, files) => {
  const app = editable(files);
  expect(await app.prune()).toEqual([expect.stringContaining(reason)]);
  expect(app.texts()).toEqual(files);
});

test("--unused keeps what code, references and contexts reach", async () => {
  const catalog =
    '{ "a": "$t(b) $t(n_one)", "b": "b", "n_one": "1", "n_other": "{{count}}", "f": "f", "f_male": "m", «"g": "g", "g_male": "m", »"looked": "x", "l": ["0", "1"]«, "z": "z"» }';
  const code = {
    "app.ts": 'import * as m from "./i18n/messages.js"; m.a(); m.f();',
    "scripts/outside.js":
      'import { list, t } from "../i18n/messages.lookup.js"; t({ key: "looked" }); list("l");',
    "tsconfig.json": { include: ["app.ts"], compilerOptions: { module: "nodenext" } },
  };
  const app = editable({ "en.json": marked(catalog), "de.json": marked(catalog) }, {}, code);
  await app.prune();
  expect(app.texts()).toEqual({ "en.json": cut(catalog), "de.json": cut(catalog) });
});

test("--unused keeps the messages that serve a used plural as forms, or a reference as contexts", async () => {
  const catalog = `{ "a": "{{x}}", "a_other": "x", "b_zero": "x", "b_other": "x", "c_zero": "x", "c_other": "x",
    «"d_zero": "x", "d_other": "x", "e": "x", "e_other": "x", »"unit_half_day": "x", "g_zero": "x", "g_other": "x",
    "r": "$t(unit, {'context': '{{u}}'}) $t(g)" }`;
  const code = {
    "app.ts": 'import * as m from "./i18n/messages.js"; m.a({ x: 1 }); m.b({ count: 1 }); m.c_zero(); m.r();',
  };
  const german =
    '{ "a": "{{x}}", "a_one": "x", "b_one": "x", "b_other": "x"«, "d_one": "x", "d_other": "x"» }';
  const app = editable(
    { "en.json": marked(catalog), "de.json": marked(german) },
    { syntax: "i18next" },
    code,
  );
  await app.prune();
  expect(app.texts()).toEqual({ "en.json": cut(catalog), "de.json": cut(german) });
});

test("--unused removes nothing where use cannot be decided, or no code is seen", async () => {
  const files = { "en.json": '{ "a": "a", "b": "b" }' };
  const dynamic = editable(
    files,
    {},
    { "app.ts": 'import * as m from "./i18n/messages.js";\nexport const f = (key: string) => m[key];' },
  );
  expect(await dynamic.prune()).toEqual([expect.stringMatching(/^app.ts:2 Any key/)]);
  await expect(editable(files, {}, { "app.ts": "export {};" }).prune()).rejects.toThrow("No code in");
  expect(dynamic.texts()).toEqual(files);
});

test("no key is unused where a message picks one at run time", async () => {
  const en = '{ "a": "$t(state.{{name}})", "state": { "on": "x" } }';
  const app = editable({ "en.json": en }, {}, { "app.ts": 'import { a } from "./i18n/messages.js";' });
  await app.prune();
  expect(app.texts()).toEqual({ "en.json": en });
});

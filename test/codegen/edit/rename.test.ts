import { describe, expect, test } from "vitest";
import { editable } from "../../support/edit.js";

const xliff = (units, tool = "") =>
  `<xliff version="1.2"><file source-language="en" original="a">${tool}<body>${units}</body></file></xliff>`;
const xcode = '<header><tool tool-id="com.apple.dt.xcode"/></header>';

/** `«old|new»` marks each place that changes, in the names of files too. */
const side = (files, index) =>
  Object.fromEntries(
    Object.entries(files).map((entry) =>
      entry.map((text) => text.replace(/«(.*?)¦(.*?)»/gs, (_, ...sides) => sides[index])),
    ),
  );

describe("a rename changes just the key, and the way back gives the same bytes", () => {
  test.each([
    [
      "JSON",
      "a",
      'say "b"',
      {
        "en.json": '{\n\t// note\n\t"«a¦say \\"b\\"»" : "a", "c": "a"\n}',
        "de.json": '{"«a¦say \\"b\\"»":""}',
      },
    ],
    [
      "the only key of an object",
      "a.x",
      "b.y",
      {
        "en.json": '{\n  "«a¦b»": {\n    "«x¦y»": "x"\n  },\n  "c": "c"\n}',
        "de.yml": "«a¦b»:\n  «x¦y»: |\n    x\nc: c\n",
      },
    ],
    ["escapes that both keys have", "é/1", "é/2", { "en.json": '{ "\\u00e9\\/«1¦2»": "x" }' }],
    [
      "nested JSON",
      "a.b",
      "a.c.d",
      { "en.json": '{ "a": { "«b¦c.d»": "x" }, "b": "y" }', "de.json": '{ "a.«b¦c.d»": "x" }' },
    ],
    [
      "an object of forms",
      "a.n",
      "a.m",
      { "en.yml": "en:\n  a:\n    «n¦m»: # forms\n      one: one\n      other: '%{count}'\n" },
    ],
    [
      "YAML quotes",
      "a",
      "b: c",
      { "en.yml": "«a¦'b: c'»: x\nz: 'y'\n", "de.yml": '"«a¦b: c»": x\n"z": y\n' },
    ],
    [
      "a Ruby symbol, and a reference by one",
      "a.b",
      "a.c",
      { "en.yml": "en:\n  a:\n    :«b¦c»: x\n  d: :a.«b¦c»\n" },
    ],
    ["a list", "days", "week", { "en.json": '{ "«days¦week»": ["a", "b"] }' }],
    [
      "i18next",
      "f",
      "pal",
      {
        "en/a.json":
          '{ "«f¦pal»": "f", "«f¦pal»_male": "m", "g": "{{x}} f $t(«f¦pal») $t( «f¦pal», {\\"context\\": \\"male\\"})" }',
        "en/b.json": '{ "g": "$t(a:«f¦pal») $t(ff)", "ff": "{{x}}" }',
      },
    ],
    [
      "i18next's forms",
      "n",
      "m",
      {
        "en.json": '{ "«n¦m»_one": "1", "«n¦m»_other": "{{count}}", "r": "$t(«n¦m»_one)" }',
        "pl.json": '{ "«n¦m»_few": "{{count}}", "«n¦m»_many": "x" }',
      },
    ],
    [
      "i18next's forms that are messages too",
      "n",
      "m",
      {
        "en.json": '{ "«n¦m»": "1", "«n¦m»_other": "many", "r": "$t(«n¦m», {\\"count\\": {{x}} })" }',
        "pl.json": '{ "«n¦m»": "1", "«n¦m»_few": "few", "«n¦m»_other": "many" }',
      },
    ],
    [
      "a plural of i18next that has no entry of its own",
      "n",
      "m",
      {
        "en.json": '{ "«n¦m»_zero": "0", "«n¦m»_other": "{{x}}" }',
        "de.json": '{ "«n¦m»_one": "1", "«n¦m»_other": "{{x}}" }',
      },
    ],
    [
      "i18next's numbered forms",
      "n",
      "m",
      {
        "en.json": '{ "«n¦m»": "1", "«n¦m»_plural": "{{count}}", "«n¦m»_0": "stray" }',
        "fa.json": '{ "«n¦m»_0": "{{count}}" }',
      },
    ],
    ["Vue's links", "a", "b", { "en.json": `{ "«a¦b»": "a", "c": "a @:«a¦b» @.lower:«a¦b» @:{'«a¦b»'}" }` }],
    ["ARB", "a", "b", { "app_en.arb": '{ "«a¦b»": "x", "@«a¦b»": { "description": "a" } }' }],
    ["a list of entries", "a", "b", { "en.json": '[{ "id": "«a¦b»", "translation": "a" }]' }],
    [
      "go-i18n",
      "a",
      "b",
      {
        "en.json": '{ "«a¦b»": { "description": "d", "one": "1", "other": "{{.Count}}" } }',
        "de.json": '{ "x": { "id": "«a¦b»", "hash": "h", "one": "1", "other": "n" } }',
      },
    ],
    ["properties", "a", "b é=", { "m.properties": "# a\n«a¦b\\ \\u00e9\\=» = a\n" }],
    [".resx", "a", "<b>", { "R.resx": "<root><data name='«a¦&lt;b&gt;»'><value>a</value></data></root>" }],
    [
      "Android",
      "a",
      "b",
      {
        "values/strings.xml":
          '<resources><string name="«a¦b»">x</string><string name="c">@string/«a¦b»</string></resources>',
      },
    ],
    [
      "an Android array",
      "a",
      "b",
      {
        "values/strings.xml":
          '<resources><string-array name="«a¦b»"><item>x</item></string-array></resources>',
      },
    ],
    [
      "Android's namesakes",
      "plurals/a",
      "b",
      {
        "values/strings.xml":
          '<resources><string name="a">x</string><plurals name="«a¦b»"><item quantity="other">%d</item></plurals></resources>',
      },
    ],
    [
      "PO",
      "menu|Open",
      "Start",
      { "de.po": '#. note\n«msgctxt "menu"\nmsgid "Open"¦msgid "Start"»\nmsgstr "Öffnen"\n' },
    ],
    ["a wrapped PO key", "One two", "One two!", { "de.po": 'msgid ""\n"One "\n"two«¦!»"\nmsgstr "x"\n' }],
    ["XLIFF", "a", "b", { "en.xlf": xliff('<trans-unit id="«a¦b»"><source>a</source></trans-unit>') }],
    [
      "Xcode's XLIFF",
      "a",
      "b",
      {
        "en.xliff": xliff(
          ["one", "other"]
            .map((form) => `<trans-unit id="«a¦b»|==|plural.${form}"><source>%lld</source></trans-unit>`)
            .join(""),
          xcode,
        ),
      },
    ],
    [
      ".strings and .stringsdict",
      "a",
      "b c",
      {
        "en.lproj/L.strings": '«a¦"b c"» = "x";\nz = "y";',
        "en.lproj/L.stringsdict":
          "<plist><dict><key>«a¦b c»</key><dict><key>NSStringLocalizedFormatKey</key><string>x</string></dict></dict></plist>",
      },
    ],
    [
      ".xcstrings",
      "a",
      "b",
      {
        "L.xcstrings":
          '{ "sourceLanguage": "en", "strings": { "«a¦b»": { "localizations": { "en": { "stringUnit": { "value": "x" } } } } } }',
      },
    ],
    ["CSV", "a", "b;c", { "t.csv": 'key;en;de\n«a¦"b;c"»;a;a\nz;"y";y\n' }],
    [
      "Fluent",
      "a",
      "b",
      {
        "en.ftl": "# a\n«a¦b» = a\n    .title = t\nc = a { «a¦b» } { «a¦b».title }\n",
        "de.ftl": "«a¦b» =\n    .title = t\n",
      },
    ],
    ["a Fluent attribute", "a.x", "a.y", { "en.ftl": "a =\n    .«x¦y» = t\nc = { a.«x¦y» }\n" }],
    [
      "a module",
      "a",
      "b.c",
      {
        "en.ts": "const a = 'x';\nexport default { «a¦'b.c': a», z: 'y' } as const;\n",
        "de.ts": 'export default { «a¦"b.c"»: "x", z: "y" };',
      },
    ],
    [
      "a module's import",
      "x.a",
      "x.b",
      {
        "en/index.ts": 'import x from "./x";\nexport default { x };',
        "en/x.ts": 'export default { «a¦b»: "x" };',
      },
    ],
    [
      "templates",
      "mail/hi.html",
      "post/hello.html",
      { "en/«mail/hi¦post/hello».html": "<p>a</p>", "de/«mail/hi¦post/hello».html": "<p>b</p>" },
    ],
    [
      "a partial",
      "foot.hbs",
      "end.hbs",
      { "«foot¦end».en.hbs": "x", "«foot¦end».de.hbs": "y", "mail.en.hbs": "foot {{> «foot¦end»}}\n" },
    ],
  ])("%s", async (_, from, to, files) => {
    const app = editable(side(files, 0));
    await app.rename(from, to);
    expect(app.texts()).toEqual(side(files, 1));
    await app.rename(to, from);
    expect(app.texts()).toEqual(side(files, 0));
  });
});

test.each([
  [
    "a.x",
    "b.x",
    "en.json",
    '{\n  "a": {\n    "w": "w"«,\n    "x": "x"¦»\n  },\n  "b": {\n    "y": "y"«¦,» // y\n«¦    "x": "x"\n»  }\n}\n',
  ],
  [
    "a.x",
    "c.d.x",
    "en.json",
    '{\n\t«"a": {\n\t\t"x": "x"¦"c": {\n\t\t"d": {\n\t\t\t"x": "x"\n\t\t}»\n\t},\n\t"b": "y"\n}',
  ],
  ["a.x", "x", "en.json", '{ «"a": { "x": "x" }¦"x": "x"» }'],
  ["t", "a.t", "en.json", '{ "a": { "x": "x"«¦, "t": "t"» }«, "t": "t"¦» }'],
  [
    "a.n",
    "n",
    "en.yml",
    "en:\n  a:\n    # note\n    w: w\n«    n:\n      one: |\n        one\n      other: '%{count}'\n¦  n:\n    one: |\n      one\n    other: '%{count}'\n»",
  ],
  ["t", "a.b.t", "en.yml", "«t: t\n¦»a:\n    x: x«¦\n    b:\n        t: t»"],
  [
    "a.x",
    "b.x",
    "en.ts",
    "export default {\n  a: {\n«    x: 'x',\n¦»    w: 'w',\n  },\n  b: {\n    y: 'y',\n«¦    x: 'x',\n»  },\n};\n",
  ],
  [
    "a.n",
    "b.n",
    "en.json",
    '{\n  "a": {\n«    "n_one": "$t(a.n_other)",\n    "n_other": "{{count}}",\n¦»    "w": "w"\n  },\n  "b": {\n    "y": "y"«¦,\n    "n_one": "$t(b.n_other)",\n    "n_other": "{{count}}"»\n  }\n}',
  ],
  ["a.x", "b.x", "en.json", '{ "a": { «"x": "x", ¦»"w": "w" }, "b": "b"«¦, "b.x": "x"» }'],
  ["a.x", "b.x", "en.json", '{ "b": {}, "a": { «"x": "x", ¦»"w": "w" }«¦, "b.x": "x"» }'],
  ["a.x", "b.", "en.yml", "a:\n«  x: x\n¦»  w: w\n«¦b.: x\n»"],
])("%s moves to %s in %s", async (from, to, name, text) => {
  const app = editable(side({ [name]: text }, 0));
  await app.rename(from, to);
  expect(app.texts()).toEqual(side({ [name]: text }, 1));
});

test.each([
  ["titel", "b", { "en.json": '{ "title": "x" }' }, "no key 'titel'. Did you mean 'title'?"],
  ["a", "b", { "en.json": '{ "a": "x", "b": "y" }' }, "en.json has 'b' already"],
  ["a", "a", { "en.json": '{ "a": "x" }' }, "the new key is the old one"],
  [
    "a",
    "b",
    { "en.json": '{ "a": { "c": "x" } }' },
    "is a group of keys. Rename each of them, such as 'a.c'",
  ],
  ["a", "b", { "en.json": '{ "a": "x" }', "de.json": '{ "b": "stale" }' }, "de.json has 'b' already"],
  ["a", "b", { "en.json": '{ "a": "x", "b": { "c": "y" } }' }, "has 'b' already"],
  ["a", "c", { "en/x.json": '{ "a": "x" }', "en/y.json": '{ "a": "x" }' }, "Pick one, as in 'x:a'"],
  [
    "x:a",
    "y:c",
    { "en/x.json": '{ "a": "x" }', "en/y.json": '{ "b": "x" }' },
    "cannot move to another bundle",
  ],
  ["a.0", "b", { "en.json": '{ "a": ["x"] }' }, "is an item of a list"],
  ["a", "b c", { "en.ftl": "a = x\n" }, "Fluent cannot have the name 'b c'"],
  [
    "a.x",
    "a.y",
    { "en.yml": "a: &all\n  x: x\nb: *all\n" },
    "en.yml cannot be edited. Read again, it would have no 'b.x'",
  ],
  ["a", "n_one", { "en.json": '{ "a": "x", "n_other": "y", "z": "{{y}}" }' }, "en.json cannot be edited"],
  ["Hi %s", "hi", { "de.po": '#, c-format\nmsgid "Hi %s"\nmsgstr "Hallo %s"\n' }, "would say something else"],
  ["a", "ж", { "en.csv": Buffer.from("key,en\na,café\n", "latin1") }, "cannot hold"],
  ["a.txt", "../b.txt", { "en/a.txt": "x" }, "cannot be the name of a file"],
  ["a", "b", { "en.json": '{ "a": "x" }', "de.json": "{" }, "not valid JSON"],
])("%s to %s is refused, and changes nothing", async (from, to, files, reason) => {
  const app = editable(files);
  const before = app.bytes();
  await expect(app.rename(from, to)).rejects.toThrow(reason);
  expect(app.bytes()).toEqual(before);
});

test("a key that is its own text says so", async () => {
  const app = editable({ "de.po": 'msgid "Open"\nmsgstr "Öffnen"\n' });
  expect(await app.rename("Open", "Start")).toEqual([expect.stringContaining("the text is now 'Start'")]);
});

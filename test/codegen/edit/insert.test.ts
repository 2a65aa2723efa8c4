/** A new entry reads back exactly, changes no other message, and leaves nothing behind when it is cut again. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { spliced } from "../../../codegen/common/splice.js";
import { removalOf } from "../../../codegen/edit/removal.js";
import { KeptEntries } from "../../../codegen/entries/kept.js";
import { fileFormatOf } from "../../../codegen/readers/file-formats.js";
import { seeded } from "../../support/runs.js";

async function opened(extension, text, canHold = (_) => true) {
  const source = { path: `/locales/de.${extension}`, text };
  const format = fileFormatOf(source.path);
  const [{ read }, { edit }] = await Promise.all([format.load(), format.loadEditor()]);
  const { catalogs } = text.trim()
    ? read({ source, locale: "de", aliasOf: () => undefined, warn: () => {} })
    : { catalogs: [] };
  const messages = catalogs.flatMap((catalog) => catalog.messages);
  const catalog = messages.flatMap(({ key, spans, holder }) =>
    spans.map((span) => ({ key, source, span, holder })),
  );
  const editor = edit({ source, catalog, canHold });
  return {
    catalog,
    said: Object.fromEntries(messages.map(({ key, text, note }) => [`=${key}`, { text, note }])),
    insert: (added, position = undefined) => spliced(text, editor.insert(added, position)),
    cut(keys) {
      const [going, staying] = [true, false].map((goes) =>
        catalog.filter(({ key }) => keys.includes(key) === goes),
      );
      const spans = removalOf(going, new KeptEntries(staying), new Map([[source.path, editor]]));
      return spliced(text, editor.cut(spans.get(source.path)));
    },
  };
}

const pieces = [
  ...`"'\`\\/#!:=;,.|&*<>{}[]%@?$-+~ \t\n\raZ0é😀\u00a0\u0085\u2028\ufeff`,
  ...[
    "  ",
    "\n\n",
    "\n ",
    ": ",
    " #",
    "//",
    "/*",
    "*/",
    "<!--",
    "-->",
    "]]>",
    "&amp;",
    "\\n",
    "\\u0041",
    "${a}",
  ],
  ...["null", "no", "1.0", "---", "msgid", "@string/a", ":a.b", "<b>", "word"],
];
const stringOf = (some, minLength) =>
  fc.array(fc.constantFrom(...some), { minLength, maxLength: 6 }).map((all) => all.join(""));
const withControls = [...pieces, "\x01", "\b", "\x7f"];

/** The first part of a key may name an object of the file, or one that it lacks. */
const keyOf = (name) =>
  fc.tuple(fc.constantFrom("", "", "g.", "g.h.", "new.sub."), name).map((all) => all.join(""));
const hostile = (some) => ({
  key: keyOf(stringOf(pieces, 1)).filter((key) => !/^(@|>>)|\.\d+$/.test(key)),
  text: stringOf(some, 0),
});
const fluent = {
  key: fc.constantFrom("n", "n-2", "-term", "n.title", "a.title", "b.more", "only"),
  text: fc
    .array(fc.constantFrom("x", "é", "{ $n }", '{"{"}', "a # b", "[x] = y", "\\", "x\n  y", "x\n\n    y"), {
      minLength: 1,
    })
    .map((all) => all.join(" ")),
};

const xliff = (units) =>
  `<xliff version="1.2">\n  <file source-language="en" target-language="de">\n    <body>\n${units}    </body>\n  </file>\n</xliff>\n`;
const xliff2 = (units) =>
  `<xliff version="2.0" srcLang="en" trgLang="de">\n\t<file id="f">\n${units}\t</file>\n</xliff>`;

const samples = [
  ["json", '{\n  "a": "a",\n  "g": {\n    "b": "b",\n    "h": { "c": "c" }\n  },\n  "z": "z"\n}\n'],
  ["json", '{"a":"a","g":{"b":"b"},"z":"\\u00e9"}'],
  ["jsonc", '{\n\t// About a, or not\n\t"a": "a", // a\n\n\t/* b */\n\t"b": "b",\n\n\t"z": "z",\n}'],
  ["json", '{\n  "a": {\n    "message": "a",\n    "description": "d"\n  }\n}'],
  ["arb", '{\n  "@@locale": "de",\n  "a": "a",\n  "@a": {\n    "description": "d"\n  },\n  "z": "z"\n}'],
  ["arb", '{\n  "@@locale": "de"\n}'],
  ["arb", "{\n}\n"],
  [
    "yml",
    "de:\n  # About a\n  a: a # a\n  g:\n    b: 'b'\n    k: |+\n      k\n\n    l: |\n      # l\n  z: \"z\"\n",
  ],
  ["yml", "a: a\n\ng: { b: b, c: 'c' }\n\nz: >-\n  z"],
  ["yml", "---\nde:\n"],
  ["ts", "export default {\n  a: 'a',\n  g: { b: `b` },\n  'y-z': 'z',\n} as const;\n"],
  ["cjs", 'module.exports = { "a": "a", "z": "\\u00e9" };'],
  [
    "po",
    'msgid ""\nmsgstr ""\n"Language: de\\n"\n\n#. note\nmsgid "a"\nmsgstr "a"\n\nmsgid "z"\nmsgstr "z"\n',
  ],
  ["po", 'msgid ""\nmsgstr ""\n'],
  ["properties", "# About a\na = a\\\n  # more\nb:b\n! About z\nz z"],
  ["properties", "a=é\n\nz=z\n"],
  ["properties", ""],
  ["strings", '/* About\n   a */\n"a" = "a";\n\n// About z\n"z" = "z"; // z\n'],
  ["strings", 'a="a"; z="z";'],
  [
    "xml",
    '<resources>\n    <!-- About a -->\n    <string name="a">a</string>\n    <string-array name="l">\n        <item>x</item>\n    </string-array>\n</resources>\n',
  ],
  ["xml", "<resources>\n</resources>"],
  [
    "resx",
    '<root>\n  <resheader name="version"/>\n  <data name="a">\n    <value>a</value>\n  </data>\n</root>',
  ],
  ["resw", "<root><data name='a'><value>a</value></data></root>"],
  ["resx", '<root>\n  <resheader name="version"/>\n</root>'],
  [
    "xlf",
    xliff(
      '      <trans-unit id="a">\n        <source>s</source>\n        <target>a</target>\n      </trans-unit>\n',
    ),
  ],
  ["xlf", xliff("")],
  [
    "xlf",
    '<xliff><file source-language="de" original="file.ext"><body><trans-unit id="1"><source>a</source></trans-unit></body></file></xliff>',
  ],
  ["xliff", xliff2('\t\t<unit id="a"><segment><source>s</source><target>a</target></segment></unit>\n')],
  ["xliff", xliff2("")],
  ["ftl", "### File\n\n# About a\na = a\n\nb = b\n  .t = t\n\nonly =\n  .t = t\n"],
];

test.each(samples)("a round trip in %s: %j", async (extension, text) => {
  const isXml = /^(res|xl)/.test(extension);
  const message = fc.record(extension === "ftl" ? fluent : hostile(isXml ? pieces : withControls));
  const before = await opened(extension, text);
  const position = fc.record({
    side: fc.constantFrom("before", "after"),
    entry: fc.constantFrom(undefined, ...before.catalog),
  });
  const added = fc.uniqueArray(message, { minLength: 1, maxLength: 3, selector: ({ key }) => key });
  await fc.assert(
    fc.asyncProperty(added, position, async (messages, { side, entry }) => {
      fc.pre(messages.every(({ key }) => !(`=${key}` in before.said)));
      const after = await opened(extension, before.insert(messages, entry && { side, entry }));
      expect(after.said).toMatchObject(before.said);
      const fresh = Object.entries(after.said).filter(([key]) => !(key in before.said));
      expect(Object.fromEntries(fresh.map(([key, said]) => [key.slice(1), said.text]))).toEqual(
        Object.fromEntries(messages.map((one) => [one.key, one.text])),
      );
      // The value of a Fluent message spans its attributes too, so it cannot be cut alone.
      if (messages.every(({ key }) => key !== "only"))
        expect(after.cut(messages.map(({ key }) => key))).toBe(text);
    }),
    seeded(100),
  );
});

describe("a new entry has the style of its file", () => {
  // `«…»` marks what is new, and `‹…›` what gives way to it.
  test.each([
    ["json", "n=x", "after a", '{\n\t"a": "a",\n«\t"n": "x",\n»\t"z": "z"\n}'],
    ["json", "n=x", "before z", '{\n  "a": "a",\n\n«  "n": "x",\n\n»  // About z\n  "z": "z"\n}'],
    [
      "json",
      "n.a=x n.b=y",
      "after g.b",
      '{\n  "g": {\n    "b": "b"\n  },\n«  "n": {\n    "a": "x",\n    "b": "y"\n  },\n»  "z": "z"\n}',
    ],
    ["json", "g.n=x", "before a", '{"a":"a","g":{"b":"b"«,"n":"x"»}}'],
    ["json", "n.a=x", "", '{ "a.b": "a"«, "n.a": "x"» }'],
    ["json", "n.a=x", "", '{ "a": { "defaultMessage": "a" }«, "n.a": { "defaultMessage": "x" }» }'],
    ["json", "n=x", "", '{«\n  "n": "x"\n»}\n'],
    ["json", "n=x", "", '«{\n  "n": "x"\n}\n»'],
    ["json", "n=x", "", '{\n  "de": {«\n    "n": "x"\n  »}\n}'],
    ["json", "n=x", "", '{\n  "locale": "de",\n  "translations": {«\n    "n": "x"\n  »}\n}'],
    ["arb", "n=x", "after a", '{ "a": "a", "@a": {}«, "n": "x"», "z": "z" }'],
    ["yml", "m=x yes=no v=1.0", "", 'a: a\n«m: x\n"yes": "no"\nv: "1.0"\n»'],
    ["yml", "g.h.i=it's", "", "de:\n    g:\n        a: 'a'\n«        h:\n            i: 'it''s'\n»"],
    ["yml", "m=😀", "", 'a: "\\u00e9"\n«m: "\\U0001f600"\n»'],
    ["yml", "m=x", "", "de:‹ {}›\n«  m: x\n»"],
    ["ts", "n=x n-2=y", "", "export default {\n  a: 'a',\n«  n: 'x',\n  'n-2': 'y',\n»};"],
    ["ts", "n=x", "", 'export default {«\n  n: "x"\n»};'],
    [
      "po",
      "menu|Open=a\nb",
      "",
      'msgid "a"\nmsgstr "a"\n«\nmsgctxt "menu"\nmsgid "Open"\nmsgstr ""\n"a\\n"\n"b"\n»',
    ],
    ["properties", "n=é:", "before a", "«n = \\u00e9:\n»# About a\na = a\n"],
    ["xml", "n=it's", "", '<resources‹/›>«\n  <string name="n">it\\\'s</string>\n</resources>»'],
    ["ftl", "n=a\n[b] a.t=t", "", 'a = a«\n    .t = t»\n«n = a\n    {"["}b]\n»'],
    [
      "xliff",
      "n=x",
      "",
      xliff2(
        '«\t\t<unit id="n">\n\t\t\t<segment>\n\t\t\t\t<source>from n</source>\n\t\t\t\t<target>x</target>\n\t\t\t</segment>\n\t\t</unit>\n»',
      ),
    ],
  ])("%s: %j %s in %j", async (extension, pairs, where, marked) => {
    const file = await opened(extension, marked.replace(/«.*?»|[‹›]/gs, ""));
    const messages = pairs
      .split(" ")
      .map((pair) => pair.split("="))
      .map(([key, text]) => ({ key, text, original: `from ${key}` }));
    const [side, beside] = where.split(" ");
    const entry = file.catalog.find(({ key }) => key === beside);
    expect(file.insert(messages, entry && { side, entry })).toBe(marked.replace(/‹.*?›|[«»]/gs, ""));
  });

  test("the caller can ask for objects that the file does not show yet", async () => {
    const file = await opened("yml", "");
    expect(file.insert([{ key: "a.b", text: "x", isNested: true }])).toBe("a:\n  b: x\n");
  });

  test("a character that the encoding lacks is escaped", async () => {
    const file = await opened("properties", "a=é\n", (text) => text !== "ж");
    expect(file.insert([{ key: "n", text: "éж" }])).toBe("a=é\nn=é\\u0436\n");
  });
});

test.each([
  ["csv", "key,de\na,a\n", "n", "x", "A row of a CSV file may hold every locale"],
  ["xcstrings", "", "n", "x", "holds every locale"],
  ["stringsdict", "", "n", "x", "holds rules and forms"],
  ["txt", "a", "n", "x", "is one message"],
  ["json", '{ "a": { "b": "b" } }', "a", "x", "has 'a' already"],
  ["json", '{ "l": ["a"] }', "l.1", "x", "no object that 'l.1' can be added to"],
  ["json", '[{ "id": "a", "translation": "a" }]', "n", "x", "no object that 'n' can be added to"],
  ["ts", 'export const a = "a", b = "b";', "n", "x", "no object that 'n' can be added to"],
  ["arb", "{}", "@n", "x", "cannot have a message '@n'"],
  ["po", 'msgid "a"\nmsgstr ""\n', "a", "x", "has 'a' already"],
  ["resx", "<root/>", "n", "\x01", "XML cannot hold the character U+0001"],
  ["xlf", "", "n", "x", "Give it a root element"],
  ["ftl", "", "n", "{ open", "not valid Fluent"],
  ["ftl", "", "a b", "x", "cannot have the name 'a b'"],
])("%s %j refuses %j: %j", async (extension, text, key, message, reason) => {
  const file = await opened(extension, text);
  expect(() => file.insert([{ key, text: message }])).toThrow(reason);
});

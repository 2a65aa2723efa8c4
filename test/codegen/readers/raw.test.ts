/** What every reader owes the later stages: plain data, and the place of each key and entry. */
import { expect, test } from "vitest";
import { discover } from "../../../codegen/discover/index.js";
import { fileFormats } from "../../../codegen/readers/file-formats.js";
import { readFiles } from "../../../codegen/readers/index.js";
import { configFor, folderWith } from "../../support/read.js";

async function rawFile(name, text) {
  const config = configFor(folderWith({ [name]: text }), {});
  const [file] = await readFiles(
    discover(config, fileFormats, () => {}),
    config,
    () => {},
  );
  return file;
}

const xcodeUnit = (form) => `<trans-unit id="a|==|plural.${form}"><source>%d</source></trans-unit>`;
const plist = `<key>a</key><dict><key>NSStringLocalizedFormatKey</key><string>%#@n@</string><key>n</key><dict><key>other</key><string>%d</string></dict></dict>`;
const variations =
  '{"localizations":{"en":{"variations":{"plural":{"other":{"stringUnit":{"value":"%d"}}}}}}}';

// In each file, ⟦ ⟧ stand around an entry and ‹ › around its key.
test.each([
  ["en.json", '{ ⟦‹"a\\"b"› : "x\\n"⟧, "g": { ⟦‹"n"›: 1.50⟧ }, "list": [⟦‹›"p"⟧, ⟦‹›"q"⟧] }', ["text"]],
  ["en.json", '{ ⟦‹"a"›: { "message": "x", "description": "y" }⟧ }', ["text"]],
  ["en.json", '[⟦{ "id": ‹"a"›, "translation": { "one": "x", "other": "y" } }⟧]', ["forms"]],
  ["app_en.arb", '{ ⟦‹"a"›: "{n}"⟧, ⟦‹"@a"›: { "placeholders": { "n": { "type": "int" } } }⟧ }', ["text"]],
  [
    "en.yml",
    "en:\n  ⟦‹a›: x⟧ # note\n  ⟦‹'b'›: |\n    two\n    lines⟧\n\n  ⟦‹c›: :a.b⟧\n  ⟦‹d›:⟧\n  e:\n    - ⟦‹›y⟧\n",
    ["text", "reference"],
  ],
  ["en.properties", "# note\n⟦‹a\\ b› = x \\\n  y⟧\n⟦‹c›⟧\n⟦‹d›=😀⟧", ["text"]],
  [
    "en.resx",
    `<root>😀 ⟦<data xml:space="preserve" name = ‹'a&amp;b'›><value>x</value></data>⟧</root>`,
    ["text"],
  ],
  [
    "values/strings.xml",
    '<resources>⟦<string name=‹"a"›>@string/b</string>⟧ ⟦<plurals name=‹"b"›><item quantity="other">x</item></plurals>⟧<string-array name="c">⟦‹›<item>y</item>⟧</string-array></resources>',
    ["reference", "forms", "text"],
  ],
  [
    "en.po",
    '# Title\nmsgid ""\nmsgstr ""\n\n#~ msgid "old"\n#~ msgstr ""\n\n⟦#. note\n#, c-format\nmsgctxt ‹"c"\nmsgid ""\n"a"›\nmsgstr "x"\n"y"⟧\n\n⟦msgid ‹"b"›\nmsgid_plural "bs"\nmsgstr[0] "x"\nmsgstr[1] "y"⟧\n',
    ["text", "forms"],
  ],
  [
    "en.xlf",
    '<xliff><file><body>⟦<trans-unit id="1" resname=‹"a"›><source>x <x id="n"/></source></trans-unit>⟧⟦<trans-unit id=‹"b"›><source>y</source></trans-unit>⟧</body></file></xliff>',
    ["text"],
  ],
  [
    "en.xlf",
    '<xliff><file original="file.ext"><body>⟦<trans-unit id="1"><source>‹a›</source></trans-unit>⟧</body></file></xliff>',
    ["text"],
  ],
  [
    "en.xliff",
    `<xliff><file source-language="en"><header><tool tool-id="com.apple.dt.xcode"/></header><body>${["one", "other"].map((form) => `⟦${xcodeUnit(form).replace(/".*"/, "‹$&›")}⟧`).join("")}</body></file></xliff>`,
    ["forms"],
  ],
  ["en.strings", '/* note */\n⟦‹"a"› = "x";⟧\n⟦‹b›;⟧', ["text"]],
  ["en.stringsdict", `<plist><dict>⟦${plist.replace(">a<", ">‹a›<")}⟧</dict></plist>`, ["text"]],
  ["app.xcstrings", `{ "sourceLanguage": "en", "strings": { ⟦‹"%d"›: ${variations}⟧ } }`, ["forms"]],
  ["app.csv", 'note,key,en\n⟦n,‹"a,b"›,"x\ny"⟧\n⟦,‹c›,z⟧', ["text"]],
  ["en/a.html", "⟦‹›<p>{x}</p>\n⟧", ["text"]],
])("%s: %j", async (name, marked, kinds) => {
  const text = marked.replace(/[⟦⟧‹›]/g, "");
  const file = await rawFile(name, text);
  const { messages } = file.catalogs[0];
  const marks = messages
    .flatMap(({ spans }) => spans)
    .flatMap(({ start, keyStart, keyEnd, end }) => [
      [start, "⟦"],
      [keyStart, "‹"],
      [keyEnd, "›"],
      [end, "⟧"],
    ]);
  expect(marks.reduceRight((rest, [at, mark]) => rest.slice(0, at) + mark + rest.slice(at), text)).toBe(
    marked,
  );
  expect([...new Set(messages.map(({ kind }) => kind))]).toEqual(kinds);
  // Cloning throws on a function.
  expect(structuredClone(file)).toEqual(file);
});

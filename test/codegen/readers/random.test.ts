import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, parseArithmetic } from "../../../codegen/common/arithmetic.js";
import type { Config } from "../../../codegen/config/config.js";
import { asNumber } from "../../../codegen/emit/print/arithmetic.js";
import { UsageError } from "../../../codegen/findings/errors.js";
import { type Files, read } from "../../support/read.js";

const settings = { seed: 20_261, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) };
const timeout = 3_600_000;

const soup = (pieces: readonly string[]): fc.Arbitrary<string> =>
  fc
    .array(
      fc.oneof(
        { arbitrary: fc.constantFrom(...pieces), weight: 9 },
        fc.string({ unit: "grapheme", maxLength: 2 }),
      ),
      { maxLength: 14 },
    )
    .map((parts) => parts.join(""));

/** Every message parses, or a finding inside its file says why not. */
async function expectParsedOrLocated(files: Files, options: Partial<Config> = {}): Promise<void> {
  const result = await read(files, options).catch((error: unknown) => {
    if (!(error instanceof UsageError)) throw error;
  });
  for (const { line, column, message } of result?.findings ?? []) {
    expect(Number.isInteger(line + column) && line > 0 && column > 0 && message !== "").toBe(true);
  }
  for (const [locale, entries] of result?.bundles.flatMap(({ catalogs }) => [...catalogs]) ?? []) {
    for (const { key, tree, textOffset, source } of entries.values()) {
      expect(textOffset).toBeLessThanOrEqual(source.text.length);
      if (!tree) expect(result?.findings).toContainEqual(expect.objectContaining({ key, locale }));
    }
  }
}

const messagePieces = [
  ..."{}%'\"$()<>|#,.:*@ 01a".split(""),
  ...[
    "{{",
    "}}",
    "$t(",
    "$t(a)",
    "$t(b",
    ', {"count": ',
    "{0",
    "{0}",
    ",choice,",
    "0#",
    "1<",
    ",number,",
    ",date,",
    "#.0",
  ],
  ...[
    "%s",
    "%1$",
    "%(",
    "%{",
    "%<",
    "lld",
    "%#@",
    "f",
    ", number(",
    "list",
    "relativetime(",
    "__proto__",
    "yyyy",
  ],
];

test.each<Config["syntax"]>([undefined, "java", "i18next", "printf", "rails"])(
  "any message in the syntax %s parses or is located",
  (syntax) =>
    fc.assert(
      fc.asyncProperty(soup(messagePieces), soup(messagePieces), (a, b) =>
        expectParsedOrLocated(
          { "en.json": { a, b_one: b, b_other: "{{count}}" }, "de.json": { a: b, a_x: a } },
          { syntax },
        ),
      ),
      settings,
    ),
  timeout,
);

const samples = {
  "en.json": '{"a": {"message": "$A$ $1", "placeholders": {"a": {"content": "$1"}}}}',
  "en.arb":
    '{"a": "{n} {d}", "@a": {"placeholders": {"n": {"format": "compact"}, "d": {"type": "DateTime", "format": "yMd"}}}}',
  "en.yml": "en:\n  a: &x\n    one: b\n    other: '%{count}'\n  c:\n    <<: *x\n  d: [e, :a.one]\n",
  "en.resx": '<root><data name="a"><value>{0}</value><comment>b</comment></data></root>',
  "en.properties": "# a\nb = {0,choice,0#c|1<{0}} \\\n \\u00e9\n",
  "de.po":
    'msgid ""\nmsgstr "Plural-Forms: plural=(n>1);"\n#, python-brace-format\nmsgid "{a:.2f}"\nmsgid_plural "b"\nmsgstr[0] "\\101"\nmsgstr[1] "{}"',
  "de.xlf":
    '<xliff><file original="ng2.template"><unit id="a"><segment><source><ph equiv="A"/><cp hex="21"/></source><target><pc id="1">b</pc></target></segment></unit></file></xliff>',
  "values/strings.xml":
    '<resources><string name="a">"\\u0041" <b>%d</b></string><plurals name="b"><item quantity="other">@string/a</item></plurals></resources>',
  "en.strings": '/* a */ "b" = "%@ \\U00e9";\nc = d;',
  "en.stringsdict":
    "<plist><dict><key>a</key><dict><key>NSStringLocalizedFormatKey</key><string>%#@n@</string><key>n</key><dict><key>other</key><string>%d</string></dict></dict></dict></plist>",
  "a.xcstrings":
    '{"sourceLanguage": "en", "strings": {"%lld": {"localizations": {"de": {"variations": {"plural": {"other": {"stringUnit": {"value": "%lld"}}}}}}}}}',
  "a.csv": 'sep=;\nkey;en;de;notes\na;"b ""c""\nd";{e};f\n',
  "en.html": "<style>a {}</style>{b}<script>{</script>",
};

test.each(Object.entries(samples))(
  "any edit of %s is read or located",
  (path, sample) => {
    const edit = fc.tuple(
      fc.nat(sample.length),
      fc.nat(4),
      fc.constantFrom("", "", "\n", "\\", ";", "&", "[", "-", ...messagePieces),
    );
    const edited = fc
      .array(edit, { minLength: 1, maxLength: 3 })
      .map((edits) =>
        edits.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), sample),
      );
    const content = fc.oneof({ arbitrary: edited, weight: 19 }, fc.uint8Array());
    return fc.assert(
      fc.asyncProperty(content, (text) => expectParsedOrLocated({ [path]: text })),
      settings,
    );
  },
  timeout,
);

test(
  "any key and text survive JSON, PO, .strings and CSV exactly",
  () => {
    const text = soup(['"', "\\", "\n", ",", ";", "a", " ", "__proto__", "//", "é"]).map(
      (middle) => `k${middle}k`,
    );
    const cell = (value: string): string => `"${value.replaceAll('"', '""')}"`;
    const quote = (value: string): string => `"${value.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
    return fc.assert(
      fc.asyncProperty(text, text, async (key, value) => {
        const files = {
          "a.json": { [key]: value },
          "b.po": `msgid ${quote(key)}\nmsgstr ${quote(value)}`,
          "c.strings": `${quote(key)} = ${quote(value)};`,
          "d.csv": `key,en\n${cell(key)},${cell(value)}`,
        };
        const { bundles } = await read(files, { literal: ["*"] });
        const messages = bundles.map(({ catalogs }) => catalogs.get("en")?.get(key)?.tree);
        expect(messages).toEqual([[value], [value], [value], [value]]);
      }),
      settings,
    );
  },
  timeout,
);

test("the code of any plural rule gives the form that the rule does", () => {
  const operator = fc.constantFrom("||", "&&", "==", "!=", "<", ">=", "+", "-", "*");
  const { rule } = fc.letrec<{ rule: string }>((tie) => ({
    rule: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("n", "1", "0", "n%10", "n/3"),
      fc.tuple(tie("rule"), operator, tie("rule")).map((parts) => parts.join(" ")),
      fc.tuple(tie("rule"), tie("rule"), tie("rule")).map(([test, yes, no]) => `!(${test}) ? ${yes} : ${no}`),
    ),
  }));
  fc.assert(
    fc.property(rule, fc.nat(120), (text, count) => {
      const parsed = parseArithmetic(text);
      expect(new Function("n", `return ${asNumber(parsed)}`)(count)).toBe(evaluate(parsed, count));
    }),
    settings,
  );
});

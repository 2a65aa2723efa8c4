/** What is said about templates that cannot be typed, or that are likely wrong. */
import { beforeAll, expect, test } from "vitest";
import { failsStrict } from "../../../codegen/findings/finding.js";
import { check, type Finding } from "../../../codegen/index.js";
import { mailProject } from "../../support/mail.js";

const formats = `import { type Raw, raw } from "bracework";
export const money = (n: number, { hash }: { hash: { unit: "EUR" | "USD" } }): string => n + hash.unit;
export const pair = (a: string, b: string): string => a + b;
export const above = (a: number, b: number): boolean => a > b;
export const split = (text: string): string[] => text.split(",");
export const bold = (text: string): Raw => raw(text);
export const times = (n: number, options: { fn(index: number): string }): string => options.fn(n);
`;

/** Each text stands on the second line of a file of its own. */
const faults = [
  ["{{> t0}}", "'t0.hbs' includes itself"],
  ['{{#*inline "a"}}{{> a}}{{/inline}}{{> a}}', "The inline partial 'a' includes itself"],
  ["{{#> frme}}x{{/frme}}", "There is no layout 'frme'. Did you mean 'frame'?"],
  ["{{#> Gone}}x{{/Gone}}", "'partials' makes 'Gone' the template 'gone.hbs', which is not there"],
  ["{{> frame}}", "In the partial 'frame.hbs', line 1: This partial prints a block"],
  ["{{#> slots}}{{/slots}}", "In the partial 'slots.hbs', line 1: There is no partial 'main'"],
  ["{{#> frame}}{{mony a}}{{/frame}}", "The helper 'mony' is unknown. Did you mean 'money'?"],
  ["{{#if (gt a 1)}}x{{/if}}", "The helper 'gt' is unknown. Export it"],
  ['{{t "hii"}}', "No bundle has the key 'hii'. Did you mean 'hi'?"],
  ['{{t "app:nothing"}}', "The bundle 'app' has no key 'nothing'"],
  ['{{t "both"}}', "'both' is in the bundles 'app', 'shop'"],
  ['{{t "hi" nmae=a}}', "'hi' has no argument 'nmae'. It has 'name'. Did you mean 'name'?"],
  ['{{t "files" n="many"}}', "'files' takes number or bigint for 'n'"],
  ["{{t key}}", "Write the key in quotes"],
  ['{{t "fine.hbs"}}', "Include it as a partial"],
  ["{{pair a}}", "Give 'pair' 2 values"],
  ["{{pair a 1}}", "'pair' takes string here. Pass that, and not 1"],
  ["{{pair a (above b c)}}", "'pair' takes string here, and 'above' gives boolean"],
  ["{{pair a (bold b)}}", "'pair' takes string here, and 'bold' gives object"],
  ["{{money a}}", "Give 'money' a value for 'unit'"],
  ['{{money a unit="GBP"}}', `'money' takes "EUR" or "USD" here`],
  ['{{money a unit="EUR" uint=1}}', "'money' takes no named value 'uint'"],
  ["{{split a}}", "'split' may give array, which cannot be printed"],
  ["{{#each (split a)}}x{{/each}}", "The result of 'split' has no typed fields or items"],
  ["{{#above a 1}}x{{/above}}", "Write {{#if (above …)}}"],
  ["{{#eq a 1}}x{{/eq}}", "Write {{#if (eq …)}}"],
  ["{{#times a}}x{{/times}}", "gives its block values of its own"],
  ["{{#if (eq a)}}x{{/if}}", "Give 'eq' two values"],
  ["{{lookup a b}}", "only with a literal key"],
  ["{{> (pair a b)}}", "chosen at run time"],
  ['{{#*inline "r"}}{{../a}}{{/inline}}{{#each xs}}{{> r}}{{/each}}', "Nothing is above this block"],
  ["{{> imprint}}", "There is no partial 'imprint'. Did you mean 'imprint.txt'?"],
  ["{{* activate}}", "Decorators are not supported"],
];

let findings: Finding[];
beforeAll(async () => {
  const app = mailProject(
    {
      ...Object.fromEntries(faults.map(([text], index) => [`t${index}.hbs`, `{{! first }}\n${text}`])),
      "frame.hbs": "<p>{{> @partial-block}}",
      "slots.hbs": "<p>{{> main}}",
      "fine.hbs": '{{#> slots}}{{#*inline "main"}}{{t "hi"}}{{/inline}}{{/slots}}',
      "subject.hbs": "Order {{id}}",
      "fallback.hbs": "<p>\n{{#> banner}}x{{/banner}}",
      "either.hbs": "<p>{{or a b}}",
      "note.hbs": "<p>{{a}} {{above n 1}}",
      "de/note.hbs": '<p>{{{pair a "x"}}}',
      "fr/note.hbs": '<p>{{t "files" n=a}}',
      "it/note.hbs": "<p>{{> text}}",
      "imprint.txt": "Imprint",
      "bio.hbs": "<p>{{#if bio.length}}{{bio}}{{/if}}",
      "signed.hbs": "<p>{{> sign}}",
      "sign.hbs": "<p>Bye",
      "de/sign.hbs": "<p>{{#if}}",
      "text.txt.hbs": "{{a}}",
      "text.hbs": "{{> text.txt.hbs}}",
    },
    {
      "locales/en.json": {},
      "locales/app.en.json": { hi: "Hi {name}", both: "A", files: "{n, plural, other {# files}}" },
      "locales/shop.en.json": { both: "B" },
      "formats.ts": formats,
    },
    { out: undefined, partials: { Gone: "gone.hbs" } },
  );
  findings = [...(await check(app.config)).findings];
});

const about = (name) => findings.filter(({ file }) => file.replaceAll("\\", "/").endsWith(`mail/${name}`));

test.each(faults.map((fault, index) => [...fault, index]))(
  "%s is refused on its line",
  (_text, advice, index) => {
    expect(about(`t${index}.hbs`).filter(({ severity }) => severity === "fatal")).toMatchObject([
      { code: "invalid-message", line: 2, message: expect.stringContaining(advice) },
    ]);
  },
);

test("a layout whose callers write its partials has no finding", () => {
  expect(["frame.hbs", "slots.hbs", "fine.hbs"].flatMap(about)).toEqual([]);
});

test("escaped text with no tag, and a block with no partial, are warnings that a strict check passes", () => {
  const warnings = ["subject.hbs", "fallback.hbs"].flatMap(about);
  expect(warnings).toMatchObject([
    { code: "escaped-text", message: expect.stringContaining("list 'subject.hbs' under 'plainText'") },
    { code: "missing-partial", line: 2 },
  ]);
  expect(warnings.filter(failsStrict)).toEqual([]);
});

test("printing an 'or' is a warning", () => {
  expect(about("either.hbs")).toMatchObject([{ message: expect.stringContaining("prints true or false") }]);
});

test("a text that is asked for its length gets advice of its own", () => {
  expect(about("bio.hbs")).toMatchObject([
    { message: expect.stringContaining("test it and not its 'length'") },
  ]);
});

test("a locale's faulty partial is that locale's fault in the template that includes it", () => {
  expect(about("signed.hbs")).toMatchObject([{ code: "invalid-translation", locale: "de" }]);
});

test("a translation is held to its base inside helpers, messages and partials", () => {
  const errors = (locale) =>
    about(`${locale}/note.hbs`).flatMap(({ code, severity }) => (severity === "error" ? code : []));
  expect(errors("de")).toEqual(["incompatible-argument", "unescaped-argument"]);
  expect(errors("fr")).toEqual(["incompatible-argument"]);
  expect(errors("it")).toEqual(["unescaped-argument"]);
});

test.each([
  ["---\nsubject: A\n", 1, "End the front matter"],
  ["---\na: 1\na: 2\n---\n", 3, "Fix the front matter's YAML"],
  ["---\nsubject: {{name}}\n---\n", 2, "Put it in quotes"],
  ["---\nsubject: Order #{{n}} shipped\n---\n", 2, "YAML drops the text from this '#'"],
  ["---\na: b # why\nsubject: Order # {{n}}\n---\n", 3, "YAML drops the text from this '#'"],
  ["---\nsubject: #1 deal\n---\n", 2, "YAML drops the text from this '#'"],
  ["---\nJust text\n---\n", 2, "lines of 'name: text'"],
  ["---\nsubject: A\n---\n\n{{oops a}}", 5, "The helper 'oops' is unknown"],
  ["---\nfrom: A\nsubject: Hi {{oops a}}\n---\n", 3, "The helper 'oops' is unknown"],
])("the front matter %j has a fault on line %i", async (text, line, advice) => {
  const { config } = mailProject({ "a.hbs": text }, {}, { out: undefined, frontMatter: true });
  expect((await check(config)).findings).toMatchObject([
    { severity: "fatal", line, message: expect.stringContaining(advice) },
  ]);
});

test.each([
  [{ plainText: ["b.hbs"] }, {}, "'plainText' names 'b.hbs'"],
  [{}, { "locales/mail.en.json": { a: "A" } }, "would both be the bundle 'mail'"],
  [{ templates: "nowhere" }, {}, "Set 'templates' to the folder"],
])("the options %j are refused", async (options, files, advice) => {
  await expect(check(mailProject({ "a.hbs": "A" }, files, options).config)).rejects.toThrow(advice);
});

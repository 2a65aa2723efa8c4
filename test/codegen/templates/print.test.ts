/** What template modules print. One project serves all the cases. */
import { beforeAll, expect, test } from "vitest";
import { generate } from "../../../codegen/index.js";
import { raw } from "../../../src/index.js";
import { contentsOf } from "../../support/generate.js";
import { mailProject } from "../../support/mail.js";

const formats = `import { type Raw, raw } from "bracework";
type Block = { fn(): string; inverse(): string };
export const pair = (a: string, b: string): string => a + b;
export const bold = (text: string): Raw => raw("<b>" + text.length + "</b>");
export const greet = (name = "you", mark?: string | null): string => name + String(mark);
export const list = (...items: (string | number)[]): string => items.join("/");
export const money = (n: number, { locale, hash }: { locale: string; hash: { unit: string; sign?: string } }): string =>
  [hash.sign, n.toLocaleString(locale), hash.unit].join("");
export const old = (text: string, { argument }: { argument: string | undefined }): Raw => raw(text + argument);
export const dump = (...all: unknown[]): Raw => raw(JSON.stringify(all));
export const year = (): number => 2030;
export const full = (user: { first: string; last: string }, glue: string): string => user.first + glue + user.last;
export const ne = (a: string, b: string): boolean => a.toLowerCase() !== b.toLowerCase();
export const ifEven = (n: number, { fn, inverse }: Block): string => (n % 2 ? inverse() : fn());
export const boxed = ({ fn }: Block): Raw => raw("<i>" + fn() + "</i>");
export const loud = ({ fn }: Block): string => fn() + "<";
`;

const value = "<&>";
const escaped = "&lt;&amp;&gt;";

/** Each case is a template, its arguments, and what it prints in English and then in German if that differs. */
const cases: [name: string, text: string, args: object, en: string, de?: string][] = [
  [
    "a layout by its alias",
    '{{#> Frame title="T"}}{{v}}{{/Frame}}',
    { v: value },
    `<h1>T</h1>${escaped}MARK`,
  ],
  [
    "a layout by its path",
    "{{#> layouts/frame title=v}}x{{/layouts/frame}}",
    { v: value },
    `<h1>${escaped}</h1>xMARK`,
  ],
  ["a layout with no title", "{{#> frame}}x{{/frame}}", {}, "xMARK"],
  [
    "a message as a title",
    '{{#> frame title=(t "bye")}}x{{/frame}}',
    {},
    "<h1>Bye &lt;3</h1>xMARK",
    "<h1>Tschüss</h1>xMARK",
  ],
  [
    "a layout inside itself",
    "{{#> frame title=1}}{{#> frame title=false}}x{{/frame}}{{/frame}}",
    {},
    "<h1>1</h1>xMARKMARK",
  ],
  [
    "a block for each item",
    "{{#> rows}}{{@index}}{{n}}{{../v}};{{/rows}}",
    { rows: [{ n: 7 }, { n: 8 }], v: "v" },
    "<p>07v;18v;",
  ],
  [
    "inline partials for a layout",
    '{{#> slots}}{{#*inline "main"}}{{v}}{{/inline}}{{/slots}}',
    { v: value },
    `<p>SIDE${escaped}`,
  ],
  [
    "an inline partial over a default",
    '{{#> slots}}{{#*inline "side"}}s{{/inline}}{{#*inline "main"}}m{{/inline}}{{/slots}}',
    {},
    "<p>sm",
  ],
  ["a test for a block", "{{> card}}{{#> card}}{{/card}}{{#> card}}x{{/card}}", {}, "<p>none<p>none<p>x"],
  ["a value through a partial", "{{> say what=v}}", { v: value }, `<p>${escaped}`],
  ["a partial of plain text", "{{> plain what=v}}", { v: value }, value],
  ["a value through helpers", "{{pair v (pair v v)}}", { v: value }, escaped.repeat(3)],
  ["a raw result", "{{bold v}}{{> say what=(bold v)}}", { v: value }, "<b>3</b><p><b>3</b>"],
  [
    "optional operands",
    "{{greet a}} {{greet a b}} {{greet v null}}",
    { v: "v" },
    "youundefined youundefined vnull",
  ],
  ["rest operands", '{{list v 1 "x"}}', { v: "v" }, "v/1/x"],
  [
    "named values and the locale",
    '{{money n unit=v}} {{money 1 sign="+" unit=""}}',
    { n: 1200, v: "€" },
    "1,200€ +1",
    "1.200€ +1",
  ],
  ["a literal as a format's argument", '{{old v "!"}}', { v: "v" }, "v!"],
  [
    "an untyped helper",
    "{{dump v 1 x=true}}",
    { v: "v" },
    '["v",1,{"locale":"en","hash":{"x":true}}]',
    '["v",1,{"locale":"de","hash":{"x":true}}]',
  ],
  ["a helper with no operand", "{{year}} {{t}} {{not}} {{pair}}", { t: 1, not: 2, pair: 3 }, "2030 1 2 3"],
  [
    "an object as an operand",
    '{{full user " "}} {{user.age}}',
    { user: { first: "A", last: "B", age: 3 } },
    "A B 3",
  ],
  [
    "the user's helper over a built-in one",
    '{{#if (ne v "A")}}1{{else if (eq v "a")}}2{{/if}}',
    { v: "a" },
    "2",
  ],
  ["a guard in a condition", '{{#if (and user (eq user.role "x"))}}{{user.name}}{{else}}-{{/if}}', {}, "-"],
  [
    "block helpers",
    "{{#ifEven 2}}{{v}}{{else}}-{{/ifEven}}{{#boxed}}{{v}}{{/boxed}}{{#loud}}a{{/loud}}",
    { v: value },
    `${escaped}<i>${escaped}</i>a&lt;`,
  ],
  [
    "keys of an object",
    "{{#each o as |item key|}}{{key}}{{@key}}{{item.n}}{{else}}-{{/each}}",
    { o: { a: { n: 1 } } },
    "aa1",
  ],
  ["lookup with a literal", '{{lookup o "a b"}}', { o: { "a b": 1 } }, "1"],
  [
    "a value through a message",
    '{{t "messages:hi" name=v}}',
    { v: value },
    `Hi ${escaped} &amp; co`,
    `Hallo ${escaped}`,
  ],
  ["a message as markup", '{{{t "hi" name=v}}}', { v: value }, `Hi ${escaped} & co`, `Hallo ${escaped}`],
  [
    "a raw result in a message",
    '{{t "hi" name=(bold v)}}',
    { v: "v" },
    "Hi <b>1</b> &amp; co",
    "Hallo <b>1</b>",
  ],
  [
    "a message's argument from this",
    '{{#each xs}}{{t "files"}}{{/each}}',
    { xs: [{ n: 1 }] },
    "1 file",
    "1 Datei",
  ],
  ["a message by position", '{{t "numbered" v}}', { v: "v" }, "No. v"],
  ["a message that falls back", '{{t "faulty" name=v}}', { v: "v" }, "Fine v"],
  ["a list's length and first item", "{{#if xs.length}}{{xs.[0].a}}{{/if}}", { xs: [{ a: "a" }] }, "a"],
  [
    "an object's entries and one field",
    "{{#each o}}{{@key}}{{this}}{{/each}}{{o.a}}",
    { o: { a: 1, b: 2 } },
    "a1b21",
  ],
  ["a block of only tags", "{{#> card}}{{v}}{{/card}}", { v: "v" }, "<p>v"],
  ["a partial of the locale's own", "{{> legal}}", {}, "<p>Terms", "<p>AGB"],
];

const templates = {
  ...Object.fromEntries(cases.map(([, text], index) => [`t${index}.hbs`, text])),
  "layouts/frame.hbs": "{{#if title}}<h1>{{title}}</h1>{{/if}}{{> @partial-block}}MARK",
  "rows.hbs": "<p>{{#each rows}}{{> @partial-block}}{{/each}}",
  "slots.hbs": "<p>{{#> side}}SIDE{{/side}}{{> main}}",
  "card.hbs": "<p>{{#if @partial-block}}{{> @partial-block}}{{else}}none{{/if}}",
  "say.hbs": "<p>{{what}}",
  "plain.hbs": "{{what}}",
  "legal.hbs": "<p>Terms",
  "de/legal.hbs": "<p>AGB",
  "note.txt": "{n, plural, one {{v}} other {# {v}s}}",
  "hr/offer.hbs": "<p>Offer",
  "order/subject.hbs": '{{t "hi" name=v}} {{> say what=v}}',
  "welcome.md":
    '\ufeff---\r\nsubject: "Hi {{v}}"\r\nmeta:\r\n  preview: |\r\n    {{t "bye"}}\r\n  rank: 3\r\n---\r\n# {{v}}\r\n',
  "de/welcome.md": "---\nsubject: Hallo {{v}}\n---\n# {{v}}!\n",
  "page.html": "---\nsubject: A & {{v}}\n---\n{{#> frame}}{{v}}{{/frame}}\n",
};

const catalogs = {
  "locales/en.json": {
    hi: "Hi {name} & co",
    bye: "Bye <3",
    files: "{n, plural, one {# file} other {# files}}",
    numbered: "No. {0}",
    faulty: "Fine {name}",
  },
  "locales/de.json": {
    hi: "Hallo {name}",
    bye: "Tschüss",
    files: "{n, plural, one {# Datei} other {# Dateien}}",
    faulty: "Kaputt {nmae}",
  },
};

const calls = cases.map(([, , args], index) => `mail["t${index}.hbs"](${JSON.stringify(args)});`);
const options = {
  partials: { Frame: "layouts/frame.hbs" },
  plainText: ["plain.hbs", "*/subject.hbs"],
  frontMatter: true,
};

let app: ReturnType<typeof mailProject>;
let mail: Record<string, (args?: object, options?: object) => string>;
let findings: string[];
let compiled: string;
beforeAll(async () => {
  const program = { "calls.ts": `import * as mail from "./i18n/mail.js";\n${calls.join("\n")}` };
  app = mailProject(
    templates,
    { ...catalogs, ...program, "formats.ts": formats },
    { ...options, rich: true },
  );
  const result = await generate(app.config);
  findings = result.findings.flatMap(({ code, key }) => (code === "escaped-text" ? [] : `${code} ${key}`));
  compiled = app.tsc([]);
  mail = await app.load("i18n/mail.js");
});

test("the modules and each case's call compile, and only the catalogs have findings", () => {
  expect(compiled).toBe("");
  expect(findings).toEqual(["unknown-argument faulty", "missing-key numbered"]);
});

test.each(cases.map((one, index) => [...one.slice(0, 4), one[4] ?? one[3], index]))(
  "%s",
  async (_name, _text, args, en, de, index) => {
    const key = `t${index}.hbs`;
    const [german, rich] = await Promise.all(["i18n/mail/de.js", "i18n/mail.rich.js"].map(app.load));
    expect([mail[key](args), mail[key](args, { locale: "de" })]).toEqual([en, de]);
    expect([german[key](args), rich[key](args).join("")]).toEqual([de, en]);
  },
);

test("plain text is not escaped, but for a partial of HTML in it", () => {
  expect(mail["order/subject.hbs"]({ v: value })).toBe(`Hi ${value} & co <p>${escaped}`);
});

test("each string of the front matter is a message of plain text", () => {
  const printed = (key, locale) => mail[key]({ v: "&" }, { locale });
  const keys = ["welcome.md", "welcome.md.subject", "welcome.md.meta.preview"];
  expect(keys.map((key) => printed(key, "en"))).toEqual(["# &", "Hi &", "Bye <3\n"]);
  expect(keys.map((key) => printed(key, "de"))).toEqual(["# &!", "Hallo &", "Tschüss\n"]);
  expect([printed("page.html"), printed("page.html.subject")]).toEqual(["&amp;MARK", "A & &"]);
  expect(mail).not.toHaveProperty(["welcome.md.meta.rank"]);
});

test("a file with no Handlebars tag has the config's syntax", () => {
  expect(mail["note.txt"]({ n: 2, v: "cat" })).toBe("2 cats");
});

test("a folder is a locale only if it translates a template", () => {
  expect(mail["hr/offer.hbs"]()).toBe("<p>Offer");
});

test("a layout that is called by itself takes its content as an argument", () => {
  expect(mail["layouts/frame.hbs"]({ "@partial-block": raw("<p>") })).toBe("<p>MARK");
  expect(mail["slots.hbs"]({ "@main": value })).toBe(`<p>SIDE${escaped}`);
});

test("a helper that lacks its argument names it", () => {
  const index = cases.findIndex(([name]) => name === "a value through helpers");
  expect(() => mail[`t${index}.hbs`]({})).toThrow("Pass a value for '{v}'");
});

test("a layout's text is written once for plain text and once for rich text, whatever its callers pass", () => {
  const copies = Object.entries(contentsOf(app.path("i18n"))).flatMap(([name, text]) =>
    name.endsWith(".js")
      ? [...text.matchAll(/"MARK"|"SIDE"|"<h1>"/g)].map(([marker]) => `${marker} in ${name}`)
      : [],
  );
  const [frame, slots] = ["layouts_frame_hbs", "slots_hbs"].map((name) => `locale/partials/en/${name}.js`);
  const once = [`"<h1>" in ${frame}`, `"MARK" in ${frame}`];
  expect(copies).toEqual([...once, ...once, `"SIDE" in ${slots}`, `"SIDE" in ${slots}`]);
});

test('under missing: "keep", a tag whose helper lacks a value prints as it is written', async () => {
  const { config, load } = mailProject(
    {
      "a.txt.hbs": '{{uppercase (lowercase v)}} {{t "hi" name=(uppercase v)}} {{> b x=(uppercase v)}}',
      "b.txt.hbs": "{{ x }} {{ y }}",
    },
    {},
    { missing: "keep", emit: "js" },
  );
  await generate(config);
  const { "a.txt.hbs": print } = await load("i18n/mail.js");
  expect(print({})).toBe("{{uppercase (lowercase v)}} Hi {name} {{ x }} {{ y }}");
  expect(print({ v: "v", y: 1 })).toBe("V Hi V V 1");
});

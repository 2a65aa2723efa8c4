import { expect, test } from "vitest";
import { parseArithmetic } from "../../../codegen/common/arithmetic.js";
import { statementsOf } from "../../../codegen/emit/layouts/accessor.js";
import { asNumber } from "../../../codegen/emit/print/arithmetic.js";
import { closureOf } from "../../../codegen/emit/print/code.js";
import { printBody } from "../../../codegen/emit/print/index.js";
import { Shared } from "../../../codegen/emit/print/scope.js";
import { contentsOf, generated } from "../../support/generate.js";
import { lowered } from "../../support/lowered.js";

const printed = (text, setting = {}, shared = new Shared()) =>
  printBody(lowered(text, setting), !!setting.isRich, shared);
const linesOf = (text, setting = {}) => statementsOf(printed(text, setting), !!setting.isRich);

test("plain text is not printed at all", () => {
  expect(printed('say "hi"')).toBe('say "hi"');
});

test("code comes with the names that it needs, and a constant with those that it is made from", () => {
  const shared = new Shared();
  const { code, names } = printed("{x:N1} {y}", { base: "{x}{y}" }, shared);
  expect(code).toBe(
    '$orAsItIs_number_N1_printValue(args?.x, context, "x") + " " + printValue(args?.y, context, "y")',
  );
  const { constants, others } = closureOf(names, shared.constants);
  expect(constants.map(([name, { code }]) => `${name} = ${code}`)).toEqual([
    '$number_N1 = numberPrinter("N1")',
    "$orAsItIs_number_N1_printValue = orAsItIs($number_N1, printValue)",
  ]);
  expect(others).toEqual(["args", "context", "numberPrinter", "orAsItIs", "printValue"]);
});

test("a constant's name depends on nothing but itself", () => {
  const namesIn = (texts) => {
    const shared = new Shared();
    return Object.fromEntries(texts.map((text) => [text, printed(text, {}, shared).names[0]]));
  };
  const texts = ["{d:dd/MM}", "{d:dd.MM}", "{d:dd-MM}", "{d:dd MM}"];
  expect(namesIn(texts)).toEqual(namesIn(texts.toReversed()));
  expect(new Set(Object.values(namesIn(texts))).size).toBe(texts.length);
});

test("a short text around a plural goes into its cases, and a case like the default goes", () => {
  expect(linesOf("Has {n, plural, one {a cat} many {cats} other {cats}}.")).toEqual([
    'switch ($plural_en(args?.n, "n")) {',
    '  case "": return "Has .";',
    '  case "one": return "Has a cat.";',
    '  default: return "Has cats.";',
    "}",
  ]);
});

test("placeholders run in the order of the text", () => {
  expect(linesOf("{a} {g, select, f {her} other {their}} {b}")).toEqual([
    'let text = printValue(args?.a, context, "a") + " ";',
    'switch (selectKey(args?.g, "g")) {',
    "  case null: break;",
    '  case "f": text += "her"; break;',
    '  default: text += "their";',
    "}",
    'return text + " " + printValue(args?.b, context, "b");',
  ]);
});

test("an argument never takes a name that the code has a use for", () => {
  const lines = linesOf("{text}{text}{printValue}{printValue}{context}{context}{g, select, other {}}{text}");
  expect(lines.flatMap((line) => /^(?:const|let) (\w+)/.exec(line)?.[1] ?? [])).toEqual([
    "text",
    "value",
    "value2",
    "text2",
  ]);
});

test("a loop's function takes only what it uses", () => {
  expect(linesOf("{xs:list:{.#}|, }").join("\n")).toContain(
    '(_item, index) => printValue(index, context, "xs[#]"),\n  () => ", ",',
  );
});

test("rich text is one list", () => {
  expect(linesOf("a <b>c</b>", { isRich: true })).toEqual([
    'return joinRich(["a ", applyTag(tags, "b", ["c"])]);',
  ]);
});

test.each([
  ["n != 1", "n !== 1 ? 1 : 0"],
  ["(n%10==1 && n%100!=11 ? 0 : n ? 1 : 2)", "n % 10 === 1 && n % 100 !== 11 ? 0 : n !== 0 ? 1 : 2"],
  ["n - (n - 1) / 2 + !n", "n - Math.trunc((n - 1) / 2) + (!(n !== 0) ? 1 : 0)"],
])("the rule %s has only the parentheses that it needs", (rule, code) => {
  expect(asNumber(parseArithmetic(rule))).toBe(code);
});

test("a Ukrainian plural with a second argument reads as if written by hand", async () => {
  const en = {
    moved_one: "Moved {{count}} file to {{folder}}",
    moved_other: "Moved {{count}} files to {{folder}}",
  };
  const uk = {
    moved_one: "Переміщено {{count}} файл до {{folder}}",
    moved_few: "Переміщено {{count}} файли до {{folder}}",
    moved_many: "Переміщено {{count}} файлів до {{folder}}",
    moved_other: "Переміщено {{count}} файлу до {{folder}}",
  };
  const { path } = await generated({ en, uk }, { syntax: "i18next", localeModules: false });
  await expect(contentsOf(path("i18n"))["messages.ts"]).toMatchFileSnapshot(
    "../../data/ukrainian-plural.txt",
  );
});

test("no line is over 160 characters but for its texts", async () => {
  const many = Array.from({ length: 6 }, (_, index) => `<tag${index}>{argument${index}}</tag${index}>`).join(
    " ",
  );
  const locales =
    "ar bg ca cs da de el es et fa fi fr he hi hr hu id is it ja ko lt lv nl pl pt ro ru sk sl sv th tr uk".split(
      " ",
    );
  const en = {
    many,
    list: `{rows:list:{.sku} × {.count:item/items} {.note:isnull:|({})} ${many}|, }`,
    n: "{n:N2} {d:t}",
  };
  const catalogs = {
    en,
    ...Object.fromEntries(locales.map((locale) => [locale, { n: "{n, plural, =0 {-} other {#}} {d}" }])),
  };
  const { path } = await generated(catalogs, {
    rich: true,
    lookup: true,
    syntax: "composite",
    localeModules: false,
  });
  const lines = Object.entries(contentsOf(path("i18n"))).flatMap(([name, text]) =>
    name.endsWith(".ts") ? text.split("\n") : [],
  );
  const code = lines
    .filter((line) => !/^(\/\*| )\* /.test(line))
    .map((line) => line.replace(/"[^"]{20,}"/g, '""'));
  expect(code.filter((line) => line.length > 160)).toEqual([]);
});

test("a call reads each argument once", async () => {
  const text = "{n, plural, =0 {{who}} one {# {who}} other {# {who} {n:N0}}} {xs:list:{} {who}|, }";
  const { value } = await generated({ en: { a: text }, de: { a: `${text}!` } }, { syntax: "composite" });
  const counting = `const reads = []; const given = { n: 2, who: "x", xs: [1, 2] };
    m.a(new Proxy(given, { get: (_, name) => (reads.push(name), given[name]) }));`;
  expect(value("reads.sort()", counting)).toEqual(["n", "who", "xs"]);
});

import { describe, expect, test } from "vitest";
import { createFormatter, formatWith, parseTemplate, raw } from "../../src/index.js";

const like = "Hi {name}, you owe {total:C2}";
const args = { name: "Ada", total: 1.5, password: "hunter2" };
const fallback = "Hi Ada, you owe $1.50";

test("a text may reword, reformat, branch and leave out", () => {
  const text = "{name:upper}: {total, plural, one {# euro} other {# euros}}";
  const { template, problems } = parseTemplate(text, { like });
  expect([template(args), template(args, { locale: "de" }), problems]).toEqual([
    "ADA: 1.5 euros",
    "ADA: 1,5 euros",
    [],
  ]);
  expect(parseTemplate("{name, select, Ada {Boss} other {You}}", { like }).template(args)).toBe("Boss");
  expect(parseTemplate("", { like }).template(args)).toBe("");
});

test.each([
  ["Hi {name", "syntax", 3, "Add '}' to close '{name'"],
  ["Hi {name:uppr}", "unknown-format", 3, expect.stringContaining("'uppr' is not a format")],
  ["Hi {password}", "unknown-argument", 3, "Remove '{password}', or replace it with one of {name}, {total}"],
  ["{name.length}", "unknown-argument", 0, expect.stringContaining("'{name.length}'")],
  ["{constructor}", "unknown-argument", 0, expect.stringContaining("'{constructor}'")],
  ["{__proto__}", "unknown-argument", 0, expect.stringContaining("'{__proto__}'")],
  ["On {total:yyyy}", "incompatible-argument", 3, "Write '{total}' in a way that suits a number"],
  ["{name:list}", "incompatible-argument", 0, expect.stringContaining("a text or a number")],
  ["{name, select, a {A}}", "incompatible-argument", 0, "Add an 'other' branch to '{name}'"],
  ["{total, number, ::unit/nonsense}", "syntax", 0, expect.stringContaining("skeleton")],
  ["{total,99999}".repeat(1000), "limit", 0, "Shorten the text: it prints over 100000 characters"],
  ["x".repeat(1_000_001), "limit", 1_000_000, expect.any(String)],
  [null, "syntax", 0, "Write a text"],
  [7, "syntax", 0, "Write a text"],
])("faulty text %# prints the literal", (text, code, index, message) => {
  const { template, problems } = parseTemplate(text, { like });
  expect(problems).toEqual([{ code, index, message }]);
  expect(template(args)).toBe(fallback);
});

test("each argument at fault is a problem, once", () => {
  const { problems } = parseTemplate("{a} {total:t} {a} {b:list:{.c}}", { like });
  expect(problems.map(({ index }) => index)).toEqual([0, 4, 18]);
});

test.each([
  ["{user.name}", "{user}", "Remove '{user}', or replace it with {user.name}"],
  [
    "{rows:list:{.sku}}",
    "{rows:list:{.cost}}",
    "Remove '{rows[].cost}', or replace it with {rows:list:{.sku}}",
  ],
  ["{rows:list:{.sku}}", "{rows:list}", "Remove '{rows[]}', or replace it with {rows:list:{.sku}}"],
  ["{xs[0]}", "{xs:list}", "Remove '{xs}', or replace it with {xs[0]}"],
  ["{xs[0]}", "{xs:p:{}|{}}", "Remove '{xs}', or replace it with {xs[0]}"],
  ["{xs[0]}", "{xs[1]}", "Remove '{xs[1]}', or replace it with {xs[0]}"],
  [
    "{token:isnull:out|in}",
    "{token}",
    "'{token}' cannot be printed. Test it, as in '{token:isnull:none|some}'",
  ],
  [
    "{token:isnull:out|in}",
    "{token:isnull:|{}}",
    "'{token}' cannot be printed. Test it, as in '{token:isnull:none|some}'",
  ],
  ["{token:isnull:out|in} {t:duration}", "{a}", "Remove '{a}', or replace it with {t:duration}"],
  ["{token:isnull:out|in}", "{token:cond:a|b}", expect.stringContaining("cannot be printed")],
  ["Hi", "{a}", "Remove '{a}': this text can have none"],
])("under %s, %s reads too much", (own, text, message) => {
  expect(parseTemplate(text, { like: own }).problems).toMatchObject([{ message }]);
});

test("a call on whose values the text throws prints the literal, and says so", () => {
  const heard = [];
  const { template, problems } = parseTemplate("{name} {total:X}", {
    like,
    onProblem: (one) => heard.push(one),
  });
  expect([problems, template({ ...args, total: 255 }), template(args)]).toEqual([[], "Ada FF", fallback]);
  expect(() => template({ name: "Ada" })).toThrow(expect.objectContaining({ template: like }));
  expect(heard).toEqual([{ code: "invalid-argument", index: 7, message: expect.stringContaining("total") }]);
});

test("the literal reads an iterator that the text has used up", () => {
  const { template } = parseTemplate("{xs:list:{:X}}", { like: "{xs:list}" });
  expect(template({ xs: new Set([1, 2.5]).values() })).toBe("1 and 2.5");
});

test("a malformed literal is the programmer's fault", () => {
  expect(() => parseTemplate("Hi", { like: "{" })).toThrow("Add '}'");
});

describe("the limits of one call", () => {
  const printed = (text, given) =>
    parseTemplate(text, { like: "!{s:substr(0,0)}{xs:list:{:substr(0,0)}|}" }).template({
      s: "",
      xs: [],
      ...given,
    });
  const items = (length, item = "") => Array(length).fill(item);

  test("100,000 characters print, and one more does not", () => {
    expect(printed("{s}{s}", { s: "x".repeat(50_000) })).toHaveLength(100_000);
    expect(printed("{s}{s}.", { s: "x".repeat(50_000) })).toBe("!");
    expect(printed("{xs:list:{xs:list:{,10}|}|}", { xs: items(100) })).toHaveLength(100_000);
    expect(printed("{xs:list:{xs:list:{,10}|}|.}", { xs: items(100) })).toBe("!");
  });

  test("100,000 steps are taken, and one more is not", () => {
    expect(printed("ok{xs:list:{}|}", { xs: items(100_000) })).toBe("ok");
    expect(printed("ok{xs:list:{}|}", { xs: items(100_001) })).toBe("!");
  });

  test.each([
    ["nested lists", `${"{xs:list:".repeat(30)}${"|}".repeat(30)}`, { xs: items(9) }],
    ["a long item", `{xs:list:${"{s}".repeat(10_000)}|}`, { xs: items(1000) }],
    ["a repeated value", "{s}".repeat(100_000), { s: "x".repeat(100_000) }],
    ["a value in each item", "{xs:list:{s}|}", { xs: items(50_000), s: "x".repeat(100_000) }],
    ["widths in a list", "{xs:list:{xs,99999:list:|}|}", { xs: items(300) }],
    ["formats that print nothing", "{s:substr(0,0)}".repeat(200), { s: "x".repeat(1000) }],
  ])("%s cannot go past them", (_name, text, given) => {
    expect(printed(text, given)).toBe("!");
  });

  test("a text has at most 100 styles", () => {
    const styles = (length) => Array.from({ length }, (_, n) => `{total, number, ::scale/${n + 1}}`).join("");
    expect(parseTemplate(styles(100), { like }).problems).toEqual([]);
    expect(parseTemplate(styles(101), { like }).problems).toMatchObject([{ code: "limit" }]);
  });

  test("a value that prints another text has limits of its own", () => {
    const inner = parseTemplate("{s:upper}", { like: "{s}" }).template;
    const value = { [formatWith]: () => inner({ s: "x".repeat(90_000) })[0] };
    expect(parseTemplate("{v}{v}.", { like: "{v}" }).template({ v: value })).toBe("XX.");
  });
});

describe("a formatter's own", () => {
  test("escapes every value, and reads its own syntax", () => {
    const { parseTemplate: parse } = createFormatter({ escape: "html", syntax: "icu" });
    const { template } = parse("'{'{a}'}' {a:upper} {a:mask(<#)} {b} {a:isnull:|{}}", { like: "{a} {b}" });
    expect(template({ a: "<", b: raw("<br>") })).toBe("{&lt;} &lt; &lt;&lt; <br> &lt;");
  });

  test("gives a format only the objects that the literal gives it", () => {
    const { parseTemplate: parse } = createFormatter({
      formats: { json: (value) => JSON.stringify(value), id: (user) => user.id },
    });
    const price = { cost: 3, [formatWith]: () => "9" };
    expect(parse("{user:json}", { like: "{user:id}" }).problems).toMatchObject([
      { code: "incompatible-argument" },
    ]);
    expect(parse("#{user:id}", { like: "{user:id}" }).template({ user: { id: "a" } })).toBe("#a");
    const { template } = parse("{price:json}", { like: "{price}" });
    expect([template({ price }), template({ price: "x" })]).toEqual(["9", '"x"']);
  });

  test("words a problem in its own delimiters", () => {
    const { problems } = createFormatter({ delimiters: ["${", "}"] }).parseTemplate("${nmae}", {
      like: "${name}",
    });
    expect(problems[0].message).toBe("Remove '${nmae}', or replace it with ${name}");
  });

  test("takes any spelling under ignoreCase", () => {
    const { parseTemplate: parse } = createFormatter({ ignoreCase: true, delimiters: ["%", "%"] });
    expect(parse("Dear %USER.name%", { like: "%User.Name%" }).template({ user: { name: "Ada" } })).toBe(
      "Dear Ada",
    );
  });
});

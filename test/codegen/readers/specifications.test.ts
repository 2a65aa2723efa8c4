import { describe, expect, test } from "vitest";
import { contextFor } from "../../../scripts/dotnet/context.js";
import { format } from "../../../src/index.js";
import * as printers from "../../../src/values/foreign/index.js";
import type { JavaNumberPattern } from "../../../src/values/foreign/java.js";
import { type Files, type Result, read } from "../../support/read.js";

const codesOf = ({ findings }: Result): string[] => findings.map(({ code }) => code);

/** What the first part of the message `a` prints. */
async function printed(files: Files, value: number | Date, locale = "en"): Promise<string> {
  const [part] = (await read(files)).bundles[0]?.catalogs.get(locale)?.get("a")?.tree ?? [];
  if (typeof part === "object" && part.type === "value" && part.format.type === "pattern") {
    const template: string = `{v:${part.format.pattern}}`;
    return format(template, { v: value }, { locale: "en-US", timeZone: "UTC" });
  }
  if (typeof part !== "object" || part.type !== "call") return "unformatted";
  const [first] = part.parameters;
  const print =
    typeof first === "string" ? printers.printf(first) : printers.javaNumber(first as JavaNumberPattern);
  return print(value, contextFor({ locale: "en-US" }), "v");
}

describe("XLIFF", () => {
  const version1 = (body: string, attributes = "", header = ""): string =>
    `<xliff version="1.2"><file source-language="en" ${attributes}>${header}<body>${body}</body></file></xliff>`;
  const version2 = (unit: string, attributes = ""): Files => ({
    "de.xlf": `<xliff version="2.0" srcLang="en"><file id="f"><unit id="a" ${attributes}>${unit}</unit></file></xliff>`,
  });
  const unit = (id: string, source: string, target = ""): string =>
    `<trans-unit id="${id}"><source>${source}</source><target>${target}</target></trans-unit>`;

  test("Xcode's forms are one message", async () => {
    const dict = "/masts:dict/";
    const body = [
      unit("%lld oars|==|plural.one", "an oar", "a"),
      unit("%lld oars|==|plural.few", "%lld oars", "b"),
      unit("%lld oars|==|plural.other", "%lld oars", "c"),
      unit("crew", "%1$@ has %2$#@n@"),
      unit("crew|==|substitutions.n.plural.other", "%2$lld hands"),
      unit("tap|==|device.mac", "Click"),
      unit("tap|==|device.other", "Tap"),
      unit(dict + "NSStringLocalizedFormatKey:dict/:string", "%#@n@"),
      unit(dict + "n:dict/other:dict/:string", "%d masts", "d"),
    ];
    const header = '<header><tool tool-id="com.apple.dt.xcode"/></header>';
    const result = await read({ "cs.xliff": version1(body.join(""), "", header) });
    expect([result.messages(), result.messages("cs"), result.places]).toEqual([
      {
        "%lld oars": "‹0 plural one(an oar) other(‹0 printf %d› oars)›",
        crew: "‹0› has ‹1 plural other(‹1 printf %d› hands)›",
        tap: "‹device optional-select mac(Click) other(Tap)›",
        masts: "‹0 plural other(‹0 printf %d› masts)›",
      },
      { "%lld oars": "‹0 plural one(a) few(b) other(c)›", crew: "", tap: "", masts: "‹0 plural other(d)›" },
      [],
    ]);
  });

  test("only Angular's own names are tags", async () => {
    const source = ["START_DATE", "TAG_NAME", "START_SUBSTRIPT", "TAG_IMG_1", "CLOSE_SUBSTRIPT"]
      .map((id) => `<x id="${id}"/>`)
      .join("");
    const result = await read({ "messages.xlf": version1(unit("a", source), 'original="ng2.template"') });
    expect(result.messages()).toEqual({ a: "‹START_DATE›‹TAG_NAME›<sub><img_1/></sub>" });
  });

  test("gettext's header is no message, and its plural groups are reported", async () => {
    const header = '<trans-unit id="h" restype="x-gettext-domain-header"><source>x</source></trans-unit>';
    const result = await read({
      "de.xlf": version1(`${header}<group restype="x-gettext-plurals">${unit("a[0]", "oar")}</group>`),
    });
    expect([result.messages(), codesOf(result)]).toEqual([{ "a[0]": "oar" }, ["unsupported-construct"]]);
  });

  test("native code outranks ctype, and empty pairs stay tags", async () => {
    const source = '<ph id="1" ctype="lb">&lt;br></ph><bpt id="2"/>a<ept id="2"/>';
    const result = await read({ "de.xlf": version1(`<bin-unit>${unit("a", source)}</bin-unit>`) });
    expect(result.messages()).toEqual({ a: "<br><g2>a</g2>" });
  });

  test("a copy has the code of its original, code points included", async () => {
    const result = await read(
      version2(`<originalData><data id="d"><cp hex="001B"/>!</data></originalData>
        <segment><source><ph id="1" dataRef="d"/></source><target><ph id="2" copyOf="1"/></target></segment>`),
    );
    expect(result.messages("de")).toEqual({ a: "\x1b!" });
  });

  test("one empty target leaves the whole unit untranslated", async () => {
    const segments =
      "<segment><source>A.</source><target>B.</target></segment><segment><source>C.</source><target/></segment>";
    expect((await read(version2(segments))).messages("de")).toEqual({ a: "" });
  });

  test("the cases of a switch are not run together", async () => {
    const segments = ["1", "other"].map(
      (name) => `<segment pgs:case="${name}"><source>${name}</source></segment>`,
    );
    const result = await read(version2(segments.join(""), 'pgs:switch="plural:n"'));
    expect([result.messages(), codesOf(result)]).toEqual([{ a: "other" }, ["unsupported-construct"]]);
  });
});

describe("gettext", () => {
  test.each([
    ['domain "x"\nmsgid "a"\nmsgstr "b\\\nc\\x0041"', "bcA"],
    ['#, fuzzy c-format\nmsgid "a"\nmsgstr "b"', ""],
    ['#! fuzzy\nmsgid "a"\nmsgstr "b"', ""],
    ['msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-2\\n"\nmsgid "a"\nmsgstr "\\263"', "ł"],
    ['#, python-format\nmsgid "a"\nmsgstr "%(first name)s"', "‹first name›"],
    ['#, c-format\nmsgid "a"\nmsgstr "%Zu %zo"', "‹0 printf %d› ‹1 printf %o›"],
    ['#, go-format\nmsgid "a"\nmsgstr "%.2[2]f %t %s"', "‹1 printf %.2f› ‹2› ‹3›"],
    ['#, javascript-format\nmsgid "a"\nmsgstr "%j %s"', "‹0› ‹1›"],
    ['#, php-format\nmsgid "a"\nmsgstr "%\'05d %\'*3s"', "‹0 printf %005d› ‹1,3›"],
  ])("%j is %j", async (text, a) => expect((await read({ "de.po": text })).messages("de")).toEqual({ a }));

  test.each(['msgstr "b"\nmsgstr[0] "c"', 'msgid_plural "b"\nmsgstr[0] "c"\nmsgstr[2] "d"'])(
    "%j is refused",
    async (rest) =>
      expect(codesOf(await read({ "de.po": 'msgid "a"\n' + rest }))).toEqual(["unreadable-file"]),
  );

  test("Python's {:,} keeps decimals", async () => {
    const files = { "en.po": '#, python-brace-format\nmsgid "a"\nmsgstr "{n:,}"' };
    expect([await printed(files, 1234.5), await printed(files, 1234567)]).toEqual(["1,234.5", "1,234,567"]);
  });
});

describe("Java", () => {
  test.each([
    ["{0,number,0.0;0.0}", -2, "-2.0"],
    ["{0,number,0.0;}", -2, "-2.0"],
    ["{0,date,EEEd}", new Date(Date.UTC(2024, 0, 5)), "Fri5"],
  ])("%s prints %s as %s", async (pattern, value, expected) => {
    expect(await printed({ "m.properties": "a=" + pattern }, value)).toBe(expected);
  });

  test.each(["{0,number,#.}", "{0,time,s.S}"])("%s is reported", async (pattern) => {
    expect(codesOf(await read({ "m.properties": "a=" + pattern }))).toEqual(["unsupported-construct"]);
  });
});

describe("ARB", () => {
  const price = (optionalParameters: object): Files => ({
    "en.arb": {
      a: "{n}",
      "@a": { placeholders: { n: { type: "double", format: "currency", optionalParameters } } },
    },
  });

  test("a custom pattern is used, with its symbol and digits", async () => {
    const customPattern = "#,##0.00 ¤";
    expect(await printed(price({ customPattern, symbol: "kr." }), 1234)).toBe("1,234.00 kr.");
    expect(await printed(price({ customPattern, name: "SEK", decimalDigits: 0 }), 1234)).toBe("1,234 SEK");
    expect(codesOf(await read(price({ customPattern })))).toEqual(["unsupported-construct"]);
  });

  test("a translation's placeholders are laid over the base's, and a String takes no format", async () => {
    const number = { type: "int?", format: "compact" };
    const a = "{n} {m} {s}";
    const result = await read({
      "en.arb": { a, "@a": { placeholders: { n: number, m: {}, s: { ...number, type: "String" } } } },
      "de.arb": { a, "@a": { placeholders: { m: number } } },
    });
    expect(result.messages("de")).toEqual({ a: "‹n intl-number› ‹m intl-number› ‹s›" });
  });
});

describe("Apple", () => {
  test.each([
    ["%lldh", "0"],
    ["%@ %03d", "1"],
    ["%.1f of %lld", "1"],
    ["%s %g", "1"],
  ])("%j varies by argument %s", async (key, name) => {
    const en = { variations: { plural: { other: { stringUnit: { value: "x" } } } } };
    const result = await read({
      "a.xcstrings": { sourceLanguage: "en", strings: { [key]: { localizations: { en } } } },
    });
    expect(result.messages()).toEqual({ [key]: `‹${name} plural other(x)›` });
  });

  test.each([
    ["{ 'a' = 'say \"b\"'; }", 'say "b"', []],
    ['a = "%arg, %2$arg";', "‹0›, ‹1›", []],
    ['a = "%C %@";', "‹0› ‹1›", ["unsupported-construct"]],
    ['a = "\\351";', undefined, ["unreadable-file"]],
  ])("%j is %j", async (text, a, codes) => {
    const result = await read({ "en.strings": text });
    expect([result.messages().a, codesOf(result)]).toEqual([a, codes]);
  });
});

test(".resx keeps a blank only under xml:space", async () => {
  const result = await read({
    "R.resx": `<root><data name="a"><value> </value></data><data name="b" xml:space="preserve"><value> </value></data>
      <data name="c">Oar<comment>long</comment></data></root>`,
  });
  expect(result.messages()).toEqual({ a: "", b: " ", c: "Oar" });
});

describe("CSV", () => {
  test.each([
    ['key,en\na,"Oar\nb,"Mast"\nc,Hull', ["unreadable-file t.csv:2:3"]],
    ['key,en\na,"an "oar""', ["unsupported-construct t.csv:2:3"]],
    ['key,en,de\na,"Oar" ,Ruder', ["unsupported-construct t.csv:2:3"]],
    ['key\ten\na\t"Oar\nb\t5"', ["unsupported-construct t.csv:2:4"]],
    ["key,en\na,Oar\nb;Mast", ["unsupported-construct t.csv:3:1"]],
    ["key,source,target\na,Oar,Ruder", ["unsupported-construct t.csv:1:12"]],
    ['key,en\né,"a ""b"" é" d\nb,"""x""\ny"\nc,{', ["invalid-message t.csv:5:3"]],
  ])("reports %j", async (text, places) => expect((await read({ "t.csv": text })).places).toEqual(places));

  test("the source may follow the translation", async () => {
    const result = await read({ "de.csv": "key,translation,source\na,Ruder,Oar" });
    expect([result.messages(), result.messages("de")]).toEqual([{ a: "Oar" }, { a: "Ruder" }]);
  });
});

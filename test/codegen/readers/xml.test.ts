import { describe, expect, test } from "vitest";
import { read } from "../../support/read.js";

describe("resx", () => {
  test("reads only strings, with their comments", async () => {
    const result = await read({
      "Texts.resx": `<root><!-- <data name="Sample"><value>x</value></data> -->
        <data name="Hi" xml:space="preserve"><value> Hi &amp; {0:N2} {n}</value><comment>Greets</comment></data>
        <data name="Typed" type="System.String, mscorlib"><value>{0}</value></data>
        <data name="Font" type="System.Drawing.Font, System.Drawing"><value>Arial</value></data>
        <data name="Blob" mimetype="application/x"><value>AAAA</value></data>
        <data name="&gt;&gt;Hi.Name"><value>Hi</value></data>
        <data name="Blank"><value /></data>
        <data name="Hi"><value>Again</value></data></root>`,
    });
    expect(result.messages()).toEqual({ Hi: " Hi & ‹0 pattern› {n}", Typed: "‹0›", Blank: "" });
    expect(result.bundles[0]?.catalogs.get("en")?.get("Hi")?.note).toBe("Greets");
    expect(result.places).toEqual(["duplicate-key Texts.resx:8:9"]);
  });

  test("places a fault behind an emoji", async () => {
    const result = await read({
      "Texts.resx": "<root>\n<data name='a'><value>⛵😀😀 &nbsp;</value></data></root>",
    });
    expect(result.places).toEqual(["unreadable-file Texts.resx:2:29"]);
  });
});

describe("Android", () => {
  const resources = (body: string): string => `<resources xmlns:xliff="urn:x">\n${body}</resources>`;
  const textOf = async (value: string): Promise<string | undefined> =>
    (await read({ "values/strings.xml": resources(`<string name="a">${value}</string>`) })).messages().a;

  test.each([
    [String.raw`The skipper\'s \"log\"`, `The skipper's "log"`],
    [`"  wide  gap"`, "  wide  gap"],
    ["\n  one\n   line  ", "one line"],
    [String.raw`a\nb\tc\u0026\\\@\u0020`, "a\nb\tc&\\@ "],
    [`Hi <xliff:g id="who">%1$s</xliff:g>, <b>%2$d</b>`, "Hi ‹0›, <b>‹1 printf %d›</b>"],
    [String.raw`<![CDATA[<a href=\"x\">y</a>]]>`, `<a href="x">y</a>`],
    ["50% off, 100%%%n", "50% off, 100%\n"],
    [String.raw`\@string/a`, "@string/a"],
  ])("%s", async (value, expected) => expect(await textOf(value)).toBe(expected));

  test("reads plurals, arrays, notes and entities", async () => {
    const result = await read({
      "values/strings.xml":
        `<!DOCTYPE resources [<!ENTITY app "Tide &amp; Co">]>` +
        resources(`<!-- The title -->
          <string name="oars" translatable="false">&app;</string>
          <string-array name="sizes"><item>S</item><item>@string/oars</item></string-array><color name="c">#fff</color>`),
      "values/plurals.xml": resources(
        `<plurals name="oars"><item quantity="one">an oar</item><item quantity="other">%d oars</item></plurals>`,
      ),
    });
    expect(result.messages()).toEqual({
      oars: "Tide & Co",
      "plurals/oars": "‹count plural one(an oar) other(‹0 printf %d› oars)›",
      "sizes.0": "S",
      "sizes.1": "Tide & Co",
    });
    expect(result.bundles[0]?.catalogs.get("en")?.get("oars")).toMatchObject({
      note: "The title",
      untranslatable: true,
    });
  });

  test("follows a reference into each locale", async () => {
    const result = await read({
      "values/strings.xml": resources(`<string name="a">Oar</string><string name="b">@string/a</string>`),
      "values-de/strings.xml": resources(`<string name="a">Ruder</string>`),
      "values-fr/strings.xml": resources(""),
    });
    expect([result.messages("de"), result.messages("fr")]).toEqual([{ a: "Ruder", b: "Ruder" }, {}]);
  });

  test("reports what it leaves out", async () => {
    const result = await read({
      "strings.xml": resources(
        `<string name="a" product="tv">x</string>\n<string name="b">@android:string/ok</string>`,
      ),
      "feed.xml": "<rss/>",
    });
    expect(result.places).toEqual([
      "skipped-file feed.xml:1:1",
      "unsupported-construct strings.xml:2:1",
      "unsupported-construct strings.xml:3:18",
    ]);
  });
});

describe("XLIFF", () => {
  const version1 = (attributes: string, units: string): string =>
    `<xliff version="1.2"><file source-language="en" ${attributes}><body>${units}</body></file></xliff>`;

  test("takes the base from the sources, and an empty or copied target as untranslated", async () => {
    const result = await read({
      "app.de.xlf": version1(
        "",
        `<group><trans-unit id="a"><source>Oar {n}</source><target>Ruder {n}</target>
           <alt-trans><target>Riemen</target></alt-trans></trans-unit></group>
         <trans-unit id="1" resname="b"><source>Mast</source><target/></trans-unit>
         <trans-unit id="c"><source>Hull</source><target state="new">Hull</target></trans-unit>`,
      ),
    });
    expect(result.messages("en")).toEqual({ a: "Oar ‹n›", b: "Mast", c: "Hull" });
    expect(result.messages("de")).toEqual({ a: "Ruder ‹n›", b: "", c: "" });
  });

  test("reads Angular's placeholders, tags and plurals", async () => {
    const result = await read({
      "messages.xlf": version1(
        'original="ng2.template"',
        `<trans-unit id="a"><source>{ <x id="START_LINK_1"/><x id="INTERPOLATION" equiv-text="{{ n }}"/><x id="CLOSE_LINK"/><x id="LINE_BREAK"/></source></trans-unit>
         <trans-unit id="b"><source>{VAR_PLURAL, plural, =1 {it's one} other {<x id="PH"/> oars}}</source></trans-unit>`,
      ),
    });
    expect(result.messages()).toEqual({
      a: "{ <a_1>‹INTERPOLATION›</a_1><br/>",
      b: "‹VAR_PLURAL plural =1(it's one) other(‹PH› oars)›",
    });
    expect(result.places).toEqual([]);
  });

  test("keys Symfony's units by their source", async () => {
    const unit = `<trans-unit id="1"><source>hi.text</source><target><![CDATA[<b>%name%</b>]]></target></trans-unit>`;
    const result = await read({ "messages.en.xlf": version1('original="file.ext"', unit) });
    expect([result.syntax, result.messages()]).toEqual(["%name%", { "hi.text": "<b>‹name›</b>" }]);
  });

  test("joins the segments and inline codes of version 2", async () => {
    const result = await read({
      "book.xliff": `<xliff version="2.0" srcLang="fr" trgLang="de"><file id="f"><unit id="a">
        <originalData><data id="d1">{0}</data><data id="d2">&lt;b></data><data id="d3">&lt;/b></data></originalData>
        <segment><source>Un <ph id="1" dataRef="d1"/>.</source><target order="3">Eins <ph id="1" dataRef="d1"/>.</target></segment>
        <ignorable><source> </source></ignorable>
        <segment><source><pc id="2" dataRefStart="d2" dataRefEnd="d3">Deux</pc><cp hex="0021"/></source>
          <target order="1"><mrk id="m">Zwei</mrk>!</target></segment></unit></file></xliff>`,
    });
    expect(result.baseLocale).toBe("fr");
    expect([result.messages(), result.messages("de")]).toEqual([
      { a: "Un ‹0›. <b>Deux</b>!" },
      { a: "Zwei! Eins ‹0›." },
    ]);
  });
});

test.each([
  ["", "\n      Hello,\n      <x id='name'/>!\n    ", "Hello, ‹name›!"],
  ["", "\nHello\n", "Hello"],
  ["", "a&#10;  b", "a\n  b"],
  ["", "\n  <![CDATA[a\n  - b]]>\n", "a\n  - b"],
  ["", " One\nTwo  ", " One\nTwo  "],
  ["", "\n  One<x id='1' ctype='lb'/>Two\n", "One\nTwo"],
  ['xml:space="preserve"', "\n  Hello\n  ", "\n  Hello\n  "],
])("in an XLIFF group with %j, the source %j is %j", async (attribute, source, text) => {
  const unit = `<trans-unit id="a"><source>${source}</source></trans-unit>`;
  const { messages } = await read({
    "en.xlf": `<xliff><file><body><group ${attribute}>${unit}</group></body></file></xliff>`,
  });
  expect(messages().a).toBe(text);
});

test("indented XLIFF segments stay apart", async () => {
  const segment = (text) => `<segment><source>\n  ${text}\n</source></segment>`;
  const { messages } = await read({
    "en.xlf": `<xliff version="2.0"><file><unit id="a">${segment("One.")}${segment("Two.")}</unit></file></xliff>`,
  });
  expect(messages().a).toBe("One. Two.");
});

import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { read } from "../../support/read.js";

describe("encodings", () => {
  const json = '{"a": "Größe – 5 €"}';
  test.each<[string, Uint8Array]>([
    ["a UTF-8 mark", Buffer.from("\ufeff" + json)],
    ["UTF-16LE", iconv.encode(json, "utf-16le", { addBOM: true })],
    ["UTF-16BE", iconv.encode(json, "utf-16be", { addBOM: true })],
    ["UTF-16 with no mark", iconv.encode(json, "utf-16le")],
    ["UTF-32", iconv.encode(json, "utf-32le", { addBOM: true })],
    ["Windows-1252", iconv.encode(json, "windows-1252")],
  ])("%s", async (_, bytes) =>
    expect((await read({ "de.json": bytes })).messages()).toEqual({ a: "Größe – 5 €" }),
  );

  test("a declaration in XML or a PO header", async () => {
    const xml =
      '<?xml version="1.0" encoding="Shift_JIS"?><root><data name="a"><value>帆</value></data></root>';
    expect((await read({ "ja.resx": iconv.encode(xml, "shift_jis") })).messages()).toEqual({ a: "帆" });
    const po = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=KOI8-R\\n"\nmsgid "a"\nmsgstr "парус"';
    expect((await read({ "ru.po": iconv.encode(po, "koi8-r") })).messages("ru")).toEqual({ a: "парус" });
  });

  test.each([
    ["ru", "парус", "windows-1251"],
    ["pl", "żagiel", "windows-1250"],
    ["tr", "ışık", "windows-1254"],
    ["de", "Größe", "macintosh"],
  ])("%s in another code page is refused until it is named", async (locale, text, encoding) => {
    const files = { "texts.csv": iconv.encode(`key,${locale}\na,${text}`, encoding) };
    expect((await read(files)).findings).toMatchObject([
      { code: "unreadable-file", line: 2, message: /--encoding/ },
    ]);
    expect((await read(files, { encoding })).messages()).toEqual({ a: text });
  });

  test("UTF-8 with one stray byte is refused", async () => {
    const bytes = Buffer.concat([Buffer.from("a=Größe\nb=caf"), Buffer.from([0xe9])]);
    expect((await read({ "de.properties": bytes })).findings).toMatchObject([{ code: "unreadable-file" }]);
  });

  test("an unknown encoding is a usage error", async () => {
    await expect(read({ "de.json": Buffer.from([0xe9]) }, { encoding: "runes" })).rejects.toThrow(
      "'runes' is unknown",
    );
  });
});

describe(".properties", () => {
  test("has Latin-1, escapes, continued lines and notes", async () => {
    const text =
      "# The size\r\nsize = Größe\r\n! other\r\n\r\na\\ b:\\u00e9\\\r\n   c\r\nspaced value\r\nblank";
    const result = await read({ "app.properties": Buffer.from(text, "latin1") });
    expect(result.messages()).toEqual({ size: "Größe", "a b": "éc", spaced: "value", blank: "" });
    expect(result.bundles[0]?.catalogs.get("en")?.get("size")?.note).toBe("The size");
  });

  test("is Latin-1 in any language", async () => {
    const bytes = Buffer.from("a=\\u0159é\\nÚ", "latin1");
    expect((await read({ "cs.properties": bytes })).messages()).toEqual({ a: "řé\nÚ" });
  });

  test("refuses a short \\u", async () => {
    expect((await read({ "app.properties": "a=\\\\u\nb=C:\\users" })).places).toEqual([
      "unreadable-file app.properties:2:5",
    ]);
  });
});

describe("spreadsheets", () => {
  test.each([
    'key,en,de\na,Oar,"Ruder, ""lang""\nschmal"\n',
    'sep=;\r\nKey; EN ;De\r\na;Oar;"Ruder, ""lang""\r\nschmal"',
    'Boat words,,\n\n,,\nID,Notes,English,German (de)\n,,,\n# Deck,,,\n a ,long,Oar,"Ruder, ""lang""\nschmal",\n',
    '"key", "en", "de"\na, Oar, "Ruder, ""lang""\nschmal"',
    '\ten\tde\na\tOar\t"Ruder, ""lang""\nschmal"',
    'No,Key,Id,English(en),Deutsch,_width\n1,a,77,Oar,"Ruder, ""lang""\nschmal",9',
  ])("%j", async (text) => {
    const result = await read({ "texts.csv": text });
    expect([...(result.bundles[0]?.catalogs.keys() ?? [])]).toEqual(["en", "de"]);
    expect([result.messages(), result.messages("de"), result.places]).toEqual([
      { a: "Oar" },
      { a: 'Ruder, "lang"\nschmal' },
      [],
    ]);
  });

  test("a column headed id after the key is Indonesian", async () => {
    expect((await read({ "t.csv": "keys,en,id\na,Oar,Dayung" })).messages("id")).toEqual({ a: "Dayung" });
    expect((await read({ "t.csv": ",en,id\na,Oar,Dayung" })).messages("id")).toEqual({ a: "Dayung" });
  });

  test("a file for each locale needs no locale column", async () => {
    const result = await read({ "en.csv": "key,value\na,Oar", "de.csv": "yes,Ja\na,Ruder" });
    expect([result.messages(), result.messages("de")]).toEqual([{ a: "Oar" }, { yes: "Ja", a: "Ruder" }]);
  });

  test.each([
    ["key,en\na,Oar, long", "unreadable-file t.csv:2:7"],
    ['key,en\na,Oar\nb,"Mast', "unreadable-file t.csv:3:3"],
    ["key,en,Elvish\na,Oar,x", "unsupported-construct t.csv:1:8"],
    ["key,en\na,Oar\n,Mast", "unsupported-construct t.csv:3:2"],
    ['key,en\n"a","x ""y"""\nb,{', "invalid-message t.csv:3:3"],
  ])("reports %j", async (text, place) => expect((await read({ "t.csv": text })).places).toEqual([place]));
});

describe("templates", () => {
  test("are keyed by their path, with styles and scripts as text", async () => {
    const result = await read({
      "README.md": "{",
      "en/mail/hi.html": "<style>p { a: b }</style><p>{who}</p><SCRIPT>if (a) {b}</SCRIPT>\n",
      "en/mail/hi.txt": "Hi\r\n{who}\r\n",
      "de/mail/hi.html": "<style>\n</style>{who",
    });
    expect(result.messages()).toEqual({
      "mail/hi.html": "<style>p { a: b }</style><p>‹who›</p><SCRIPT>if (a) {b}</SCRIPT>",
      "mail/hi.txt": "Hi\n‹who›",
    });
    expect([...(result.bundles[0]?.catalogs.get("en")?.values() ?? [])].map(({ html }) => html)).toEqual([
      true,
      false,
    ]);
    expect(result.places).toEqual(["invalid-translation de/mail/hi.html:2:9"]);
  });
});

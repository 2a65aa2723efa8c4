import { expect, test } from "vitest";
import { read } from "../../support/read.js";

const unit = (value: string): object => ({ stringUnit: { state: "translated", value } });
const plural = (one: string, other: string): object => ({
  variations: { plural: { one: unit(one), other: unit(other) } },
});

test(".strings has comments, escapes, bare keys and keys that are their own text", async () => {
  const result = await read({
    "en.lproj/App.strings": String.raw`/* Greets */
"hi" = "Hi %@, \"%2$lld\"\n\U00e9"; // not a note
bare_key = "a // b";
"Alone";`,
  });
  expect(result.messages()).toEqual({ hi: 'Hi ‹0›, "‹1 printf %d›"\né', bare_key: "a // b", Alone: "Alone" });
  expect([...(result.bundles[0]?.catalogs.get("en")?.values() ?? [])].map(({ note }) => note)).toEqual([
    "Greets",
    undefined,
    undefined,
  ]);
});

test.each([
  ['"a" = "b"\n"c" = "d";', "2:1"],
  ['"a" = "b"', "1:10"],
  ['"a" = "b";\n/* open', "2:1"],
])(".strings refuses %j", async (text, place) => {
  expect((await read({ "App.strings": text })).places).toEqual([`unreadable-file App.strings:${place}`]);
});

test(".stringsdict replaces the text of the same key", async () => {
  const result = await read({
    "en.lproj/App.strings": '"oars" = "%@ has %d oar(s)";',
    "en.lproj/App.stringsdict": `<plist><dict><key>oars</key><dict>
      <key>NSStringLocalizedFormatKey</key><string>%@ has %#@n@</string>
      <key>n</key><dict><key>NSStringFormatValueTypeKey</key><string>d</string>
        <key>zero</key><string>none</string><key>other</key><string>%d oars</string></dict></dict></dict></plist>`,
  });
  expect([result.messages(), result.places]).toEqual([
    { oars: "‹0› has ‹1 plural =0(none) other(‹1 printf %d› oars)›" },
    [],
  ]);
});

test(".xcstrings has every locale, variations and substitutions", async () => {
  const substitutions = { n: { argNum: 2, formatSpecifier: "lld", ...plural("un mât", "%arg mâts") } };
  const result = await read({
    "App.xcstrings": {
      sourceLanguage: "fr",
      strings: {
        "Salut %@": {},
        "%@ : %lld rames": { localizations: { de: plural("ein Ruder", "%2$lld Ruder") } },
        "masts %@ %lld": { localizations: { fr: { ...unit("%#@n@"), substitutions } } },
        tap: {
          localizations: { fr: { variations: { device: { mac: unit("Cliquez"), other: unit("Touchez") } } } },
        },
      },
    },
  });
  expect(result.baseLocale).toBe("fr");
  expect(result.messages()).toEqual({
    "Salut %@": "Salut ‹0›",
    "%@ : %lld rames": "‹0› : ‹1 printf %d› rames",
    "masts %@ %lld": "‹1 plural one(un mât) other(‹1 printf %d› mâts)›",
    tap: "‹device optional-select mac(Cliquez) other(Touchez)›",
  });
  expect(result.messages("de")).toEqual({
    "%@ : %lld rames": "‹1 plural one(ein Ruder) other(‹1 printf %d› Ruder)›",
  });
  expect([...(result.bundles[0]?.catalogs.get("fr")?.get("masts %@ %lld")?.declared ?? [])]).toEqual([
    ["0", "value"],
    ["1", "number"],
  ]);
});

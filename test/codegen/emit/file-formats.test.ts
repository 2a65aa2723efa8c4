import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { generate } from "../../../codegen/index.js";
import { type Files, folderWith } from "../../support/read.js";

type Accessors = Record<string, (args?: object, options?: object) => string>;

// Generated code imports `bracework/runtime`, which resolves only inside this package.
const scratch = fileURLToPath(new URL("../../.scratch", import.meta.url));
mkdirSync(scratch, { recursive: true });
const outputs = mkdtempSync(join(scratch, "read-"));
afterAll(() => rmSync(outputs, { recursive: true }));

async function accessors(files: Files, bundle = "messages"): Promise<Accessors> {
  const out = mkdtempSync(join(outputs, "out-"));
  await generate({ input: folderWith(files), out, emit: "js" });
  return import(pathToFileURL(join(out, `${bundle}.js`)).href);
}

test("awkward keys stay apart, and each is callable", async () => {
  const keys = [
    "boat-yard.name",
    "boat_yard.name",
    "boatYard.name",
    "user",
    "user.name",
    "default",
    "new",
    "__proto__",
    "2ndFloor",
    "a/b",
    "String",
    "Intl",
    "Row {0} of {1}",
    "",
  ];
  const m = await accessors({
    "en.json": Object.fromEntries(keys.map((key, index) => [key, `text ${index}`])),
  });
  expect(keys.map((key) => m[key]?.())).toEqual(keys.map((_, index) => `text ${index}`));
});

test("a PO header picks the form, even against CLDR", async () => {
  const m = await accessors({
    "fr.po": `msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=(n != 1);"\n
#, python-format\nmsgid "an oar"\nmsgid_plural "%(count)d oars"\nmsgstr[0] "une rame"\nmsgstr[1] "%(count)d rames"`,
  });
  expect([0, 1, 1234].map((count) => m["an oar"]?.({ count }, { locale: "fr" }))).toEqual([
    "0 rames",
    "une rame",
    "1234 rames",
  ]);
  expect(m["an oar"]?.({ count: 2 })).toBe("2 oars");
});

test("an empty XLIFF target prints the source", async () => {
  const unit = '<trans-unit id="a"><source>Mast</source><target/></trans-unit>';
  const m = await accessors({
    "de.xlf": `<xliff><file source-language="en"><body>${unit}</body></file></xliff>`,
  });
  expect(m.a?.({}, { locale: "de" })).toBe("Mast");
});

test("Java's choices, numbers and dates", async () => {
  const text =
    "a={0,choice,0#no oars|1#an oar|1<{0} oars}\nb={0,number,percent} {1,date,EEE d MMM yy 'at' HH:mm}";
  const m = await accessors({ "messages.properties": text });
  expect([-1, 1, 1.5, 1200].map((count) => m.a?.([count]))).toEqual([
    "no oars",
    "an oar",
    "1.5 oars",
    "1,200 oars",
  ]);
  expect(m.b?.([0.125, new Date("2024-03-05T14:07Z")], { timeZone: "UTC" })).toBe(
    "12% Tue 5 Mar 24 at 14:07",
  );
});

test("i18next's contexts and formats", async () => {
  const m = await accessors({
    "en.json": {
      mate: "A mate",
      mate_first: "The first mate",
      hail: 'Hail $t(mate, {"context": "{{rank}}"})',
      due: "{{sum, currency(EUR)}} {{days, relativetime}} from {{crew, list}}",
    },
  });
  expect([m.mate?.(), m.mate?.({ context: "first" }), m.hail?.({ rank: "first" })]).toEqual([
    "A mate",
    "The first mate",
    "Hail The first mate",
  ]);
  expect(m.due?.({ sum: 5, days: 3, crew: ["Ada", "Bo"] })).toBe("€5.00 in 3 days from Ada and Bo");
});

test("ARB formats, and an argument that only a translation uses", async () => {
  const placeholders = {
    on: { type: "DateTime", format: "yMMMd" },
    n: { type: "int", format: "compact" },
    who: {},
  };
  const m = await accessors({
    "en.arb": { a: "{n} on {on}", "@a": { placeholders } },
    "de.arb": { a: "{who}: {on}" },
  });
  const args = { n: 1234, on: new Date("2024-03-05T12:00Z"), who: "Ada" };
  expect(m.a?.(args, { timeZone: "UTC" })).toBe("1.23K on Mar 5, 2024");
  expect(m.a?.(args, { timeZone: "UTC", locale: "de" })).toBe("Ada: 5. März 2024");
});

test("Android's numbers follow the locale", async () => {
  const m = await accessors(
    { "values/a.xml": '<resources><string name="a">%1$.1f nm, %2$d</string></resources>' },
    "strings",
  );
  expect(m.a?.([2.25, 12345], { locale: "de" })).toBe("2,2 nm, 12345");
});

test("an HTML template escapes its values", async () => {
  const m = await accessors({ "welcome.html": "<style>p { a: b }</style><p>{who}</p>" });
  expect(m["welcome.html"]?.({ who: "<Ada>" })).toBe("<style>p { a: b }</style><p>&lt;Ada&gt;</p>");
});

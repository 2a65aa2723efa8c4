import { readFileSync } from "node:fs";
import { ts } from "ts-morph";
import { expect, test } from "vitest";
import { generated } from "../../support/generate.js";

const resx = `<root>
  <data name="Greeting"><value>Hi {0} */ @deprecated</value><comment>Shown at login</comment></data>
  <data name="Menu.Open"><value>Open</value></data>
</root>`;
const source =
  'import * as m from "./i18n/Strings.js"; import * as en from "./i18n/Strings/en.js"; m.Greeting([1]); en["Menu.Open"]({}, { locale: "" });';

async function editorOn(emit) {
  const { path, folder } = await generated(
    { "Strings.resx": resx, "Strings.de.resx": resx },
    { emit },
    { "app.ts": source },
  );
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => folder,
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, noLib: true }),
    getScriptFileNames: () => [path("app.ts")],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) =>
      ts.sys.fileExists(name) ? ts.ScriptSnapshot.fromString(readFileSync(name, "utf8")) : undefined,
    getDefaultLibFileName: () => "lib.d.ts",
  });
  return { service, path };
}

test.each(["ts", "js"])("with --emit %s, a hover shows the text and the note", async (emit) => {
  const { service, path } = await editorOn(emit);
  const { documentation, tags } = service.getQuickInfoAtPosition(path("app.ts"), source.indexOf("Greeting"));
  expect(ts.displayPartsToString(documentation)).toBe("Hi {0} *\\/ \\@deprecated\n\nShown at login");
  expect(tags).toBeUndefined();
});

test.each([
  ["Greeting", 2],
  ["Menu.Open", 3],
])("go to definition on %s lands on its key", async (key, line) => {
  const { service, path } = await editorOn("js");
  const [{ fileName, textSpan }] = service.getDefinitionAtPosition(path("app.ts"), source.indexOf(key));
  // This is the step that the TypeScript server adds to the language service's answer.
  const mapped = service.getSourceMapper().tryGetSourcePosition({ fileName, pos: textSpan.start });
  expect(mapped.fileName).toBe(path("locales/Strings.resx"));
  expect(resx.slice(0, mapped.pos).split("\n")).toHaveLength(line);
  expect(resx.slice(mapped.pos, mapped.pos + 25)).toContain(key);
});

test.each(["ts", "js"])("with --emit %s, the options suggest the project's locales", async (emit) => {
  const { service, path } = await editorOn(emit);
  const { entries } = service.getCompletionsAtPosition(path("app.ts"), source.indexOf('"" }') + 1, {});
  expect(entries.map(({ name }) => name).sort()).toEqual(["de", "en"]);
});

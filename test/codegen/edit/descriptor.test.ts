/** A file format needs only its descriptor and its line in the table. Two toy formats here take the lines of real ones. */
import { expect, test, vi } from "vitest";
import { generate } from "../../../codegen/index.js";
import { baseEditor } from "../../../codegen/readers/editors/toolkit/base.js";
import { flatInsert } from "../../../codegen/readers/editors/toolkit/flat.js";
import { KeyWriter } from "../../../codegen/readers/editors/toolkit/key-writer.js";
import { cString } from "../../../codegen/readers/editors/toolkit/spelling.js";
import { entrySpan, textMessage } from "../../../codegen/readers/reader.js";
import { editable } from "../../support/edit.js";

/** Each line is `"key" -> text`. */
function read({ source, locale }) {
  const messages = [...source.text.matchAll(/^(".*") -> (.*)$/gm)].map(
    ({ 0: line, 1: key, 2: text, index }) => {
      const span = entrySpan(
        { start: index, end: index + line.length },
        { start: index, end: index + key.length },
      );
      return textMessage(
        source,
        { text: JSON.parse(key), offset: index, span },
        { text, offset: span.end - text.length },
      );
    },
  );
  return { catalogs: [{ locale, messages }] };
}

function edit(file) {
  const keys = new KeyWriter(file, cString);
  const entryOf = ({ key, text }) => `${keys.quoted(key, '"')} -> ${text}`;
  return { ...baseEditor(file, keys), insert: flatInsert(file, { entryOf }) };
}

const loadEditor = vi.hoisted(() => vi.fn());

vi.mock("../../../codegen/readers/descriptors/csv.js", () => ({
  csv: { name: "Arrow", extensions: [".arrow"], load: async () => ({ read }), loadEditor },
}));
vi.mock("../../../codegen/readers/descriptors/resx.js", () => ({
  resx: { name: "Stone", extensions: [".stone"], load: async () => ({ read }) },
}));

const files = (extension) => ({
  [`en.${extension}`]: '"a" -> a\n',
  [`de.${extension}`]: '"old" -> x\n"a" -> b\n',
});

test("a new file format is generated without its editor, and then pruned and renamed with it", async () => {
  loadEditor.mockResolvedValue({ edit });
  const app = editable(files("arrow"));
  await generate({ ...app.config, out: app.path("i18n") });
  expect(loadEditor).not.toHaveBeenCalled();
  await app.prune();
  await app.rename("a", 'say "b"');
  expect(app.texts()).toEqual({ "en.arrow": '"say \\"b\\"" -> a\n', "de.arrow": '"say \\"b\\"" -> b\n' });
});

test("a file format with no editor is refused by name", async () => {
  const app = editable(files("stone"));
  await expect(app.prune()).rejects.toThrow("Bracework does not edit Stone files");
  await expect(app.rename("a", "b")).rejects.toThrow("Bracework does not edit Stone files");
  expect(app.texts()).toEqual(files("stone"));
});

test("a file that only a module imports is edited as a module", async () => {
  const index = 'import x from "./x.tsx";\nexport default { x };';
  const app = editable({ "en/index.ts": index, "en/x.tsx": 'export default { a: "a" };' });
  await app.rename("x.a", "x.b-c");
  expect(app.texts()["en/x.tsx"]).toBe('export default { "b-c": "a" };');
});

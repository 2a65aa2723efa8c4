/** Random catalogs in each file format, saved in each way that people save them. */
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { editable } from "../../test/support/edit.js";
import { seeded } from "../../test/support/runs.js";

const lines =
  (entry, comment, open = "", close = "", comma = "") =>
  (entries) =>
    open +
    entries
      .map(
        ({ key, text, hasComment }, index) =>
          `${hasComment ? `${comment}\n` : ""}${entry(key, text)}${index < entries.length - 1 ? comma : ""}\n`,
      )
      .join("") +
    close;

const writers = {
  json: lines((key, text) => `  "${key}": "${text}"`, '  // né, "x": 1,', "{\n", "}\n", ","),
  yml: lines((key, text) => `${key}: "${text}"`, "# né: x"),
  properties: lines((key, text) => `${key} = ${text}`, "# né"),
  resx: lines(
    (key, text) => `  <data name="${key}">\n    <value>${text}</value>\n  </data>`,
    "  <!-- né -->",
    "<root>\n",
    "</root>\n",
  ),
  strings: lines((key, text) => `"${key}" = "${text}";`, "/* né */"),
  po: lines((key, text) => `msgid "${key}"\nmsgstr "${text}"`, "", 'msgid ""\nmsgstr ""\n'),
  ftl: lines((key, text) => `${key} = ${text}`, "## né\n"),
  csv: lines((key, text) => `${key},"${text}"`, "# né", "key,text\n"),
};

const encodings = [
  ["utf-8", ""],
  ["utf-8", "\ufeff"],
  ["utf-16le", "\ufeff"],
  ["utf-16be", "\ufeff"],
  ["utf-16le", ""],
  ["latin1", ""],
];
const keys = ["alpha", "beta", "gamma", "delta", "alpha2", "x"];
const entry = fc.record({
  key: fc.constantFrom(...keys),
  text: fc.constantFrom("Grüße", "alpha", "a, b", "x"),
  hasComment: fc.boolean(),
});
const file = fc.record({
  entries: fc.uniqueArray(entry, { selector: ({ key }) => key, minLength: 1 }),
  encoding: fc.constantFrom(...encodings),
  lineBreak: fc.constantFrom("\n", "\r\n", "\r"),
});

test.each(Object.keys(writers))("%s", async (extension) => {
  const write = writers[extension];
  const saved = (text, { encoding: [name, mark], lineBreak }) =>
    iconv.encode(mark + text.replaceAll("\n", lineBreak), name);
  await fc.assert(
    fc.asyncProperty(file, file, fc.nat(), async (base, other, pick) => {
      const shared = { ...base.entries[0], hasComment: false };
      const entries = [shared, ...other.entries.filter(({ key }) => key !== shared.key)];
      const both = (change) => ({
        [`en.${extension}`]: saved(write(base.entries.map(change)), base),
        [`de.${extension}`]: saved(write(entries.map(change)), other),
      });
      const app = editable(both((one) => one));
      const { key } = base.entries[pick % base.entries.length];

      await app.rename(key, "renamed");
      expect(app.bytes()).toEqual(both((one) => (one.key === key ? { ...one, key: "renamed" } : one)));
      await app.rename("renamed", key);
      expect(app.bytes()).toEqual(both((one) => one));

      await app.prune();
      const isKept = (one) => base.entries.some((own) => own.key === one.key);
      const pruned = app.bytes()[`de.${extension}`];
      const text = iconv.decode(pruned, other.encoding[0]).replaceAll(other.lineBreak, "\n");
      expect(saved(text, other)).toEqual(pruned);
      const withoutComments = (some) => some.split("\n").filter((line) => line && !line.includes("né"));
      expect(withoutComments(text)).toEqual(withoutComments(write(entries.filter(isKept))));
      expect(text.split("né")).toHaveLength(write(entries).split("né").length);
    }),
    seeded(25),
  );
});

/** Each case runs in a process of its own, under a cap on memory and time. */
import { spawnSync } from "node:child_process";
import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { bin, project } from "../../test/support/project.js";

const capped = (app, ...args) =>
  spawnSync(process.execPath, ["--max-old-space-size=256", ...args], {
    cwd: app.folder,
    encoding: "utf8",
    timeout: 60_000,
  });

function run(source) {
  const app = project({
    "main.js": `import * as b from "bracework";\ntry { ${source}; console.log("done"); } catch (error) { console.log(error.code ?? error); }`,
  });
  return capped(app, "main.js").stdout.trim();
}

test.each([
  [
    "a template's length",
    'b.format("x".repeat(1_000_001))',
    'b.format("{0}".repeat(100_000) + "x".repeat(700_000), [1])',
  ],
  [
    "nesting",
    'b.format("{a:p:".repeat(100_000), { a: 1 })',
    'b.format("{a:p:".repeat(32) + "}".repeat(32), { a: 1 })',
  ],
  [
    "nested tags",
    'b.formatRich("<b>".repeat(50_000) + "</b>".repeat(50_000), {}, { b: String })',
    'b.formatRich("<b>".repeat(32) + "</b>".repeat(32), {}, { b: String })',
  ],
  ["a width", 'b.format("{0,999999999}", [1])', 'b.format("{0,99999}", [1])'],
  ["a precision", 'b.format("{0:F999999999}", [1])', 'b.format("{0:F9999}", [0.1])'],
  [
    "a numeric string's digits",
    'b.format("{0:N}", ["9".repeat(100_001)])',
    'b.format("{0:N} {0:X} {0:#,0} {0, number}", ["9".repeat(100_000)])',
  ],
  [
    "a numeric string's exponent",
    'b.format("{0, number}", ["1e999999999"])',
    'b.format("{0:N}", ["1e9999"])',
  ],
  [
    "readings with repeated names",
    'b.unformat("{a}{b}{c}{c}{b}{a}", "x".repeat(5000) + "y")',
    'b.unformat("{a}".repeat(200), "x".repeat(200))',
  ],
])("%s", (_name, past, within) => {
  expect([run(past), run(within)]).toEqual(["limit", "done"]);
});

test.each([
  [
    "templates",
    'for (let n = 0; n < 400_000; n++) b.format("{a" + n + "} {0:0.0 " + n + "}" + "x".repeat(200), { 0: 1, ["a" + n]: "" })',
  ],
  [
    "locales",
    'for (let n = 0; n < 20_000; n++) b.format("{0:N1} {0, plural, other {#}}", [n], { locale: "de-x-" + n })',
  ],
  [
    "counts",
    'for (let n = 0; n < 3_000_000; n++) b.format("{0, plural, other {#}}", [n / 1000], { locale: "ar-EG" })',
  ],
  ["templates read backwards", 'for (let n = 0; n < 60_000; n++) b.unformat("{a:N1}" + n, "1.0" + n)'],
])("the caches stay bounded over many %s", (_name, source) => {
  expect(run(source)).toBe("done");
});

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test.each([
  ["depth", "en.json", '{"a":'.repeat(1_000_000), "100 levels"],
  [
    "references",
    "en.json",
    Object.fromEntries([...times(30, (n) => [`k${n}`, `{{a}}$t(k${n + 1})$t(k${n + 1})`]), ["k30", "end"]]),
    "References may add",
  ],
  [
    "YAML aliases",
    "en.yml",
    `a0: &a0 x\n${times(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join("\n")}`,
    "Aliases may add",
  ],
  [
    "XML entities",
    "values/strings.xml",
    `<!DOCTYPE resources [${times(12, (n) => `<!ENTITY e${n} "${`&e${n + 1};`.repeat(10)}">`).join("")}<!ENTITY e12 "x">]><resources><string name="a">&e0;</string></resources>`,
    "ntities may add",
  ],
  ["size", "en.json", undefined, "MiB"],
])("a resource file's %s", (_name, file, content, message) => {
  const app = project({ [`locales/${file}`]: content ?? "" });
  if (!content) truncateSync(app.path(`locales/${file}`), 2 ** 30);
  expect(capped(app, bin, "generate", "locales", "--out", "out")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});

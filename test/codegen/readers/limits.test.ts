import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { evaluate, parseArithmetic } from "../../../codegen/common/arithmetic.js";
import { limits } from "../../../codegen/common/limits.js";
import { check } from "../../../codegen/pipeline.js";
import { generated } from "../../support/generate.js";
import { type Files, folderWith, read } from "../../support/read.js";

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
const chain = (count: number, link: (next: string) => string): object =>
  Object.fromEntries([
    ...times(count, (index) => [`k${index}`, link(`$t(k${index + 1})`)]),
    [`k${count}`, "end"],
  ]);
const plural = (rule: string): string =>
  `msgid ""\nmsgstr "Plural-Forms: plural=${rule};"\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"`;
const laughs = times(12, (index) => `<!ENTITY e${index} "${`&e${index + 1};`.repeat(10)}">`).join("");

test.each<[string, Files, RegExp]>([
  ["deep JSON", { "en.json": '{"a":'.repeat(100_000) }, /at most 100 levels/],
  ["deep YAML", { "en.yml": `a: ${"[".repeat(20_000)}${"]".repeat(20_000)}` }, /at most 100 levels/],
  ["deep XML", { "en.resx": "<a>".repeat(100_000) }, /at most 100 levels/],
  ["a long key above others", { "en.json": { ["k".repeat(3000)]: { a: "A" } } }, /2000 characters/],
  [
    "YAML aliases",
    { "en.yml": `a0: &a0 x\n${times(30, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join("\n")}` },
    /Aliases may add/,
  ],
  ["a YAML alias inside itself", { "en.yml": "a: &a\n  b: *a" }, /Define &a before/],
  [
    "XML entities",
    { "en.resx": `<!DOCTYPE root [${laughs}<!ENTITY e12 "ha">]><root>&e0;</root>` },
    /Entities may add/,
  ],
  [
    "an XML entity inside itself",
    { "en.resx": '<!DOCTYPE root [<!ENTITY e "&e;">]><root>&e;</root>' },
    /themselves/,
  ],
  [
    "an external XML entity",
    { "en.resx": '<!DOCTYPE root [<!ENTITY e SYSTEM "e.txt">]><root>&e;</root>', "e.txt": "x" },
    /isn't defined/,
  ],
  ["a long chain of references", { "en.json": chain(1000, (next) => next) }, /at most 32 references/],
  ["references that multiply", { "en.json": chain(12, (next) => next.repeat(10)) }, /References may add/],
  ["a deep plural rule", { "de.po": plural(`${"(".repeat(200)}n${")".repeat(200)}`) }, /at most 100 deep/],
  ["a long plural rule", { "de.po": plural("n+".repeat(5000) + "1") }, /2000 characters/],
  ["deep choices", { "en.json": { a: "{0,choice,0#".repeat(200) + "}".repeat(200) } }, /at most 100 deep/],
  ["deep blocks", { "en/a.hbs": "{{#if a}}".repeat(5000) }, /at most 100 levels/],
  ["deep inverse blocks", { "en/a.hbs": "{{~^a}}".repeat(5000) }, /at most 100 levels/],
  ["deep helpers", { "en/a.hbs": `{{#if ${"(f ".repeat(5000)}}}` }, /at most 100 levels/],
  ["an endless else if", { "en/a.hbs": `{{#if a}}${"{{else if a}}".repeat(5000)}` }, /at most 500/],
  ["a long path", { "en.json": { a: `{a${".b".repeat(5000)}}` } }, /at most 500 steps/],
  ["a constant inside itself", { "en.ts": "const a = { b: a }; export default a;" }, /refers to itself/],
  ["a wide conversion", { "en.json": { a: "%1$99999d" } }, /at most 9999/],
])("%s is refused", async (_, files, advice) => {
  expect((await read(files)).findings[0]).toMatchObject({
    severity: "fatal",
    message: expect.stringMatching(advice),
  });
});

test("a file that is too large is refused unread", async () => {
  const folder = folderWith({ "en.json": "{}" });
  truncateSync(join(folder, "en.json"), limits.fileBytes + 1);
  const { findings } = await check({ input: folder });
  expect(findings).toMatchObject([
    { code: "unreadable-file", message: "This file is larger than 64 MiB. Split it into bundles." },
  ]);
});

test("blocks that are closed, escaped or in a comment are no nesting", async () => {
  const text = "{{#if a}}x{{^}}y{{/if}}\\{{#if a}}{{!-- {{b}} {{#if a}} --}}{{! (( }}".repeat(200);
  expect((await read({ "en/a.hbs": text })).findings).toEqual([]);
});

test("a long flat chain is no nesting", async () => {
  const constants = times(200, (index) => `const s${index + 1} = s${index} + "b";`).join("\n");
  const { messages, findings } = await read({
    "en.ts": `const s0 = "a"; ${constants}
      export default { sum: ${times(20_000, () => '"c"').join(" + ")}, linked: s200, text: "" + 1 + 2, added: 1 + 2 + "" };`,
  });
  expect(messages()).toEqual({ sum: "c".repeat(20_000), linked: `a${"b".repeat(200)}`, text: "12" });
  expect(findings).toMatchObject([{ key: "added" }]);
  const rule = `${times(120, (index) => `n==${index + 2}?1:`).join("")}n!=1`;
  expect([0, 1, 121].map((n) => evaluate(parseArithmetic(rule), n))).toEqual([1, 0, 1]);
});

test("the longest else if is compiled, and runs", async () => {
  const links = times(limits.chain, (index) => `{{else if a${index}}}${index}`).join("");
  const { value } = await generated({ "en/a.hbs": `{{#if b}}b${links}{{/if}}` });
  expect(value(`Object.values(m)[0]({ a${limits.chain - 1}: true })`)).toBe(`${limits.chain - 1}`);
});

test("the longest path is compiled, and runs", async () => {
  const { value } = await generated({ en: { a: `{a${".b".repeat(limits.chain - 1)}}` } });
  const steps = `let a = "end"; for (let step = 1; step < ${limits.chain}; step++) a = { b: a };`;
  expect(value("m.a({ a })", steps)).toBe("end");
});

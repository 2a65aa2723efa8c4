import { SourceMap } from "node:module";
import fc from "fast-check";
import { expect, test } from "vitest";
import { literalCode } from "../../../codegen/plugin/literals/code.js";
import { compileLiterals } from "../../../codegen/plugin/literals/index.js";
import { format, inspect } from "../../../src/index.js";
import * as pieces from "../../../src/render/literal.js";
import * as runtime from "../../../src/runtime.js";
import { project } from "../../support/project.js";
import { seeded } from "../../support/runs.js";
import { wellShaped } from "../../syntax/random.js";
import { valid } from "../../syntax/templates.js";

function outcome(call) {
  try {
    return call();
  } catch ({ name, code, message, template, index }) {
    return { name, code, message, template, index };
  }
}

const fitting = {
  number: [0, 1, -2.5, 1234567.891, 12n, "3.50"],
  date: [new Date(1.7e12)],
  count: [0, 1, 1.04, 2, 5, 21, 3n],
  forms: [0, 1, 1.04, 2, 5, ["x"]],
  select: ["a", true, "zz", 1, null, undefined],
  list: [
    [],
    [1],
    ["x", 2],
    [1, null, new Date(0)],
    [[1, 2], [3]],
    [
      { a: 1, b: null },
      { a: "x", b: { c: 2 } },
    ],
  ],
};
const anyValue = [...Object.values(fitting).flat(), "text", null, undefined, {}, new Date(NaN)];

/** Most values suit their placeholder, so that branches are reached. */
function argsFor(template, choices) {
  const args = {};
  for (const [place, { name, kind }] of (inspect(template).placeholders ?? []).entries()) {
    const choice = choices[place % choices.length];
    const values = (choice % 7 && fitting[kind]) || anyValue;
    const steps = name.split(/[.[\]]+/).filter(Boolean);
    const owner = steps.slice(0, -1).reduce((one, step) => (one[step] = { ...one[step] }), args);
    if (!name.includes("[]")) owner[steps.at(-1)] ??= values[choice % values.length];
  }
  return args;
}

test("a compiled literal prints and throws as format does", () => {
  const templates = fc.oneof(
    wellShaped,
    fc.constantFrom(
      ...valid.map(([template]) => template),
      "{n, plural, offset:1 =0 {none} one {# and {m:p:{} cat|{} cats}} other {#}} {n, selectordinal, two {#nd} other {#th}}",
      "{n, plural, one {{n:N0} hour} other {{n:N0} hours}} {m,-9:p:{:N1} star|{:N1} stars}",
      "{a:plain} {b,6:upper} {c:substr(1,2)} {d:url} {e:slug} {f:mask(#-#)} {g, number, percent} {h, date, long}",
      "{xs,20:list:{:list:{}|+}|, | and } {ys:list:{:N1}}",
    ),
  );
  const options = fc.constantFrom(
    undefined,
    { locale: "pl" },
    { locale: "ar-EG", timeZone: "Asia/Tokyo" },
    { locale: "invariant", now: 1.6e12 },
    { locale: "?" },
  );
  const seen = { printed: 0, thrown: 0 };
  fc.assert(
    fc.property(templates, fc.array(fc.nat(), { minLength: 6 }), options, (template, choices, given) => {
      const code = literalCode(template, { literal: "pieces", runtime: "runtime" });
      expect(code === undefined).toBe(inspect(template).error !== undefined);
      if (code === undefined) return;
      const compiled = new Function("pieces", "runtime", `return ${code}`)(pieces, runtime);
      const args = argsFor(template, choices);
      const expected = outcome(() => format(template, args, given));
      expect(outcome(() => compiled(args, given))).toEqual(expected);
      seen[typeof expected === "string" ? "printed" : "thrown"]++;
    }),
    seeded(3000),
  );
  expect(Math.min(seen.printed, seen.thrown)).toBeGreaterThan(0);
});

test("a module does what it did, and only sure calls are changed", () => {
  const source = `#!/usr/bin/env node
    import { format as f, template } from "bracework"; import * as all from "bracework"; import { format } from "node:util"
    const $bracework0 = "taken", name = "{x}"
    f("alone")
    const early = hoisted();
    function hoisted() { return f(\`A {x:N1}\`, /* args */ { x: 1 },); }
    const shadowed = (f) => f("B {x}", {});
    const refused = () => { try { return f("{x", {}); } catch (error) { return error.code; } };
    export default [
      early, shadowed((text) => text), format("C %s", 1), f(name, { x: $bracework0 }), all.format("D {x}", { x: f("E {0}", [2]) }),
      template("F {x}")({ x: 1.5 }, { locale: "de" }), f("A {x:N1}", ...[{ x: 2 }]), refused(), f("G",),
    ];`;
  const { code } = compileLiterals(source);
  const app = project({ "before.js": source, "after.js": code });
  const run = (name) => app.evaluate(`import all from "./${name}.js"; done(all);`);
  expect(run("after")).toEqual(run("before"));
  expect(run("after")).toHaveLength(9);
  expect(code.match(/\b(f|format|template)\([^,)]+/g)).toEqual([
    'f("B {x}"',
    'f("{x"',
    'format("C %s"',
    "f(name",
  ]);
  expect(compileLiterals('import { format } from "bracework"; format(text);')).toBeUndefined();
});

test("the source map leads back to the user's lines", () => {
  const { code, map } = compileLiterals(
    'import { format } from "bracework";\nformat(`a\nb\n{x}`, { x });\nlast();',
  );
  const line = code.split("\n").indexOf("last();");
  expect([line, new SourceMap(JSON.parse(map.toString())).findEntry(line, 0).originalLine]).toEqual([2, 4]);
});

/** The stages depend on each other one way, and no folder grows past what can be taken in at a glance. */
import { posix } from "node:path";
import { ts } from "ts-morph";
import { expect, test } from "vitest";
import { groupBy } from "../../codegen/common/group-by.js";
import { contentsOf } from "../support/generate.js";
import { root } from "../support/project.js";

const base = ["findings", "common"];
const stages = ["discover", "readers", "assemble", "check", "lower", "emit", "output", "entries", "usage"];
const before = (stage) => [...base, "config", ...stages.slice(0, stages.indexOf(stage))];
const front = [...base, "config", "pipeline.ts", "watch.ts"];

/** What each part of `codegen` may import, besides itself and `src`. */
const allowed = {
  findings: ["common"],
  common: [],
  config: base,
  syntaxes: base,
  // This folder only keeps the accessors of older releases working.
  compat: [...base, "syntaxes"],
  discover: [...before("discover"), "compat"],
  readers: before("readers"),
  assemble: [...before("assemble"), "syntaxes", "compat"],
  check: [...before("check"), "syntaxes", "compat"],
  lower: [...before("lower"), "syntaxes"],
  emit: [...before("emit"), "syntaxes"],
  output: before("output"),
  entries: before("entries"),
  usage: [...before("usage"), "syntaxes"],
  // These take the pipeline's results apart, so they use the stages' own helpers.
  edit: [...front, ...stages, "syntaxes"],
  report: [...front, "check", "assemble"],
  pipeline: [...base, "config", "compat", ...stages],
  "pipeline.ts": ["pipeline", ...stages],
  watch: [...base, "config", "pipeline.ts"],
  "watch.ts": [...front, "watch"],
  cli: [...front, "edit", "report"],
  // The plugin lays the printed code out in ways of its own.
  plugin: [...front, "emit"],
  "index.ts": front,
};

/** Every relative import, of types too, static or not. */
function importsOf(path, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName, pos }) => ({
      target: posix.join(posix.dirname(path), fileName).replace(/\.js$/, ".ts"),
      isType: /\b(import|export) type [^;]*$/.test(text.slice(0, pos)),
    }));
}

function isAllowed(path, { target, isType }) {
  const [[fromTop, from], [toTop, to]] = [path.split("/"), target.split("/")];
  if (toTop === "src" || (fromTop === toTop && from === to)) return true;
  if (fromTop === "src") return false;
  // A stage's index runs it, and only the pipeline does that.
  if (stages.includes(to) && target === `codegen/${to}/index.ts`) return from.startsWith("pipeline");
  // What stands in front of the pipeline may name the types that it returns.
  if (allowed[from]?.includes("watch.ts") && isType && stages.includes(to)) return true;
  return allowed[from]?.includes(to) ?? false;
}

function faultsIn(files) {
  const imports = new Map(Object.entries(files).map(([path, text]) => [path, importsOf(path, text)]));
  const faults = [...imports].flatMap(([path, own]) =>
    own.filter((one) => !isAllowed(path, one)).map(({ target }) => `${path} may not import ${target}`),
  );
  const cleared = new Set();
  const visit = (path, chain) => {
    if (chain.includes(path))
      faults.push(`cycle: ${[...chain.slice(chain.indexOf(path)), path].join(" → ")}`);
    if (chain.includes(path) || cleared.has(path)) return;
    for (const { target } of imports.get(path) ?? []) visit(target, [...chain, path]);
    cleared.add(path);
  };
  for (const path of imports.keys()) visit(path, []);
  return faults;
}

const source = Object.fromEntries(
  ["src", "codegen"].flatMap((top) =>
    Object.entries(contentsOf(root + top)).map(([path, text]) => [`${top}/${path}`, text]),
  ),
);

test("there is no cycle, and no import against the direction", () => {
  expect(faultsIn(source)).toEqual([]);
});

test.each([
  [
    "codegen/readers/json.ts",
    'import { qt } from "../syntaxes/qt.js";',
    "may not import codegen/syntaxes/qt.ts",
  ],
  [
    "codegen/config/load.ts",
    'import type { RawFile } from "../readers/raw.js";',
    "may not import codegen/readers/raw.ts",
  ],
  [
    "codegen/findings/place.ts",
    'await import("../config/keys.js");',
    "may not import codegen/config/keys.ts",
  ],
  [
    "codegen/plugin/vite.ts",
    'import { emit } from "../emit/index.js";',
    "may not import codegen/emit/index.ts",
  ],
  [
    "codegen/emit/file.ts",
    'import { checkBundles } from "../check/index.js";',
    "may not import codegen/check/index.ts",
  ],
  [
    "codegen/cli/check.ts",
    'import { summarise } from "../check/summary.js";',
    "may not import codegen/check/summary.ts",
  ],
  [
    "src/format.ts",
    'export { limits } from "../codegen/common/limits.js";',
    "may not import codegen/common/limits.ts",
  ],
  ["codegen/readers/data/tree.ts", 'import type { X } from "./nested.js";', "cycle: codegen/readers/data/"],
])("%s with `%s` is a fault", (path, line, fault) => {
  expect(faultsIn({ ...source, [path]: `${line}\n${source[path]}` })).toContainEqual(
    expect.stringContaining(fault),
  );
});

test("only editors import editors, and a descriptor loads its reader and its editor on demand", () => {
  const isEditor = (path) => path.startsWith("codegen/readers/editors/");
  const isDescriptor = (path) => path.startsWith("codegen/readers/descriptors/");
  const eager = Object.entries(source).filter(([path, text]) =>
    isDescriptor(path)
      ? /^import (?!type )/m.test(text)
      : !isEditor(path) && importsOf(path, text).some(({ target }) => isEditor(target)),
  );
  expect(eager.map(([path]) => path)).toEqual([]);
});

test("a folder holds at most 20 files, and the root of codegen 5", () => {
  const crowded = [...groupBy(Object.keys(source), posix.dirname)].filter(
    ([folder, files]) => files.length > (folder === "codegen" ? 5 : 20),
  );
  expect(crowded.map(([folder]) => folder)).toEqual([]);
});

import { expect, test } from "vitest";
import { splitBundles } from "../../../codegen/emit/layouts/split.js";
import { runGeneration } from "../../../codegen/pipeline.js";
import { planFiles } from "../../../codegen/plugin/split/plan.js";
import * as runtime from "../../../src/runtime.js";
import { project } from "../../support/project.js";

const chunk = (fileName, messages, { imports = [], lazy = [] } = {}) => ({
  fileName,
  isEntry: fileName.startsWith("main"),
  imports,
  dynamicImports: lazy,
  messages,
});

/** The messages that each chunk's route fetches. */
function fetched(chunks) {
  const { routes, routeOf } = planFiles(chunks);
  return Object.fromEntries(
    [...routeOf].map(([name, route]) => [name, routes[route].flatMap(({ numbers }) => numbers).sort()]),
  );
}

test("a route fetches what it and its imports name, less what is there on every way to it", () => {
  expect(
    fetched([
      chunk("main", [1], { lazy: ["a", "b", "empty"] }),
      chunk("a", [1, 2, 3], { imports: ["shared"], lazy: ["inner"] }),
      chunk("b", [2], { lazy: ["inner"] }),
      chunk("shared", [4]),
      chunk("inner", [2, 3, 5]),
      chunk("empty", [1]),
    ]),
  ).toEqual({ main: [1], a: [2, 3, 4], b: [2], inner: [3, 5] });
});

test("routes that import each other, and a second page, each get what they may lack", () => {
  expect(
    fetched([
      chunk("main", [1], { lazy: ["a"] }),
      chunk("main2", [], { lazy: ["b"] }),
      chunk("a", [1, 2], { lazy: ["b"] }),
      chunk("b", [1, 2, 3], { lazy: ["a"] }),
    ]),
  ).toEqual({ main: [1], a: [2], b: [1, 2, 3] });
});

test("messages that travel together are numbered in a row, and equal routes share a file", () => {
  const { places, routes, routeOf } = planFiles([
    chunk("main", [], { lazy: ["a", "b", "twin"] }),
    chunk("a", [10, 20, 30]),
    chunk("b", [20]),
    chunk("twin", [20]),
  ]);
  expect([...places]).toEqual([
    [10, 0],
    [30, 1],
    [20, 2],
  ]);
  expect(routes[routeOf.get("a")]).toEqual([
    { first: 0, numbers: [10, 30] },
    { first: 2, numbers: [20] },
  ]);
  expect(routeOf.get("twin")).toBe(routeOf.get("b"));
});

test("a text file imports nothing, and may load before the helpers that it calls", async () => {
  const app = project({
    "locales/en.json": { title: "Shop", sum: "{n}" },
    "locales/de.json": { sum: "{n:N1}" },
  });
  const { compiled } = await runGeneration({
    input: app.path("locales"),
    out: app.path("i18n"),
    syntax: "composite",
  });
  const { helpersOf, textFile } = splitBundles(await compiled());
  expect(textFile("de", [{ first: 7, numbers: [0] }])).toEqual({
    text: 'export default $=>{return[[7,"Shop"]]};\n',
    hasFunctions: false,
  });

  const helpers = {};
  const { text } = textFile("de", [{ first: 0, numbers: [1] }]);
  const [[, sum]] = new Function(text.replace("export default", "return"))()(helpers);
  expect([helpersOf(0), helpersOf(1)]).toEqual([[], ["numberPrinter", "orAsItIs", "printValue"]]);
  for (const name of helpersOf(1)) helpers[name] = runtime[name];
  expect(sum(runtime.contextResolver({ locale: "de" })(), { n: 1.26 })).toBe("1,3");
});

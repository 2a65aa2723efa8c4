import { expect, test } from "vitest";
import { handlebars } from "../../../codegen/syntaxes/handlebars/index.js";
import { loneTemplate } from "../../../codegen/syntaxes/handlebars/scope.js";
import { java } from "../../../codegen/syntaxes/java/index.js";
import { polyglot } from "../../../codegen/syntaxes/polyglot.js";
import { lowered } from "../../support/lowered.js";

const scope = { locale: "en", isBase: true, key: "", formats: [], warn() {}, takes: () => true };

function everythingIn(value) {
  return typeof value === "object" && value !== null
    ? [value, ...Object.values(value).flatMap(everythingIn)]
    : [];
}

const ofKind = (body, kind) => everythingIn(body).filter((one) => one.kind === kind);
const factoriesIn = (body) => ofKind(body, "made").map(({ factory }) => factory);
const helpersIn = (body) => ofKind(body, "helper").map(({ name }) => name);

/** The names that the `let` nodes of this very body hold. */
const heldBy = (body) => body.flatMap((node) => (node.kind === "let" ? node.read.steps.join(".") : []));

test("plain text stays a string", () => {
  expect([lowered("Hello"), lowered(""), lowered("a {{b}} {'c'}")]).toEqual(["Hello", "", "a {b} c"]);
});

test("a placeholder is a call of its printer on a typed reference", () => {
  expect(lowered("Hi {user.name}!")).toEqual([
    "Hi ",
    {
      kind: "print",
      value: {
        kind: "call",
        callee: { kind: "helper", name: "printValue" },
        args: [
          { kind: "read", loop: 0, steps: ["user", "name"], optional: [], isDirect: false },
          { kind: "input", name: "context" },
          { kind: "data", data: "user.name" },
        ],
      },
    },
    "!",
  ]);
});

test.each([
  ["{n, plural, one {a} other {b}}", "pluralRule", ["", "one"]],
  ["{n, plural, =1 {a} other {{n:N1}}}", "agreeingPlural", ["", "=1"]],
  ["{g, select, f {a} other {b}}", undefined, [null, "f"]],
  ["{n:cond:a|b}", "condTest", [0, 1]],
  [polyglot.parse("a |||| b", scope), undefined, [0, 1]],
])("%j is a match", (message, factory, keys) => {
  const [{ subject, cases }] = ofKind(lowered(message), "match");
  expect([factoriesIn(subject)[0], cases.map(({ key }) => key)]).toEqual([factory, keys]);
});

test("a rule of another syntax is arithmetic, and no code", () => {
  expect(ofKind(lowered(java.parse("{0,choice,0#none|1<many}", scope)), "rule")).toEqual([
    { kind: "rule", rule: { operator: "?:", operands: [{ operator: ">", operands: ["n", 1] }, 1, 0] } },
  ]);
});

test("an item, an outer item and a position are references to their loops, with no marker in a path", () => {
  const body = lowered(
    handlebars.parse("{{#each a}}{{#each b}}{{../x}}{{y}}{{#if @last}}.{{/if}}{{/each}}{{/each}}", {
      ...scope,
      templates: () => loneTemplate,
    }),
  );
  const reads = new Set(ofKind(body, "read").map(({ loop, steps }) => `${loop} ${steps}`));
  expect([...reads].sort()).toEqual(["0 a", "1 b", "1 x", "2 y"]);
  expect(ofKind(body, "variable").map(({ loop, role }) => `${loop} ${role}`)).toEqual([
    "2 index",
    "2 length",
  ]);
});

test("an argument that is read twice is held in the innermost body that has both reads", () => {
  const body = lowered("{once} {g, select, a {{inner}{inner}{both}} other {{both}}}");
  const [{ cases }] = ofKind(body, "match");
  expect([heldBy(body), heldBy(cases.find(({ key }) => key === "a").body)]).toEqual([["both"], ["inner"]]);
});

test("an argument inside a loop is read before it, and an item's field inside", () => {
  const body = lowered("{xs:list:{unit}{.a}{.a}|{.a}}");
  const [{ forms }] = ofKind(body, "loop");
  expect([heldBy(body), ...forms.map(heldBy)]).toEqual([["unit"], ["a"], []]);
});

test("only what the argument's type allows brings in code", () => {
  expect(factoriesIn(lowered("{d}"))).toEqual([]);
  expect(factoriesIn(lowered("{d}", { base: "{d:t}" }))).toEqual(["dateOr", "bareDatePrinter"]);
  expect(helpersIn(lowered("{s}", { base: "{s:upper}" }))).toEqual(["printText"]);
  expect(factoriesIn(lowered("{x:N1}", { base: "{x}" }))).toEqual(["orAsItIs", "numberPrinter"]);
});

test("a literal takes any value, in the call's locale, and places its errors", () => {
  const body = lowered("{n, plural, other {{d}}}", {
    signature: undefined,
    locale: undefined,
    placesErrors: true,
  });
  expect(factoriesIn(body)).toEqual(["ruleIn", "dateOr", "bareDatePrinter"]);
  const placed = ofKind(body, "call").filter(({ callee }) => callee.name === "callAt");
  expect(placed.map(({ args }) => args[1].data)).toEqual([0, 19]);
});

test("only rich text has tags", () => {
  expect(lowered("<b>x</b>")).toBe("<b>x</b>");
  expect(lowered("<b>x</b><br>", { isRich: true })).toEqual([
    { kind: "tag", name: "b", children: "x", orText: undefined },
    { kind: "tag", name: "br", children: "", orText: "<br>" },
  ]);
});

/** Random templates print as the handlebars package prints them, white space included. */
import fc from "fast-check";
import Handlebars from "handlebars";
import { expect, test } from "vitest";
import { accessorsOf } from "../../support/accessors.js";
import { seeded } from "../../support/runs.js";

/** Every object of the data has this shape, so that any path has a value in any block. */
const data = (depth) =>
  fc.record({
    text: fc.constantFrom("", "a<b>&", 'say "x"', "two\nlines\n", "é"),
    n: fc.constantFrom(0, 1, -2.5, 1234),
    flag: fc.constantFrom(true, false, null, undefined, "", 0, "0", [], [0], {}),
    words: fc.uniqueArray(fc.constantFrom("", "w", "<", 7), { maxLength: 3 }),
    rows: depth > 0 ? fc.array(data(depth - 1), { maxLength: 2, size: "max" }) : fc.constant([]),
    inner: depth > 0 ? fc.option(data(depth - 1)) : fc.constant(null),
  });

/** `next(n)` picks a number below `n`. `up` is how many `../` there are to take. */
function template(next, at) {
  const pick = (...choices) => choices[next(choices.length)];
  const tag = (inside) => `{{${pick("", "", "", "~")}${inside}${pick("", "", "", "~")}}}`;
  const line = (inside) => pick("", "", "\n", "\n  ", " ") + tag(inside) + pick("", "", "\n", " \n", " ");
  const owner = () =>
    pick("", "this.", "./", "@root.", "../".repeat(next(at.up + 1)), ...at.names.map((name) => `${name}.`));
  const body = (changes = {}) => template(next, { ...at, depth: at.depth + 1, ...changes });
  const otherwise = () =>
    pick(
      () => "",
      () => line(pick("else", "^")) + body(),
      () => line(`else if ${owner()}flag`) + body(),
    )();
  const block = (name, subject, inside) =>
    line(`#${name} ${subject}`) + inside + otherwise() + line(`/${name}`);
  const position = () => pick("@index", "@first", "@last", `@${"../".repeat(next(at.loops))}index`);
  const entered = (name, field, changes) => {
    const named = pick(undefined, `x${at.depth}`);
    // From the nearest object, so that the block's context is never the one around it.
    const inside = body({ up: at.up + 1, names: named ? [...at.names, named] : at.names, ...changes });
    return block(name, field + (named ? ` as |${named}|` : ""), inside);
  };
  const pieces = [
    () => pick("a", " ", "\n", "\n\n", "  b { c: d } ", "\t", "<p>", "\\{{no}} "),
    () => tag(owner() + pick("text", "n")),
    () => `{{{${owner()}text}}}`,
    () => line(pick("! note ", "!-- {{x}} --")),
    () => (at.loops > 0 ? tag(position()) : ""),
    () =>
      at.isPartial
        ? ""
        : line(`> ${pick("one", "two")}${pick("", " this", " @root", ' text="<lit>"', " n=@root.n")}`),
    () =>
      block(
        pick("if", "unless"),
        owner() + pick("flag", "text", "n", "n includeZero=true", "rows", "inner", "words.length"),
        body(),
      ),
    () => (at.loops > 0 ? block(pick("if", "unless"), position(), body()) : ""),
    () => entered("each", "rows", { loops: at.loops + 1 }),
    () => entered("with", "inner"),
    () =>
      block(
        "each",
        `${owner()}words`,
        pick("{{this}},", "{{.}}{{#if this}}!{{/if}}\n", "{{../text}}{{#unless @last}};{{/unless}}"),
      ),
  ];
  return Array.from({ length: next(5) }, () => pieces[next(at.depth < 3 ? pieces.length : 6)]()).join("");
}

function texts(count, seed, isPartial) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 100_003 });
  let drawn = 0;
  const next = (below) => (below > 0 ? numbers[drawn++ % numbers.length] % below : 0);
  return Array.from({ length: count }, () =>
    template(next, { depth: 0, up: 0, loops: 0, names: [], isPartial }),
  );
}

test("random templates and partials", async () => {
  const options = seeded(400);
  let compared = 0;
  for (let round = 0; round < 4; round++) {
    const seed = options.seed + round;
    const [one, two] = texts(50, seed, true).filter((text) => text.length > 30);
    const templates = texts(options.numRuns / 4, seed + 100, false);
    const files = Object.fromEntries(templates.map((text, index) => [`t${index}.hbs`, text]));
    const { m, findings } = await accessorsOf({ ...files, "one.hbs": one, "two.hbs": two });
    expect(findings).toEqual([]);
    const samples = structuredClone(fc.sample(data(3), { seed, numRuns: 6 }));
    for (const [key, text] of Object.entries(files)) {
      const owner = Handlebars.compile(text);
      for (const args of samples) {
        expect(m[key](args), JSON.stringify({ text, one, two })).toBe(
          owner(args, { partials: { one, two } }),
        );
        compared++;
      }
    }
  }
  expect(compared).toBe(options.numRuns * 6);
});

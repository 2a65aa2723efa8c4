/** Random Handlebars templates, with the layouts, partials, helpers and messages that they use. */
import fc from "fast-check";

/** Every object of the data has this shape, so that any path has a value in any block. */
export const data = (depth) =>
  fc.record({
    text: fc.constantFrom("", "a<b>&", 'say "x"', "two\nlines\n", "é"),
    n: fc.constantFrom(0, 1, -2.5, 1234),
    flag: fc.constantFrom(true, false, null, undefined, "", 0, "0", [], [0], {}),
    words: fc.uniqueArray(fc.constantFrom("", "w", "<", 7), { maxLength: 3 }),
    table: fc.constantFrom({}, { a: 1, "b<": "&" }, ["x", "y"]),
    rows: depth > 0 ? fc.array(data(depth - 1), { maxLength: 2, size: "max" }) : fc.constant([]),
    inner: depth > 0 ? fc.option(data(depth - 1)) : fc.constant(null),
  });

export const formats = `import { raw } from "bracework";
export const join = (/** @type {string} */ a, /** @type {string} */ b, /** @type {{ hash: { by?: string } }} */ { hash }) =>
  a + (hash.by ?? "+") + b;
export const bold = (/** @type {string} */ text) => raw("<b>" + text.length + "</b>");
export const above = (/** @type {number} */ n, /** @type {number} */ least) => n > least;
export const ifLong = (/** @type {string} */ text, options) => (text.length > 2 ? options.fn() : options.inverse());
`;

export const catalogs = {
  en: { hi: "Hi <{text}> & {n}", bye: "Bye" },
  de: { hi: "{n} & Hallo {text}", bye: "Tschüss <3" },
};

/**
 * `next(n)` picks a number below `n`. In `at`, `up` is how many `../` there are to take, `partials` and `layouts` are
 * those that the text may name, and `isLayout` says whether it may print its caller's block.
 */
function template(next, at) {
  const pick = (...choices) => choices[next(choices.length)];
  const choose = (...makers) => pick(...makers)();
  const tag = (inside) => `{{${pick("", "", "", "~")}${inside}${pick("", "", "", "~")}}}`;
  const line = (inside) => pick("", "", "\n", "\n  ", " ") + tag(inside) + pick("", "", "\n", " \n", " ");
  const owner = () =>
    pick("", "this.", "./", "@root.", "../".repeat(next(at.up + 1)), ...at.names.map((name) => `${name}.`));
  const body = (changes = {}) => template(next, { ...at, depth: at.depth + 1, ...changes });
  const position = () => pick("@index", "@first", "@last", `@${"../".repeat(next(at.loops))}index`);
  const number = () => pick(`${owner()}n`, `${owner()}n`, "1", at.loops > 0 ? "@index" : "0");
  const string = (depth = 0) =>
    depth > 1
      ? '"<lit>"'
      : choose(
          () => `${owner()}text`,
          () => `${owner()}text`,
          () => pick('"é"', '""', "'<lit>'"),
          () => `(join ${string(depth + 1)} ${string(depth + 1)}${pick("", ` by=${string(depth + 1)}`)})`,
          () => `(t "hi" text=${string(depth + 1)} n=${number()})`,
        );
  const condition = (depth = 0) =>
    choose(
      () => owner() + pick("flag", "text", "n", "rows", "inner", "words.length"),
      () => `${owner()}flag`,
      () => (at.loops > 0 ? position() : "true"),
      () => `(${pick("eq", "ne")} ${string(1)} ${string(1)})`,
      () => `(above ${number()} ${number()})`,
      () => (depth > 1 ? "null" : `(not ${condition(depth + 1)})`),
      () => (depth > 1 ? "0" : `(${pick("and", "or")} ${condition(depth + 1)} ${condition(depth + 1)})`),
    );
  const otherwise = () =>
    choose(
      () => "",
      () => line(pick("else", "^")) + body(),
      () => line(`else if ${condition()}`) + body() + (at.depth < 2 ? otherwise() : ""),
    );
  const block = (name, subject, inside) =>
    line(`#${name} ${subject}`) + inside + otherwise() + line(`/${name}`);
  const entered = (name, field, changes) => {
    const named = pick(undefined, `x${at.depth}`);
    // From the nearest object, so that the block's context is never the one around it.
    const inside = body({ up: at.up + 1, names: named ? [...at.names, named] : at.names, ...changes });
    return block(name, field + (named ? ` as |${named}|` : ""), inside);
  };
  const given = () =>
    pick("", "", " this", " @root") +
    choose(
      () => "",
      () => ` text=${string()}`,
      () => ` n=${number()} flag=${condition(1)}`,
      () => ` flag=${pick("true", "false", "null")} words=@root.words`,
    );
  // Handlebars loses a block's parameters inside an inline partial.
  const inline = (name) =>
    line(`#*inline "${name}"`) + body({ names: [], layouts: [], isLayout: false }) + line("/inline");
  const layout = (name) =>
    line(`#> ${name}${given()}`) + pick("", inline("aside")) + body() + line(`/${name}`);

  const leaves = [
    () => pick("a", " ", "\n", "\n\n", "  b { c: d } ", "\t", "<p>", "\\{{no}} "),
    () => tag(owner() + pick("text", "n")),
    () => `{{{${owner()}text}}}`,
    () => line(pick("! note ", "!-- {{x}} --")),
    () => (at.loops > 0 ? tag(position()) : ""),
    () => tag(pick(`join ${string()} ${string()}`, `bold ${string()}`, `above ${number()} 0`)),
    () => tag(pick('t "bye"', `t "messages:hi" text=${string()} n=${number()}`)),
    () => (at.partials.length > 0 ? line(`> ${pick(...at.partials)}${given()}`) : ""),
    () => (at.isLayout ? line(`> @partial-block${pick("", given())}`) : ""),
  ];
  const blocks = [
    () => block(pick("if", "unless"), pick(condition(), condition(), `${owner()}n includeZero=true`), body()),
    () => entered("each", "rows", { loops: at.loops + 1 }),
    () => entered("with", "inner"),
    () => line(`#ifLong ${string()}`) + body() + pick("", line("else") + body()) + line("/ifLong"),
    () =>
      block(
        "each",
        `${owner()}words`,
        pick("{{this}},", "{{.}}{{#if this}}!{{/if}}\n", "{{../text}}{{#unless @last}};{{/unless}}"),
      ),
    () => block("each", `${owner()}table`, "{{@key}}:{{this}}{{#unless @last}},{{/unless}}"),
    () => (at.layouts.length > 0 ? layout(pick(...at.layouts)) : ""),
    () => (at.layouts.length > 0 ? layout(pick(...at.layouts)) : ""),
    () => (at.isLayout ? line(`#> aside${given()}`) + body() + line("/aside") : ""),
  ];
  const piece = () => choose(...leaves, ...(at.depth < 3 ? blocks : []));
  if (at.depth > 0 || at.isLayout || at.layouts.length === 0 || next(3) > 0)
    return Array.from({ length: next(5) + (at.isLayout && at.depth === 0 ? 4 : 0) }, piece).join("");
  // An inline partial at the top serves the template, and hides a file of its name from the partials that it calls.
  const name = pick("local", "one");
  const own = template(next, { ...at, depth: 2, partials: [], layouts: [] });
  return line(`#*inline "${name}"`) + own + line("/inline") + body({ partials: [...at.partials, name] });
}

/** Two partials, two layouts of which one wraps the other, and `count` templates. */
export function randomFolder(count, seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 100_003 });
  let drawn = 0;
  const next = (below) => (below > 0 ? numbers[drawn++ % numbers.length] % below : 0);
  const text = (at, test = /[\s\S]{30}/) => {
    const drawnText = template(next, {
      depth: 0,
      up: 0,
      loops: 0,
      names: [],
      partials: [],
      layouts: [],
      ...at,
    });
    return test.test(drawnText) && drawnText.length < 900 ? drawnText : text(at, test);
  };
  const partials = ["one", "two"];
  const shared = {
    one: text({}),
    two: text({ partials: ["one"] }),
    base: text({ partials, isLayout: true }, /> @partial-block/),
    page: text({ partials, layouts: ["base"], isLayout: true }, /#> base/),
  };
  const templates = Array.from({ length: count }, () => text({ partials, layouts: ["base", "page"] }, /^/));
  return { shared, templates };
}

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FormatError } from "../../src/error.js";
import { compileRichTemplate } from "../../src/render/rich.js";
import { engineFor } from "../../src/settings.js";
import { pairTags } from "../../src/syntax/tags.js";
import { kindOf, looksLikeDate, usesOf } from "../../src/tree/uses.js";
import { allParts } from "../../src/tree/walk.js";
import { project } from "../support/project.js";
import { seeded } from "../support/runs.js";
import { anyTemplate } from "./random.js";
import { malformed, valid } from "./templates.js";

function exactKindOf(part) {
  if (part.type === "test") return part.by === "compare" ? "count" : part.by;
  if (part.also === "boolean")
    return looksLikeDate(part) ? "date-or-short" : part.orPattern ? "short-or-date" : "short";
  const kind = kindOf(part);
  if (part.format?.isBuiltIn && part.format.name === "duration") return "duration";
  return /number|date/.test(kind) && part.format.type !== "pattern" ? `intl-${kind}` : kind;
}

/** The run-time parser's verdict, in the words that `Verdict` below gives the type parser's. */
function verdict(template, { formats = [], tags = false, ...settings } = {}) {
  const engine = engineFor({
    ...settings,
    formats: Object.fromEntries(formats.map((name) => [name, String])),
  });
  try {
    const message = engine.parse(template);
    if (tags) compileRichTemplate(template, engine);
    const uses = usesOf(message).filter(
      ({ path, part, isEcho }) => !path.includes("[#]") && !(isEcho && part.format?.type === "bare"),
    );
    const tagParts = tags
      ? [...allParts(pairTags(message, () => {}))].filter((part) => part.type === "tag")
      : [];
    return {
      uses: [
        ...new Set([
          ...uses.flatMap(({ path, optional, part }) => {
            const steps = path.map((step, index) => (optional.includes(index + 1) ? `${step}?` : step));
            return part.by === "isnull" ? [] : `${steps.join(".")}:${exactKindOf(part)}`;
          }),
          ...tagParts.map(({ name }) => `<${name}>`),
        ]),
      ],
    };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return { error };
  }
}

const prelude = `
import type { RulesOf } from "./node_modules/bracework/dist/src/syntax/grammar.js";
import type { Parsed } from "./node_modules/bracework/dist/src/types/parsed.js";
type Verdict<U, At extends string = ""> =
  U extends { failure: infer M } ? M
  : U extends { tag: infer N extends string } ? \`<\${N}>\`
  : U extends string ? \`\${U}:value\`
  : Step<U> extends [infer N extends string, infer K]
    ? (N extends "[]" | "[]?" ? (At extends \`\${infer L}.\` ? \`\${L}:list\` : never) : never)
      | (K extends unknown[] ? Verdict<K, \`\${At}\${N}.\`>
        : K extends "anything" ? never
        : \`\${At}\${N}:\${K extends string ? K : K extends { keys: unknown } ? "select" : K extends { choices: unknown } ? "choose" : "named"}\`)
    : "unexpected";
type Step<U> = U extends [infer N extends string, infer K, unknown, true] ? [\`\${N}?\`, K] : U extends [infer N, infer K, unknown] ? [N, K] : 0;
declare function same<Found, Expected>(...difference: [Found, Expected] extends [Expected, Found] ? [] : [Found]): void;
`;

/** The cases on which the real compiler disagrees with the run-time parser. */
function disagreements(cases) {
  const quote = JSON.stringify;
  const lines = cases.map(([template, settings = {}]) => {
    const { uses, error } = verdict(template, settings);
    const quoting = settings.syntax === "icu" ? "apostrophes" : "braces";
    const formats = (settings.formats ?? []).map((name) => `${name}: string;`).join("");
    const rules = `RulesOf<"${quoting}", {${formats}}, ${quote(settings.delimiters)}, ${settings.tags ?? false}>`;
    const expected = error ? quote(error.message) : uses.map((use) => quote(use)).join(" | ") || "never";
    return `same<Verdict<Parsed<${quote(template)}, ${rules}>>, ${expected}>();`;
  });
  const source = prelude + lines.join("\n");
  const output = project({ "twins.ts": source }).tsc();
  return output
    .split("\n")
    .flatMap((line) =>
      /^\S/.test(line) ? `${source.split("\n")[/\((\d+),/.exec(line)?.[1] - 1]} ${line}` : [],
    );
}

describe("the run-time parser", () => {
  test.each(valid)("reads %j", (template, uses, settings) => {
    expect(verdict(template, settings).uses.sort()).toEqual([...uses].sort());
  });

  test.each(malformed)("refuses %j", (template, message, index, settings) => {
    expect(verdict(template, settings).error).toMatchObject({ message, index, template });
  });

  test("parses any text, or gives an error with a place in it", () => {
    fc.assert(
      fc.property(anyTemplate, ([template, settings]) => {
        const { error } = verdict(template, settings);
        if (error) expect(template[error.index]).toBeDefined();
      }),
      seeded(3000),
    );
  });
});

describe("the type parser", () => {
  test("agrees on the table", () => {
    const cases = [
      ...valid.map(([text, , settings]) => [text, settings]),
      ...malformed.map(([text, , , settings]) => [text, settings]),
    ];
    expect(disagreements(cases)).toEqual([]);
  });

  test("agrees on random templates", () => {
    const cases = fc.sample(anyTemplate, seeded(2500));
    const share =
      cases.filter(([template, settings]) => verdict(template, settings).error).length / cases.length;
    expect(share).toBeGreaterThan(0.2);
    expect(share).toBeLessThan(0.7);
    expect(disagreements(cases)).toEqual([]);
  });

  test("would be caught disagreeing", () => {
    // Only the run-time parser has a limit on length.
    expect(disagreements([["x".repeat(1_000_001)]])).toHaveLength(1);
  });
});

describe("long literals", () => {
  const count = (length, item) => Array.from({ length }, (_, index) => item(index));
  const calls = {
    bare: [count(2000, (n) => `text {a${n}}`), count(2000, (n) => `a${n}: 1`), "{}"],
    formatted: [count(2000, (n) => `{{ {a${n},5:N2}`), count(2000, (n) => `a${n}: 1`), "{}"],
    numbered: [count(2000, (n) => `{${n}}`), count(2000, () => "1"), "[]"],
    branched: [
      ["{n, plural, other {", ...count(1999, (n) => `{a${n}}`), "}}"],
      ["n: 1", ...count(1999, (n) => `a${n}: 1`)],
      "{}",
    ],
    plain: [["x".repeat(4000), "{tail}"], ["tail: 1"], "{}"],
  };

  test.each(Object.entries(calls))(
    "%s: every placeholder is required",
    (_name, [pieces, args, [open, close]]) => {
      const call = (given) => `format(${JSON.stringify(pieces.join(" "))}, ${open}${given.join()}${close});`;
      const lines = [
        'import { format } from "bracework";',
        call(args),
        call(args.slice(0, -1)),
        call([...args.slice(0, -1), args.at(-1).replace(/1$/, "null")]),
      ];
      const errors = project({ "long.ts": lines.join("\n") }).tsc();
      expect(errors.match(/^long\.ts\(\d+/gm)).toEqual(["long.ts(3", "long.ts(4"]);
      expect(errors).not.toContain("excessively");
    },
  );
});

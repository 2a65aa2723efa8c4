import { expect, test } from "vitest";
import { bareNamesParser } from "../../../codegen/syntaxes/toolkit/bare-names.js";
import * as grammars from "../../../src/syntax/grammar.js";
import { parse } from "../../../src/syntax/parse.js";

const pieces = [
  "{a}",
  "{0}",
  "{01}",
  "{1x}",
  "{_}",
  "{__proto__}",
  "{a:N}",
  "{",
  "}",
  "'",
  "#",
  "|",
  "\\",
  "<b>",
  " é\n",
];
const texts = pieces.flatMap((a) =>
  pieces.flatMap((b) => pieces.flatMap((c) => [a + b + c, `x${a}${b}y${c}`])),
);

test.each(
  Object.entries(grammars).filter(([, grammar]) => typeof grammar === "object" && "quoting" in grammar),
)("under the grammar %s, the fast path gives the parser's tree or declines", (_, grammar) => {
  const parseBare = bareNamesParser(grammar);
  const taken = texts.filter(parseBare);
  expect(taken.length).toBeGreaterThan(100);
  for (const text of taken) expect(parseBare(text), text).toStrictEqual(parse(text, grammar));
});

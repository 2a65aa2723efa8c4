/** The fast path for JSON must give what the library gives, with the same order and places, or decline. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { limits } from "../../../codegen/common/limits.js";
import { parseJson } from "../../../codegen/readers/data/parse-json.js";
import { parsePlainJson } from "../../../codegen/readers/data/plain-json.js";
import { seeded } from "../../support/runs.js";

/** Whether the fast path took the text. */
function agrees(text) {
  const fast = parsePlainJson(text);
  if (fast !== undefined) expect(fast).toStrictEqual(parseJson(text));
  return fast !== undefined;
}

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((some) => some.join(""));

const characters = [..."a é😀{}[]:,/*'\x7f\x85\xa0\u2028\u2029\ufeff", "\ud800", "//"];
const escapes = String.raw`\" \\ \/ \b \f \n \r \t \u0041 \u00E9 \u0000 \ud83d \ude00`.split(" ");
const string = joined([...characters, ...escapes], 5).map((text) => `"${text}"`);
const key = fc.oneof(string, fc.constantFrom('"a"', '"\\u0061"', '"2"', '"10"', '"1"', '"__proto__"', '""'));

function documents(space, leaf, ending) {
  const padded = (inner) => fc.tuple(space, inner, space).map((parts) => parts.join(""));
  const objectOf = (value) =>
    fc
      .tuple(fc.array(fc.tuple(padded(key), padded(value)), { maxLength: 4 }), ending, space)
      .map(([members, ...rest]) => `{${members.map((member) => member.join(":"))}${rest.join("")}}`);
  return padded([1, 2, 3].reduce((inner) => objectOf(fc.oneof(leaf, leaf, inner)), leaf));
}

const seldom = (usual, ...others) =>
  fc.oneof({ weight: 25, arbitrary: usual }, { weight: 1, arbitrary: fc.constantFrom(...others) });

const space = joined([" ", "\n", "\t"], 2);
const plain = documents(space, string, fc.constant(""));
const loose = documents(
  seldom(space, "\r\n", "\r", "// a\n", "/* a */", "\ufeff", "\xa0", "\v"),
  seldom(string, "1", "-1.50e3", "true", "null", "[]", '["a", {}]', "'a'"),
  seldom(fc.constant(""), ","),
);

const change = fc.tuple(
  fc.nat(),
  fc.nat(2),
  fc.constantFrom("", ...'"\\{}[],:\n\r\t\0 u0x\ufeff', "\\u12", "\\\n", '"a":"b"', "{}"),
);
const mutated = fc.tuple(plain, fc.array(change, { minLength: 1, maxLength: 2 })).map(([whole, changes]) =>
  changes.reduce((text, [place, removed, added]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + added + text.slice(at + removed);
  }, whole),
);

test("it reads all strict JSON of objects and strings, as the library does", () => {
  fc.assert(
    fc.property(plain, (text) => agrees(text)),
    seeded(1000),
  );
});

test.each([
  ["JSON with comments, other values and other white space", loose],
  ["damaged JSON", mutated],
])("it agrees or declines on %s", (_name, texts) => {
  const outcomes = new Set();
  fc.assert(
    fc.property(texts, (text) => void outcomes.add(agrees(text))),
    seeded(3000),
  );
  expect(outcomes).toEqual(new Set([true, false]));
});

test("it keeps duplicates, integer-like keys and __proto__ in the order of the file", () => {
  const { members } = parsePlainJson('{"b":"1","10":"2","__proto__":"3","2":"4","b":"5"}');
  expect(members.map(({ key, value }) => `${key.text}=${value.text}`).join()).toBe(
    "b=1,10=2,__proto__=3,2=4,b=5",
  );
});

test.each([
  "{",
  '{"a"}',
  '{"a":}',
  '{,"a":"b"}',
  '{"a":"b",,}',
  '{"a":"b" "c":"d"}',
  '{"a":"b"}}',
  '{"a":"b"}{}',
  '{"a":"b"}\0',
  '{"a":"b\\"}',
  '{"a":"\\x"}',
  '{"a":"\\u12"}',
  '{"a":"b\tc"}',
  '{"a":"\\n\n"}',
])("it leaves the error in %j to the library", (text) => {
  expect(parsePlainJson(text)).toBeUndefined();
  expect(() => parseJson(text)).toThrow("not valid JSON");
});

test("it stops at the same depth as the library", () => {
  const nested = (depth) => `${'{"a":'.repeat(depth)}"b"${"}".repeat(depth)}`;
  expect([limits.depth, limits.depth + 1, 100_000].map(nested).map(agrees)).toEqual([true, false, false]);
  expect(() => parseJson(nested(limits.depth + 1))).toThrow(`${limits.depth}`);
});

test("a huge text, or one of very many escapes, does not overflow the stack", () => {
  const texts = ["a".repeat(10_000_000), "\\n".repeat(1000), "a\\n".repeat(3_000_000)];
  expect(texts.map((text) => agrees(`{"a":"${text}"}`))).toEqual([true, true, false]);
});

import type { Question } from "./question.js";
import type { Random } from "./random.js";

/** A short plural of two to six forms, or a list with one to three separators. */
export function smartCase(random: Random, locale: string): Question {
  if (random.chance(0.25)) {
    const items = ["ash", "elm", "fir", "oak", "yew"].slice(0, random.between(0, 5));
    const separators = [random.pick([", ", "", "; "]), " and ", " & "].slice(0, random.between(1, 3));
    const format = `{0:list:${random.pick(["{}", "<{}>", "{}: {}"])}|${separators.join("|")}}`;
    return { kind: "list", value: JSON.stringify(items), format, locale };
  }
  const forms = ["a", "b {}", "c", "{0} d", "e", "f"].slice(0, random.between(2, 6));
  const size = random.between(0, random.pick([3, 30, 300, 10_000_000]));
  const count = size * random.pick([1, 1, 1, 1, -1]) + random.pick([0, 0, 0, 0, 0.5]);
  return { kind: "plural", value: "" + count, format: `{0:plural:${forms.join("|")}}`, locale };
}

type Sample = readonly [template: string, x: unknown];

const anyNumber = (random: Random): number =>
  random.between(-3, random.pick([3, 25])) + random.pick([0, 0, 0, 0.5]);

const formsOf = (random: Random, count: number): string =>
  ["a", "b {y}", "c", "", "e"].slice(0, count).join(random.pick(["|", "|", ".|"]));

function comparison(random: Random): string {
  const one = (): string => random.pick([">", "<", ">=", "<=", "=", "==", "!", "!="]) + anyNumber(random);
  return `${one()}${Array.from({ length: random.between(0, 2) }, () => random.pick("&/") + one()).join("")}?`;
}

const samples: readonly ((random: Random) => Sample)[] = [
  (random) => [
    `{x:${formsOf(random, random.between(2, 4))}}`,
    random.chance(0.7) ? anyNumber(random) : random.chance(0.5),
  ],
  (random) => [
    `{x:cond:${formsOf(random, random.between(2, 5))}}`,
    random.pick([anyNumber(random), anyNumber(random), true, false, "", "text", null]),
  ],
  (random) => [
    `{x:cond:${comparison(random)}a|${comparison(random)}b {}${random.pick(["", "|c", `|c|${comparison(random)}d`])}}`,
    anyNumber(random),
  ],
  (random) => {
    const keys = ["a", "1", "True", "null", "", "2.5", "other"].filter(() => random.chance(0.5));
    return [
      `{x:choose(${["z", ...keys].join("|")}):${["Z", ...keys.map((key) => `<${key}>`)].join("|")}|${random.pick(["?", "{y}"])}}`,
      random.pick(["a", "A", "", "other", "z", 1, 2, true, false, null]),
    ];
  },
  (random) => [
    `{x:isnull:${random.pick(["-", "-|{}", "{y}|[{,4}]", "|{x}"])}}`,
    random.pick([null, "", "text", 0, 7]),
  ],
  (random) => [
    `[{x?.a?.b${random.pick(["", ",5", ":isnull:-|{}", ":cond:y|n"])}}]`,
    random.pick([null, { a: null }, { a: { b: null } }, { a: { b: "text" } }]),
  ],
  (random) => [
    `{x:list:${random.pick(["{.s}", "{.s,3}: {.n:N1}", "{.n:cond:>1?{.s}|-}", "{.t:list:{}|+}"])}|, | and }`,
    Array.from({ length: random.between(0, 4) }, () => ({
      s: random.pick("pq"),
      n: anyNumber(random),
      t: ["u", "v"],
    })),
  ],
  (random) => [
    `{x:${random.pick(["seat", "time", "choose"])}(s)${random.pick(["", " {y}", " free"])}|bench${random.pick(["", "(es)", ": x"])}}`,
    random.chance(0.5),
  ],
  (random) => [`{x:substr(${random.between(-3, 3)},${random.pick([0, 1, -1, -1, 0])})}`, "harbour"],
];

/** A short form, a condition, an absent value or the fields of items. */
export function formsCase(random: Random, locale: string): Question {
  const [format, x] = random.pick(samples)(random);
  return { kind: "forms", value: JSON.stringify({ x, y: "Y" }), format, locale };
}

import fc from "fast-check";

const pick = fc.constantFrom;
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(""));
const some = (item, maxLength, separator = "", minLength = 0) =>
  fc.array(item, { minLength, maxLength }).map((all) => all.join(separator));

const space = pick("", "", " ", "\n  ", "\u3000", "\u200f");
const name = pick(
  "a",
  "b",
  "n",
  "0",
  "01",
  "12",
  "名",
  "#",
  "a.b",
  "xs[0]",
  "a.b[01].c",
  "a?.b",
  "a?.b?.c",
  ".a",
  ".b?.c",
  ".#",
);
const text = pick(
  "x",
  " ",
  "it's",
  "''",
  "#",
  ":",
  ",",
  "%",
  "<b>",
  "</b>",
  "<b>x</b>",
  "<i/>",
  "<br />",
  "<br>",
  "</br>",
  "<HR>",
  "<",
  "> ",
  "{'{'}",
  "{'''|'}",
  "😀",
);
const pattern = some(
  pick(
    ..."0#;.,%dMyHhfFTZQNx19 _:|()'\"\\",
    "ffff",
    "/",
    "[s]",
    "é",
    "cat",
    "upper",
    "cap",
    "substr(",
    "mask(",
    "cat(s)",
    "time(",
    "choose(",
    ")|",
    "-",
    "-up",
    "DD",
    "YY",
    ".2",
    "date",
    "A",
    ":mm a",
  ),
  5,
);
const specifier = fc.oneof(
  pick(
    "N2",
    "d",
    "t",
    "0.00",
    "yyyy-MM",
    "upper",
    "plain",
    "substr(1,2)",
    "mask(#)",
    "cap",
    "cap(1)",
    "list",
    "",
    "relative",
    "duration",
    "substr(1,-2)",
    "life/lives",
    "día[s]",
    "life|lives",
    "dd|MM",
    "|s",
    "it's|they're",
    "life:lives",
    "time",
  ),
  pattern,
);
const skeleton = some(
  pick(
    "percent",
    ".00",
    ".0#/w",
    ".*",
    "@@+",
    "@#0",
    ".0#/@@r",
    "./@s/w",
    "currency/usd",
    "K",
    "000",
    "01",
    "scale/1.5",
    "scale/1.",
    "currency/EUR",
    "currency/eu",
    "unit/",
    "unit/meter",
    "measure-unit/length-meter",
    "integer-width/*00",
    "+!",
    "x",
  ),
  3,
  " ",
);
const style = fc.oneof(
  joined("number", fc.oneof(pick("", ", integer", ",percent", ", "), joined(", ::", skeleton))),
  joined(
    pick("date", "time"),
    fc.oneof(pick("", ", short", ", full"), joined(", ::", some(pick(..."yMdEHma Qz:'j"), 4))),
  ),
);
const width = pick("", "", "", ",5", ", -12 ");

const { message } = fc.letrec((tie) => {
  const cases = (keys) =>
    fc
      .shuffledSubarray(keys, { minLength: 1 })
      .chain((chosen) => joined(...chosen.flatMap((key) => [space, key, space, "{", tie("message"), "}"])));
  const forms = some(joined(tie("message"), pick("", "{}", "{:N0}")), 4, "|", 1);
  const few = some(joined(tie("message"), pick("", "", "{}", "{:N0}", "{a.b}")), 3, "|", 2);
  return {
    message: some(tie("part"), 3),
    part: fc.oneof(
      { maxDepth: 3, withCrossShrink: true },
      { weight: 4, arbitrary: text },
      { weight: 3, arbitrary: joined("{", space, name, space, width, "}") },
      { weight: 3, arbitrary: joined("{", name, width, ":", specifier, "}") },
      joined("{", name, ",", space, style, "}"),
      joined(
        "{",
        name,
        ", ",
        pick("plural", "selectordinal"),
        ",",
        pick("", "", " offset:1 "),
        cases(["one", "=0"]),
        "other{",
        tie("message"),
        "}",
        space,
        "}",
      ),
      joined("{", name, ", select,", cases(["a", "true", "other"]), "}"),
      joined("{", name, width, pick(":p:", ":plural:", ":list:"), forms, "}"),
      joined(
        "{",
        name,
        width,
        pick(":", ":", ":cond:", ":isnull:", ":choose(a|True):", ":choose(1|null):"),
        few,
        "}",
      ),
      joined("{", name, ":cond:", pick(">1?", "<=-1.5&!0/==3?", "<?"), few, "}"),
      joined(
        "{",
        pick("xs", "a?.b", ".a"),
        ":list:{",
        pick(".a", ".#", ".b?.c"),
        pick("", ":N0", ":isnull:-|{}"),
        "}",
        forms,
        "}",
      ),
    ),
  };
});

/** Follows the grammar, though a random format in it may still be malformed. */
export const wellShaped = message;

/** One character put in or taken out reaches every kind of fault. */
const damaged = fc
  .tuple(message, fc.nat(), pick(..."{}{}',:|.[] =x9", "", "", "", "{{", "}}"))
  .map(([template, place, inserted]) => {
    const characters = [...template];
    characters.splice(place % (characters.length + 1), inserted ? 0 : 1, inserted);
    return characters.join("");
  });

const delimited = some(
  pick("%", "%", "${", "}", "<<", ">>", "<", ">", "a", "b.c", " ", ":N2", ":uppr", ",5", "$", "<b>", "</b>"),
  10,
);

export const anyTemplate = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.tuple(
      fc.oneof(message, damaged),
      pick({}, {}, { syntax: "icu" }, { formats: ["cap"] }, { tags: true }, { tags: true, syntax: "icu" }),
    ),
  },
  fc.tuple(
    delimited,
    fc.record({ delimiters: pick(["%", "%"], ["${", "}"], ["<<", ">>"]), tags: fc.boolean() }),
  ),
);

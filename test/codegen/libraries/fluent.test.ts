import { FluentBundle, FluentResource } from "@fluent/bundle";
import { expect, test } from "vitest";
import { accessorsOf } from "../../support/accessors.js";
import { findingsOf, generated } from "../../support/generate.js";

const ftl = `-brand = { $case ->
   *[nominative] Firefox
    [genitive] Firefoxa
  }
    .gender = masculine
-files = { $n ->
    [one] one file
   *[other] { $n } files
  }
# A note.
about = O { -brand(case: "genitive") } i { -brand }, { -files(n: 1) }, { -files(n: 12000) }
updated = { -brand.gender ->
    [masculine] gotowy
   *[other] gotowe
  }
login =
    .title = Hi { $name }
    .aria-label = { login.title }!
lines =
    First
      second { "{" } { 1.50 }

    third
count = { $n ->
    [0] none
    [one] one
    [1] never
    [other] a fraction
   *[many] { $n } of them
  }
who = { $name ->
    [ada] her
    [other] that word
   *[unknown] them
  }
amount = { NUMBER($n, minimumFractionDigits: 2) } { DATETIME($d, month: "long", year: "numeric") }
`;

test("every message prints as in Fluent's own bundle", async () => {
  const { m, syntax } = await accessorsOf({ "pl.ftl": ftl });
  expect([syntax, Object.keys(m).sort().join()]).toEqual([
    "fluent",
    "about,amount,count,lines,login.aria-label,login.title,updated,who",
  ]);
  const bundle = new FluentBundle("pl", { useIsolating: false });
  bundle.addResource(new FluentResource(ftl));
  for (const key of Object.keys(m)) {
    const [id, attribute] = key.split(".");
    const pattern = attribute ? bundle.getMessage(id).attributes[attribute] : bundle.getMessage(id).value;
    for (const [index, n] of [0, 1, 2, 5, 1.5, 12345].entries()) {
      const args = { n, name: ["ada", "other", "x"][index % 3], d: new Date(2024, 2, 9) };
      expect(m[key](args), `${key} ${n}`).toBe(bundle.formatPattern(pattern, args));
    }
  }
});

test("arguments are typed, and a locale may have terms of its own", async () => {
  const calls =
    'import * as m from "./i18n/messages.js";\nm.about();\n// @ts-expect-error\nm.count({ n: "1" });\n// @ts-expect-error\nm["login.aria-label"]();';
  const app = await generated(
    { "en.ftl": ftl, "de.ftl": "-own = Eigen\nabout = { -own }\n" },
    {},
    { "calls.ts": calls },
  );
  expect(app.value('m.about({}, { locale: "de" })')).toBe("Eigen");
  expect(app.result.findings.filter(({ code }) => code === "stale-key")).toEqual([]);
});

test.each([
  ["b = { $x", "invalid-message", "not valid Fluent"],
  ["stray words", "unreadable-file", "indent a line"],
  ["b = { missing }", "unsupported-construct", "'missing' is in no file"],
  ["b = { b }", "invalid-message", "refers back"],
  ["b = { SHOUT($x) }", "invalid-message", "Add 'shout' to the config's formats"],
  ['b = { NUMBER($x, style: "percent") }', "unsupported-construct", "ignores the option 'style'"],
  ["b = { PLATFORM() ->\n *[other] x\n }", "unsupported-construct", "PLATFORM() cannot select"],
  [`b = ${"{".repeat(300)}"x"${"}".repeat(300)}`, "invalid-message", "at most 100"],
])("%j is a finding on its line", async (line, code, advice) => {
  expect(await findingsOf({ "en.ftl": `a = A\n${line}` })).toMatchObject([
    { code, line: 2, message: expect.stringContaining(advice) },
  ]);
});

test("references that multiply are refused", async () => {
  const terms = Array.from({ length: 30 }, (_, index) => `-t${index + 1} = { -t${index} }{ -t${index} }\n`);
  const findings = await findingsOf({ "en.ftl": `-t0 = ha\n${terms.join("")}a = { -t30 }\n` });
  expect(findings[0].message).toContain("References may add at most");
});

test.each([
  '{ -version(v: 2.0) } { -version(v: "2.0") } { NUMBER(1.50) }',
  '{ -stars(n: 1.0) } { -stars(n: 1) } { -stars(n: 5.0) } { -stars(n: "5") }',
  "{ 1.0 ->\n [one] one\n *[other] other\n }",
])("a literal keeps its digits and its type in %j", async (pattern) => {
  const source = `-version = v{ $v }\n-stars = { $n ->\n [5] all\n [one] star\n *[other] stars\n }\na = ${pattern}`;
  const bundle = new FluentBundle("en", { useIsolating: false });
  bundle.addResource(new FluentResource(source));
  const { m } = await accessorsOf({ "en.ftl": source });
  expect(m.a()).toBe(bundle.formatPattern(bundle.getMessage("a").value));
});

test("a translated term does not take the attributes of the base's", async () => {
  const a = "a = { -brand.gender ->\n [feminine] she\n *[other] it\n }\n";
  const { m } = await accessorsOf({
    "en.ftl": `-brand = Aurora\n  .gender = feminine\n${a}`,
    "pl.ftl": `-brand = Program\n${a}`,
    "cs.ftl": a,
  });
  expect(["en", "pl", "cs"].map((locale) => m.a({}, { locale }))).toEqual(["she", "it", "she"]);
});

test("a lone default variant takes a count or a word", async () => {
  const calls = 'import * as m from "./i18n/messages.js";\nm.a({ n: 2 });\nm.a({ n: "x" });';
  const files = {
    "en.ftl": "a = { $n ->\n *[other] Files: { $n }\n }",
    "pl.ftl": "a = { $n ->\n [one] plik\n [few] pliki\n *[many] plików\n }",
  };
  const app = await generated(files, {}, { "calls.ts": calls });
  expect(app.result.findings.map(({ code }) => code)).not.toContain("incompatible-argument");
  expect(app.value('[m.a({ n: 2 }), m.a({ n: 2 }, { locale: "pl" })]')).toEqual(["Files: 2", "pliki"]);
});

test("a term may be in another file, if only one has it", async () => {
  const files = {
    "en/app.ftl": "a = About { -brand }",
    "en/brand.ftl": "-brand = Aurora",
    "pl/app.ftl": "a = O { -brand }",
    "pl/brand.ftl": "-brand = Zorzy",
  };
  const { m, said } = await accessorsOf(files);
  expect([m.a(), m.a({}, { locale: "pl" }), said]).toEqual(["About Aurora", "O Zorzy", []]);
  expect(await findingsOf({ ...files, "en/nightly.ftl": "-brand = Nightly" })).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining("'-brand' is in no file of this bundle") }),
  );
});

test("a bare variable takes a date, beside DATETIME and in a translation of it", async () => {
  const files = {
    "en.ftl":
      'a = { $d } or { DATETIME($d, month: "long") }\nb = { DATETIME($d, month: "long") }\nc = { $d }',
    "de.ftl": "b = Am { $d }",
  };
  const app = await generated(files, { types: { c: { d: "Date" } } });
  const args = "{ d: new Date(2030, 4, 17) }";
  expect(app.value(`[m.a(${args}), m.b(${args}, { locale: "de" }), m.c(${args})]`)).toEqual([
    "5/17/2030 or May",
    "Am 17.5.2030",
    "5/17/2030",
  ]);
});

test("advice on a category that is never picked is in Fluent's spelling", async () => {
  expect(await findingsOf({ "en.ftl": "a = { $n ->\n [zero] no\n [one] a\n *[other] b\n }" })).toMatchObject([
    { message: expect.stringContaining("Write '[0]'") },
  ]);
});

const select = (selector, keys) =>
  `{ ${selector} ->\n${keys.map((key, index) => ` ${key} v${index}\n`).join("")} }`;

test.each([
  ["NUMBER($x, minimumFractionDigits: 1)", ["[one]", "*[other]"], 1, "v1"],
  ["NUMBER($x, minimumFractionDigits: 1)", ["[1]", "*[other]"], 1, "v0"],
  ["NUMBER($x, maximumFractionDigits: 0)", ["[one]", "*[other]"], 1.2, "v0"],
  ["NUMBER($x, minimumSignificantDigits: 2)", ["[one]", "*[other]"], 1, "v1"],
  ["NUMBER(1, minimumFractionDigits: 1)", ["[one]", "*[other]"], 0, "v1"],
  ["$x", ["[one]", "*[other]"], "one", "v0"],
  ["$x", ["[one]", "[other]", "*[many]"], "unknown", "v2"],
  ["$x", ["[1]", "*[other]"], "1", "v1"],
  ["$x", ["[ada]", "[one]", "*[other]"], 1, "v1"],
  ["$x", ["[other]", "*[ada]"], 5, "v0"],
])("%s with %j picks for %j as Fluent does", async (selector, keys, x, expected) => {
  const source = `a = ${select(selector, keys)}`;
  const bundle = new FluentBundle("en", { useIsolating: false });
  bundle.addResource(new FluentResource(source));
  const { m } = await accessorsOf({ "en.ftl": source });
  expect([m.a({ x }), bundle.formatPattern(bundle.getMessage("a").value, { x })]).toEqual([
    expected,
    expected,
  ]);
});

test("a count's type has its keys, which a translation's NUMBER prints as they are", async () => {
  const plural = select("$x", ["[one]", "*[other]"]);
  const files = {
    "en.ftl": `a = ${plural}\nb = ${plural} { NUMBER($x) }\nc = ${plural}`,
    "de.ftl": "a = { NUMBER($x) }",
  };
  const calls = `import * as m from "./i18n/messages.js";
    m.a({ x: "one" }); m.a({ x: 1n }); m.c({ x: "any" });
    // @ts-expect-error
    m.a({ x: "1" });
    // @ts-expect-error
    m.b({ x: "one" });`;
  const app = await generated(files, { types: { c: { x: "string" } } }, { "calls.ts": calls });
  expect(app.value('[m.a({ x: "one" }, { locale: "de" }), m.c({ x: "one" })]')).toEqual(["one", "v0"]);
});

test.each([
  ["b =\n\ttext", "invalid-message", 3],
  ["b = first\n\tsecond", "unreadable-file", 3],
  ["b = { $n ->\n\t[one] x\n\t*[other] y\n}", "invalid-message", 3],
  ["b = { $n ->\n  \t*[other] y\n }", "invalid-message", 3],
  ["b = { $n ->\n *[other] y\n\t}", "invalid-message", 4],
  ["b\t= text", "invalid-message", 2],
  ["b = {\t$n }", "invalid-message", 2],
  ["b = text\n\t.title = x", expect.any(String), 3],
  ["b = { $n ->\n *[other] y\n  \t[one] x\n }", "unsupported-construct", 3],
])("the finding on %j names the tab", async (entry, code, line) => {
  expect(await findingsOf({ "en.ftl": `a = A\n${entry}\n` })).toContainEqual(
    expect.objectContaining({ code, line, message: expect.stringMatching(/\btab\b.*spaces/) }),
  );
});

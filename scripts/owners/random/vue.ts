/** Random catalogs of Vue I18n, each batch for one of its versions. */
import type { Random } from "../../dotnet/random.js";
import { type Printed, printInVue, vueVersions } from "../vue-versions.js";
import { type Call, type Entry, jsonFiles, type Scenario, type Subject } from "./subject.js";

const locales = ["de", "fr", "ru", "ja", "ar", "pl", "tr", "pt-BR"];
const words = [
  "file",
  "Idle",
  "été",
  "ß",
  "日本",
  "😀",
  "it's",
  '"q"',
  "a.b",
  "(s)",
  ":",
  ",",
  "#",
  "$",
  "<b>",
  "5%",
];
const spaces = [" ", " ", " ", " ", "  ", "\n", "\r\n", "\r", "\t", "\u00a0", "\u2028", "\u3000"];
const literals = ["{'@'}", "{'|'}", "{ '{' }", "{'}'}", "{''}", "{' '}", "{'a | @:b'}"];
const literalEscapes = ["{'\\\\'}", "{'\\''}", "{'\\u00e9'}", "{'\\U01F600'}", "{'\\ud83d'}", "{'\\\\@'}"];
const backslashes = ["\\\\", "\\n", "C:\\dir", "\\\\\\\\", "\\ "];
/** Only from 11.3 on do these print. Before, most of them are errors. */
const escapes = ["\\@", "\\|", "\\{", "\\}", "me\\@x.com", "\\{name\\}", "\\\\\\|", "\\@:x"];
const strays = ["@", "me@x.com", "\\", "{", "}", "{a b}"];
const values = ["{name}", "{ name }", "{0}", "{1}", "{01}", "{user-id}", "{_x$}", "%{name}", "{\nname\n}"];
const modifiers = ["", "", "", ".upper", ".lower", ".capitalize"];
const counts = [
  0,
  1,
  1,
  2,
  3,
  5,
  21,
  1200,
  -1,
  -2,
  0.5,
  1.5,
  Number.NaN,
  Infinity,
  "1",
  "2",
  "1,200",
  "many",
];

interface VueCall extends Call, Omit<Printed, "text"> {
  /** Whether some link of its locale has a modifier. */
  readonly hasModifier: boolean;
  /** Whether some link of its locale takes its key from an argument, as `@:{name}` does. */
  readonly hasComputedLink: boolean;
}

interface Writer {
  readonly random: Random;
  readonly hasEscapes: boolean;
  readonly placeholders: readonly string[];
  readonly targets: readonly string[];
}

function link({ random, targets }: Writer): string {
  const key = random.chance(0.05) ? "nowhere" : random.pick(targets);
  const end = random.chance(0.8) ? " " : random.pick([...spaces, "", ".", ",", "(", ")", "%"]);
  return `@${random.pick(modifiers)}:${random.chance(0.4) ? `{'${key}'}` : key + end}`;
}

function piece(writer: Writer): string {
  const { random, hasEscapes, placeholders, targets } = writer;
  if (random.chance(0.004)) return random.pick(strays);
  if (random.chance(hasEscapes ? 0.15 : 0.01)) return random.pick(escapes);
  if (targets.length > 0 && random.chance(0.15)) return link(writer);
  if (placeholders.length > 0 && random.chance(0.25)) return random.pick(placeholders);
  return random.pick(
    random.pick([words, words, words, spaces, spaces, literals, literalEscapes, backslashes]),
  );
}

function message(writer: Writer, formCount: number): string {
  const { random } = writer;
  const pipe = (): string =>
    random.chance(0.7) ? " | " : `${random.run(spaces, 0, 2)}|${random.run(spaces, 0, 2)}`;
  const form = (): string => {
    const pieces = Array.from({ length: random.between(0, 4) }, () => piece(writer));
    return pieces.toSpliced(random.between(0, pieces.length), 0, random.pick(words)).join("");
  };
  const text = Array.from({ length: formCount }, form).reduce((all, one) => all + pipe() + one);
  // The parser of version 9 never returns from a percent sign that only white space parts from `%{`.
  return /%\s*%\{/.test(text) ? message(writer, formCount) : text;
}

function scenario(random: Random, version: string, locale: string, prefix: string): Scenario<VueCall> {
  const keys = [`${prefix}a`, `${prefix}b`, `${prefix}c`].slice(0, random.between(1, 3));
  const entries = keys.flatMap((key, index): Entry[] => {
    const formCount = random.pick([1, 1, 2, 2, 3, 4]);
    const offered = [random.pick(values), random.pick(values), random.pick(["{count}", "{n}"])];
    const writer = {
      random,
      hasEscapes: version === "11.5.1",
      placeholders: offered,
      targets: keys.slice(0, index),
    };
    const base = message(writer, formCount);
    // A translation that asks for more than its base falls back, which would compare nothing.
    const placeholders = offered.filter((one) => base.includes(one));
    const targets = writer.targets.filter((one) => base.includes(`${one} `) || base.includes(`${one}'`));
    const translation = message(
      { ...writer, placeholders, targets },
      formCount > 1 ? random.between(1, 4) : 1,
    );
    return [
      { bundle: "app", locale: "en", key, text: base },
      { bundle: "app", locale, key, text: translation },
    ];
  });
  const calls = ["en", locale].flatMap((own) => {
    const texts = entries.filter((entry) => entry.locale === own);
    const messages = Object.fromEntries(texts.map(({ key, text }) => [key, text]));
    const printsCount = entries.some(({ text }) => /\{(count|n)\}/.test(text));
    return keys.flatMap((key, index) =>
      Array.from({ length: 2 }, (): VueCall => {
        const [count, other] = [random.pick(counts), random.pick(counts)];
        const both = [
          { count, n: count },
          { count, n: other },
        ];
        const given = random.pick(printsCount ? both : [...both, { count }, { n: count }, {}]);
        const name = random.pick(["Ada", "a | b", "@:x", "{0}", "\\@", 1234.5, true]);
        const args = { name, 0: "zero", 1: 1000, "user-id": 7, _x$: "x", ...given };
        const { text: expected, ...faults } = printInVue({ version, locale: own, messages }, key, args);
        const hasComputedLink = texts.some(({ text }) => /@(\.\w+)?:\{\s*\w/.test(text));
        const hasModifier = texts.some(({ text }) => text.includes("@."));
        return {
          bundle: "app",
          locale: own,
          key,
          args,
          expected,
          ...faults,
          hasModifier,
          hasComputedLink,
          reaches: keys.slice(0, index),
        };
      }),
    );
  });
  return { entries, calls };
}

const withoutDots = (text: string | undefined): string | undefined =>
  text?.replaceAll("İ", "I").replaceAll("ı", "i");

export const vue: Subject<VueCall> = {
  name: "Vue I18n",
  reference: { heading: "Vue I18n" },
  listed: [
    {
      reason: "A count with a fraction, for which Vue I18n finds none of three forms, takes the last.",
      applies: ({ lacksForm }, actual) => lacksForm && actual !== undefined,
    },
    {
      reason: "An `@` that starts no link is text, as in an address.",
      applies: ({ syntaxError = "" }, actual) => /linked|lexical/.test(syntaxError) && actual !== undefined,
    },
    {
      reason: "Modifiers change case by the locale's rules, as Turkish needs.",
      applies: ({ locale, hasModifier, expected }, actual) =>
        locale === "tr" &&
        hasModifier &&
        actual !== undefined &&
        withoutDots(actual) === withoutDots(expected),
    },
  ],
  // A warning on a missing link or on the order of forms does not make another text than the library's right.
  isExcusedBy: (code, { syntaxError, hasComputedLink }) =>
    code === "invalid-translation" ||
    code === "unknown-argument" ||
    (code === "unsupported-construct" && (syntaxError !== undefined || hasComputedLink)),
  batch(random) {
    const [version, locale] = [random.pick(vueVersions), random.pick(locales)];
    const manifest = JSON.stringify({ dependencies: { "vue-i18n": version } });
    return {
      config: { syntax: "vue" },
      files: (entries) => ({ ...jsonFiles(entries), "package.json": manifest }),
      scenario: (prefix) => scenario(random, version, locale, prefix),
    };
  },
};

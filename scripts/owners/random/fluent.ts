/** Random catalogs of Fluent, as `@fluent/bundle` prints them. */
import {
  FluentBundle,
  type FluentFunction,
  FluentNumber,
  FluentResource,
  type FluentVariable,
} from "@fluent/bundle";
import type { Random } from "../../dotnet/random.js";
import { pattern } from "./fluent-patterns.js";
import type { Call, Entry, Scenario, Subject } from "./subject.js";

const locales = "de fr ru pl cs ar he ja cy ga lt lv sl ro pt-BR hi fa mk is br".split(" ");
const numbers = [0, 1, 1, 2, 3, 5, 11, 21, 22, 101, 1234, 1_000_000, -1, 0.5, 1.04, 1.5, 2.25, 1.0004];
const strings = ["one", "other", "few", "ada", "masculine", "1", "true", "x", ""];

interface FluentCall extends Call {
  /** What the library prints with a `NUMBER` that obeys `type` and `useGrouping: "false"`. */
  readonly obeying: string;
  /** Whether the library gave `Intl` options that it refuses. */
  readonly isRefused: boolean;
}

const obeyingNumber: FluentFunction = ([value], named) => {
  const given = Object.entries(named).map(([name, one]) => [name, one === "false" ? false : one.valueOf()]);
  const { opts, value: number } = value as FluentNumber;
  return new FluentNumber(number, { ...opts, ...Object.fromEntries(given) });
};

const sourceOf = (entries: readonly Entry[]): string =>
  entries.map(({ key, text }) => `${key} =${text}\n`).join("");

function printer(
  entries: readonly Entry[],
  locale: string,
  functions: Record<string, FluentFunction> = {},
): (key: string, args: Call["args"], errors?: Error[]) => string {
  const bundle = new FluentBundle(locale, { useIsolating: false, functions });
  bundle.addResource(new FluentResource(sourceOf(entries.filter((entry) => entry.locale === locale))));
  return (key, args, errors = []) => {
    const [id = "", attribute] = key.split(".");
    const message = bundle.getMessage(id);
    const written = attribute ? message?.attributes[attribute] : message?.value;
    return bundle.formatPattern(written ?? "(no message)", args as Record<string, FluentVariable>, errors);
  };
}

function entriesOf(random: Random, locale: string, prefix: string): Entry[] {
  // A translation is written apart from its base, which must take every argument that the translation may use.
  const start = locale === "en" ? "{ $n }{ $any }{ $word }{ DATETIME($date) }" : "a";
  const write = (messages: string[], terms: string[], isTerm = false): string =>
    `${random.pick([" ", " ", "", "\n  ", "\n\n    "])}${isTerm ? "a" : start}${pattern({ random, messages, terms, isTerm })}`;
  const [term, first, second] = [`-${prefix}t`, `${prefix}a`, `${prefix}b`];
  const gender = random.pick(["masculine", "ada", "other", "{ $word }"]);
  const texts = {
    [term]: `${write([], [], true)}\n  .gender = ${gender}`,
    [first]: `${write([], [term])}\n  .title =${write([first], [term])}`,
    [second]: write([first, `${first}.title`], [term]),
  };
  return Object.entries(texts).map(([key, text]) => ({ bundle: "app", locale, key, text }));
}

function scenario(random: Random, locale: string, prefix: string): Scenario<FluentCall> {
  const entries = [...entriesOf(random, "en", prefix), ...entriesOf(random, locale, prefix)];
  const keys = [`${prefix}a`, `${prefix}a.title`, `${prefix}b`];
  const calls = ["en", locale].flatMap((own) => {
    const [print, obeying] = [printer(entries, own), printer(entries, own, { NUMBER: obeyingNumber })];
    return keys.flatMap((key) =>
      Array.from({ length: 3 }, (): FluentCall => {
        const errors: Error[] = [];
        const args = {
          n: random.pick(numbers),
          any: random.pick(random.chance(0.5) ? numbers : strings),
          word: random.pick(strings),
          date: new Date(2024, random.between(0, 11), 9, 15),
        };
        return {
          bundle: "app",
          locale: own,
          key,
          args,
          expected: print(key, args, errors),
          obeying: obeying(key, args, errors),
          isRefused: errors.some((error) => error instanceof RangeError),
        };
      }),
    );
  });
  return { entries, calls };
}

const withPlainSpaces = (text: string | undefined): string | undefined =>
  text?.replace(/[\u00a0\u202f]/g, " ");

export const fluent: Subject<FluentCall> = {
  name: "Fluent",
  reference: { page: "reference/file-formats.md", heading: "Fluent" },
  listed: [
    {
      reason:
        "A literal with more fraction digits than its `maximumFractionDigits` is rounded, and is no error.",
      applies: ({ isRefused }, actual) => isRefused && actual !== undefined,
    },
    {
      reason: '`type: "ordinal"` and `useGrouping: "false"` are obeyed.',
      applies: ({ obeying }, actual) => actual === obeying,
    },
    {
      reason: "A date has plain spaces, as engines disagree on the narrow ones.",
      applies: ({ obeying }, actual, { entries }) =>
        entries.some(({ text }) => text.includes("DATETIME")) &&
        withPlainSpaces(actual) === withPlainSpaces(obeying),
    },
  ],
  isExcusedBy: (code) => code === "unknown-argument" || code === "incompatible-argument",
  batch(random) {
    const locale = random.pick(locales);
    return {
      config: {},
      scenario: (prefix) => scenario(random, locale, prefix),
      files: (entries) =>
        Object.fromEntries(
          ["en", locale].map((own) => [
            `${own}/app.ftl`,
            sourceOf(entries.filter((one) => one.locale === own)),
          ]),
        ),
    };
  },
};

/** A formatter's settings, and the engine that follows them. */
import { FormatError } from "./error.js";
import { insertsText, isolating } from "./locale/isolate.js";
import type { Engine, Escape } from "./render/engine.js";
import { makeNow, printerFor } from "./render/printers.js";
import { withDefaults } from "./render/recipes.js";
import { checkDefaults, type Defaults } from "./syntax/defaults.js";
import { type Delimiters, parseDelimited } from "./syntax/delimited.js";
import { composite, icu } from "./syntax/grammar.js";
import { parse } from "./syntax/parse.js";
import { escapeHtml, unescapeHtml } from "./text/escape-html.js";
import type { Format } from "./tree/message.js";
import { type Context, type Options, type Symbols, symbolNames } from "./values/context.js";
import { withNow } from "./values/date/relative.js";
import { nullablePrinter, printAbsent } from "./values/named.js";
import type { Printer } from "./values/printer.js";
import { escaping } from "./values/raw.js";
import { readProperty } from "./values/read.js";
import { contextResolver } from "./values/resolve.js";
import type { NamedFormatter } from "./values/types.js";

/** What `createFormatter` takes. `locale`, `timeZone`, `currency` and `now` are defaults that a call can override. */
export interface Settings extends Options {
  /** `icu` quotes with apostrophes in place of doubled braces, and prints a bare number as `String` does. */
  readonly syntax?: "composite" | "icu" | undefined;
  /** Formats of your own, for `{x:name}` and `{x:name(argument)}`. They win over built-in ones. */
  readonly formats?: Readonly<Record<string, NamedFormatter>> | undefined;
  /** The formats of bare placeholders, such as `{ number: "0.000", date: "s" }`. */
  readonly defaults?: Defaults | undefined;
  /** Separators and signs in place of the culture's. */
  readonly symbols?: Symbols | undefined;
  /** Applied to every value but a `raw` one, and never to the template's own text. */
  readonly escape?: "html" | ((text: string) => string) | undefined;
  /** In a right-to-left locale, wraps each inserted string in U+2068 and U+2069. */
  readonly isolate?: boolean | undefined;
  /** Other marks around a placeholder, such as `["${", "}"]`. They allow no branches. */
  readonly delimiters?: Delimiters | undefined;
  /** Whether `{Name}` and `{NAME}` are one argument, which may be passed in any case. */
  readonly ignoreCase?: boolean | undefined;
  /** Makes `tsc` refuse a template that it cannot check: a `string`, or one with `${…}` in it. */
  readonly literalOnly?: boolean | undefined;
  /** For an argument that was not passed: throw (the default), keep the placeholder, or ask for its text. */
  readonly missing?: "throw" | "keep" | ((name: string) => string) | undefined;
}

const isFunction = (value: unknown): boolean => typeof value === "function";

const hasStrings = (value: object, names: readonly string[]): boolean =>
  Object.entries(value).every(
    ([name, text]) => names.includes(name) && (typeof text === "string" || text === undefined),
  );

/** What each setting that can be mistyped must be, and the test of it. */
const expectations: Record<string, [expected: string, test: (value: never) => boolean]> = {
  defaults: [
    "an object with a format for 'number' or 'date'",
    (value) => hasStrings(value, ["number", "date"]),
  ],
  symbols: [
    "an object of strings, with keys such as 'decimal' and 'group'",
    (value) => hasStrings(value, symbolNames),
  ],
  syntax: ["'composite' or 'icu'", (value) => value === "composite" || value === "icu"],
  formats: ["an object of functions", (value) => Object.values(value).every(isFunction)],
  escape: ["'html' or a function", (value) => value === "html" || isFunction(value)],
  missing: [
    "'throw', 'keep' or a function",
    (value) => value === "throw" || value === "keep" || isFunction(value),
  ],
  delimiters: [
    "two strings that are not empty",
    (value: unknown) =>
      Array.isArray(value) && value.length === 2 && value.every((mark) => typeof mark === "string" && mark),
  ],
};

function checkSettings(settings: Settings): void {
  const settingNames = [
    ...Object.keys(expectations),
    "locale",
    "timeZone",
    "currency",
    "now",
    "isolate",
    "ignoreCase",
    "literalOnly",
  ];
  for (const [name, value] of Object.entries(settings)) {
    if (!settingNames.includes(name)) {
      throw new FormatError(
        "invalid-option",
        `Replace the setting '${name}' with one of ${settingNames.join(", ")}`,
      );
    }
    const [expected, test] = expectations[name] ?? [];
    if (value !== undefined && test && (value === null || !test(value as never))) {
      throw new FormatError("invalid-option", `Make the setting '${name}' ${expected}`);
    }
  }
  checkDefaults(settings.defaults ?? {});
}

/** The first key of any spelling answers every spelling, so they cannot differ. */
function readInAnyCase(owner: unknown, key: string): unknown {
  if (typeof owner !== "object" || owner === null) return readProperty(owner, key.toLowerCase());
  const keys: unknown[] = owner instanceof Map ? [...owner.keys()] : [];
  for (let holder = owner; holder; holder = Object.getPrototypeOf(holder))
    keys.push(...Object.getOwnPropertyNames(holder));
  const spelling = keys.find((other) => String(other).toLowerCase() === key.toLowerCase());
  return spelling === undefined ? undefined : readProperty(owner, String(spelling));
}

function escapeOf({ escape: how }: Settings): Escape | undefined {
  if (how !== "html") return how && { apply: (print) => escaping(print, how), undo: String };
  return {
    apply: (print) => escaping(print, escapeHtml),
    undo: (text, exact) => {
      const plain = unescapeHtml(text);
      return exact && escapeHtml(plain) !== text ? undefined : plain;
    },
  };
}

/** Isolation goes around escaping, so that a `raw` value has neither. */
function isolated(inner: Escape | undefined): Escape {
  return {
    apply(print, format) {
      const escaped = inner?.apply(print) ?? print;
      return format && insertsText(format) ? isolating(escaped) : escaped;
    },
    undo(text, exact) {
      const inside = text.replace(/^\u2068(.*)\u2069$/s, "$1");
      return /[\u2068\u2069]/.test(inside) && inside === text
        ? undefined
        : inner
          ? inner.undo(inside, exact)
          : inside;
    },
  };
}

/** Only a format's type says whether it takes `null` and `undefined`, so one that fails on them is taken not to. */
function ownPrinter(formatter: NamedFormatter, argument: string | undefined): Printer {
  const print = nullablePrinter(() => formatter, argument);
  return (value, context, name) => {
    try {
      return print(value, context, name);
    } catch (error) {
      if (value !== undefined && value !== null) throw error;
      return printAbsent(value, name);
    }
  };
}

export function engineFor(settings: Settings): Engine {
  checkSettings(settings);
  const { formats, defaults, delimiters, missing, ignoreCase } = settings;
  const grammar = { ...(settings.syntax === "icu" ? icu : composite), formats: Object.keys(formats ?? {}) };
  const resolve = contextResolver(settings);
  const context = (options?: Options): Context =>
    withNow(resolve(options), options?.now === undefined ? settings : options);
  // A bad locale fails here, not at the first message.
  context();

  const printer = (format: Format): Printer => {
    if (format.type === "named" && !format.isBuiltIn)
      return ownPrinter(formats?.[format.name] as NamedFormatter, format.argument);
    const print = printerFor(format);
    return format.type === "bare" && defaults ? withDefaults(print, defaults, makeNow) : print;
  };

  return {
    parse: (template) =>
      delimiters ? parseDelimited(template, delimiters, grammar) : parse(template, grammar),
    context,
    read: ignoreCase ? readInAnyCase : readProperty,
    printer,
    missing:
      typeof missing === "function"
        ? (name) => missing(name)
        : missing === "keep"
          ? (_name, source) => source
          : undefined,
    escape: settings.isolate ? isolated(escapeOf(settings)) : escapeOf(settings),
    ignoreCase,
    defaults,
  };
}

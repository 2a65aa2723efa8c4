/** How one placeholder's text becomes evidence. */
import type { Engine, Escape } from "../render/engine.js";
import { escapeRegExp } from "../text/escape-regexp.js";
import type { Format } from "../tree/message.js";
import type { Context } from "../values/context.js";
import { maskLiterals } from "../values/named.js";
import { dateReader } from "./date.js";
import { intlDateShape, patternDateShape } from "./date-pieces.js";
import type { Evidence } from "./evidence.js";
import { type Fit, type Reader, readWhole } from "./fit.js";
import { numberReader, tryPrint } from "./number.js";
import { intlShape, type NumberShape, patternShape, stringShape } from "./number-shape.js";

export interface Reading {
  readonly engine: Engine;
  readonly context: Context;
  /** Whether only text that the template prints counts, or also text as people type it. */
  readonly exact: boolean;
}

/** What the template's other placeholders say that an argument is. */
export type Known = "number" | "date" | undefined;

export interface Field {
  readonly read: Reader;
  readonly takesAnything?: boolean;
  /** Whether its text can have any length, as a number's or a date's cannot. */
  readonly isText?: boolean;
  readonly evidence: (fit: Fit, written: string) => Evidence;
}

type Undo = (text: string) => string | undefined;

export function fieldFor(format: Format, known: Known, reading: Reading): Field {
  const { engine, context, exact } = reading;
  const printer = engine.printer(format);
  const printed = (value: unknown): string => printer(value, context, "");
  const number = (shape: NumberShape): Reader => numberReader(shape, printed, exact);
  const date = (pattern: string): Reader => dateReader(patternDateShape(pattern, context), printed, exact);
  const typed = (read: Reader): Field => typedField(read, printed, exact);

  if (format.type === "intl-number") return typed(number(intlShape(format.options, format.scale, context)));
  if (format.type === "intl-date")
    return typed(dateReader(intlDateShape(format.options, context), printed, exact));
  if (format.type === "pattern") {
    const kind = format.kind === "either" ? known : format.kind;
    if (kind === "date") return typed(date(format.pattern));
    const asNumber = number(patternShape(format.pattern, context));
    return typed(kind ? asNumber : eitherOf(asNumber, () => date(format.pattern)));
  }
  if (format.type === "bare" && known === "date") return typed(date(engine.defaults?.date ?? "G"));
  if (format.type === "bare" && known === "number") {
    const pattern = engine.defaults?.number ?? (format.numbers === "culture" ? "G" : undefined);
    return typed(number(pattern ? patternShape(pattern, context) : stringShape()));
  }
  const builtIn = format.type === "named" && format.isBuiltIn ? format : undefined;
  if (builtIn?.name === "plain") return typed(number(patternShape("G", context)));
  const undo =
    builtIn?.name === "url"
      ? decodeUrl
      : builtIn?.name === "mask"
        ? unmask(builtIn.argument ?? "")
        : undefined;
  // Of two readings, one in which `{x:upper}` is in upper case is the better.
  return textField(printed, exact && builtIn !== undefined, undo);
}

export function typedField(read: Reader, print: (value: unknown) => string, exact: boolean): Field {
  return {
    read,
    evidence: ({ value, fields }) => ({
      value,
      fields,
      isExact: exact,
      accepts: (other) => tryPrint(print, other) === print(value),
    }),
  };
}

/** Checking a text at every end takes the square of its length, so a longer one is taken on trust. */
const longestChecked = 500;

/** A format that cannot be undone gives its text. */
function textField(print: (value: unknown) => string, mustPrint: boolean, undo: Undo | undefined): Field {
  const fits = (written: string): boolean => {
    const value = undo ? undo(written) : written;
    return value !== undefined && (!mustPrint || print(value) === written);
  };
  return {
    isText: true,
    takesAnything: !mustPrint && !undo,
    *read(text, start, nextEnd) {
      for (let end = nextEnd(start); end <= text.length; end = nextEnd(end + 1)) {
        const splitsPair = end > start && (text.codePointAt(end - 1) ?? 0) > 0xffff;
        if (!splitsPair && (end - start > longestChecked || fits(text.slice(start, end))))
          yield { end, value: undefined };
      }
    },
    evidence: (_fit, written) => new TextEvidence(written, print, undo),
  };
}

/** Most readings are given up, so the value is worked out only when it is asked for. */
class TextEvidence implements Evidence {
  readonly isText = true;

  constructor(
    private readonly written: string,
    private readonly print: (value: unknown) => string,
    private readonly undo: Undo | undefined,
  ) {}

  get value(): string {
    return this.undo?.(this.written) ?? this.written;
  }

  accepts(other: unknown): boolean {
    try {
      return other === this.value || this.print(other) === this.written;
    } catch {
      // A format of the user's own may throw anything at a value that is not its kind.
      return false;
    }
  }
}

function decodeUrl(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

function unmask(mask: string): Undo {
  const literals = maskLiterals(mask).map(escapeRegExp);
  const last = literals.pop();
  const shape = new RegExp(
    `^${literals.reduceRight((rest, literal) => `(?:${literal}(.\\p{M}*)${rest})?`, `${last}(.*)`)}$`,
    "su",
  );
  return (text) => shape.exec(text)?.slice(1).join("");
}

/** Where a text reads as both, it is a number. */
function eitherOf(asNumber: Reader, makeDateReader: () => Reader): Reader {
  let asDate: Reader = () => [];
  try {
    asDate = makeDateReader();
  } catch {
    // Only numbers take this format.
  }
  return (...given) => {
    const numbers = [...asNumber(...given)];
    const dates = [...asDate(...given)].filter((date) => !numbers.some(({ end }) => end === date.end));
    return [...numbers, ...dates].sort((a, b) => a.end - b.end);
  };
}

/** The field in text that was escaped. Even a number may have been, as the Swiss `1&#39;000`. */
export function escapedField(field: Field, { undo }: Escape, exact: boolean): Field {
  return {
    *read(text, start, nextEnd) {
      for (let end = nextEnd(start); end <= text.length; end = nextEnd(end + 1)) {
        if (end - start > longestChecked && !field.isText) return;
        const inside = undo(text.slice(start, end), exact && end - start <= longestChecked);
        const fit = inside === undefined ? undefined : readWhole(field.read, inside);
        if (fit) yield { inside: inside ?? "", ...fit, end };
      }
    },
    evidence: field.evidence,
  };
}

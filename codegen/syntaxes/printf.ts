/** printf as C, Python, Go, Java and Apple write it. A `%` that starts no conversion is text. */
import { FormatError } from "../../src/error.js";
import type { Placeholder } from "../../src/tree/message.js";
import { limits } from "../common/limits.js";
import type { ParseScope, Syntax } from "./syntax.js";
import { bareValue, fail, placeholder, replaceMatches } from "./toolkit/parts.js";
import type { MessageTree, TreePart } from "./tree.js";

export interface PrintfStyle {
  /** Numbers take the locale's separators, as on Android and Apple's systems. */
  readonly isLocalized?: boolean;
  /** Has Java's `%n`, `%b` and `%S`. */
  readonly isJava?: boolean;
  /** The text is known to be a format, so `% d` is a conversion and not the end of `50% discount`. */
  readonly isCertain?: boolean;
  /** The argument of the first conversion that names none. */
  readonly firstArgument?: number;
  /** Expands Apple's `%#@name@`, which stands at argument `position`. */
  readonly substitute?: (name: string, position: number) => MessageTree | undefined;
}

/** glibc's flag `I` asks for the locale's digits, and is passed over. Go's `[1]` may come `late`. */
const token =
  /%(?:%|(?<argument>(?:[1-9]\d*\$)?\([^()\s]+\)|\(\w+(?: \w+)+\)(?=[sdf]\b)|[1-9]\d*\$|\[[1-9]\d*\]|<(?!PRI))?(?:#@(?<variable>[^@%\n]+)@|(?<flags>[-+ #0,'(]{0,8})(?:I(?=[\d.]*l*[diuf]))?(?<width>[1-9]\d*|\*(?:\d+\$)?)?(?:\.(?<precision>\d*|\*(?:\d+\$)?))?(?<late>\[[1-9]\d*\])?(?:hh?|ll?|[LqjzZt](?=[diouxXfFeEgG])|<PRI)?(?<letter>arg(?![a-z])|[tT][a-zA-Z]|[a-zA-Z@])(?:(?<=<PRI.)\w*>)?))/g;

export interface Conversion {
  readonly flags?: string | undefined;
  readonly width?: string | undefined;
  readonly precision?: string | undefined;
  readonly letter?: string | undefined;
}

/** The part that prints one conversion. */
export function conversionPart(conversion: Conversion, place: Placeholder, isLocalized = false): TreePart {
  const { flags = "", width = "", precision, letter = "s" } = conversion;
  const isText = /[sS@c]/.test(letter);
  if (Math.max(Number(width), Number(precision ?? 0)) > limits.printfWidth) {
    fail(`Use a width and a precision of at most ${limits.printfWidth}`, place.start);
  }
  if (/[s@]/.test(letter) && precision === undefined) {
    return bareValue({ ...place, width: Number(flags.includes("-") && width ? "-" + width : width) });
  }
  const digits = precision === undefined ? "" : "." + Number(precision);
  const specifier = `%${flags}${width}${digits}${letter.replace(/[iuDU]/, "d").replace("@", "s")}`;
  const parameters = isLocalized && specifier !== "%d" ? [specifier, true] : [specifier];
  return { type: "call", ...place, factory: "printf", parameters, kind: isText ? "value" : "number" };
}

/** `50% off`, `10%-ish` and the `%20f` of a URL are ordinary text. */
function isProse({ 0: source, index, input, groups = {} }: RegExpExecArray): boolean {
  if (/[ '(]/.test(groups.flags ?? "")) return true;
  const before = input.slice(Math.max(0, index - 200), index);
  const after = input.slice(index + source.length, index + source.length + 2);
  if (/^%[\dA-F]{2}/i.test(source + after) && /:\/\/\S*$/.test(before)) return true;
  return /(^|[^%$\d.])\d+$/.test(before) && (groups.flags === "-" || /^\p{Ll}/u.test(after));
}

type Visitor = (name: string, letter: string) => void;

function parsePrintf(
  text: string,
  scope: Pick<ParseScope, "warn">,
  style: PrintfStyle,
  visit?: Visitor,
): MessageTree {
  let next = style.firstArgument ?? 0;
  let previous = "0";
  return replaceMatches(text, token, (match) => {
    const { 0: source, index, groups = {} } = match;
    const { late, argument = late, variable, letter = "", ...layout } = groups;
    if (source === "%%") return ["%"];
    if (source === "%n" && style.isJava) return ["\n"];
    const isCertain = argument !== undefined || variable !== undefined || style.isCertain;
    const isKnown =
      /^[diufFeEgGxXosSc@]$/.test(letter) || (style.isLocalized ? /^([DU]|arg)$/ : /^v$/).test(letter);
    const rare = style.isJava ? /^([tT].|[bBhHC])$/ : style.isLocalized ? /^[COp]$/ : undefined;
    const isRare = rare?.test(letter) && !/[\p{L}\d]/u.test(text.charAt(index + source.length));
    if (!isCertain && (!(isKnown || isRare) || isProse(match))) return [source];

    const unsupported = (advice: string): void =>
      scope.warn("unsupported-construct", `'${source}' is not supported, so ${advice}.`, index);
    // C's `%m` takes no argument.
    if (!isKnown && variable === undefined && !/^([raAbBpCqhHjwOU]|[tT].?)$/.test(letter)) {
      unsupported("it prints as it is. Write %% for a percent sign");
      return [source];
    }
    for (const field of ["width", "precision"]) {
      if (!layout[field]?.startsWith("*")) continue;
      if (layout[field] === "*") next++;
      delete layout[field];
      unsupported(`its ${field} is ignored. Write the ${field} as a number`);
    }

    if (argument === undefined) previous = String(next++);
    else if (argument.endsWith("$")) previous = String(Number.parseInt(argument, 10) - 1);
    else if (argument.startsWith("[")) {
      // Go counts on from a numbered argument.
      next = Number(argument.slice(1, -1));
      previous = String(next - 1);
    } else if (argument !== "<") previous = argument.slice(argument.indexOf("(") + 1, -1);
    const place = placeholder([previous], index, index + source.length);
    visit?.(previous, variable === undefined ? letter : "d");

    if (variable !== undefined) {
      return (
        style.substitute?.(variable, Number(previous)) ?? fail(`Define the substitution '${variable}'`, index)
      );
    }
    if (isKnown) {
      // Outside Java, `%S` is a wide string. `%v` is any value in Go, and `%arg` in Xcode.
      const own = letter === "v" || letter === "arg" || (letter === "S" && !style.isJava) ? "s" : letter;
      return [conversionPart({ ...layout, letter: own }, place, style.isLocalized)];
    }
    unsupported("it prints as %s does. Format the value before you pass it");
    return [bareValue(place)];
  });
}

/** The argument and the letter of each conversion. Faults are left for parsing to report. */
export function conversionsIn(text: string, style: PrintfStyle): { name: string; letter: string }[] {
  const found: { name: string; letter: string }[] = [];
  try {
    parsePrintf(text, { warn() {} }, { ...style, substitute: () => [] }, (name, letter) =>
      found.push({ name, letter }),
    );
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
  }
  return found;
}

export function printfWith(style: PrintfStyle): Syntax {
  return {
    name: "printf",
    parse: (text, scope) => (text.includes("%") ? parsePrintf(text, scope, style) : [text]),
  };
}

export const printf = printfWith({});
/** PHP's `%'*10s` pads with any character, where C's `'` groups digits. */
export const phpPrintf: Syntax = {
  name: printf.name,
  parse(text, scope) {
    // The stand-ins are as long as what they replace, which keeps every place.
    const plainer = text.replace(
      /%%|(%(?:\d+\$)?[-+ 0]*)'(.)/g,
      (whole, head?: string, pad = "", index = 0) => {
        if (head === undefined) return whole;
        if (pad === "0") return head + "00";
        const advice = `Padding with '${pad}' is not supported, so spaces are used. Pad the value before you pass it.`;
        if (pad !== " ") scope.warn("unsupported-construct", advice, index);
        return head + "##";
      },
    );
    return parsePrintf(plainer, scope, { isCertain: true });
  },
};
export const javaPrintf = printfWith({ isJava: true, isLocalized: true });

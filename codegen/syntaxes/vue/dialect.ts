/**
 * How each version of Vue I18n reads a message. Its own parser, `@intlify/message-compiler`, has no option for an
 * older version's reading, so the differences are listed here and `scripts/owners` holds them to each version.
 */
import { memoize } from "../../../src/memoize.js";
import { type Arithmetic, parseArithmetic } from "../../common/arithmetic.js";
import { isAtLeast, type Version } from "../../common/version.js";

export interface Dialect {
  /** Matches an escape, a link, braces, a pipe with the white space that it drops, or other white space. */
  readonly token: RegExp;
  /** Whether a Windows line break, and Unicode's line and paragraph separators, print as a line feed. */
  readonly normalizesLineBreaks: boolean;
  /** Whether the white space at both ends of a plural is dropped too, and not only that beside its pipes. */
  readonly trimsForms: boolean;
  /** Whether a link to no message, or to an empty one, prints its key. Otherwise it prints nothing. */
  readonly printsMissingKey: boolean;
  readonly ofTwoForms: Arithmetic;
}

const lineBreak = String.raw`\r\n|[\n\u2028\u2029]`;
const braces = String.raw`\{\s*(?:'(?<literal>(?:[^'\\\n]|\\.)*)'|(?<name>[A-Za-z_][\w$-]*|\d+))\s*\}`;

/** The characters of a link's key. */
function keyPatternOf(version: Version | undefined): string {
  if (!version) return String.raw`[^{@|()\s]+`;
  if (isAtLeast(version, [11, 4, 20])) return String.raw`(?:(?!${lineBreak})[^{@|() \t])+`;
  if (isAtLeast(version, [10, 0, 0])) return "[^{@|() ]+";
  return isAtLeast(version, [9, 0, 0]) ? "[^{@|() %]+" : String.raw`[\w./-]+`;
}

function createDialect(version: Version | undefined): Dialect {
  const isFrom = (major: number, minor = 0): boolean => isAtLeast(version ?? [10, 0, 0], [major, minor, 0]);
  // Version 8 put a key in parentheses. An `@` that starts no link is text, as in an address.
  const link = String.raw`(?<link>@(?:\.(?<modifier>[A-Za-z_][\w$-]*))?:)(?:\((?<wrapped>[^()]+)\)|(?<key>${keyPatternOf(version)})|${braces.replaceAll("?<", "?<key_")}|(?=\{))`;
  // From version 9 on, any other white space beside a pipe, such as a no-break space, belongs to the form.
  const space = isFrom(9) ? `(?: |${lineBreak})` : String.raw`\s`;
  const alternatives = [
    ...(isFrom(11, 3) ? [String.raw`\\(?<escaped>[\\@{}|])`] : []),
    link,
    // Up to version 9, `%{name}` is a placeholder too, as in Rails.
    isFrom(10) ? braces : `%?${braces}`,
    "[{}]",
    String.raw`(?<pipe>${space}*\|${space}*)`,
    // A run of white space is passed over at once, as seeking a pipe from each of its characters takes quadratic time.
    `(?<blank>${space}{2,}|${lineBreak})`,
  ];
  return {
    token: new RegExp(alternatives.join("|"), "g"),
    normalizesLineBreaks: isFrom(9),
    trimsForms: !isFrom(9),
    printsMissingKey: isFrom(11, 3) || !isFrom(9),
    // Every version drops the sign of a count. Before 11.3, a fraction below 1 takes the first form.
    ofTwoForms: parseArithmetic(isFrom(11, 3) ? "n != 1 && n + 1 != 0" : "n == 0 || n > 1 || n + 1 < 0"),
  };
}

const dialects = memoize((version: string) =>
  createDialect(version ? (version.split(".").map(Number) as unknown as Version) : undefined),
);

/** With no version, a message is read as in version 10, but any white space ends a link's key. */
export const dialectOf = (version: Version | undefined): Dialect => dialects(version?.join(".") ?? "");

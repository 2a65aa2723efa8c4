import type { Place } from "./place.js";
import { positionOf } from "./place.js";

/**
 * `fatal` stops `generate`. `error` makes a translation fall back, and fails `check`.
 * `warning` fails only `check --strict`.
 */
export type Severity = "fatal" | "error" | "warning";

export const severities = {
  "unreadable-file": "fatal",
  "ambiguous-syntax": "fatal",
  "invalid-message": "fatal",
  "invalid-translation": "error",
  "unknown-argument": "error",
  "incompatible-argument": "error",
  "unknown-tag": "error",
  "unescaped-argument": "error",
  "stale-output": "error",
  "missing-key": "warning",
  "stale-key": "warning",
  "duplicate-key": "warning",
  "dropped-placeholder": "warning",
  "missing-plural-category": "warning",
  "unreachable-plural-category": "warning",
  "plural-rule-differs": "warning",
  "plural-order-not-set": "warning",
  "hidden-placeholder": "warning",
  "other-syntax": "warning",
  "guessed-syntax": "warning",
  "unsupported-construct": "warning",
  "missing-partial": "warning",
  "escaped-text": "warning",
  "skipped-file": "warning",
  "doubtful-locale": "warning",
  "currency-not-set": "warning",
  "module-target": "warning",
  "unused-key": "warning",
  "undecidable-usage": "warning",
} as const satisfies Record<string, Severity>;

/** The kind of a finding. */
export type FindingCode = keyof typeof severities;

/** Something wrong in a resource file, with its place and its fix. */
export interface Finding {
  readonly code: FindingCode;
  readonly severity: Severity;
  /** What is wrong, and how to fix it. */
  readonly message: string;
  /** Absolute. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
  readonly column: number;
  readonly key?: string | undefined;
  readonly locale?: string | undefined;
  /** The text of the line, for a code frame. A long line is cut, and then starts at `excerptColumn`. */
  readonly excerpt: string;
  readonly excerptColumn: number;
}

export type Report = (finding: Finding) => void;

const excerptReach = 80;

export function finding(code: FindingCode, message: string, { source, offset, key, locale }: Place): Finding {
  const { line, column } = positionOf(source, offset);
  const skipped = Math.max(0, column - 1 - excerptReach);
  const [excerpt = ""] = source.text
    .slice(offset - column + 1 + skipped, offset + excerptReach)
    .split(/[\r\n]/, 1);
  const severity = severities[code];
  return {
    code,
    severity,
    message,
    file: source.path,
    line,
    column,
    key,
    locale,
    excerpt,
    excerptColumn: skipped + 1,
  };
}

export const isFatal = ({ severity }: Finding): boolean => severity === "fatal";

/** A doubt about usage is no fault, and a kind of warning that a release adds must not fail a check that passed. */
export const failsStrict = ({ code }: Finding): boolean =>
  !["undecidable-usage", "guessed-syntax", "missing-partial", "escaped-text"].includes(code);

/**
 * Missing and stale keys. A large app has a hundred thousand of them and is shown a few, so their places and their
 * wording wait until they are read, and a run that lists none only counts them.
 */
import { type Finding, type FindingCode, finding, severities } from "./finding.js";
import { type Place, positionOf } from "./place.js";

type RoutineCode = "missing-key" | "stale-key";

export const isRoutine = ({ code }: Pick<Finding, "code">): boolean =>
  code === "missing-key" || code === "stale-key";

export class RoutineFinding implements Finding {
  private position: { line: number; column: number } | undefined;

  constructor(
    readonly code: RoutineCode,
    private wording: string | (() => string),
    private readonly place: Place,
  ) {}

  get severity(): Finding["severity"] {
    return severities[this.code];
  }

  get message(): string {
    if (typeof this.wording === "function") this.wording = this.wording();
    return this.wording;
  }

  get file(): string {
    return this.place.source.path;
  }

  get key(): string | undefined {
    return this.place.key;
  }

  get locale(): string | undefined {
    return this.place.locale;
  }

  get line(): number {
    this.position ??= positionOf(this.place.source, this.place.offset);
    return this.position.line;
  }

  get column(): number {
    this.position ??= positionOf(this.place.source, this.place.offset);
    return this.position.column;
  }

  get excerpt(): string {
    return finding(this.code, "", this.place).excerpt;
  }

  get excerptColumn(): number {
    return finding(this.code, "", this.place).excerptColumn;
  }

  toPlain(): Finding {
    return finding(this.code, this.message, this.place);
  }
}

/** The findings as plain objects, which a program can copy, compare and store. */
export const plainFindings = (findings: readonly Finding[]): Finding[] =>
  findings.map((one) => (one instanceof RoutineFinding ? one.toPlain() : one));

/** Findings of one kind and locale that are counted and not listed. */
export interface Tally {
  readonly code: FindingCode;
  readonly locale: string;
  count: number;
}

export class Counter {
  private readonly byCode = new Map<FindingCode, Map<string, Tally>>();

  add({ code, locale = "" }: Finding): void {
    const byLocale = this.byCode.get(code) ?? new Map<string, Tally>();
    const tally = byLocale.get(locale);
    if (tally) tally.count++;
    else this.byCode.set(code, byLocale.set(locale, { code, locale, count: 1 }));
  }

  tallies(): Tally[] {
    return [...this.byCode.values()].flatMap((byLocale) => [...byLocale.values()]);
  }
}

export const totalOf = (tallies: readonly Tally[]): number =>
  tallies.reduce((sum, { count }) => sum + count, 0);

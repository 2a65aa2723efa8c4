/** Parses units into entries, each once, and expands the references between them. */
import { isDeepStrictEqual } from "node:util";
import { FormatError } from "../../src/error.js";
import { childrenOf } from "../../src/tree/walk.js";
import { type Dialect, fail, placeholder, plain, type Reference, type Scope } from "../dialects/dialect.js";
import { argumentsOf } from "../dialects/parts.js";
import { type FindingCode, finding, type Report } from "../finding.js";
import { limits } from "../limits.js";
import type { CatalogMessage, Entry, ReadOptions } from "../model.js";
import type { Units } from "./groups.js";
import type { Syntax } from "./syntax.js";
import { type Located, offsetIn, type Unit } from "./unit.js";

/** One bundle, ready to be parsed. */
export interface Shelf {
  readonly name: string;
  readonly syntax: Syntax;
  /** By locale, with plural forms joined. */
  readonly units: ReadonlyMap<string, Units>;
  /** By locale, as they are written: a reference may name one form. */
  readonly written: ReadonlyMap<string, Units>;
  /** The keys that references have named so far. */
  readonly referred: Set<string>;
}

/** What the messages of one run share. */
export interface Run {
  readonly shelves: ReadonlyMap<string, Shelf>;
  readonly baseLocale: string;
  /** A locale, then those that it falls back on before the base. */
  readonly lineageOf: (locale: string) => readonly string[];
  readonly options: ReadOptions;
  readonly report: Report;
  /** The messages that others have asked for, by unit and by the locale that asked. */
  readonly parsed: Map<Unit, Map<string, CatalogMessage | undefined>>;
  /** The chain of references that is being followed. */
  readonly open: Unit[];
  readonly reported: Set<string>;
  /** The characters that references have added. */
  expanded: number;
}

function sizeOf(message: CatalogMessage, depth = 0): number {
  if (depth > limits.depth) fail(`Nest branches at most ${limits.depth} deep`);
  let size = 1;
  for (const part of message) {
    size += typeof part === "string" ? part.length : 10;
    for (const branch of childrenOf(part)) size += sizeOf(branch, depth + 1);
  }
  return size;
}

class UnitScope implements Scope {
  readonly formats: readonly string[];
  readonly isBase: boolean;
  private readonly baseUnit: Unit | undefined;
  private readonly isLiteral: boolean;
  private piece: Located | undefined;
  private expanded = 0;

  /** `unit` is written in `locale`, and its references are looked up from `reader`. */
  constructor(
    private readonly run: Run,
    private readonly shelf: Shelf,
    private readonly unit: Unit,
    readonly locale: string,
    private readonly reader: string,
  ) {
    this.formats = run.options.formats;
    this.isBase = locale === run.baseLocale;
    this.baseUnit = this.isBase ? unit : shelf.units.get(run.baseLocale)?.get(unit.key);
    this.isLiteral = run.options.isLiteral(shelf.name, unit.key);
  }

  parse(text: string, offset: number, dialect?: Dialect): CatalogMessage {
    const outer = this.piece;
    this.piece = { text, offset };
    const own = dialect ?? this.shelf.syntax.of(this.baseUnit ?? this.unit);
    const message = (this.isLiteral || !text ? plain : own).parse(text, this);
    // After a fault the piece stays, to place the finding.
    this.piece = outer;
    return message;
  }

  warn(code: FindingCode, message: string, index = 0): void {
    const { source, key, text, textOffset } = this.unit;
    const offset = offsetIn(source, this.piece ?? { text, offset: textOffset }, index);
    // A message is parsed again for each locale that refers to it.
    const identity = [source.path, offset, this.locale, key, message].join("\0");
    if (this.run.reported.has(identity)) return;
    this.run.reported.add(identity);
    this.run.report(finding(code, message, { source, offset, key, locale: this.locale }));
  }

  takes(name: string): boolean {
    const { run, shelf, baseUnit } = this;
    if (this.isBase || !baseUnit || baseUnit.declared?.has(name)) return true;
    const message =
      name === "context"
        ? withContexts(run, shelf, baseUnit, run.baseLocale)
        : remembered(run, shelf, baseUnit, run.baseLocale);
    return !message || argumentsOf(message).has(name);
  }

  refer(reference: Reference): ReturnType<Scope["refer"]> {
    const { key, bundle, hasCount, hasContext, index } = reference;
    const { run, reader } = this;
    const shelf = bundle === undefined ? this.shelf : run.shelves.get(bundle);
    if (!shelf) return undefined;
    shelf.referred.add(key);
    for (const locale of [...run.lineageOf(reader), run.baseLocale]) {
      const [joined, written] = [shelf.units.get(locale)?.get(key), shelf.written.get(locale)?.get(key)];
      const unit = hasCount || hasContext || !written?.text ? (joined ?? written) : written;
      if (!unit || (!unit.text && locale !== run.baseLocale)) continue;
      if (run.open.includes(unit)) {
        fail(`'${key}' refers back to this message. Remove one of the references`, index);
      }
      if (run.open.length > limits.referenceDepth)
        fail(`Chain at most ${limits.referenceDepth} references`, index);
      const message = (hasContext ? withContexts : remembered)(run, shelf, unit, locale, reader);
      if (!message && locale === run.baseLocale)
        fail(`Correct '${key}', which this message refers to`, index);
      if (!message) continue;
      this.charge(sizeOf(message));
      return { message, locale };
    }
    return undefined;
  }

  private charge(size: number): void {
    const { referenceCharacters: each, allReferenceCharacters: all } = limits;
    this.expanded += size;
    this.run.expanded += size;
    if (this.expanded > each || this.run.expanded > all) {
      fail(`References may add at most ${each} characters to a message, and ${all} in all. Use fewer`);
    }
  }

  message(): CatalogMessage | undefined {
    const { run, unit } = this;
    if (unit.text === "") return [];
    run.open.push(unit);
    try {
      const message = unit.build ? unit.build(this) : this.parse(unit.text, unit.textOffset);
      const finished = unit.finish?.(message, this) ?? message;
      return (!this.isBase && this.baseUnit?.finish?.(finished, this)) || finished;
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      // A base message that fails only with one locale's texts is that locale's fault, and falls back.
      const isFatal = this.reader === run.baseLocale;
      this.warn(isFatal ? "invalid-message" : "invalid-translation", error.message, error.index);
      return undefined;
    } finally {
      run.open.pop();
    }
  }
}

function remembered(
  run: Run,
  shelf: Shelf,
  unit: Unit,
  locale: string,
  reader = locale,
): CatalogMessage | undefined {
  const byReader = run.parsed.get(unit) ?? new Map<string, CatalogMessage | undefined>();
  run.parsed.set(unit, byReader);
  if (!byReader.has(reader)) byReader.set(reader, new UnitScope(run, shelf, unit, locale, reader).message());
  return byReader.get(reader);
}

/** The message with a select on `context`, among the variants that need no argument of their own. */
function withContexts(
  run: Run,
  shelf: Shelf,
  unit: Unit,
  locale: string,
  reader = locale,
): CatalogMessage | undefined {
  const message = remembered(run, shelf, unit, locale, reader);
  if (!message || !unit.contexts || !unit.text) return message;
  const scope = new UnitScope(run, shelf, unit, locale, reader);
  if (!scope.takes("context")) return message;
  const own = argumentsOf(message);
  const branches = new Map<string, CatalogMessage>();
  for (const context of unit.contexts) {
    const variantUnit = shelf.units.get(locale)?.get(`${unit.key}_${context}`);
    const variant =
      variantUnit && !run.open.includes(variantUnit) && remembered(run, shelf, variantUnit, locale, reader);
    const fits = (name: string): boolean => (scope.isBase ? own.has(name) : scope.takes(name));
    if (variant && [...argumentsOf(variant)].every(fits)) branches.set(context, variant);
  }
  if (branches.size === 0) return message;
  return [{ type: "optional-select", ...placeholder(["context"]), branches: branches.set("other", message) }];
}

function toEntry(unit: Unit, message: CatalogMessage | undefined): Entry {
  const { key, source, keyOffset, textOffset, text, note, html, declared, untranslatable } = unit;
  return { key, source, keyOffset, textOffset, text, note, message, html, declared, untranslatable };
}

export function entriesOf(run: Run, shelf: Shelf, locale: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const [key, unit] of shelf.units.get(locale) ?? []) {
    const message = unit.contexts
      ? withContexts(run, shelf, unit, locale)
      : new UnitScope(run, shelf, unit, locale, locale).message();
    entries.set(key, toEntry(unit, message));
  }
  if (locale === run.baseLocale) return entries;

  const nearer = run.lineageOf(locale).filter((one) => one !== run.baseLocale);
  for (const [key, unit] of shelf.units.get(run.baseLocale) ?? []) {
    if (!unit.isAlias || nearer.some((one) => shelf.units.get(one)?.get(key)?.text)) continue;
    const message = remembered(run, shelf, unit, run.baseLocale, locale);
    const isTranslated = !isDeepStrictEqual(message, remembered(run, shelf, unit, run.baseLocale));
    if (message && isTranslated) entries.set(key, toEntry(unit, message));
  }
  return entries;
}

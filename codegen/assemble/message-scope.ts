/** What a syntax may ask while it parses one message: references, partials, and where a fault is. */

import { FormatError } from "../../src/error.js";
import { childrenOf } from "../../src/tree/walk.js";
import { limits } from "../common/limits.js";
import { languageOf } from "../common/locale-names.js";
import type { Version } from "../common/version.js";
import type { Config } from "../config/config.js";
import type { KeyTest } from "../config/keys.js";
import { type FindingCode, finding, type Report } from "../findings/finding.js";
import type { Recall } from "../findings/memory.js";
import type { Located, Place } from "../findings/place.js";
import { offsetIn } from "../findings/place.js";
import type { RawFile } from "../readers/raw.js";
import { damageMark } from "../readers/raw-content.js";
import { plain } from "../syntaxes/plain.js";
import type { ParseScope, Reference, Syntax } from "../syntaxes/syntax.js";
import { argumentsOf, checkPaths, fail, placeholder } from "../syntaxes/toolkit/parts.js";
import type { MessageTree } from "../syntaxes/tree.js";
import type { ComputedReference, Mention } from "./assembled.js";
import { isHtml } from "./content/html.js";
import { declaredArguments, treeOf, withDeclaredFormats } from "./content/index.js";
import type { GroupedBundle, GroupedMessage } from "./groups.js";

/** What parsing starts from. */
export interface Unparsed {
  /** By name. */
  readonly bundles: ReadonlyMap<string, GroupedBundle>;
  /** The names and paths of the bundles that are left out, as their base cannot be read. */
  readonly unread: ReadonlySet<string>;
  readonly baseLocale: string;
  /** The names of the user's own formats. */
  readonly formats: readonly string[];
  readonly pluralForms: Config["pluralForms"];
  readonly vueI18nVersion: Version | undefined;
  readonly isLiteral: KeyTest;
  readonly report: Report;
  readonly files: readonly RawFile[];
  readonly recall: Recall;
}

/** What the messages of one run share. */
export interface Parsing extends Unparsed {
  /** A locale, then those that it falls back on before the base. */
  readonly lineageOf: (locale: string) => readonly string[];
  /** The keys of a bundle that references have named so far. */
  readonly referredIn: (bundle: GroupedBundle) => Map<string, Mention[]>;
  readonly computedIn: (bundle: GroupedBundle) => ComputedReference[];
  /** The base's messages that only name another, and so follow it into every locale. */
  readonly followersIn: (bundle: GroupedBundle) => readonly GroupedMessage[];
  /** The trees that others have asked for, by message and by the locale that asked. */
  readonly parsed: Map<GroupedMessage, Map<string, MessageTree | undefined>>;
  /** The chain of references that is being followed. */
  readonly open: GroupedMessage[];
  readonly compact: (tree: MessageTree) => MessageTree;
  /** The characters that references have added. */
  expanded: number;
}

function sizeOf(tree: MessageTree, depth = 0): number {
  if (depth > limits.depth) fail(`Nest branches at most ${limits.depth} deep`);
  let size = 1;
  for (const part of tree) {
    size += typeof part === "string" ? part.length : 10;
    for (const branch of childrenOf(part)) size += sizeOf(branch, depth + 1);
  }
  return size;
}

export class MessageScope implements ParseScope {
  readonly formats: readonly string[];
  readonly isBase: boolean;
  private readonly inBase: GroupedMessage | undefined;
  private readonly isLiteral: boolean;
  private piece: Located | undefined;
  private expanded = 0;

  /** `message` is written in `locale`, and its references are looked up from `reader`. */
  constructor(
    private readonly run: Parsing,
    private readonly bundle: GroupedBundle,
    private readonly message: GroupedMessage,
    readonly locale: string,
    private readonly reader: string,
  ) {
    this.formats = run.formats;
    this.isBase = locale === run.baseLocale;
    this.inBase = this.isBase ? message : bundle.grouped.get(run.baseLocale)?.get(message.key);
    this.isLiteral = run.isLiteral(bundle, message.key);
  }

  get key(): string {
    return this.message.key;
  }

  get isHtml(): boolean {
    return isHtml(this.inBase ?? this.message);
  }

  get syntax(): Syntax {
    return this.bundle.syntax.of(this.inBase ?? this.message, this.message);
  }

  get pluralForms(): readonly string[] | undefined {
    return this.run.pluralForms?.[this.locale] ?? this.run.pluralForms?.[languageOf(this.locale)];
  }

  get vueI18nVersion(): Version | undefined {
    return this.run.vueI18nVersion;
  }

  parse(text: string, offset: number, syntax = this.syntax): MessageTree {
    const outer = this.piece;
    this.piece = { text, offset };
    const tree = (this.isLiteral || !text ? plain : syntax).parse(text, this);
    if (text.length > limits.chain) checkPaths(tree);
    // After a fault the piece stays, to place the finding.
    this.piece = outer;
    return tree;
  }

  warn(code: FindingCode, advice: string, index = 0): void {
    this.run.report(finding(code, advice, this.placeAt(index)));
  }

  referAtRunTime(pieces: readonly string[], index: number): void {
    this.run.computedIn(this.bundle).push({ pieces, place: this.placeAt(index) });
  }

  private placeAt(index: number): Place {
    const { source, key, text } = this.message;
    const offset = offsetIn(source, this.piece ?? { text, offset: this.message.offset }, index);
    return { source, offset, key, locale: this.locale };
  }

  takes(name: string): boolean {
    const { run, bundle, inBase } = this;
    if (this.isBase || !inBase || declaredArguments(inBase)?.has(name)) return true;
    const tree =
      name === "context"
        ? withContexts(run, bundle, inBase, run.baseLocale)
        : remembered(run, bundle, inBase, run.baseLocale);
    return !tree || argumentsOf(tree).has(name);
  }

  refer(reference: Reference): ReturnType<ParseScope["refer"]> {
    const { key, hasCount, hasContext, index } = reference;
    const { run, reader } = this;
    const bundle = this.bundleOf(reference);
    // A bundle whose base cannot be read may have the message, and has a finding of its own.
    if (!bundle) return run.unread.has(reference.bundle ?? "") ? { tree: [], locale: reader } : undefined;
    if (reference.name) this.mention(bundle, key, reference.name);
    for (const locale of [...run.lineageOf(reader), run.baseLocale]) {
      const [joined, written] = [bundle.grouped.get(locale)?.get(key), bundle.written.get(locale)?.get(key)];
      const message = hasCount || hasContext || !written?.text ? (joined ?? written) : written;
      if (!message || (!message.text && locale !== run.baseLocale)) continue;
      this.checkChain(message, index);
      const tree = (hasContext ? withContexts : remembered)(run, bundle, message, locale, reader);
      if (!tree && locale === run.baseLocale) fail(`Correct '${key}', which this message refers to`, index);
      if (!tree) continue;
      this.charge(sizeOf(tree));
      return { tree, locale };
    }
    return undefined;
  }

  include(
    keys: readonly string[],
    name: Located,
    parse: Parameters<ParseScope["include"]>[2],
  ): MessageTree | undefined {
    const { run, bundle } = this;
    const catalogs = [...run.lineageOf(this.reader), run.baseLocale].flatMap(
      (one) => bundle.written.get(one) ?? [],
    );
    const key = keys.find((one) => catalogs.some((catalog) => catalog.has(one)));
    const message = catalogs.find((catalog) => catalog.has(key ?? ""))?.get(key ?? "");
    if (key === undefined || !message) return undefined;
    // A partial's own partials are noted when it is parsed for itself.
    if (run.open.at(-1) === this.message) this.mention(bundle, key, name);
    this.checkChain(message, name.offset);
    // A whole file keeps its last line break here.
    const text =
      message.kind === "text" && message.convention?.name === "template" ? message.source.text : message.text;
    this.charge(text.length + 10);
    run.open.push(message);
    try {
      return parse(text, key);
    } finally {
      run.open.pop();
    }
  }

  private bundleOf({ bundle, term }: Reference): GroupedBundle | undefined {
    if (bundle !== undefined)
      return (
        this.run.bundles.get(bundle) ?? [...this.run.bundles.values()].find(({ path }) => path === bundle)
      );
    if (term === undefined) return this.bundle;
    const hasTerm = ({ written }: GroupedBundle): boolean =>
      [...written.values()].some((one) => one.has(term));
    const [only, another] = [...this.run.bundles.values()].filter(hasTerm);
    return only && !another ? only : this.bundle;
  }

  private mention(bundle: GroupedBundle, key: string, name: Located): void {
    const { source, key: by, text, offset } = this.message;
    const referred = this.run.referredIn(bundle);
    const mentions = referred.get(key) ?? [];
    mentions.push({ source, by, piece: this.piece ?? { text, offset }, name });
    referred.set(key, mentions);
  }

  private checkChain(message: GroupedMessage, index: number | undefined): void {
    const { open } = this.run;
    if (open.includes(message))
      fail(`'${message.key}' refers back to this message. Remove one of the references`, index);
    if (open.length > limits.referenceDepth) fail(`Chain at most ${limits.referenceDepth} references`, index);
  }

  private charge(size: number): void {
    const { referenceCharacters: each, allReferenceCharacters: all } = limits;
    this.expanded += size;
    this.run.expanded += size;
    if (this.expanded > each || this.run.expanded > all) {
      fail(`References may add at most ${each} characters to a message, and ${all} in all. Use fewer`);
    }
  }

  tree(): MessageTree | undefined {
    const { run, message } = this;
    if (message.text === "") return [];
    run.open.push(message);
    try {
      const damage = message.text.indexOf(damageMark);
      if (damage >= 0) fail("Remove the NUL or the broken byte here, and check the text around it", damage);
      const tree = withDeclaredFormats(treeOf(message, this), message, this);
      if (!this.isBase) return withDeclaredFormats(tree, this.inBase, this);
      if (message.hidesText) {
        const advice =
          "This key has plural forms, so its text for no count is not used. Give that a key of its own.";
        this.warn("unsupported-construct", advice);
      }
      return tree;
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      // A base message that fails only with one locale's texts is that locale's fault, and falls back.
      const isFatal = this.reader === run.baseLocale;
      const advice = message.likelyCause ?? error.message + (this.bundle.syntax.adviceFor?.(message) ?? "");
      this.warn(isFatal ? "invalid-message" : "invalid-translation", advice, error.index);
      return undefined;
    } finally {
      run.open.pop();
    }
  }
}

export function remembered(
  run: Parsing,
  bundle: GroupedBundle,
  message: GroupedMessage,
  locale: string,
  reader = locale,
): MessageTree | undefined {
  const byReader = run.parsed.get(message) ?? new Map<string, MessageTree | undefined>();
  run.parsed.set(message, byReader);
  if (!byReader.has(reader))
    byReader.set(reader, new MessageScope(run, bundle, message, locale, reader).tree());
  return byReader.get(reader);
}

/** The message with a select on `context`, among the variants that need no argument of their own. */
export function withContexts(
  run: Parsing,
  bundle: GroupedBundle,
  message: GroupedMessage,
  locale: string,
  reader = locale,
): MessageTree | undefined {
  const tree = remembered(run, bundle, message, locale, reader);
  if (!tree || !message.contexts || !message.text) return tree;
  const scope = new MessageScope(run, bundle, message, locale, reader);
  if (!scope.takes("context")) return tree;
  const own = argumentsOf(tree);
  const branches = new Map<string, MessageTree>();
  for (const context of message.contexts) {
    const sibling = bundle.grouped.get(locale)?.get(`${message.key}_${context}`);
    const variant =
      sibling && !run.open.includes(sibling) && remembered(run, bundle, sibling, locale, reader);
    const fits = (name: string): boolean => (scope.isBase ? own.has(name) : scope.takes(name));
    if (variant && [...argumentsOf(variant)].every(fits)) branches.set(context, variant);
  }
  if (branches.size === 0) return tree;
  return [{ type: "optional-select", ...placeholder(["context"]), branches: branches.set("other", tree) }];
}

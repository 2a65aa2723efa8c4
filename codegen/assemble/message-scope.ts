/** What a syntax may ask while it parses one message: references, partials, and where a fault is. */

import { FormatError } from "../../src/error.js";
import { childrenOf } from "../../src/tree/walk.js";
import { limits } from "../common/limits.js";
import { languageOf } from "../common/locale-names.js";
import type { Version } from "../common/version.js";
import { compatibleTarget } from "../compat/references.js";
import { type FindingCode, finding } from "../findings/finding.js";
import type { Located, Place } from "../findings/place.js";
import { offsetIn } from "../findings/place.js";
import { damageMark } from "../readers/raw-content.js";
import type { TemplateScope } from "../syntaxes/handlebars/scope.js";
import { plain } from "../syntaxes/plain.js";
import type { ParseScope, Reference, Syntax, Target } from "../syntaxes/syntax.js";
import { withKeptPlaceholders } from "../syntaxes/toolkit/kept-placeholders.js";
import { argumentsOf, checkPaths, fail } from "../syntaxes/toolkit/parts.js";
import type { MessageTree } from "../syntaxes/tree.js";
import { checkChain, unlessCyclic } from "./chain.js";
import { isHtml } from "./content/html.js";
import { declaredArguments, treeOf, withDeclaredFormats } from "./content/index.js";
import { contextSelect } from "./contexts.js";
import type { GroupedBundle } from "./groups.js";
import type { Parsing } from "./parsing.js";
import type { GroupedMessage } from "./plurals/grouped.js";
import { spellForm } from "./plurals/spelling.js";
import { suffixedTree } from "./plurals/suffixed-tree.js";
import { findTarget, inheritedTree, type Lookup } from "./targets.js";
import { templateScope } from "./templates/scope.js";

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
    readonly reader: string,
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
    return this.keeping(tree, text);
  }

  private keeping(tree: MessageTree, text: string): MessageTree {
    return this.run.keepsMissing ? withKeptPlaceholders(tree, text) : tree;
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

  refer(reference: Reference): Target | undefined {
    const bundle = this.bundleOf(reference);
    // A bundle whose base cannot be read may have the message, and has a finding of its own.
    if (!bundle)
      return this.run.unread.has(reference.bundle ?? "") ? { tree: [], locale: this.reader } : undefined;
    const lookup = this.lookupIn(bundle, reference.locale ?? this.reader, reference.index);
    const find = (): Target | undefined =>
      findTarget(lookup, reference, (key) => reference.name && this.mention(bundle, key, reference.name));
    const target = reference.isOptional ? unlessCyclic(this.run, find) : find();
    if (target) this.charge(sizeOf(target.tree));
    const withoutLocale = (): Target | undefined =>
      this.refer({ ...reference, locale: undefined, isOptional: true });
    return target && compatibleTarget(target, reference, bundle.name, withoutLocale);
  }

  keysStartingWith(reference: Reference): ReadonlySet<string> {
    const bundle = this.bundleOf(reference);
    const locales = bundle ? this.lookupIn(bundle, reference.locale ?? this.reader).locales : [];
    const keys = locales.flatMap((locale) => [...(bundle?.grouped.get(locale)?.keys() ?? [])]);
    return new Set(keys.filter((key) => key.startsWith(reference.key)));
  }

  spellForm(name: string): string {
    return spellForm(this.message, name);
  }

  templates(): TemplateScope {
    const { run, bundle, message, reader } = this;
    return templateScope({
      run,
      bundle,
      message,
      reader,
      piece: this.piece ?? message,
      charge: (size) => this.charge(size),
      baseTreeOf: (owner, target) => {
        checkChain(run, target, 0);
        return withContexts(run, owner, target, run.baseLocale);
      },
    });
  }

  /** `index` is where a fault of the reference is reported. */
  private lookupIn(bundle: GroupedBundle, reader: string, index?: number): Lookup {
    const { run } = this;
    const treeIn = (message: GroupedMessage, locale: string): MessageTree | undefined => {
      checkChain(run, message, index);
      // The same key in a fallback locale stands in for this message, and so has its contexts.
      const isFallback = bundle === this.bundle && message.key === this.key;
      const tree = (isFallback ? withContexts : remembered)(run, bundle, message, locale, reader);
      if (!tree && locale === run.baseLocale)
        fail(`Correct '${message.key}', which this message refers to`, index);
      return tree;
    };
    return {
      chain: run,
      bundle,
      locales: [...run.lineageOf(reader), run.baseLocale],
      from: this.message,
      treeIn,
    };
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
      const inherited = (): MessageTree | undefined =>
        inheritedTree(this.lookupIn(this.bundle, this.reader), message.key, this.locale);
      const content = message.suffixed
        ? suffixedTree(message.suffixed, this, inherited)
        : treeOf(message, this);
      const own = withDeclaredFormats(content, message, this);
      const tree = this.keeping(this.isBase ? own : withDeclaredFormats(own, this.inBase, this), "");
      if (!this.isBase) return tree;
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
      const place = { ...this.placeAt(error.index ?? 0), locale: this.isBase ? this.reader : this.locale };
      run.report(finding(isFatal ? "invalid-message" : "invalid-translation", advice, place));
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

/** The message with a select on `context`, if it has contexts. */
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
  const treeIn = (variant: GroupedMessage): MessageTree | undefined =>
    run.open.includes(variant) ? undefined : remembered(run, bundle, variant, locale, reader);
  const lookup = { chain: run, bundle, locales: [locale], from: message, treeIn };
  return contextSelect(
    tree,
    message.contexts,
    scope,
    (context, hasCount) => findTarget(lookup, { key: `${message.key}_${context}`, hasCount })?.tree,
  );
}

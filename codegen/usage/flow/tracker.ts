/** The state of one search: the work that waits, what each module exports, and what has been found. */
import { ts } from "ts-morph";
import { memoize } from "../../../src/memoize.js";
import type { Place } from "../../findings/place.js";
import { type FileIndex, indexOf } from "../code/file-index.js";
import { alternativesOf } from "../code/nodes.js";
import { isAnyText, type Pattern, patternsOf, testFor, writtenKeyOf } from "../code/patterns.js";
import {
  type CodeFile,
  type Escape,
  noteDoubt,
  noteEscape,
  noteUse,
  placeOf,
  type Site,
  type Usage,
} from "../usage.js";
import { identityOf, Slot, type Value } from "./value.js";

/** The keys of a bundle that have a prefix, in order. */
function keysFrom(sorted: readonly string[], prefix: string): string[] {
  let start = 0;
  for (let end = sorted.length; start < end; ) {
    const middle = (start + end) >> 1;
    if ((sorted[middle] as string) < prefix) start = middle + 1;
    else end = middle;
  }
  let end = start;
  while (sorted[end]?.startsWith(prefix)) end++;
  return sorted.slice(start, end);
}

export class Tracker {
  /** For each name or string that a bundle was read by, those bundles. */
  readonly readers = new Map<ts.Node, Set<Usage>>();
  /** The arguments that a lookup is sure to be given. */
  readonly lookedUp = new Set<ts.Node>();
  /** The exports that no import has taken up yet. Something that the search does not see may read them. */
  readonly exported = new Map<ts.Node, { readonly site: Site; readonly values: Value[] }>();
  readonly imported = new Set<ts.Node>();
  /** Whether a key was reached through an import that cannot be resolved, or an auto-import. */
  hasGuessed = false;
  readonly indexOf: (file: CodeFile) => FileIndex = memoize(
    ({ syntax }: CodeFile) => indexOf(syntax),
    Infinity,
  );
  /** A module's namespace, by the module's path. */
  readonly slotOf: (path: string) => Slot = memoize((_: string) => this.newSlot(), Infinity);

  private readonly tasks: (() => void)[] = [];
  private readonly seen = new Map<ts.Node, Set<string>>();
  private readonly bySyntax: ReadonlyMap<ts.SourceFile, CodeFile>;
  private readonly sortedKeys = memoize(({ names }: Usage) => [...names.keys()].sort(), Infinity);

  /** `loadable` has each bundle under the names that `load` takes. */
  constructor(
    readonly files: readonly CodeFile[],
    readonly bundles: readonly Usage[],
    readonly loadable: ReadonlyMap<string, Usage>,
    private readonly isTooling: (file: CodeFile) => boolean,
  ) {
    this.bySyntax = new Map(files.map((file) => [file.syntax, file]));
  }

  newSlot(): Slot {
    return new Slot((task) => this.tasks.push(task));
  }

  /** Queues the task, unless this value has been at this node before. */
  once(node: ts.Node, value: Value, task: () => void): void {
    const seen = this.seen.get(node) ?? new Set();
    const identity = identityOf(value);
    if (!seen.has(identity)) this.tasks.push(task);
    this.seen.set(node, seen.add(identity));
  }

  run(): void {
    for (let task = this.tasks.pop(); task; task = this.tasks.pop()) task();
  }

  /** The site of a node that the compiler gave, if it is in code that is searched. */
  siteOf(node: ts.Node): Site | undefined {
    const file = this.bySyntax.get(node.getSourceFile());
    return file && { file, node };
  }

  keysFrom(usage: Usage, prefix: string): string[] {
    return keysFrom(this.sortedKeys(usage), prefix);
  }

  /** The value goes where it cannot be followed, so every key that it gives access to may be used. */
  escape(at: Site | Place, { source, certainty }: Value, given: Escape = "handed-on"): void {
    if (certainty === "remote" && given !== "computed") return;
    // A test or a script that goes through a whole catalog needs none of its keys.
    if (source.kind === "catalog" && "node" in at && this.isTooling(at.file)) return;
    const place = "node" in at ? placeOf(at) : at;
    const reason = certainty === "sure" || source.kind === "catalog" ? given : "unresolved";
    if (source.kind === "catalog" && source.prefix)
      for (const key of this.keysFrom(source.usage, source.prefix)) noteDoubt(source.usage, key, place, true);
    else if (source.kind === "list")
      for (const key of [...source.usage.lists.values()].flat()) noteDoubt(source.usage, key, place, true);
    else
      for (const usage of source.kind === "load" ? this.bundles : [source.usage])
        noteEscape(usage, place, reason);
  }

  reach(site: Site, { certainty }: Value, usage: Usage, key: string): void {
    if (certainty === "sure") return void noteUse(usage, key, { ...site, how: "reached" });
    noteDoubt(usage, key, placeOf(site), true);
    this.hasGuessed = true;
  }

  /** Marks a name or a string as understood: it names a key of this bundle, and so none of another. */
  understand(node: ts.Node, { certainty }: Value, usage: Usage): void {
    if (certainty === "sure") this.readers.set(node, (this.readers.get(node) ?? new Set()).add(usage));
  }

  /** Notes the keys that an expression can name, as an index of accessors or as the argument of a lookup. */
  reachBy({ file, node }: Site, value: Value): void {
    const { source } = value;
    if (source.kind === "load") return;
    const { usage, kind } = source;
    if (value.certainty === "sure") this.lookedUp.add(node);
    const written = alternativesOf(node as ts.Expression).flatMap((one) =>
      alternativesOf(writtenKeyOf(one) ?? one),
    );
    for (const one of written) {
      const site = { file, node: one };
      const patterns = patternsOf(one, file.checker);
      if (ts.isLiteralExpression(one) || ts.isTemplateExpression(one) || ts.isBinaryExpression(one))
        this.understand(one, value, usage);
      const keys = patterns.some(isAnyText) ? undefined : this.matchesOf(usage)(kind)(patterns);
      // A type that allows every key, such as `MessageKey`, tells nothing of which are used.
      if (!keys || (patterns.length > 1 && keys.length === usage.names.size && kind !== "list"))
        this.escape(site, value, "computed");
      else for (const key of keys) this.reach(site, value, usage, key);
    }
  }

  private readonly matchesOf = memoize(
    (usage: Usage) =>
      memoize((kind: string) =>
        memoize(
          (patterns: readonly Pattern[]) => [
            ...new Set(patterns.flatMap((pattern) => this.keysMatching(usage, kind, pattern))),
          ],
          Infinity,
        ),
      ),
    Infinity,
  );

  private keysMatching(usage: Usage, kind: string, pattern: Pattern): readonly string[] {
    const [start = ""] = pattern;
    if (kind === "list") {
      const lists = pattern.length > 1 ? [...usage.lists.keys()].filter(testFor(pattern)) : [start];
      return lists.flatMap((list) => [`${list}.`, ...(usage.lists.get(list) ?? [])]);
    }
    if (pattern.length > 1) return this.keysFrom(usage, start).filter(testFor(pattern));
    const key = kind === "accessors" ? usage.keys.get(start) : start;
    return key !== undefined && usage.names.has(key) ? [key] : [];
  }
}

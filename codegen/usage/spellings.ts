/** Goes through the names and strings of the code for those that spell a key which is still in question. */
import { ts } from "ts-morph";
import { groupBy } from "../common/group-by.js";
import { specifierOf } from "./code/imports.js";
import { declaredNameOf } from "./code/nodes.js";
import type { Tracker } from "./flow/tracker.js";
import { isKeyArgument, type KeyCalls } from "./key-calls.js";
import type { Mentions } from "./mentions.js";
import type { Names } from "./names.js";
import { type CodeFile, noteDoubt, noteUse, placeOf, type Site, type Usage } from "./usage.js";

/** A key that may be spelled. A list is one too, as its own key and a dot. */
interface Candidate {
  readonly usage: Usage;
  readonly key: string;
}

/** Children that are longer than this are a layout, and no key. */
const longestChildren = 2000;

export class Spellings {
  private readonly byText: ReadonlyMap<string, readonly Candidate[]>;
  private readonly deepestKey: number;

  /** `open` are the keys in question. Asking the compiler is slow, so no other key is looked for. */
  constructor(
    private readonly tracker: Tracker,
    private readonly names: Names,
    private readonly mentions: Mentions,
    private readonly keyCalls: KeyCalls,
    open: readonly Candidate[],
  ) {
    const spelled = open.flatMap((one) => {
      const { usage, key } = one;
      const name = usage.names.get(key) ?? key.slice(0, -1);
      return [...new Set([usage.names.has(key) ? key : name, name])].map((text) => ({ ...one, text }));
    });
    this.byText = groupBy(spelled, ({ text }) => text);
    this.deepestKey = open.reduce((most, { key }) => Math.max(most, key.split(".").length), 0);
  }

  search(file: CodeFile): void {
    const { references, names, literals } = this.tracker.indexOf(file);
    for (const node of names) this.checkName({ file, node }, node.text);
    for (const [name, nodes] of references) {
      for (const node of this.byText.has(name) ? nodes : []) {
        if (ts.isShorthandPropertyAssignment(node.parent)) this.checkName({ file, node }, name);
        // A variable that its file does not declare may be an accessor that is auto-imported.
        if (!declaredNameOf(node, file.checker)) this.doubt({ file, node }, name);
      }
    }
    for (const node of literals) this.checkLiteral({ file, node });
  }

  private doubt(site: Site, text: string): void {
    for (const { usage, key } of this.byText.get(text) ?? []) noteDoubt(usage, key, placeOf(site), true);
  }

  /** Returns whether the node names a member that the compiler knows. */
  private checkName(site: Site, name: string): boolean {
    const { node } = site;
    const texts = [name];
    // Data that is fetched has a nested key as a chain of members: `texts.cart.title`.
    for (
      let chain = ts.isPropertyAccessExpression(node.parent) ? node.parent.expression : undefined;
      chain && ts.isPropertyAccessExpression(chain) && texts.length < this.deepestKey;
      chain = chain.expression
    )
      texts.push(`${chain.name.text}.${texts.at(-1)}`);
    if (!texts.some((text) => this.byText.has(text))) return false;

    const meaning = this.names.ofMember(site);
    const readers = this.tracker.readers.get(node);
    if (meaning === "unknown" && !readers) for (const text of texts) this.doubt(site, text);
    if (typeof meaning !== "object") return meaning !== undefined;
    const key = meaning.usage.keys.get(name);
    if (key !== undefined) this.use(site, meaning.usage, key, meaning.how);
    return true;
  }

  /** A node that another bundle reaches too is not rewritten, as that bundle keeps its key. */
  private use(site: Site, usage: Usage, key: string, how: "spelled" | "relayed" | "reached"): void {
    const isShared = [...(this.tracker.readers.get(site.node) ?? [])].some((other) => other !== usage);
    noteUse(usage, key, { ...site, how: isShared ? "reached" : how });
  }

  private checkLiteral(site: Site & { node: ts.LiteralLikeNode }): void {
    const { file, node } = site;
    const { parent, text } = node;
    if (ts.isJsxText(node)) {
      // `<Trans>key</Trans>` has its key as its child.
      if (!ts.isJsxElement(parent) || parent.children[0] !== (node as ts.Node)) return;
      const { openingElement: opening, closingElement: closing } = parent;
      if (/^[a-z][\w-]*$/.test(opening.tagName.getText()) || closing.pos - opening.end > longestChildren)
        return;
      this.doubt(site, file.syntax.text.slice(opening.end, closing.pos).trim().replace(/\s+/g, " "));
      return;
    }
    const isString = ts.isStringLiteralLike(node);
    if (
      (specifierOf(parent) as ts.Node | undefined) === node ||
      (!ts.isTemplateLiteralToken(node) && this.checkName(site, text))
    )
      return;
    if (isString && this.byText.has(text) && this.checkKey({ file, node })) return;
    if (ts.isNumericLiteral(node) || this.tracker.readers.has(node)) return;

    const isLikely = ts.isJsxAttribute(parent)
      ? /(key|id)$/i.test(parent.name.getText())
      : isKeyArgument(node);
    this.mentions.search(text, (usage, key, start, end) =>
      noteDoubt(
        usage,
        key,
        placeOf(site),
        isLikely && end === text.length && !/[^:]/.test(text.charAt(start - 1)),
      ),
    );
    this.keyCalls.searchLiteral(site, this.tracker);
  }

  /** Returns whether the string is a key by its type. */
  private checkKey(site: Site & { node: ts.StringLiteralLike }): boolean {
    const { file, node } = site;
    const callee = this.names.calleeOf(site);
    const usage = callee?.usage ?? this.names.ownerOf(node, file);
    if (usage) this.use(site, usage, callee?.isList ? `${node.text}.` : node.text, "spelled");
    return usage !== undefined;
  }
}

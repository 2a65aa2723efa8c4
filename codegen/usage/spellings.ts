/** Goes through the names and strings of the code for those that spell a key which is still in question. */
import { ts } from "ts-morph";
import { groupBy } from "../common/group-by.js";
import { specifierOf } from "./code/imports.js";
import { declaredNameOf, operatorOf, textOfName } from "./code/nodes.js";
import { patternsOf, testFor } from "./code/patterns.js";
import type { Tracker } from "./flow/tracker.js";
import type { Mentions } from "./mentions.js";
import type { Names } from "./names.js";
import { type CodeFile, noteDoubt, noteUse, placeOf, type Site, type Usage } from "./usage.js";

/** A key that may be spelled. A list is one too, as its own key and a dot. */
interface Candidate {
  readonly usage: Usage;
  readonly key: string;
}

/** Whether the node is the first argument of a call that looks like another library's `t`. */
function isKeyArgument(node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== node) return false;
  const callee = ts.isPropertyAccessExpression(parent.expression)
    ? parent.expression.name
    : parent.expression;
  return /^(\$?t[cem]?|_+|translate|instant|raw|rich)$/.test(textOfName(callee) ?? "");
}

export class Spellings {
  private readonly byText: ReadonlyMap<string, readonly Candidate[]>;
  private readonly deepestKey: number;

  /** `open` are the keys in question. Asking the compiler is slow, so no other key is looked for. */
  constructor(
    private readonly tracker: Tracker,
    private readonly names: Names,
    private readonly mentions: Mentions,
    private readonly open: readonly Candidate[],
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
    // A variable that its file does not declare may be an accessor that is auto-imported.
    for (const [name, nodes] of references)
      for (const node of this.byText.has(name) ? nodes : [])
        if (!declaredNameOf(node, file.checker)) this.doubt({ file, node }, name);
    const strings = new Map<string, Site>();
    for (const node of literals) this.checkLiteral({ file, node }, strings);
    this.checkPrefixes(strings);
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

  /** `strings` gathers the file's strings that are not understood. */
  private checkLiteral(site: Site & { node: ts.LiteralLikeNode }, strings: Map<string, Site>): void {
    const { file, node } = site;
    const { parent, text } = node;
    if (ts.isJsxText(node)) {
      // `<Trans>key</Trans>` has its key as its child.
      if (ts.isJsxElement(parent) && !/^[a-z][\w-]*$/.test(parent.openingElement.tagName.getText()))
        this.doubt(site, text.trim().replace(/\s+/g, " "));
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
    if (isString && !strings.has(text)) strings.set(text, site);
    if (isString && isKeyArgument(node)) this.doubtFrom(site, [`${text.replace(/^[\w/-]+:/, "")}.`, ""]);
    this.checkTemplate(site);
  }

  /** Returns whether the string is a key by its type. */
  private checkKey(site: Site & { node: ts.StringLiteralLike }): boolean {
    const { file, node } = site;
    const callee = this.names.calleeOf(site);
    const usage = callee?.usage ?? this.names.ownerOf(node, file);
    if (usage) this.use(site, usage, callee?.isList ? `${node.text}.` : node.text, "spelled");
    return usage !== undefined;
  }

  /** Another library's `t` may be given a key in pieces, as in `` `time.${unit}` ``. */
  private checkTemplate({ file, node }: Site & { node: ts.LiteralLikeNode }): void {
    let whole: ts.Node = node;
    const isJoin = (one: ts.Node): boolean =>
      ts.isTemplateExpression(one) ||
      ts.isTemplateSpan(one) ||
      (ts.isBinaryExpression(one) && operatorOf(one) === "+");
    while (isJoin(whole.parent)) whole = whole.parent;
    if (whole === node || this.tracker.readers.has(whole)) return;
    // Most templates are sentences or addresses. One that builds a key has a separator between a name and a value.
    if (!isKeyArgument(whole) && !/^[\w:/.-]*\w[._]$|^[._]\w[\w.-]*$/.test(node.text)) return;
    for (const [start = "", ...rest] of patternsOf(whole as ts.Expression, file.checker))
      if (/\p{L}/u.test(start + rest.join("")))
        this.doubtFrom({ file, node: whole }, [start.replace(/^[\w/-]+:/, ""), ...rest]);
  }

  private doubtFrom(site: Site, pattern: readonly string[]): void {
    const test = testFor(pattern);
    for (const usage of this.tracker.bundles)
      for (const key of this.tracker.keysFrom(usage, pattern[0] ?? "").filter(test))
        noteDoubt(usage, key, placeOf(site), false);
  }

  /** Another library may be given a key's group and its rest apart, as `useTranslations("cart")` and `t("title")`. */
  private checkPrefixes(strings: ReadonlyMap<string, Site>): void {
    const rests = [...strings].filter(
      ([, { node }]) => isKeyArgument(node) || ts.isJsxAttribute(node.parent),
    );
    if (rests.length === 0 || this.open.length === 0) return;
    for (const prefix of strings.keys()) {
      const isGroup = this.tracker.bundles.some(
        (usage) => this.tracker.keysFrom(usage, `${prefix}.`).length > 0,
      );
      for (const [rest, site] of isGroup ? rests : []) this.doubt(site, `${prefix}.${rest}`);
    }
  }
}

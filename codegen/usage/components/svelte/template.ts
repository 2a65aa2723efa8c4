/** Writes the template of a Svelte component. The trees of Svelte 4 and 5 differ in little but their names. */
import {
  type Attribute,
  isComponentTag,
  isForeignTemplate,
  namesVariable,
  type Scripts,
  writePageScript,
} from "../elements.js";
import type { Part, Script, Stretch } from "../script.js";
import { childrenOf, nodesIn, type SyntaxNode, sourceOf } from "../syntax-node.js";
import { writeDirectiveName } from "./names.js";

/** These nodes bind no name, and all their code is in the nodes below them. */
const containers =
  /^(Fragment|(If|Else|Key|Pending|Then|Catch)Block|(Expression|Html|Render|Attach|Debug|Mustache|RawMustache)Tag|Attribute|AttributeShorthand|Spread|SpreadAttribute)$/;
const directives =
  /^((Animate|Bind|Class|On|Style|Transition|Use)Directive|Action|Animation|Binding|Class|EventHandler|Transition)$/;
const declarations = /^(ConstTag|DeclarationTag|SnippetBlock)$/;

const isLet = ({ type }: SyntaxNode): boolean => type === "LetDirective" || type === "Let";

const fillsSlot = (node: SyntaxNode): boolean =>
  nodesIn(node.attributes).some(({ type, name }) => type === "Attribute" && name === "slot");

export class TemplateWriter {
  private readonly script: Script;

  constructor(
    private readonly text: string,
    private readonly scripts: Scripts,
  ) {
    this.script = scripts[0];
  }

  /** Writes siblings. `isValue` says that their text goes to an attribute or a component, and so may be a key. */
  writeAll(nodes: readonly SyntaxNode[], isValue: boolean): void {
    const needsBlock = nodes.some(({ type }) => declarations.test(type));
    const closing = needsBlock ? this.script.statement(["{"], "}") : "";
    for (const node of nodes) this.write(node, isValue);
    this.script.close(closing);
  }

  private source(first: SyntaxNode, last?: SyntaxNode): Stretch {
    return sourceOf(this.text, first, last);
  }

  /** The source of the nodes in a field, as the parts of a statement. */
  private partsOf(field: unknown): Stretch[] {
    const nodes = nodesIn(field);
    return nodes[0] ? [this.source(nodes[0], nodes.at(-1))] : [];
  }

  private writeInScope(opening: Part[], closing: string, nodes: SyntaxNode[], isValue: boolean): void {
    const opened = this.script.statement(opening, closing);
    this.writeAll(nodes, isValue);
    this.script.close(opened);
  }

  private write(node: SyntaxNode, isValue: boolean): void {
    const { type } = node;
    if (type === "Comment") return;
    if (type === "Text") {
      if (isValue) this.script.addText(this.source(node), node.data as string);
    } else if (Array.isArray(node.attributes)) this.writeElement(node, isValue);
    else if (containers.test(type)) this.writeAll(childrenOf(node), isValue);
    else if (directives.test(type)) {
      const children = childrenOf(node);
      writeDirectiveName(this.script, this.source(node), children.length > 0);
      this.writeAll(children, true);
    } else if (type === "EachBlock") this.writeEach(node, isValue);
    else if (type === "AwaitBlock") this.writeAwait(node, isValue);
    else if (type === "SnippetBlock") this.writeSnippet(node, isValue);
    else if (declarations.test(type)) {
      const [tag, offset] = this.source(node);
      const start = tag.search(/\w/);
      this.script.statement([[tag.slice(start, -1), offset + start], "\n;"]);
    }
    // Any other node is an expression, or else is of an unknown kind, which `use` gives up as a whole.
    else this.script.use(this.source(node));
  }

  private writeEach(node: SyntaxNode, isValue: boolean): void {
    const item = node.context ? this.partsOf(node.context) : ["__item"];
    const index = typeof node.index === "string" ? `, ${node.index}` : "";
    const opening = ["__each(", ...this.partsOf(node.expression), ", async (", ...item, `${index}) => {`];
    this.writeInScope(opening, "});", childrenOf(node, "expression", "context", "fallback", "else"), isValue);
    this.writeAll(nodesIn([node.fallback, node.else]), isValue);
  }

  private writeAwait(node: SyntaxNode, isValue: boolean): void {
    if (node.value) {
      // The promise is bound a block further out, as in `{#await m.load() then m}` it reads the outer `m`.
      const promise = ["{ const __awaited = (", ...this.partsOf(node.expression), ");"];
      const value = ["{ const ", ...this.partsOf(node.value), " = await __awaited;"];
      this.writeInScope([...promise, ...value], "}}", nodesIn(node.then), isValue);
    } else this.writeAll(nodesIn([node.expression, node.then]), isValue);
    this.writeInScope(
      ["__scope(async (", ...this.partsOf(node.error), ") => {"],
      "});",
      nodesIn(node.catch),
      isValue,
    );
    this.writeAll(childrenOf(node, "expression", "value", "then", "error", "catch"), isValue);
  }

  private writeSnippet(node: SyntaxNode, isValue: boolean): void {
    const [name, parameters] = [this.partsOf(node.expression), this.partsOf(node.parameters)];
    const opening = ["async function ", ...name, "(", ...parameters, ") {"];
    if (typeof node.typeParams === "string") this.script.addText([node.typeParams, node.start]);
    this.writeInScope(opening, "}", childrenOf(node, "expression", "parameters"), isValue);
  }

  private staticAttributes(attributes: readonly SyntaxNode[]): Attribute[] {
    return attributes.flatMap(({ name, start, value }): Attribute[] => {
      const [first, second] = nodesIn(value);
      return first?.type === "Text" && !second
        ? [{ name: [String(name), start], value: this.source(first) }]
        : [];
    });
  }

  private writeElement(node: SyntaxNode, isValue: boolean): void {
    const tag = String(node.name);
    const attributes = nodesIn(node.attributes);
    if (isForeignTemplate(tag, this.staticAttributes(attributes))) {
      this.script.giveUp(this.source(node));
      return;
    }
    const children = nodesIn((node.fragment as SyntaxNode | undefined)?.nodes ?? node.children);
    const plain = attributes.filter((attribute) => !isLet(attribute));
    if (tag === "script") {
      this.writeAll(plain, true);
      writePageScript(this.scripts, this.staticAttributes(attributes), this.partsOf(children)[0]);
      return;
    }

    const isComponent = namesVariable(tag) || /Component$|^SvelteSelf$/.test(node.type);
    if (isComponent && !tag.startsWith("svelte:")) this.script.guess([tag, node.start + 1]);
    // The compiler makes up a literal, with no true place, for `<svelte:element this="p">`.
    const others = childrenOf(node, "attributes", "fragment", "children").filter(
      ({ type }) => type !== "Literal",
    );
    const takesText = isComponent || isComponentTag(tag) || (isValue && /^(svelte:|slot$)/.test(tag));
    const names = attributes.filter(isLet).flatMap((one) => {
      const own: Stretch = [String(one.name), one.start + "let:".length];
      return [this.partsOf(one.expression)[0] ?? own, ", "];
    });
    // What a component gives to its default slot is seen neither by its own attributes nor by its named slots.
    const isForDefaultSlot = names.length > 0 && isComponent && !fillsSlot(node);
    if (isForDefaultSlot) {
      this.writeAll([...others, ...plain, ...children.filter(fillsSlot)], true);
    }
    const closing =
      names.length > 0 ? this.script.statement(["__scope(async (", ...names, ") => {"], "});") : "";
    if (!isForDefaultSlot) this.writeAll([...others, ...plain], true);
    this.writeAll(isForDefaultSlot ? children.filter((child) => !fillsSlot(child)) : children, takesText);
    this.script.close(closing);
  }
}

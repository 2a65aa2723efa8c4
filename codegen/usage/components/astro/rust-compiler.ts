/** An Astro component, as `@astrojs/compiler-rs` parses it: ESTree with JSX. */
import type { Attribute, Scripts } from "../elements.js";
import { type Stretch, slice } from "../script.js";
import { childrenOf, nodesIn, type SyntaxNode, sourceOf } from "../syntax-node.js";
import { asAscii, type Code, type Element, type Markup, writeAstro } from "./write.js";

export interface RustCompiler {
  parse(text: string): {
    readonly ast: SyntaxNode & { readonly frontmatter?: { readonly program: SyntaxNode } | null };
    readonly diagnostics: readonly { readonly severity: string; readonly text: string }[];
  };
}

const isMarkup = ({ type }: SyntaxNode): boolean => /^(JSXElement|JSXFragment|AstroComment)$/.test(type);

function codeOf(text: string, root: SyntaxNode): Code {
  const embedded: SyntaxNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isMarkup(node)) embedded.push(node);
    else for (const child of childrenOf(node)) pending.push(child);
  }
  const code: Code[number][] = [];
  let [, at] = sourceOf(text, root);
  for (const node of embedded.sort((a, b) => a.start - b.start)) {
    code.push({ source: slice(text, at, node.start) }, { markup: markupOf(text, node) });
    at = node.end;
  }
  // Version 0.2 counts the closing brace of the shorthand `{name}` as part of the name.
  const end = root.type === "Identifier" && text[root.end - 1] === "}" ? root.end - 1 : root.end;
  return [...code, { source: slice(text, at, end) }];
}

/** The code in braces. A node of an unknown kind is taken whole, and is given up if it is no expression. */
function expressionsOf(text: string, node: SyntaxNode): Code[] {
  const isContainer = /^JSX(ExpressionContainer|SpreadAttribute|SpreadChild)$/.test(node.type);
  return (isContainer ? childrenOf(node) : [node]).map((expression) => codeOf(text, expression));
}

function elementOf(text: string, node: SyntaxNode): Element {
  const [[opening], [closing]] = [nodesIn(node.openingElement), nodesIn(node.closingElement)];
  const [tag] = nodesIn(opening?.name);
  const name: Stretch = tag ? sourceOf(text, tag) : ["", node.start];
  const staticAttributes: Attribute[] = [];
  const expressions: Code[] = [];
  for (const attribute of opening ? childrenOf(opening, "name") : []) {
    const [value] = attribute.type === "JSXAttribute" ? nodesIn(attribute.value) : [attribute];
    if (value?.type === "Literal") {
      const [written, offset] = sourceOf(text, value);
      staticAttributes.push({
        name: sourceOf(text, attribute.name as SyntaxNode),
        value: /^["']/.test(written) ? [written.slice(1, -1), offset + 1] : [written, offset],
      });
    } else if (value) expressions.push(...expressionsOf(text, value));
  }
  const children: Markup[] =
    name[0] === "script" && opening && closing
      ? [{ kind: "text", source: slice(text, opening.end, closing.start) }]
      : nodesIn(node.children).flatMap((child) => markupOf(text, child));
  return { kind: "element", name, staticAttributes, expressions, children };
}

function markupOf(text: string, node: SyntaxNode): Markup[] {
  if (node.type === "AstroComment" || node.type === "AstroDoctype") return [];
  if (node.type === "JSXText") return [{ kind: "text", source: sourceOf(text, node) }];
  if (isMarkup(node)) return [elementOf(text, node)];
  return expressionsOf(text, node).map((code) => ({ kind: "expression", code }));
}

export function readWithRustCompiler(compiler: RustCompiler, text: string): Scripts {
  const { ast, diagnostics } = compiler.parse(asAscii(text));
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error || ast.type !== "AstroRoot") throw new Error(error?.text ?? "The compiler gave an unknown tree.");
  return writeAstro(
    ast.frontmatter ? codeOf(text, ast.frontmatter.program) : [],
    childrenOf(ast, "frontmatter", "comments").flatMap((node) => markupOf(text, node)),
  );
}

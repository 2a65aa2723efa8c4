/**
 * An Astro component, as `@astrojs/compiler` parses it. Its manual warns that places may be wrong, so each piece of
 * code is compared with the source, and a file with a mismatch is left to the fallback scanner.
 */
import type { Attribute, Scripts } from "../elements.js";
import { type Stretch, slice } from "../script.js";
import { asAscii, type Code, type Element, type Markup, writeAstro } from "./write.js";

interface GoNode {
  readonly type: string;
  readonly name?: string;
  readonly value?: string;
  /** The way in which an attribute is written. */
  readonly kind?: string;
  readonly attributes?: readonly GoNode[];
  readonly children?: readonly GoNode[];
  readonly position?: { readonly start: { readonly offset: number } };
}

export interface GoCompiler {
  parse(
    text: string,
    options: { position: true },
  ): Promise<{
    readonly ast: GoNode;
    readonly diagnostics?: readonly { readonly severity: number; readonly text: string }[];
  }>;
}

const errorSeverity = 1;

/** The original text, and the ASCII that the compiler was given for it. */
interface Source {
  readonly text: string;
  readonly ascii: string;
}

const startOf = (node: GoNode): number => node.position?.start.offset ?? 0;

function locate({ text, ascii }: Source, value: string, offset: number): Stretch {
  if (!ascii.startsWith(value, offset)) throw new Error(`The compiler gave a wrong place for '${value}'.`);
  return slice(text, offset, offset + value.length);
}

const equals = /\s*=\s*/y;
const staticValue = /"([^"]*)"|'([^']*)'|[^\s>]*/y;

function elementOf(source: Source, node: GoNode): Element {
  const staticAttributes: Attribute[] = [];
  const expressions: Code[] = [];
  for (const attribute of node.attributes ?? []) {
    const { kind, value = "" } = attribute;
    if (kind === "empty") continue;
    const name = locate(source, attribute.name ?? "", startOf(attribute));
    if (kind === "shorthand" || kind === "spread") {
      expressions.push([{ source: name }]);
      continue;
    }
    equals.lastIndex = name[1] + name[0].length;
    if (!equals.test(source.ascii)) throw new Error(`The attribute '${name[0]}' has no value.`);
    const start = equals.lastIndex;
    if (kind === "expression") expressions.push([{ source: locate(source, value, start + 1) }]);
    else if (kind === "template-literal")
      expressions.push([{ source: locate(source, `\`${value}\``, start) }]);
    else if (kind === "quoted") {
      // The compiler's own value has its entities decoded, and so has another length.
      staticValue.lastIndex = start;
      const [written = "", double, single] = staticValue.exec(source.text) ?? [];
      const inside = double ?? single;
      staticAttributes.push({ name, value: inside === undefined ? [written, start] : [inside, start + 1] });
    } else throw new Error(`The attribute '${name[0]}' is of an unknown kind.`);
  }
  const tag = node.name ?? "";
  // An element's place is that of its `<` or of its name. A `<tbody>` that HTML implies has none.
  const start = startOf(node) + (source.ascii[startOf(node)] === "<" ? 1 : 0);
  const name: Stretch = node.type === "component" ? locate(source, tag, start) : [tag, start];
  const children = (node.children ?? []).flatMap((child) => markupOf(source, child));
  return { kind: "element", name, staticAttributes, expressions, children };
}

/** The text in an expression is code. Elements with only spaces between them are one value. */
function codeOf(source: Source, expression: GoNode): Code {
  const code: ({ source: Stretch } | { markup: Markup[] })[] = [];
  for (const child of expression.children ?? []) {
    const last = code.at(-1);
    const run = last && "markup" in last ? last.markup : undefined;
    if (child.type === "text") {
      if (!run || child.value?.trim())
        code.push({ source: locate(source, child.value ?? "", startOf(child)) });
    } else if (run) run.push(...markupOf(source, child));
    else code.push({ markup: markupOf(source, child) });
  }
  return code;
}

function markupOf(source: Source, node: GoNode): Markup[] {
  const { type, value = "" } = node;
  if (type === "comment" || type === "doctype") return [];
  if (type === "text")
    return value.trim() ? [{ kind: "text", source: locate(source, value, startOf(node)) }] : [];
  if (type === "expression") return [{ kind: "expression", code: codeOf(source, node) }];
  if (/^(element|custom-element|component|fragment)$/.test(type)) return [elementOf(source, node)];
  throw new Error(`The compiler gave a node of the unknown kind '${type}'.`);
}

/**
 * The compiler copies its whole JSON for each sibling that it adds, and frees nothing meanwhile. With 2,500 paragraphs
 * it reaches its 2 GB and dies. So a file is not given to it if that could take more than `maxBytes`,
 * which is from about 500 tags and braces on.
 */
function isTooLarge(text: string): boolean {
  const [bytesPerNode, maxBytes] = [1500, 400e6];
  const nodes = text.match(/<[^/]|\{/g)?.length ?? 0;
  return nodes * (nodes * bytesPerNode + text.length) > maxBytes;
}

export async function readWithGoCompiler(compiler: GoCompiler, text: string): Promise<Scripts> {
  if (isTooLarge(text)) throw new Error("The file is too large for the compiler.");
  const source = { text, ascii: asAscii(text) };
  const { ast, diagnostics } = await compiler.parse(source.ascii, { position: true });
  const error = diagnostics?.find(({ severity }) => severity === errorSeverity);
  if (error) throw new Error(error.text);
  const nodes = ast.children ?? [];
  const frontmatter = nodes.find(({ type }) => type === "frontmatter");
  const code = frontmatter?.value;
  return writeAstro(
    code ? [{ source: locate(source, code, source.ascii.indexOf(`---${code}`) + "---".length) }] : [],
    nodes.flatMap((node) => (node === frontmatter ? [] : markupOf(source, node))),
  );
}

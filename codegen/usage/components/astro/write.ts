/** Writes an Astro component from the tree that the output of either compiler is brought into. */
import { type Attribute, isComponentTag, namesVariable, type Scripts, writePageScript } from "../elements.js";
import { type Part, Script, type Stretch } from "../script.js";

/** Code, in which runs of markup stand as values. */
export type Code = readonly ({ readonly source: Stretch } | { readonly markup: readonly Markup[] })[];

export interface Element {
  readonly kind: "element";
  /** A fragment has an empty name. */
  readonly name: Stretch;
  readonly staticAttributes: readonly Attribute[];
  readonly expressions: readonly Code[];
  readonly children: readonly Markup[];
}

export type Markup =
  | Element
  | { readonly kind: "text"; readonly source: Stretch }
  | { readonly kind: "expression"; readonly code: Code };

/**
 * Some versions of the compilers count bytes and others UTF-16 units. They agree on ASCII, so they are given that, and
 * all text is then taken from the original.
 */
export const asAscii = (text: string): string =>
  text.replace(/[\u0080-\uffff]/g, (character) => (/\s/.test(character) ? " " : "_"));

/** The code with a stand-in for each run of markup, which parses if the code does. */
const outlineOf = (code: Code): Part[] => code.map((part) => ("source" in part ? part.source : "__scope()"));

/** Astro's markup is not JSX (`<br>`, `<!-- -->`), so each run of it becomes a function with the run's expressions. */
function writeCode(scripts: Scripts, code: Code, [before, after]: [string, string], isValue: boolean): void {
  const [script] = scripts;
  const isValid = script.accepts([before, ...outlineOf(code), after]);
  // `write` ends the line, which it must not do between `return` and its value.
  let pending: Part[] = [before];
  for (const part of code) {
    if ("markup" in part) {
      if (isValid) script.write([...pending, "__scope(async () => {"]);
      for (const node of part.markup) writeMarkup(scripts, node, isValue);
      pending = ["})"];
    } else if (isValid) pending.push(part.source);
    else script.giveUp(part.source);
  }
  if (isValid) script.write([...pending, after]);
}

function writeElement(scripts: Scripts, element: Element, isValue: boolean): void {
  const { name, staticAttributes, expressions, children } = element;
  if (namesVariable(name[0])) scripts[0].guess(name);
  for (const { value } of staticAttributes) if (value) scripts[0].addText(value);
  for (const code of expressions) writeMarkup(scripts, { kind: "expression", code }, true);
  const [first] = children;
  if (name[0] === "script" && children.length <= 1 && (!first || first.kind === "text"))
    writePageScript(scripts, staticAttributes, first?.source);
  else {
    const takesText = /^(Fragment|slot|)$/.test(name[0]) ? isValue : isComponentTag(name[0]);
    for (const child of children) writeMarkup(scripts, child, takesText || name[0] === "script");
  }
}

/** `isValue` says that the node's text goes to a component, and so may be a key. */
function writeMarkup(scripts: Scripts, node: Markup, isValue: boolean): void {
  if (node.kind === "element") writeElement(scripts, node, isValue);
  else if (node.kind === "expression") writeCode(scripts, node.code, ["__use(", "\n);"], isValue);
  else if (isValue) scripts[0].addText(node.source);
}

export function writeAstro(frontmatter: Code, body: readonly Markup[]): Scripts {
  const scripts: Scripts = [new Script(".ts")];
  // A guess at the frontmatter would lose its imports, which the fallback scanner keeps.
  if (!scripts[0].accepts(outlineOf(frontmatter))) throw new Error("The frontmatter has a syntax error.");
  writeCode(scripts, frontmatter, ["", "\n;"], false);
  for (const node of body) writeMarkup(scripts, node, false);
  return scripts;
}

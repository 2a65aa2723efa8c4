/** A single-file component, as the compiler of Vue 3 parses it. */
import { type Attribute, isComponentTag, type Scripts, writeOwnScript } from "../elements.js";
import { Script, type Stretch, slice } from "../script.js";
import { writeStyleBindings } from "./styles.js";
import { type Directive, writeComponentName, writeDirectives } from "./tags.js";

interface Located {
  readonly loc: { readonly start: { readonly offset: number }; readonly end: { readonly offset: number } };
}

interface Value extends Located {
  readonly content: string;
}

interface Property extends Located {
  readonly type: number;
  readonly rawName?: string;
  readonly value?: Value;
  readonly exp?: Value;
}

interface TemplateNode extends Located {
  readonly type: number;
  readonly tag: string;
  readonly tagType: number;
  readonly props: readonly Property[];
  readonly children: readonly TemplateNode[];
  readonly content: string | Value;
}

interface Block extends Located {
  readonly attrs: Readonly<Record<string, string | true>>;
  readonly lang?: string;
  readonly src?: string;
  readonly ast?: TemplateNode;
}

export interface VueCompiler {
  parse(
    text: string,
    options: object,
  ): {
    readonly errors: readonly unknown[];
    readonly descriptor: {
      readonly template: Block | null;
      readonly script: Block | null;
      readonly scriptSetup: Block | null;
      readonly styles: readonly Block[];
      readonly customBlocks: readonly Block[];
    };
  };
}

/** The values of the compiler's enums `NodeTypes` and `ElementTypes`, which `@vue/compiler-sfc` does not export. */
const nodeTypes = { element: 1, text: 2, comment: 3, interpolation: 5, attribute: 6, directive: 7 };
const componentType = 1;

const sourceOf = (text: string, { loc }: Located): Stretch => slice(text, loc.start.offset, loc.end.offset);

function directiveOf(text: string, property: Property): Directive {
  const [source, offset] = sourceOf(text, property);
  // `rawName` is there since Vue 3.4.
  const name: Stretch = [property.rawName ?? source.split(/[\s=]/, 1)[0] ?? "", offset];
  if (!property.exp) return { name };
  const value = sourceOf(text, property.exp);
  const quote = /["']/.exec(text.charAt(value[1] - 1))?.[0];
  return { name, value, quote, isEncoded: value[0].trim() !== property.exp.content.trim() };
}

function writeElement(script: Script, text: string, element: TemplateNode, isInComponent: boolean): void {
  const { tag, tagType, props, children, loc } = element;
  // Before Vue 3.4, this tree has every lower-case tag as a plain element.
  const isComponent = tagType === componentType || isComponentTag(tag);
  if (isComponent) writeComponentName(script, [tag, loc.start.offset + 1]);
  const directives: Directive[] = [];
  for (const property of props) {
    if (property.type === nodeTypes.directive) directives.push(directiveOf(text, property));
    else if (property.type !== nodeTypes.attribute) script.giveUp(sourceOf(text, property));
    else if (property.value) {
      const [value, offset] = sourceOf(text, property.value);
      const isQuoted = /^["']/.test(value);
      script.addText(isQuoted ? [value.slice(1, -1), offset + 1] : [value, offset], property.value.content);
    }
  }
  const closings = writeDirectives(script, directives);
  for (const child of children)
    writeNode(script, text, child, isComponent || (tag === "template" && isInComponent));
  for (const closing of closings) script.close(closing);
}

function writeNode(script: Script, text: string, node: TemplateNode, isInComponent: boolean): void {
  const { type, content, loc } = node;
  if (type === nodeTypes.element) writeElement(script, text, node, isInComponent);
  else if (type === nodeTypes.text) {
    // An app's settings may give expressions other delimiters, as in `[[ m.title() ]]`.
    if (/\.[\w$]+\(|\]\(|\(["']/.test(content as string)) script.giveUp(sourceOf(text, node));
    else if (isInComponent) script.addText(sourceOf(text, node), content as string);
  } else if (type === nodeTypes.interpolation) {
    const expression = slice(text, loc.start.offset + "{{".length, loc.end.offset - "}}".length);
    if (expression[0].trim() === (content as Value).content.trim()) script.use(expression);
    else script.giveUp(expression);
  } else if (type !== nodeTypes.comment) script.giveUp(sourceOf(text, node));
}

/** The compiler keeps no places for a block's attributes, so each value is looked for before the block's content. */
function attributesOf(text: string, { attrs, loc }: Block): Attribute[] {
  return Object.entries(attrs).flatMap(([name, value]): Attribute[] => {
    if (value === true) return [];
    const offset = Math.max(0, text.lastIndexOf(value, loc.start.offset - value.length));
    return [{ name: [name, offset], value: [value, offset] }];
  });
}

export function readVue(compiler: VueCompiler, text: string): Scripts {
  // TypeScript parses the expressions afterwards, so the compiler is spared doing that with Babel.
  const options = { sourceMap: false, templateParseOptions: { prefixIdentifiers: false } };
  const { descriptor, errors } = compiler.parse(text, options);
  if (errors.length > 0) throw errors[0];
  const { template, styles, customBlocks } = descriptor;
  const blocks = [descriptor.script, descriptor.scriptSetup].filter((block) => block !== null);
  const script = new Script(blocks.some(({ lang }) => /^[jt]sx$/.test(lang ?? "")) ? ".tsx" : ".ts");
  for (const block of blocks) writeOwnScript(script, attributesOf(text, block), sourceOf(text, block));

  // A template in another file may read any variable of the scripts.
  if (template?.src) for (const block of blocks) script.guess(sourceOf(text, block));
  else if (template?.ast && (template.lang || "html") === "html")
    for (const node of template.ast.children) writeNode(script, text, node, false);
  else if (template) script.giveUp(sourceOf(text, template));

  for (const style of styles) writeStyleBindings(script, sourceOf(text, style));
  for (const block of customBlocks) {
    for (const { value } of attributesOf(text, block)) if (value) script.addText(value);
    script.addText(sourceOf(text, block));
  }
  return [script];
}

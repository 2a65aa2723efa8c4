/** A component, as the compiler of Svelte 4 or 5 parses it. */
import { attributeValue, type Scripts, writeOwnScript } from "../elements.js";
import { scanMarkup, type Tag } from "../markup.js";
import { Script, slice } from "../script.js";
import { nodesIn, type SyntaxNode, sourceOf } from "../syntax-node.js";
import { writeStores } from "./names.js";
import { TemplateWriter } from "./template.js";

interface ScriptBlock extends SyntaxNode {
  readonly content: SyntaxNode;
}

export interface SvelteCompiler {
  parse(
    text: string,
    options: { modern: true },
  ): {
    readonly module?: ScriptBlock | null;
    readonly instance?: ScriptBlock | null;
    /** Svelte 5 calls the template `fragment`, and takes `<svelte:options>` out of it. Svelte 4 calls it `html`. */
    readonly fragment?: SyntaxNode;
    readonly options?: { readonly attributes: readonly SyntaxNode[] } | null;
    readonly html?: SyntaxNode;
  };
}

function tagsIn(text: string): Tag[] {
  const tags: Tag[] = [];
  scanMarkup(text, { onTag: (tag) => tags.push(tag) });
  return tags;
}

/** The parser fails on SCSS, and that of Svelte 4 on TypeScript too, so it gets spaces for what has a `lang`. */
function withoutPreprocessed(text: string): string {
  let result = "";
  for (const { attributes, content } of tagsIn(text))
    if (content && attributeValue(attributes, "lang"))
      result += text.slice(result.length, content[1]) + " ".repeat(content[0].length);
  return result + text.slice(result.length);
}

export function readSvelte(compiler: SvelteCompiler, text: string): Scripts {
  const root = compiler.parse(withoutPreprocessed(text), { modern: true });
  const template = root.fragment ?? root.html;
  if (!template) throw new Error("The compiler gave no template.");
  const script = new Script(".ts");
  for (const block of [root.module, root.instance]) {
    if (!block) continue;
    // Svelte 4 keeps no attributes of a script.
    const [source, offset] = sourceOf(text, block);
    const [tag] = tagsIn(source);
    const attributes = (tag?.attributes ?? []).map(({ name, value }) => ({
      name,
      value: value && slice(text, offset + value[1], offset + value[1] + value[0].length),
    }));
    writeOwnScript(script, attributes, sourceOf(text, block.content));
  }
  const scripts: Scripts = [script];
  const writer = new TemplateWriter(text, scripts);
  writer.writeAll(nodesIn(root.options?.attributes), false);
  writer.writeAll([template], false);
  writeStores(script);
  return scripts;
}

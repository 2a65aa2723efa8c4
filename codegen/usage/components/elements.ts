/** What the markup of every framework has: attributes, component tags and `<script>` elements. */
import { Script, type Stretch } from "./script.js";

export interface Attribute {
  readonly name: Stretch;
  /** The value as it is written, without its quotes. */
  readonly value?: Stretch | undefined;
  readonly quote?: string | undefined;
}

/** The scripts of a file. The first is the component's own module. */
export type Scripts = [Script, ...Script[]];

export const attributeValue = (attributes: readonly Attribute[], name: string): Stretch | undefined =>
  attributes.find((attribute) => attribute.name[0] === name)?.value;

/** In Svelte and Astro, `<Title>` and `<m.title>` read a variable. */
export const namesVariable = (tag: string): boolean => /^\p{Lu}|\./u.test(tag);

/** A component or a custom element may take its text for a key. */
export const isComponentTag = (tag: string): boolean => namesVariable(tag) || tag.includes("-");

/** Whether a `<template>` is written in a language that needs a preprocessor, such as pug. */
export const isForeignTemplate = (tag: string, attributes: readonly Attribute[]): boolean =>
  tag === "template" && (attributeValue(attributes, "lang")?.[0] || "html") !== "html";

/** Imports the file of a `<script src>`, and puts what it exports out of sight. */
export function writeImport(script: Script, [path, offset]: Stretch): void {
  const name = `__script${offset}`;
  const specifier: Stretch = [JSON.stringify(path), offset];
  script.write([`import * as ${name} from `, specifier, "; __use(", [name, offset], ");"], true);
}

/** Writes a `<script>` that the component's template can see. */
export function writeOwnScript(script: Script, attributes: readonly Attribute[], content: Stretch): void {
  const [src, lang] = [attributeValue(attributes, "src"), attributeValue(attributes, "lang")];
  const typeParameters = attributeValue(attributes, "generic") ?? attributeValue(attributes, "generics");
  if (src) writeImport(script, src);
  if (typeParameters) script.addText(typeParameters);
  if (/^([cm]?[jt]sx?|(java|type)script|)$/.test(lang?.[0] ?? "")) script.write([content, "\n;"]);
  else script.giveUp(content);
}

/** Writes a `<script>` that the browser runs, which is a module of its own. */
export function writePageScript(scripts: Scripts, attributes: readonly Attribute[], content?: Stretch): void {
  const src = attributeValue(attributes, "src");
  // The source is a URL, so `main.js` is a file beside the page, and one with a host is no file of the project.
  if (src?.[0] && !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(src[0]))
    writeImport(scripts[0], [/^[./@~$]/.test(src[0]) ? src[0] : `./${src[0]}`, src[1]]);
  if (!content?.[0].trim()) return;
  const type = attributeValue(attributes, "type")?.[0] ?? "";
  if (/json|importmap|speculationrules|template|html/i.test(type)) {
    scripts[0].addText(content);
    return;
  }
  const module = new Script(/babel|[jt]sx/.test(type) ? ".tsx" : ".ts");
  module.write([content]);
  scripts.push(module);
}

/** An untrusted text as rich text. Its tags are read as `check` reads a translation's. */
import { type Problem, replaceWithOneOf } from "../contract/problem.js";
import { compileRichTemplate } from "../render/rich.js";
import { pairTags } from "../syntax/tags.js";
import type { Message, Part } from "../tree/message.js";
import { allParts, mapChildren } from "../tree/walk.js";
import type { Context } from "../values/context.js";
import { readProperty } from "../values/read.js";
import { checkLength, lengthOf, withinLimits } from "./limits.js";
import type { AcceptedText } from "./text.js";

export interface KnownTags {
  /** The tags that every call has a handler for. */
  readonly tags?: readonly string[];
  /** Those that a call may have none for, such as `<br>`. */
  readonly voidTags?: readonly string[];
}

/** What is not a tag by now is quoted, so that it stays text. */
const settled = (message: Message, known: KnownTags): Message =>
  message.flatMap((part): Part | Part[] => {
    if (typeof part === "string") return { type: "quoted", text: part };
    if (part.type === "tag" && known.voidTags?.includes(part.name))
      return [
        { ...part, children: [], orText: part.orText ?? `<${part.name}/>` },
        ...settled(part.children, known),
      ];
    if (part.type === "tag" && part.orText && !known.tags?.includes(part.name))
      return { type: "quoted", text: part.orText };
    return mapChildren(part, (child) => settled(child, known));
  });

function unknownTags(message: Message, template: string, names: readonly string[]): Problem[] {
  const unknown = new Set<string>();
  for (const part of allParts(message))
    if (typeof part === "object" && part.type === "tag" && !names.includes(part.name)) unknown.add(part.name);
  const written = names.map((name) => `<${name}>`);
  return [...unknown].map((name) => ({
    code: "unknown-tag",
    index: template.indexOf(`<${name}`),
    message: replaceWithOneOf(`<${name}>`, written),
  }));
}

export type RenderRichText = (args: unknown, context: Context, tags?: unknown) => unknown[];

/** With no `known`, the message reads no tags, as an HTML template does. */
export function acceptRichText(text: AcceptedText, known: KnownTags | undefined): RenderRichText | Problem[] {
  const names = [...(known?.tags ?? []), ...(known?.voidTags ?? [])];
  const message = settled(known ? pairTags(text.message, () => {}) : text.message, known ?? {});
  const problems = unknownTags(message, text.template, names);
  if (problems.length > 0) return problems;
  const render = compileRichTemplate(text.template, { ...text.engine, parse: () => message });

  return withinLimits((args, context, tags) => {
    // The text that a handler puts inside an element is no longer seen in the result, so it is counted on its way in.
    let wrapped = 0;
    const handlers = new Map<string, unknown>();
    for (const name of names) {
      const handler = readProperty(tags, name);
      if (typeof handler !== "function") continue;
      handlers.set(name, (children: unknown[]) => {
        const element: unknown = handler(children);
        if (typeof element !== "string") wrapped += lengthOf(children);
        checkLength(wrapped);
        return element;
      });
    }
    const parts = render(args, handlers, context);
    checkLength(wrapped + lengthOf(parts));
    return parts;
  });
}

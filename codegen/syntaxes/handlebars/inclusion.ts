import { fail } from "../toolkit/parts.js";
import type { MessageTree } from "../tree.js";
import { type Binding, type Context, isReference, type Tag } from "./context.js";
import { operandOf } from "./expressions.js";
import type { Partial, Program } from "./nodes.js";
import { type Closure, type InlinePartials, placeInTemplate, type Reading } from "./reading.js";

export const blockName = "@partial-block";

/** One tag's call of a partial. */
export interface Inclusion {
  readonly node: Partial;
  readonly name: string;
  /** The tag, with the partial's `this` as the first of its context's stack. */
  readonly tag: Tag;
  /** The results of helpers that the partial is given. */
  readonly computed: MessageTree;
  /** The content of a partial block. */
  readonly block: Closure | undefined;
}

/** The inline partials that stand directly in the program, wherever in it they are. */
export function inlinePartialsOf(
  program: Program | undefined,
  context: Context,
  at: Reading,
): InlinePartials {
  const found = (program?.body ?? []).flatMap((node) => {
    if (node.type !== "Decorator" && node.type !== "DecoratorBlock") return [];
    const [name, more] = node.params;
    const start = at.template.indexOf(node.loc.start);
    if (node.type === "Decorator" || node.path.original !== "inline")
      fail('Decorators are not supported, but for {{#*inline "name"}}. Remove it, or write a helper', start);
    if (name?.type !== "StringLiteral" || more || node.hash)
      fail('Give an inline partial only its name, in quotes: {{#*inline "name"}}', start);
    return [[`${name.value}`, { program: node.program, at, context }] as const];
  });
  return new Map(found);
}

export function inclusionOf(node: Partial, tag: Tag, at: Reading): Inclusion {
  const { context, start } = tag;
  const { params, hash, program } = node;
  if (node.name.original === undefined)
    fail(
      "A partial that is chosen at run time has no type. Choose it with {{#if}}, and name each one",
      start,
    );
  const name = `${node.name.original}`;
  if (("data" in node.name && node.name.data && name !== blockName) || params.length > 1)
    fail("Name the partial, and give it at most one value", start);
  const computed: Binding[] = [];
  const passed = (value: Parameters<typeof operandOf>[0]): Binding => {
    const { binding } = operandOf(value, tag, at);
    if (binding.kind === "computed") computed.push(binding);
    return isReference(binding) ? binding : { origin: context.entered, ...binding };
  };
  let own = params[0] ? passed(params[0]) : context.stack[0];
  if (hash) {
    if (own.kind !== "value") fail("Give this partial an object, or only named values", start);
    const pairs = hash.pairs.map(({ key, value }) => [key, passed(value)] as const);
    own = { ...own, given: new Map([...(own.given ?? []), ...pairs]) };
  }
  const isBlock = node.type === "PartialBlockStatement";
  const data = isBlock ? [context.data[0], ...context.data] : context.data;
  return {
    node,
    name,
    tag: { ...tag, context: { ...context, stack: [own], data } },
    computed: computed.flatMap((one) => (one.kind === "computed" ? [one.partAt(context)] : [])),
    block: isBlock ? { program, at, context } : undefined,
  };
}

export const withContext = (
  { tag, ...call }: Inclusion,
  changes: { depth?: number; entered?: number },
): Inclusion => ({
  ...call,
  tag: { ...tag, context: { ...tag.context, ...changes } },
});

/** The state that a partial starts with, whichever file it is written in. */
export function carriedInto(
  { tag, block }: Inclusion,
  at: Reading,
): Pick<Reading, "nesting" | "anchor" | "block" | "inlines"> {
  return {
    nesting: at.nesting,
    anchor: placeInTemplate(at, tag.start),
    block: block ?? at.block,
    inlines: at.inlines,
  };
}

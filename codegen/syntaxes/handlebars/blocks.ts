/** `if`, `unless`, `with` and `each`. */

import { blankTest } from "../../../src/values/foreign/handlebars.js";
import { fail } from "../toolkit/parts.js";
import type { BlankTestPart, EachPart, MessageTree } from "../tree.js";
import { type Binding, bindingOf, type Context, isSame, placeOf } from "./context.js";
import type { Block, Program } from "./nodes.js";

export interface Tag {
  readonly context: Context;
  readonly start: number;
  readonly end: number;
}

type Branch = (context: Context) => MessageTree;

/** If `mayLack`, the block is how the template does without the value, which is then optional. */
export function tested(
  binding: Binding,
  block: BlankTestPart["block"],
  [blank, filled]: readonly [Branch, Branch],
  { context, start, end }: Tag,
  mayLack = true,
): MessageTree {
  if (binding.kind === "constant") return (blankTest(block)(binding.value, "") ? filled : blank)(context);
  const guarded = mayLack ? { ...context, guards: [...context.guards, binding] } : context;
  const forms = [blank(context), filled(guarded)];
  // An item is the first or the last where its position from that end is 0.
  const isEnd = binding.kind === "first" || binding.kind === "last";
  const part: BlankTestPart = {
    type: "test",
    ...placeOf(binding, guarded, start, end),
    by: "isnull",
    keys: [],
    block: isEnd ? "if" : block,
    forms: isEnd ? forms.reverse() : forms,
  };
  return [part];
}

/** The context inside a block whose `this` is the first of `bindings`. `as |…|` names them in turn. */
function inside(
  context: Context,
  program: Program | undefined,
  bindings: readonly [Binding, ...Binding[]],
): Context {
  const named = (program?.blockParams ?? []).map((name, index) => {
    const binding = bindings[index] ?? { kind: "constant", value: undefined };
    return [name, binding] as const;
  });
  const { stack, names } = context;
  return {
    ...context,
    stack: isSame(bindings[0], stack[0]) ? stack : [bindings[0], ...stack],
    names: new Map([...names, ...named]),
  };
}

export function blockTree(
  { path, params, hash, program, inverse }: Block,
  tag: Tag,
  treeOf: (program: Program | undefined, context: Context) => MessageTree,
): MessageTree {
  const { context, start, end } = tag;
  const name = path.original;
  if (name !== "if" && name !== "unless" && name !== "with" && name !== "each")
    fail(`The block '${name}' is not supported. Write {{#if}}, {{#unless}}, {{#each}} or {{#with}}`, start);
  const [subject, another] = params;
  if (!subject || another) fail(`Give {{#${name}}} one value`, start);
  const [option, more] = hash?.pairs ?? [];
  const includesZero =
    option?.key === "includeZero" && option.value.type === "BooleanLiteral" && /if|unless/.test(name);
  if ((option && !includesZero) || more)
    fail(`{{#${name}}} takes no option but includeZero=true. Remove it`, start);

  const binding = bindingOf(subject, context, start);
  const body: Branch = (own) => treeOf(program, own);
  const otherwise: Branch = (own) => treeOf(inverse, own);
  if (name === "if" || name === "unless") {
    const block = option?.value.original ? "with" : "if";
    return tested(binding, block, name === "if" ? [otherwise, body] : [body, otherwise], tag);
  }
  if (name === "with") {
    const filled: Branch = (own) => body(inside(own, program, [binding]));
    const isRoot = binding.kind === "value" && binding.loop + binding.steps.length === 0;
    return isRoot ? filled(context) : tested(binding, name, [otherwise, filled], tag, inverse !== undefined);
  }
  if (binding.kind !== "value") fail("Give {{#each}} a list", start);
  const list: Branch = (own) => {
    const loop = own.loops + 1;
    const item = inside({ ...own, loops: loop }, program, [
      { kind: "value", loop, steps: [] },
      { kind: "index", loop, steps: [] },
    ]);
    const part: EachPart = {
      type: "list",
      ...placeOf(binding, own, start, end),
      forms: [body(item), []],
      isEach: true,
    };
    return [part];
  };
  return inverse ? tested(binding, name, [otherwise, list], tag) : list(context);
}

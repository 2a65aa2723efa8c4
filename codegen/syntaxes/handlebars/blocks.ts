/** `if`, `unless`, `with`, `each`, and the user's own block helpers. */

import { FormatError } from "../../../src/error.js";
import { isFilled } from "../../../src/values/foreign/templates.js";
import type { HelperSignature } from "../../common/helper-signature.js";
import { namedFormat } from "../toolkit/named-format.js";
import { fail } from "../toolkit/parts.js";
import type { BlankTestPart, EachPart, MessageTree } from "../tree.js";
import {
  type Binding,
  type Computed,
  type Constant,
  type Context,
  guardedBy,
  isReference,
  type Loop,
  placeOf,
  type Tag,
  withThis,
} from "./context.js";
import { callOf, helperNameOf, operandOf } from "./expressions.js";
import { helperCall } from "./helpers.js";
import { isLogicName } from "./logic.js";
import type { Block, Program } from "./nodes.js";
import { impliedBy, isGiven, type Operand, valuePart } from "./operands.js";
import type { Reading } from "./reading.js";
import { printedTree } from "./values.js";

type Branch = (context: Context) => MessageTree;
type Branches = readonly [blank: Branch, filled: Branch];

/** A branch that a literal rules out may not make sense for that literal, and is then left empty. */
function unreachedTree(branch: Branch, context: Context): MessageTree {
  try {
    return branch(context);
  } catch (error) {
    if (error instanceof FormatError) return [];
    throw error;
  }
}

function conditionTree(
  binding: Constant | Computed,
  written: string,
  includesZero: boolean,
  branches: Branches,
  { context, kept }: Tag,
): MessageTree {
  const subject = [valuePart(binding, written, context)];
  const part = { type: "condition", includesZero, ...(kept !== undefined && { kept }) } as const;
  if (binding.kind === "computed") {
    const guards = impliedBy(binding);
    const forms = branches.map((branch, truth) => branch(guardedBy(context, guards[truth] ?? [])));
    return [{ ...part, forms: [subject, ...forms] }];
  }
  const taken = isFilled(binding.value, includesZero) ? 1 : 0;
  const tree = branches[taken](context);
  if (!isGiven(binding, context)) return tree;
  const unreached = [2 - taken, unreachedTree(branches[taken ? 0 : 1], context)] as const;
  return [{ ...part, forms: taken ? [subject, [], tree] : [subject, tree, []], unreached }];
}

/** If `mayLack`, the block is how the template does without the value, which is then optional. */
export function tested(
  { binding, written }: Operand,
  block: BlankTestPart["block"],
  branches: Branches,
  tag: Tag,
  mayLack = true,
): MessageTree {
  if (!isReference(binding)) return conditionTree(binding, written, block === "with", branches, tag);
  const [blank, filled] = branches;
  // The object that holds a partial's named values is always there.
  if (binding.given) return filled(tag.context);
  const context = guardedBy(tag.context, mayLack ? [binding] : []);
  const part: BlankTestPart = {
    type: "test",
    ...placeOf(binding, written, { ...tag, context }),
    by: "isnull",
    keys: [],
    block,
    forms: [blank(tag.context), filled(context)],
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
  return { ...context, stack: withThis(stack, bindings[0]), names: new Map([...names, ...named]) };
}

function eachTree(
  subject: Operand,
  { program, inverse }: Block,
  [otherwise, body]: Branches,
  tag: Tag,
): MessageTree {
  const { binding, written } = subject;
  if (binding.kind === "constant" && binding.origin !== undefined && !binding.value)
    return otherwise(tag.context);
  if (binding.kind !== "value" || binding.given) fail("Give {{#each}} a list", tag.start);
  const list: Branch = (context) => {
    const number = context.loops + 1;
    // The second parameter is an index or a key, and only its name tells which is meant.
    const loop: Loop = { number, usesKey: /key$|^k$/i.test(program?.blockParams?.[1] ?? "") };
    const item = inside({ ...context, loops: number, data: [loop, ...context.data] }, program, [
      { kind: "value", loop: number, steps: [] },
      { kind: loop.usesKey ? "key" : "index", loop: number, steps: [] },
    ]);
    const part: EachPart = {
      type: "list",
      ...placeOf(binding, written, { ...tag, context }),
      forms: [body(item), []],
      isEach: true,
      ...(loop.usesKey && { isKeyed: true }),
    };
    return [part];
  };
  return inverse ? tested(subject, "each", [otherwise, list], tag) : list(tag.context);
}

function helperBlockTree(
  name: string,
  helper: HelperSignature,
  node: Block,
  tag: Tag,
  at: Reading,
): MessageTree {
  const { context, start } = tag;
  if (!helper.blockContext)
    fail(`'${name}' calls no 'fn', so it is no block helper. Write {{#if (${name} …)}}`, start);
  if (helper.blockContext === "other" || node.program?.blockParams)
    fail(
      `'${name}' gives its block values of its own, which have no type. Make it call fn() with none, or use {{#each}} or {{#with}}`,
      start,
    );
  const branches = [node.program, node.inverse].map((program) => at.read(program, context, at));
  const binding = helperCall(helper, callOf(name, node, tag, at), tag, branches);
  return printedTree({ binding, written: name }, true, tag, at);
}

function failUnknownBlock(name: string, { params, hash }: Block, { start }: Tag, at: Reading): never {
  const isBuiltIn = isLogicName(name) || namedFormat(name, undefined, at.scope);
  const fix =
    params.length === 0 && !hash
      ? "Write {{#if}}, {{#unless}}, {{#each}} or {{#with}}"
      : isBuiltIn
        ? `Write {{#if (${name} …)}}`
        : "Export it from the config's formats, or write {{#if (helper …)}}";
  return fail(`The block '${name}' is not supported. ${fix}`, start);
}

export function blockTree(node: Block, tag: Tag, at: Reading): MessageTree {
  const { path, params, hash, program, inverse } = node;
  const { context, start } = tag;
  const name = `${path.original}`;
  const helper = at.templates.helpers.get(helperNameOf(path, tag) ?? "");
  const isBuiltIn = /^(if|unless|with|each)$/.test(name);
  if (helper && (helper.blockContext || !isBuiltIn)) return helperBlockTree(name, helper, node, tag, at);
  if (!isBuiltIn) failUnknownBlock(name, node, tag, at);
  const [first, another] = params;
  if (!first || another) fail(`Give {{#${name}}} one value`, start);
  const [option, more] = hash?.pairs ?? [];
  const isTest = name === "if" || name === "unless";
  const includesZero = option?.key === "includeZero" && option.value.type === "BooleanLiteral" && isTest;
  if ((option && !includesZero) || more)
    fail(`{{#${name}}} takes no option but includeZero=true. Remove it`, start);

  const subject = operandOf(first, tag, at);
  const { binding } = subject;
  const body: Branch = (own) => at.read(program, own, at, context);
  const otherwise: Branch = (own) => at.read(inverse, own, at, context);
  if (isTest) {
    const block = option?.value.original ? "with" : "if";
    return tested(subject, block, name === "if" ? [otherwise, body] : [body, otherwise], tag);
  }
  if (binding.kind === "computed")
    fail(
      `The result of '${binding.name}' has no typed fields or items. Pass it to {{#${name}}} as an argument`,
      start,
    );
  if (name === "each") return eachTree(subject, node, [otherwise, body], tag);
  const filled: Branch = (own) => body(inside(own, program, [binding]));
  const isRoot = binding.kind === "value" && binding.loop + binding.steps.length === 0;
  return isRoot ? filled(context) : tested(subject, "with", [otherwise, filled], tag, inverse !== undefined);
}

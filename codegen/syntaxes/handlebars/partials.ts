/** Partials, layouts and inline partials. Each is read in place, with the context of its call. */

import { fail, joined } from "../toolkit/parts.js";
import type { MessageTree } from "../tree.js";
import { tested } from "./blocks.js";
import { type Context, root, type Tag, withThis } from "./context.js";
import {
  blockName,
  carriedInto,
  type Inclusion,
  inclusionOf,
  inlinePartialsOf,
  withContext,
} from "./inclusion.js";
import { failMissing, wrapsFile } from "./missing-partial.js";
import type { Partial } from "./nodes.js";
import { findPartial, includersOf, isSuppliedTo } from "./partial-names.js";
import { type Closure, isHtmlAt, keyOf, type Reading } from "./reading.js";
import type { TemplateFile } from "./scope.js";
import { printedTree } from "./values.js";

/** Prints what another place has written. Its `this` and its `@index` are the call's, and its `../` is its own. */
function closureTree(
  { program, at: home, context: around }: Closure,
  call: Inclusion,
  at: Reading,
  isBlock: boolean,
): MessageTree {
  const { context, start } = call.tag;
  if (!isBlock && at.open.includes(program))
    fail(`The inline partial '${call.name}' includes itself. Use {{#each}} over a flat list`, start);
  at.templates.charge(10 * (program?.body.length ?? 0) + 10);
  // Handlebars gives an inline partial at the top of its file nothing for `../` to reach.
  const isAtTop =
    !isBlock && home.template.program.body.some((node) => "program" in node && node.program === program);
  const inner: Context = {
    ...context,
    stack: isAtTop ? [context.stack[0]] : withThis(around.stack, context.stack[0]),
    names: around.names,
    depth: around.depth,
    data: isBlock ? [context.data[0], ...context.data] : context.data,
  };
  const inlinesOpen = at.open.filter((one) => typeof one !== "string");
  const reading: Reading = isBlock
    ? { ...home, ...carriedInto(call, at), block: home.block }
    : { ...home, ...carriedInto(call, at), open: [...home.open, ...inlinesOpen, program] };
  return home.read(program, inner, reading, around);
}

function slotTree(closure: Closure, call: Inclusion, at: Reading, isBlock: boolean): MessageTree {
  const children = closureTree(closure, call, at, isBlock);
  const { depth } = closure.context;
  if (closure.at.file === at.file && depth === call.tag.context.depth) return children;
  return [{ type: "slot", name: call.name, depth, isHtml: isHtmlAt(closure.at), children }];
}

/** A block's closing tag spells the name too. */
function noteUse(
  file: TemplateFile,
  { node, name }: Inclusion,
  { templates, template, file: from }: Reading,
): void {
  const opening = template.text.indexOf(name, template.indexOf(node.name.loc.start));
  const closing = node.program
    ? [template.text.lastIndexOf(name, template.indexOf(node.loc.end) - name.length)]
    : [];
  for (const offset of [opening, ...closing])
    templates.usePartial(file, { text: name, offset, file: from }, templates.aliases.has(name));
}

function fileTree(file: TemplateFile, call: Inclusion, at: Reading): MessageTree {
  const { tag, block } = call;
  const { key, locale, text } = file;
  if (at.open.includes(key)) {
    const fault = key === keyOf(at) ? `'${key}' includes itself` : `'${key}' refers back to this template`;
    fail(
      `${fault}, so its arguments have no type. Remove the tag, or use {{#each}} over a flat list`,
      tag.start,
    );
  }
  noteUse(file, call, at);
  // The text is shared among the partial's callers, so its tags count for more than its length does.
  at.templates.charge(10 * text.split("{{").length + text.length / 100);
  const visible = [
    ...(at.inlines.get(at.file) ?? []),
    ...(block ? inlinePartialsOf(block.program, block.context, at) : []),
  ];
  const depth = tag.context.entered + 1;
  const inner: Reading = {
    ...at,
    ...carriedInto(call, at),
    file,
    escapes: block || at.templates.escapesByFile ? file.isHtml : at.escapes,
    open: [...at.open, key],
    inlines: new Map(at.inlines).set(file, new Map(visible)),
  };
  const body = [...at.readFile(text, { ...tag.context, names: new Map(), entered: depth, depth }, inner)];
  // The function is the one that the partial's own accessor calls, so the last line break stays outside it.
  const last = body.at(-1);
  const hasBreak = file.hasSpareBreak && typeof last === "string" && last.endsWith("\n");
  const own = hasBreak ? joined(body.with(-1, last.slice(0, -1))) : body;
  return [
    { type: "partial", key, locale, depth, isHtml: isHtmlAt(inner), forms: [own, call.computed] },
    ...(hasBreak ? ["\n"] : []),
  ];
}

/** A layout that is called by itself takes what its callers write as an optional argument. */
function openSlotTree({ name, tag }: Inclusion, at: Reading): MessageTree {
  const written = name === blockName ? name : `@${name}`;
  const operand = { binding: { ...root, steps: [written] }, written };
  const outside = { ...at, escapes: at.scope.isHtml };
  const printed = (context: Context): MessageTree => printedTree(operand, true, { ...tag, context }, outside);
  const children = tested(operand, "if", [() => [], printed], tag);
  return [{ type: "slot", name, depth: 0, isHtml: outside.escapes, children }];
}

/** A partial block prints its own content where there is no such partial. */
function fallbackTree(block: Closure, call: Inclusion, at: Reading, isSlot: boolean): MessageTree {
  const { name, node, tag } = call;
  if (!isSlot && name !== blockName) {
    if (wrapsFile(node, at) || at.templates.aliases.has(name)) failMissing(call, at);
    const advice = `There is no partial '${name}', so this block prints its own content. Add the partial, or remove the tags around the content.`;
    if (!at.file) at.scope.warn("missing-partial", advice, tag.start);
  }
  if (!isSlot) return closureTree(block, call, at, true);
  const depth = tag.context.entered + 1;
  const children = closureTree(
    { ...block, context: { ...block.context, depth } },
    withContext(call, { entered: depth }),
    at,
    true,
  );
  if (children.length === 0) return [];
  const [key, locale] = [keyOf(at), at.file?.locale ?? at.scope.locale];
  return [{ type: "partial", key, locale, depth, isHtml: isHtmlAt(at), forms: [children, []] }];
}

/** What prints where no caller has written anything for the name. */
function defaultTree(call: Inclusion, at: Reading): MessageTree {
  const { name, block, tag } = call;
  const { templates, scope } = at;
  const isBlock = name === blockName;
  const file = isBlock ? undefined : findPartial(name, keyOf(at), templates);
  if (!file && !block) {
    const isOpen = isBlock
      ? !at.file || includersOf(scope.key, templates).size > 0
      : isSuppliedTo(scope.key, name, templates);
    if (isOpen) return openSlotTree(call, at);
    if (isBlock) fail("This partial prints a block. Call it as {{#> name}}…{{/name}}", tag.start);
    failMissing(call, at);
  }
  // Where some caller writes its own, this one comes from outside too, so that all of them share one function.
  const isSlot = isBlock || isSuppliedTo(keyOf(at), name, templates);
  const own = isSlot ? withContext(call, { depth: 0 }) : call;
  const children = file ? fileTree(file, own, at) : fallbackTree(block as Closure, own, at, isSlot);
  return isSlot ? [{ type: "slot", name, depth: 0, isHtml: isHtmlAt(at), children }] : children;
}

export function partialTree(node: Partial, tag: Tag, at: Reading): MessageTree {
  const call = inclusionOf(node, tag, at);
  const isBlock = call.name === blockName;
  const closure = isBlock ? at.block : at.inlines.get(at.file)?.get(call.name);
  const children = closure ? slotTree(closure, call, at, isBlock) : defaultTree(call, at);
  if (!node.indent) return children;
  const format = { type: "named", name: "indent", argument: node.indent, isBuiltIn: true } as const;
  return [{ type: "formatted", format, children }];
}

/** Message tree to a function that returns text. Closures do the work of `eval`. */
import type { Message, Part } from "../tree/message.js";
import { printCount } from "../values/count.js";
import { printList } from "../values/list.js";
import { pad } from "../values/pad.js";
import type { Render } from "./blocks.js";
import { nameOf, printerOf, renderBlock, type Source, withArgument } from "./placeholder.js";

interface Slot {
  /** The name of a bare placeholder, whose string needs no printer. */
  readonly name: string | undefined;
  readonly render: Render<string>;
  after: string;
}

export function compileText(message: Message, source: Source): Render<string> {
  let first = "";
  const slots: Slot[] = [];
  for (const part of message) {
    const last = slots.at(-1);
    if (typeof part === "string" || part.type === "quoted") {
      const text = typeof part === "string" ? part : part.text;
      if (last) last.after += text;
      else first += text;
    } else {
      const isBare =
        part.type === "value" && part.format.type === "bare" && !part.width && part.path.length === 1;
      const name = isBare && !source.engine.escape && !source.engine.ignoreCase ? part.path[0] : undefined;
      slots.push({ name, render: compilePart(part, source), after: "" });
    }
  }
  // A plural that fills its whole branch or template is common, and each call between costs a tenth.
  const [only] = slots;
  if (only && message.length === 1 && !only.name) return only.render;
  return (args, context, count, current, row) => {
    let text = first;
    for (let index = 0; index < slots.length; index++) {
      const { name, render, after } = slots[index] as Slot;
      const value = name && Object.hasOwn(args as object, name) && (args as Record<string, unknown>)[name];
      text = text + (typeof value === "string" ? value : render(args, context, count, current, row)) + after;
    }
    return text;
  };
}

function compilePart(part: Exclude<Part, string>, source: Source): Render<string> {
  if (!("path" in part)) {
    const print = source.engine.escape?.apply(printCount) ?? printCount;
    return (_args, context, count) => print(count, context, "");
  }
  if (part.type === "value") {
    const print = printerOf(part, source.engine);
    const name = nameOf(part, source);
    return withArgument(part, source, (value, _args, context) => print(value, context, name), String);
  }
  const render = renderBlock(part, source, compileText, printList);
  return withArgument(
    part,
    source,
    part.width ? (...given) => pad(render(...given), part.width) : render,
    String,
  );
}

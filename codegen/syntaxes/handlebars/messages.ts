/** `{{t "bundle:key" name=value}}`, which prints a message in the call's locale. */
import type { Sort } from "../../../src/contract/sorts.js";
import { isIndex } from "../../../src/syntax/reference.js";
import { didYouMean, quoted } from "../../findings/suggest.js";
import type { MessagePart } from "../template-parts.js";
import { fail } from "../toolkit/parts.js";
import { type Binding, type Computed, follow, type Tag } from "./context.js";
import type { Call } from "./helpers.js";
import type { Expression } from "./nodes.js";
import { expressionOf, type Operand, sortsOf } from "./operands.js";
import { placeInTemplate, type Reading } from "./reading.js";

type Escapes = MessagePart<never>["escapes"];

/** Only a message that escapes its own values can print a `raw` one. To any other, that is an object. */
function sortsPassed(binding: Binding, escapes: Escapes): readonly Sort[] | undefined {
  const sorts = sortsOf(binding);
  const mayBeRaw = binding.kind === "computed" && binding.mayBeRaw;
  return sorts && mayBeRaw ? [...sorts, escapes === "none" ? "object" : "string"] : sorts;
}

/** `key` is the first of the call's operands, as it is written. An argument that the tag does not name comes from `this`. */
export function messageCall(
  key: Expression | undefined,
  { operands, hash }: Call,
  escapes: Escapes,
  tag: Tag,
  at: Reading,
): Computed {
  const { context, start } = tag;
  if (key?.type !== "StringLiteral")
    fail(
      `Write the key in quotes, as in {{t "greeting"}}, so that it can be checked. Use {{#if}} to choose one`,
      start,
    );
  const offset = at.template.indexOf(key.loc.start) + 1;
  const given = new Map([...operands.slice(1).map((one, index) => [`${index}`, one] as const), ...hash]);
  const name = `${key.value}`;
  const unread = { bundle: "", key: name, argumentNames: [...given.keys()] };
  const { argumentNames, ...message } =
    at.templates.useMessage({ text: name, offset, file: at.file }) ?? unread;
  const stray = [...given.keys()].find((name) => !argumentNames.includes(name));
  if (stray !== undefined) {
    const fix = didYouMean(stray, argumentNames) || (isIndex(stray) ? " Pass each by name." : " Remove it.");
    fail(
      `'${message.key}' has no argument '${stray}'. It has ${quoted(argumentNames) || "none"}.${fix}`,
      start,
    );
  }
  const values = argumentNames.map((name): Operand => {
    const operand = given.get(name);
    if (operand) return operand;
    if (isIndex(name)) fail(`Give '${message.key}' its value ${name}, after the key`, start);
    return { binding: follow(context.stack[0], [name], start), written: name };
  });
  return {
    kind: "computed",
    name: "t",
    sorts: ["string"],
    mayBeRaw: false,
    implies: [[], []],
    partAt: (use) => ({
      type: "message",
      message,
      escapes,
      names: argumentNames,
      forms: values.map((operand, index) => {
        const demand = { kind: "message", message, name: argumentNames[index] as string } as const;
        return expressionOf(operand, demand, tag, use);
      }),
      sorts: values.map(({ binding }) => sortsPassed(binding, escapes)),
      start: placeInTemplate(at, start),
    }),
  };
}

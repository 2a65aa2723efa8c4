/** Message tree to linked steps. They are built from the end, so each knows the one after it. */
import { type ChoicePart, pickerFor } from "../render/choice.js";
import type { Message, Part, ValuePart } from "../tree/message.js";
import { looksLikeDate } from "../tree/uses.js";
import { childrenOf } from "../tree/walk.js";
import { lessOffset } from "../values/choose/plural.js";
import { printCount } from "../values/count.js";
import { type Evidence, settle } from "./evidence.js";
import { escapedField, type Field, fieldFor, typedField } from "./field.js";
import type { NextEnd } from "./fit.js";
import { listSteps } from "./list.js";
import { numberReader, tryPrint } from "./number.js";
import { intlShape } from "./number-shape.js";
import { paddedBlock, paddedField } from "./padding.js";
import { type Next, noting, type Plan, type Target, targetOf } from "./plan.js";
import type { Step } from "./search.js";

const isField = (part: Part | undefined): boolean => typeof part === "object" && part.type !== "quoted";

export function stepsOf(message: Message, plan: Plan, next: Next): Next {
  return message.reduceRight<Next>((after, part, index) => {
    if (typeof part === "string") return literalStep(part, after);
    if (part.type === "quoted") return literalStep(part.text, after);
    if (!("path" in part)) return countStep(plan, after);
    const isFixed = isField(message[index - 1]) || isField(message[index + 1]);
    if (part.type === "value") return valueStep(part, isFixed, plan, after);
    if (part.type === "forms" && looksLikeDate(part)) {
      const format = { type: "pattern", kind: "date", pattern: part.orPattern ?? "" } as const;
      return valueStep({ ...part, type: "value", format }, isFixed, plan, after);
    }
    const block = (then: Next): Next =>
      part.type === "list" ? listSteps(part, plan, then, stepsOf) : choiceStep(part, plan, then);
    return part.width ? paddedBlock(part.width, isFixed, block, after) : block(after);
  }, next);
}

function literalStep(literal: string, next: Next): Step {
  return {
    literal,
    next: next ?? null,
    moves: (from) => [{ ...from, step: next, at: from.at + literal.length }],
  };
}

function fieldStep(field: Field, target: Target, next: Next): Step {
  return {
    takesAnything: field.takesAnything === true && !target.mayRepeat,
    next: next ?? null,
    *moves(from, search) {
      const { text } = search;
      const nextEnd: NextEnd = (at) =>
        field.takesAnything ? search.nextStart(next, at) : search.nextOpening(next, at, from);
      for (const fit of field.read(text, from.at, nextEnd)) {
        const evidence = field.evidence(fit, fit.inside ?? text.slice(from.at, fit.end));
        yield* noting({ ...from, step: next, at: fit.end }, target, evidence, search);
      }
    },
  };
}

function valueStep(part: ValuePart, isFixed: boolean, plan: Plan, next: Next): Step {
  const target = targetOf(part, plan);
  let field = fieldFor(part.format, plan.known.get(target.pattern.join(".")), plan);
  if (part.path.length === 0 && plan.inForms) field = countingField(field);
  return fieldStep(
    asWritten(part.width ? paddedField(field, part.width, isFixed) : field, plan),
    target,
    next,
  );
}

const asWritten = (field: Field, { engine, exact }: Plan): Field =>
  engine.escape ? escapedField(field, engine.escape, exact) : field;

/** A short plural's `{}` is a number, or the length of a list that is read elsewhere. */
function countingField(field: Field): Field {
  return {
    ...field,
    evidence: (fit, written) => {
      const evidence = field.evidence(fit, written);
      return {
        ...evidence,
        accepts: (value) => evidence.accepts(Array.isArray(value) ? value.length : value),
      };
    },
  };
}

function countStep(plan: Plan, next: Next): Step {
  const { count, context, exact } = plan;
  const { target, offset, fits } = count as NonNullable<Plan["count"]>;
  const print = (value: unknown): string => printCount(value, context);
  const readShown = numberReader(intlShape({}, 1, context), print, exact);
  const field = typedField(
    (...given) =>
      [...readShown(...given)]
        .map((fit) => ({ ...fit, value: lessOffset(fit.value, -offset) }))
        .filter(({ value }) => fits(value)),
    (value) => print(lessOffset(value, offset)),
    exact,
  );
  // A second `#` in the branch must agree with the first.
  return fieldStep(asWritten(field, plan), { ...target, mayRepeat: true }, next);
}

function choiceStep(part: ChoicePart, plan: Plan, next: Next): Step {
  const target = targetOf(part, plan);
  const pick = pickerFor(part, "");
  const keys = "forms" in part ? [] : [...part.branches.keys()];
  const branches = childrenOf(part).map((branch, position) => {
    const accepts = (value: unknown): boolean =>
      tryPrint((given) => `${pick(given, plan.context)}`, value) === `${position}`;
    const key = keys[position] ?? "";
    let evidence: Evidence = { accepts };
    let inner = plan;
    if (part.type === "select") {
      const value = selectValue(key, keys);
      // Where another placeholder makes the argument a number, `0` is one, and `other` stands for none.
      if (plan.known.get(target.pattern.join(".")) !== "number")
        evidence = { accepts, value, isStandIn: key === "other" };
      else if (key !== "other") evidence = { accepts, value: Number(key) };
    } else if ("forms" in part) {
      inner = { ...plan, current: target.pattern, inForms: true };
    } else {
      if (key.startsWith("=")) evidence = { accepts, value: Number(key.slice(1)) };
      inner = { ...plan, count: { target, offset: part.offset, fits: accepts } };
    }
    return { evidence, first: stepsOf(branch, inner, next) };
  });
  // A branch that no number takes, such as `few` in English, gives no reading.
  const reachable = branches.filter(({ evidence }) => settle([evidence]));
  return {
    *moves(from, search) {
      for (const { evidence, first } of reachable) {
        if (search.canContinue(first, from.at))
          yield* noting({ ...from, step: first }, target, evidence, search);
      }
    },
  };
}

function selectValue(key: string, keys: readonly string[]): string | boolean {
  if (key === "other" && keys.includes("true") !== keys.includes("false")) return keys.includes("false");
  return key === "true" || key === "false" ? key === "true" : key;
}

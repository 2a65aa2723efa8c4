/** A control for each argument of a message. */
import { duration } from "../../../src/values/duration/index.js";
import type { Field } from "../data.js";
import { button, type Choice, element, select } from "./dom.js";

export interface Control {
  readonly view: HTMLElement;
  value(): unknown;
}

/** Between them they take each plural form of most languages. */
const tellingCounts = [0, 1, 2, 5, 21];

const numberName = /^(n|count|num|qty|quantity|total|amount)$|[a-z]Count$|_count$/;

const labelled = (name: string, ...children: HTMLElement[]): HTMLElement =>
  element("div", { class: "field" }, element("span", { class: "name" }, name), ...children);

function scalarControl(field: Field, label: string, position: number, onChange: () => void): Control {
  const { kind, name, isOptional } = field;
  const isCount = kind === "count";
  const isNumber = isCount || kind === "number" || (kind === "value" && numberName.test(name));
  const sample = isNumber
    ? `${position + 1}`
    : kind === "date"
      ? "2025-03-14T15:09"
      : kind === "duration"
        ? "90"
        : /^\d/.test(name)
          ? `{${name}}`
          : name;
  const type =
    { count: "number", number: "number", duration: "number", date: "datetime-local", boolean: "checkbox" }[
      kind as string
    ] ?? "text";
  const input = element("input", {
    type,
    "aria-label": label,
    value: sample,
    step: type === "number" && "any",
    checked: kind === "boolean",
    dir: type === "text" && "auto",
    class: isNumber && "count",
  });
  input.addEventListener("input", onChange);
  const quick = (count: number): HTMLElement =>
    button(
      `${count}`,
      () => {
        input.value = `${count}`;
        onChange();
      },
      { "aria-label": `Set ${label} to ${count}` },
    );
  const extras = isCount
    ? tellingCounts.map(quick)
    : kind === "duration"
      ? [element("small", {}, "minutes")]
      : [];
  return {
    view: labelled(name, input, ...extras),
    value() {
      const { value } = input;
      if (kind === "boolean") return input.checked || (isOptional ? undefined : false);
      if (value === "" && isOptional) return undefined;
      if (kind === "date") return new Date(value);
      if (kind === "duration") return duration({ seconds: Math.round(Number(value) * 60) });
      return type === "number" || (kind === "value" && `${Number(value)}` === value) ? Number(value) : value;
    },
  };
}

function choiceControl(
  { name, keys, isClosed, isOptional }: Field & { kind: "choice" },
  label: string,
  onChange: () => void,
): Control {
  const choices = [...keys, ...(isClosed ? [] : ["other"])].map((key): Choice => [key, key]);
  const input = select(label, isOptional ? [["", "(none)"], ...choices] : choices, "", onChange);
  const value = (): unknown =>
    input.value === "" && isOptional
      ? undefined
      : /^(true|false)$/.test(input.value)
        ? input.value === "true"
        : input.value;
  return { view: labelled(name, input), value };
}

function listControl({ name, item }: Field & { kind: "list" }, label: string, onChange: () => void): Control {
  const items: Control[] = [];
  const rows = element("div", { class: "items" });
  const resize = (length: number): void => {
    items.length = Math.min(items.length, length);
    while (items.length < length) {
      const own = item.kind === "object" ? `${items.length + 1}` : `${name} ${items.length + 1}`;
      items.push(
        controlOf(
          { ...item, name: own, isOptional: false },
          `${label} ${items.length + 1}`,
          items.length,
          onChange,
        ),
      );
    }
    rows.replaceChildren(...items.map(({ view }) => view));
  };
  const step = (text: string, by: number): HTMLElement =>
    button(
      text,
      () => {
        resize(Math.max(items.length + by, 0));
        onChange();
      },
      { "aria-label": `${text}: ${label}` },
    );
  resize(2);
  const view = element(
    "fieldset",
    {},
    element("legend", {}, name),
    rows,
    element("div", { class: "field" }, step("Add an item", 1), step("Remove the last", -1)),
  );
  return { view, value: () => items.map((one) => one.value()) };
}

/** Fields by their names, which suits positional arguments too. */
export function objectControl(
  fields: readonly Field[],
  label: string,
  position: number,
  onChange: () => void,
): Control {
  const controls = fields.map((field) =>
    controlOf(field, label ? `${label} ${field.name}` : field.name, position, onChange),
  );
  return {
    view: element("div", { class: "fields" }, ...controls.map(({ view }) => view)),
    value: () => Object.fromEntries(fields.map(({ name }, index) => [name, controls[index]?.value()])),
  };
}

function controlOf(field: Field, label: string, position: number, onChange: () => void): Control {
  if (field.kind === "choice") return choiceControl(field, label, onChange);
  if (field.kind === "list") return listControl(field, label, onChange);
  if (field.kind !== "object") return scalarControl(field, label, position, onChange);
  const inner = objectControl(field.fields, label, position, onChange);
  const isGiven = element("input", { type: "checkbox", checked: true, "aria-label": `Pass ${label}` });
  isGiven.addEventListener("input", onChange);
  return {
    view: element("fieldset", {}, element("legend", {}, field.isOptional && isGiven, field.name), inner.view),
    value: () => (isGiven.checked ? inner.value() : undefined),
  };
}

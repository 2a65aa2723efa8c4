/** The field of an argument that is one text, number, date, duration or boolean. */
import type { Field, ScalarKind } from "../../data.js";
import { button, element } from "../dom.js";
import { type Control, enteredIn, invalid, type Slot } from "./control.js";
import { type Parsed, parse } from "./parse.js";

/** Between them, these counts take each plural form of most languages. */
const sampleCounts = [0, 1, 2, 5, 21];

const numberName = /^(n|count|num|qty|quantity|total|amount)$|[a-z]Count$|_count$/;

const samples: Partial<Record<ScalarKind, string>> = {
  date: "2025-03-14T15:09",
  duration: "90",
  boolean: "true",
};

let lastId = 0;

export function scalarControl({ kind, name, isOptional }: Field & { kind: ScalarKind }, slot: Slot): Control {
  const { label, position } = slot;
  const isNumber = /count|number|integer|duration/.test(kind) || (kind === "value" && numberName.test(name));
  const sample = samples[kind] ?? (isNumber ? `${position + 1}` : /^\d/.test(name) ? `{${name}}` : name);
  const first = enteredIn(slot) ?? sample;
  const id = `field-${++lastId}`;
  const input = element("input", {
    id,
    // A field of the type `number` drops or hides what is no number, so the reader could not see the mistake.
    type: kind === "date" ? "datetime-local" : kind === "boolean" ? "checkbox" : "text",
    inputmode: isNumber && kind !== "value" && "decimal",
    "aria-label": label,
    "aria-describedby": `${id}-problem`,
    value: first,
    checked: kind === "boolean" && first === "true",
    placeholder: isOptional && "(none)",
    autocomplete: "off",
    dir: kind !== "date" && "auto",
    class: isNumber && "number",
  });
  const problem = element("span", { id: `${id}-problem`, class: "problem", role: "alert" });
  const typed = (): string => (kind === "boolean" ? `${input.checked}` : input.value);
  const set = (number: number): void => {
    input.value = `${number}`;
    slot.onChange(label, typed());
  };
  input.addEventListener("input", () => slot.onChange(label, typed()));
  input.addEventListener("keydown", ({ key }) => {
    const step = key === "ArrowUp" ? 1 : key === "ArrowDown" ? -1 : 0;
    // Rounding keeps 1.1 - 1 from becoming 0.10000000000000009.
    if (isNumber && step && !parse("number", input.value).problem)
      set(Number((Number(input.value.normalize("NFKC")) + step).toFixed(10)));
  });
  // A date that is emptied part by part has no value from the first part on, so no more `input` events come.
  if (kind === "date") input.addEventListener("keyup", () => slot.onChange(label, typed()));
  const parsed = (): Parsed => {
    const isLeftOut = kind === "boolean" ? !input.checked : input.value === "" && !input.validity.badInput;
    if (isOptional && isLeftOut) return { value: undefined };
    return parse(isNumber && kind === "value" && input.value.trim() === "" ? "number" : kind, typed());
  };
  const shortcuts = (kind === "count" ? sampleCounts : []).map((count) =>
    button(`${count}`, () => set(count), { "aria-label": `Set ${label} to ${count}` }),
  );
  return {
    view: element(
      "div",
      { class: "field" },
      element("label", { class: "name", for: id }, name),
      input,
      ...shortcuts,
      kind === "duration" && element("small", {}, "minutes"),
      problem,
    ),
    read() {
      const result = parsed();
      // A screen reader repeats an alert each time that its text is set.
      if (problem.textContent !== (result.problem ?? "")) problem.textContent = result.problem ?? "";
      input.ariaInvalid = result.problem === undefined ? null : "true";
      return result.problem === undefined ? result.value : invalid;
    },
  };
}

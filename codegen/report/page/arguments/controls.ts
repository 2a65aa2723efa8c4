/** The controls of selects, lists and objects. */
import type { Field } from "../../data.js";
import { button, type Choice, element, select } from "../dom.js";
import { type Control, enteredIn, invalid, type Slot } from "./control.js";
import { scalarControl } from "./scalar.js";

function choiceControl(
  { name, keys, isClosed, isOptional }: Field & { kind: "choice" },
  slot: Slot,
): Control {
  const choices = [...new Set([...keys, ...(isClosed ? [] : ["other"])])].map((key): Choice => [key, key]);
  const input = select(
    slot.label,
    isOptional ? [["", "(none)"], ...choices] : choices,
    enteredIn(slot) ?? "",
    (value) => slot.onChange(slot.label, value),
  );
  const read = (): unknown =>
    input.value === "" && isOptional
      ? undefined
      : /^(true|false)$/.test(input.value)
        ? input.value === "true"
        : input.value;
  return { view: element("div", { class: "field" }, element("span", { class: "name" }, name), input), read };
}

function listControl({ name, item }: Field & { kind: "list" }, slot: Slot): Control {
  const { label } = slot;
  const items: Control[] = [];
  const rows = element("div", { class: "items" });
  const resize = (length: number): void => {
    items.length = Math.min(items.length, length);
    for (let position = items.length; position < length; position++) {
      const own = item.kind === "object" ? `${position + 1}` : `${name} ${position + 1}`;
      items.push(
        controlOf(
          { ...item, name: own, isOptional: false },
          { ...slot, label: `${label} ${position + 1}`, position },
        ),
      );
    }
    rows.replaceChildren(
      ...(length > 0
        ? items.map(({ view }) => view)
        : [element("small", { role: "alert" }, "The list is empty.")]),
    );
  };
  const step = (text: string, by: number): HTMLElement =>
    button(
      text,
      () => {
        resize(Math.max(items.length + by, 0));
        slot.onChange(label, `${items.length}`);
      },
      { "aria-label": `${text}: ${label}` },
    );
  const entered = enteredIn(slot) ?? "";
  resize(/^\d{1,2}$/.test(entered) ? Number(entered) : 2);
  const view = element(
    "fieldset",
    {},
    element("legend", {}, name),
    // The buttons come first, so that they stay under the pointer as the list grows and shrinks.
    element("div", { class: "field" }, step("Add an item", 1), step("Remove the last", -1)),
    rows,
  );
  const read = (): unknown => {
    const values = items.map((one) => one.read());
    return values.includes(invalid) ? invalid : values;
  };
  return { view, read };
}

/** Fields by their names, which suits positional arguments too. */
export function fieldsControl(fields: readonly Field[], slot: Slot): Control {
  const controls = fields.map((field) =>
    controlOf(field, { ...slot, label: slot.label ? `${slot.label} ${field.name}` : field.name }),
  );
  const read = (): unknown => {
    const values = controls.map((one) => one.read());
    return values.includes(invalid)
      ? invalid
      : Object.fromEntries(fields.map(({ name }, index) => [name, values[index]]));
  };
  return { view: element("div", { class: "fields" }, ...controls.map(({ view }) => view)), read };
}

function objectControl({ name, fields, isOptional }: Field & { kind: "object" }, slot: Slot): Control {
  const inner = fieldsControl(fields, slot);
  const isGiven = element("input", {
    type: "checkbox",
    checked: !isOptional || enteredIn(slot) !== "false",
    "aria-label": `Pass ${slot.label}`,
  });
  isGiven.addEventListener("input", () => slot.onChange(slot.label, `${isGiven.checked}`));
  const read = (): unknown => {
    inner.view.hidden = !isGiven.checked;
    return isGiven.checked ? inner.read() : undefined;
  };
  return {
    view: element("fieldset", {}, element("legend", {}, isOptional && isGiven, name), inner.view),
    read,
  };
}

function controlOf(field: Field, slot: Slot): Control {
  if (field.kind === "choice") return choiceControl(field, slot);
  if (field.kind === "list") return listControl(field, slot);
  return field.kind === "object" ? objectControl(field, slot) : scalarControl(field, slot);
}

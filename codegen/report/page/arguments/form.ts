/** The form of a message's arguments, which keeps what has been entered. */
import type { Field } from "../../data.js";
import { button, type Child, element } from "../dom.js";
import { sessionMap } from "../navigation/session.js";
import type { Control, Draft } from "./control.js";
import { fieldsControl } from "./controls.js";

const drafts = sessionMap<Draft>("arguments");

/** `print` gets the arguments or `invalid`, at once and after each change. `name` is the message's. */
export function argumentsForm(
  name: string,
  fields: readonly Field[],
  hint: Child,
  print: (args: unknown) => void,
): HTMLElement {
  const build = (): Control => {
    // With no prototype, a draft can hold an argument that is named `__proto__`.
    const draft: Draft = Object.assign(Object.create(null), drafts.get(name));
    const onChange = (label: string, entered: string): void => {
      draft[label] = entered;
      drafts.set(name, draft);
      print(control.read());
    };
    return fieldsControl(fields, { label: "", position: 0, draft, onChange });
  };
  const reset = (): void => {
    drafts.delete(name);
    const { view } = control;
    control = build();
    view.replaceWith(control.view);
    print(control.read());
  };
  let control = build();
  print(control.read());
  return element(
    "div",
    { class: "arguments scrolls", role: "group", "aria-label": "Arguments" },
    control.view,
    button("Reset", reset, { class: "reset", "aria-label": "Reset the arguments" }),
    hint,
  );
}

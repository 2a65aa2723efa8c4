/** What the controls of all kinds of argument share. */

export interface Control {
  readonly view: HTMLElement;
  /** Gives the argument's value, or `invalid`. A field whose value is invalid says why. */
  read(): unknown;
}

export const invalid: unique symbol = Symbol("invalid");

/** What has been entered for one message, by the label of each control. */
export type Draft = Record<string, string>;

export interface Slot {
  /** The control's accessible name, which holds the names of the lists and objects around it: `rows 2 sku`. */
  readonly label: string;
  /** The position of the list item that the control is in. Sample numbers count up with it. */
  readonly position: number;
  readonly draft: Readonly<Draft>;
  onChange(label: string, entered: string): void;
}

export const enteredIn = ({ draft, label }: Slot): string | undefined =>
  Object.hasOwn(draft, label) ? draft[label] : undefined;

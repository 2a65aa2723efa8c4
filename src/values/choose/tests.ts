/** Which form of `cond`, `choose` and `isnull` a value takes, as in SmartFormat. A position with no form prints nothing. */
import { isFormattable } from "../formattable.js";
import { reject } from "../printer.js";
import { isCount, numberOf } from "./plural.js";
import { rejectKey, selectKey } from "./select.js";

/** An absent value comes as `null`. */
export type Test = (value: unknown, name: string) => number;

export const isnullTest = (): Test => (value) => +(value !== null);

/** A number is a position, and a negative one is the last. */
export const condTest =
  (_keys: readonly string[], formCount: number): Test =>
  (value, name) =>
    isCount(value)
      ? Math.min(value >= 0 ? Math.floor(Number(value)) : formCount, formCount - 1)
      : Object(value) !== value || isFormattable(value)
        ? +!value
        : reject(value, name, "a boolean, number or string");

/** The comparisons of a form are read from left to right. A form with none takes what is left. */
export function compareTest(comparisons: readonly string[]): Test {
  const forms = comparisons.map((form) => [...form.matchAll(/(\/?)([<>=!]=?)([^&/]+)/g)]);
  return (value, name) => {
    if (value === null) return -1;
    const number = numberOf(value, name);
    return forms.findIndex((form) =>
      form.reduce((holds, [, isOr, operator = "", limit = ""]) => {
        const order = number < +limit ? "<" : number > +limit ? ">" : number === +limit && "=";
        const own = operator[0] === "!" ? order !== "=" : operator.includes(order as string);
        return isOr ? holds || own : holds && own;
      }, true),
    );
  };
}

/** `null`, `true` and `false` match their keys in any case. */
export const chooseTest =
  (keys: readonly string[], formCount: number): Test =>
  (value, name) => {
    const own = `${selectKey(value, name)}`;
    const position = keys.findIndex((key) => (typeof value === "string" ? key : key.toLowerCase()) === own);
    return position >= 0 ? position : formCount > keys.length ? keys.length : rejectKey(value, name, keys);
  };

/** The form that a boolean takes in a short plural. It is `undefined` for a count, which the locale decides. */
export const booleanForm = (value: unknown, name: string): number | undefined =>
  isCount(value)
    ? undefined
    : typeof value === "boolean"
      ? +!value
      : reject(value, name, "a number or a boolean");

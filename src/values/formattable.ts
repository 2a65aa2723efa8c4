import { reject } from "./printer.js";

/**
 * The key of the method by which an object prints itself.
 * @example const price = { [formatWith]: (pattern: string, options: Options) => format(`{0:${pattern}}`, ["9.90"], options) };
 */
export const formatWith: unique symbol = /* @__PURE__ */ Symbol.for("bracework.formatWith");

type Maybe = { [formatWith]?(format: string, options: unknown): string } | undefined;

/** For a value that a printer does not take itself: nothing for `null`, and the object's own text if it has one. */
export const printOther = (
  value: unknown,
  options: unknown,
  name: string,
  expected: string,
  format = "",
): string =>
  value === null ? "" : ((value as Maybe)?.[formatWith]?.(format, options) ?? reject(value, name, expected));

export const isFormattable = (value: unknown): boolean => formatWith in Object(value);

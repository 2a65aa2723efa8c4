import { memoize } from "../memoize.js";
import type { Format } from "../tree/message.js";
import type { Printer } from "../values/printer.js";
import { directionOf } from "./direction.js";

const directions = /* @__PURE__ */ memoize(directionOf);

/** Whether a string that is given to this format is text for a reader, and no number or part of an address. */
export const insertsText = (format: Format): boolean =>
  format.type === "bare" ||
  (format.type === "named" && !(format.isBuiltIn && /url|slug|plain/.test(format.name)));

/** In a right-to-left locale, keeps a string's own direction from reordering the text around it. */
export const isolating =
  (print: Printer): Printer =>
  (value, context, name) => {
    const text = print(value, context, name);
    const isIsolated = text && typeof value === "string" && directions(context.tags[0]) === "rtl";
    return isIsolated ? `\u2068${text}\u2069` : text;
  };

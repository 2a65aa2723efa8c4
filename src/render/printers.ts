/** The printers that `format` calls. */
import { memoize } from "../memoize.js";
import type { Format } from "../tree/message.js";
import type { Printer } from "../values/printer.js";
import { choosePrinter, type Make, orDate } from "./recipes.js";

export const makeNow: Make<Printer> = (factory, ...args) => factory(...(args as never[]));

/** Templates share their printers, and so the `Intl` objects in them. */
const printerByJson = /* @__PURE__ */ memoize((json: string) => {
  const format: Format = JSON.parse(json);
  const print = choosePrinter(format, makeNow);
  return format.type === "bare" ? orDate(print, makeNow) : print;
});

export const printerFor = (format: Format): Printer => printerByJson(JSON.stringify(format));

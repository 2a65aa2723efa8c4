import { memoize } from "../memoize.js";
import type { Format } from "../tree/message.js";
import { printText, printValue } from "../values/bare.js";
import { dateOr } from "../values/by-kind.js";
import { bareDatePrinter, datePrinter } from "../values/date/print.js";
import { relativePrinter } from "../values/date/relative.js";
import { eitherPrinter } from "../values/either.js";
import { intlDatePrinter, intlNumberPrinter } from "../values/intl.js";
import {
  capitalizePrinter,
  durationPrinter,
  lowerPrinter,
  maskPrinter,
  slugPrinter,
  substrPrinter,
  upperPrinter,
  urlPrinter,
} from "../values/named.js";
import { plainNumber } from "../values/number/plain.js";
import { numberPrinter } from "../values/number/print.js";
import type { Printer } from "../values/printer.js";

const builtIn: Record<string, (argument: string) => Printer> = {
  upper: upperPrinter,
  lower: lowerPrinter,
  capitalize: capitalizePrinter,
  substr: substrPrinter,
  mask: maskPrinter,
  url: urlPrinter,
  slug: slugPrinter,
  relative: relativePrinter,
  duration: durationPrinter,
  plain: () => plainNumber,
};

function createPrinter(format: Format): Printer {
  switch (format.type) {
    case "bare":
      return dateOr(bareDatePrinter(), format.numbers === "culture" ? printValue : printText);
    case "pattern":
      return { number: numberPrinter, date: datePrinter, either: eitherPrinter }[format.kind](format.pattern);
    case "named":
      return (builtIn[format.name] as (argument: string) => Printer)(format.argument ?? "");
    case "intl-number":
      return intlNumberPrinter(format.options, format.scale);
    case "intl-date":
      return intlDatePrinter(format.options);
  }
}

/** Templates share their printers, and so the `Intl` objects in them. */
const printerByJson = /* @__PURE__ */ memoize((json: string) => createPrinter(JSON.parse(json)));

export const printerFor = (format: Format): Printer => printerByJson(JSON.stringify(format));

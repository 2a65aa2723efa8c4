/**
 * Which printer a format needs, and which rule picks a part's branch. `format` calls the factories that are named
 * here, and the generator writes the same calls as code. So each factory is an export of `bracework/runtime`.
 */
import type { Defaults } from "../syntax/defaults.js";
import type { Format, FormsPart, PluralPart, TestPart } from "../tree/message.js";
import { shownCounts } from "../tree/shown-count.js";
import { printText, printValue } from "../values/bare.js";
import { dateOr, numberOr } from "../values/by-kind.js";
import { agreeingForms, agreeingPlural } from "../values/choose/agreement.js";
import { formPicker } from "../values/choose/forms.js";
import { pluralRule } from "../values/choose/plural.js";
import { chooseTest, compareTest, condTest, isnullTest, type Test } from "../values/choose/tests.js";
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

/** Calls the factory, or stands for the call in generated code. `Made` is then the generator's own value. */
export type Make<Made> = (factory: (...args: never[]) => Printer, ...args: unknown[]) => Made;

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
};

/** The printer of any format but one of the user's own. That of a bare placeholder takes no date: see `orDate`. */
export function choosePrinter<Made>(format: Format, make: Make<Made>): Made | Printer {
  switch (format.type) {
    case "bare":
      return format.numbers === "culture" ? printValue : printText;
    case "pattern":
      return make(
        { number: numberPrinter, date: datePrinter, either: eitherPrinter }[format.kind],
        format.pattern,
      );
    case "named":
      return format.name === "plain" ? plainNumber : make(builtIn[format.name] as never, format.argument);
    case "intl-number":
      return make(intlNumberPrinter, format.options, format.scale);
    case "intl-date":
      return make(intlDatePrinter, format.options);
  }
}

/** A bare placeholder's printer that takes a date too. It is apart, so that a plain accessor ships no date code. */
export const orDate = <Made>(print: Made | Printer, make: Make<Made>): Made =>
  make(dateOr, make(bareDatePrinter), print);

/** A bare placeholder's printer under the formats that the settings give to numbers and dates. */
export function withDefaults<Made>(
  print: Made | Printer,
  { number, date }: { readonly [Kind in keyof Defaults]: string | undefined },
  make: Make<Made>,
): Made | Printer {
  const other = number ? make(numberOr, make(numberPrinter, number), print) : print;
  return date ? make(dateOr, make(datePrinter, date), other) : other;
}

/** A factory, and what it takes after the locale. */
export type RuleRecipe = readonly [
  factory: (locale: string, ...args: never[]) => unknown,
  ...args: unknown[],
];

/** Only a plural whose branches round or pad the count pays for a rule that looks at those digits. */
export function chooseRule<Extra>(part: PluralPart<Extra> | FormsPart<Extra>): RuleRecipe {
  const shown = shownCounts(part);
  if (part.type === "forms") return shown ? [agreeingForms, shown] : [formPicker, part.forms.length];
  const type = part.ordinal ? ["ordinal"] : [];
  return shown
    ? [agreeingPlural, [...part.branches.keys()], shown, part.offset, ...type]
    : [pluralRule, ...type];
}

/** The factory of each test, by `TestPart.by`. */
export const tests: Record<TestPart["by"], (keys: readonly string[], formCount: number) => Test> = {
  cond: condTest,
  compare: compareTest,
  choose: chooseTest,
  isnull: isnullTest,
};

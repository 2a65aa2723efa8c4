/** Printers and tests for other syntaxes, which only generated code calls. */
export { countedForm, formByNumber, formByOrder } from "./counted.js";
export { fromArguments } from "./from-arguments.js";
export { blankTest, indentPrinter } from "./handlebars.js";
export { intlList, intlValue, relativeTime } from "./intl.js";
export { javaNumber, javaValue } from "./java.js";
export { printf } from "./printf.js";
export {
  entriesOf,
  helperCaller,
  isEqual,
  isFilled,
  printEach,
  printHtml,
  type TemplateBlock,
  type TemplateContext,
  type TemplateMessage,
} from "./templates.js";
export { variantTest } from "./variants.js";

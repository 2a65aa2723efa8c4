/** Printers for the formats of other syntaxes, which only generated code calls. */
export { intlList, relativeTime } from "./intl.js";
export { javaNumber, javaValue } from "./java.js";
export { printf } from "./printf.js";

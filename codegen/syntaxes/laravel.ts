import { bareValue } from "./toolkit/parts.js";
import { sigil } from "./toolkit/sigil.js";

/** Laravel's `:name`. `:Name` and `:NAME` are the argument `name`, in that case. */
export const laravel = sigil(":name", /(?<![\w:]):([A-Za-z]\w*)/g, (written, at) => {
  if (/^[a-z]/.test(written)) return bareValue(at(written));
  const isUpper = written === written.toUpperCase();
  const place = at(isUpper ? written.toLowerCase() : written.charAt(0).toLowerCase() + written.slice(1));
  const name = isUpper ? "upper" : "capitalize";
  return { type: "value", ...place, format: { type: "named", name, argument: undefined, isBuiltIn: true } };
});

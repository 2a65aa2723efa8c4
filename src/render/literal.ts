/** What a compiled literal calls besides `bracework/runtime`. It stands for `format`, and so has no locale of its own. */
import { contextResolver, type Resolver } from "../values/resolve.js";
import { placed } from "./placeholder.js";

export * from "../compat/literal-pieces.js";
export { formsLocale, pluralLocale, ruleIn } from "./rules.js";

/** All literals share their contexts, by which the printers remember what they have worked out. */
export const literalContext: Resolver = /* @__PURE__ */ contextResolver({});

/** Calls `work`, and gives any error the place of a placeholder in its template. */
export function callAt(
  template: string,
  index: number,
  work: (...args: unknown[]) => unknown,
  ...args: unknown[]
): unknown {
  try {
    return work(...args);
  } catch (error) {
    throw placed(error, template, index);
  }
}

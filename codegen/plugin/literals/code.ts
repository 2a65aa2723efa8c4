/** A template as an expression that builds its function from `bracework/literal` and `bracework/runtime`. */
import { defaultEngine } from "../../../src/render/engine.js";
import { compileText } from "../../../src/render/text.js";
import type { Message } from "../../../src/tree/message.js";
import { literalFunction, type Namespaces } from "../../emit/layouts/literal.js";

/** `undefined` for a template that `format` refuses, which is left to throw when it is called. */
export function literalCode(template: string, namespaces: Namespaces): string | undefined {
  let message: Message;
  try {
    message = defaultEngine.parse(template);
    compileText(message, { template, engine: defaultEngine });
  } catch {
    return undefined;
  }
  return literalFunction(template, message, namespaces);
}

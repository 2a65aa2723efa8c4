/** A literal template as one expression, whose value is the function that prints and throws as `format` does. */
import * as runtime from "../../../src/runtime.js";
import type { Message } from "../../../src/tree/message.js";
import { lower } from "../../lower/message.js";
import { textExpression } from "../escape.js";
import { closureOf, namesOf } from "../print/code.js";
import { printBody } from "../print/index.js";
import { Shared } from "../print/scope.js";
import { ownNames, statementsOf } from "./accessor.js";
import { constantLine } from "./module.js";

/** The names under which the code around has imported `bracework/literal` and `bracework/runtime`. */
export interface Namespaces {
  readonly literal: string;
  readonly runtime: string;
}

export function literalFunction(template: string, message: Message, namespaces: Namespaces): string {
  const shared = new Shared();
  const body = lower(message, {
    signature: undefined,
    locale: undefined,
    isRich: false,
    isHtml: false,
    isolates: false,
    defaults: undefined,
    formats: new Map(),
    defersContext: false,
    placesErrors: true,
  });
  const code = printBody(body, false, shared);
  const { constants, others } = closureOf(namesOf(code), shared.constants);
  const outer = others.filter((name) => !ownNames.includes(name));
  // A bundler drops a helper only where the namespace is followed by a name.
  const codeFor = (name: string): string =>
    name === "template"
      ? textExpression(template)
      : `${name in runtime ? namespaces.runtime : namespaces.literal}.${name}`;
  return [
    `((${outer.join(", ")}) => {`,
    ...constants.map((constant) => constantLine(constant)),
    "return (args, options) => {",
    `const context = ${namespaces.literal}.literalContext(options);`,
    ...statementsOf(code, false),
    `};\n})(${outer.map(codeFor).join(", ")})`,
  ].join("\n");
}

/** Turns `format("literal", args)` into code that needs no parser. */
import MagicString from "magic-string";
import { unusedName } from "../bindings.js";
import { type Edited, resultOf } from "../edits.js";
import { literalCallsIn } from "./calls.js";
import { literalCode } from "./code.js";

/** `edited` may hold other edits of the same code. The result is `undefined` if there are none at all. */
export function compileLiterals(code: string, edited: MagicString = new MagicString(code)): Edited {
  const prefix = unusedName("$bracework", code);
  const names = { pieces: `${prefix}Pieces`, runtime: `${prefix}Runtime`, template: "template" };
  const functions = new Map<string, string>();
  let firstImport = Infinity;

  for (const { callee, template, start, end, importStart } of literalCallsIn(code)) {
    if (!functions.has(template)) {
      const built = literalCode(template, names);
      if (built === undefined) continue;
      const name = `${prefix}${functions.size}`;
      functions.set(template, name);
      // Both are hoisted, so a call works wherever `format` would, and nothing is built before the first.
      edited.append(
        `\nvar ${name}Built;\nfunction ${name}(args, options) { const template = ${JSON.stringify(template)}; return (${name}Built ??= ${built})(args, options); }\n`,
      );
    }
    edited.update(start, end, `${functions.get(template)}${callee === "format" ? "(" : ""}`);
    firstImport = Math.min(firstImport, importStart);
  }
  if (functions.size === 0) return resultOf(edited);
  edited.appendLeft(
    firstImport,
    `import * as ${names.pieces} from "bracework/literal"; import * as ${names.runtime} from "bracework/runtime"; `,
  );
  return resultOf(edited);
}

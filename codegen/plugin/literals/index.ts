/** Turns `format("literal", args)` into code that needs no parser. */
import MagicString from "magic-string";
import { unusedName } from "../core/bindings.js";
import { type Edited, resultOf } from "../core/edits.js";
import { literalCallsIn } from "./calls.js";
import { literalCode } from "./code.js";

/** Adds to the edits of a module. */
export function addLiterals(edited: MagicString): MagicString {
  const code = edited.original;
  const prefix = unusedName("$bracework", code);
  const names = { literal: `${prefix}Literal`, runtime: `${prefix}Runtime` };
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
        `\nvar ${name}Built;\nfunction ${name}(args, options) { return (${name}Built ??= ${built})(args, options); }\n`,
      );
    }
    edited.update(start, end, `${functions.get(template)}${callee === "format" ? "(" : ""}`);
    firstImport = Math.min(firstImport, importStart);
  }
  if (functions.size === 0) return edited;
  edited.appendLeft(
    firstImport,
    `import * as ${names.literal} from "bracework/literal"; import * as ${names.runtime} from "bracework/runtime"; `,
  );
  return edited;
}

/** `undefined` if the module has no call to compile. */
export const compileLiterals = (code: string): Edited => resultOf(addLiterals(new MagicString(code)));

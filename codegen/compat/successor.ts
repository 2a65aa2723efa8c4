/**
 * Where a syntax is detected that release 0.1 did not know, the catalog must still generate, and the calls that compiled
 * against 0.1's accessors must still compile.
 */
import { FormatError } from "../../src/error.js";
import type { Placeholder } from "../../src/tree/message.js";
import type { ParseScope, Syntax } from "../syntaxes/syntax.js";
import { argumentsOf, ifAbsent, rewrite } from "../syntaxes/toolkit/parts.js";
import type { LateArgumentPart, MessageTree } from "../syntaxes/tree.js";

export function attempt(syntax: Syntax, text: string, scope: ParseScope): MessageTree | FormatError {
  try {
    return syntax.parse(text, scope);
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}

/** A message that `syntax` refuses is read by `former`, with a warning. */
export function orFormer(syntax: Syntax, former: Syntax): Syntax {
  return {
    ...syntax,
    parse(text, scope) {
      const own = attempt(syntax, text, scope);
      if (!(own instanceof FormatError)) return own;
      const tree = attempt(former, text, scope);
      if (tree instanceof FormatError) throw own;
      const advice = `This is not read as ${syntax.name}, but as ${former.name}. ${own.message}.`;
      scope.warn("unsupported-construct", advice, own.index);
      return tree;
    },
  };
}

/** Makes each argument optional that is not `known`. `absent` gives what its placeholder prints when it is left out. */
export function withLateArguments(
  tree: MessageTree,
  known: ReadonlySet<string>,
  absent: (place: Placeholder) => string,
): MessageTree {
  return rewrite(tree, (part) => {
    if (typeof part === "string" || !("path" in part) || part.type === "counted" || part.type === "test")
      return [part];
    const { path, start, end } = part;
    if (path[0] === undefined || known.has(path[0])) return [part];
    const test = ifAbsent({ path, width: 0, start, end }, [absent(part)], [part]);
    return [{ ...test, isLate: true } satisfies LateArgumentPart];
  });
}

/** As `orFormer`. An argument that `former` did not ask for may be left out, and its placeholder then prints as written. */
export function successor(syntax: Syntax, former: Syntax): Syntax {
  const parse: Syntax["parse"] = (text, scope) => {
    const tree = syntax.parse(text, scope);
    if (tree.every((part) => typeof part === "string")) return tree;
    const before = attempt(former, text, Object.create(scope, { warn: { value() {} } }));
    if (before instanceof FormatError) return tree;
    return withLateArguments(tree, argumentsOf(before), ({ path, start, end }) => {
      const written = text.slice(start, end);
      return /^%?\{/.test(written) ? written : `{${path.join(".")}}`;
    });
  };
  return orFormer({ ...syntax, parse }, former);
}

/** Whether release 0.1 took the message for plain text, whose accessor takes any object. */
export const wasPlainText = (
  uses: readonly { readonly part: { readonly type: string } }[],
  members: readonly { readonly isOptional: boolean }[],
): boolean =>
  uses.some(({ part }) => part.type === "counted" || "isLate" in part) &&
  members.every(({ isOptional }) => isOptional);

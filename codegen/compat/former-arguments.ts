/** A call that passes an argument of a text which release 0.2 printed must still compile when another text prints. */
import { pathsOf, unusedArgument } from "../syntaxes/toolkit/late-arguments.js";
import type { MessageTree } from "../syntaxes/tree.js";

/** The tree, which also accepts the arguments of `former` that it does not use. */
export function keepingArguments(tree: MessageTree, former: MessageTree): MessageTree {
  const used = pathsOf(tree, true);
  const unused = [...pathsOf(former, true)].filter(([name]) => !used.has(name));
  return [...tree, ...unused.map(([, path]) => unusedArgument(path))];
}

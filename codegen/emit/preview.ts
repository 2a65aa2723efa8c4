/** The accessors of some messages as one expression, so that a page prints just what the app will. */
import type { CheckedBundles, CheckedMessage } from "../check/checked.js";
import { type AccessorModule, accessorText } from "./accessors.js";
import { ModuleScope } from "./body/scope.js";
import { defaultsFor, type Emitting } from "./file.js";
import { typingOf } from "./types.js";

/** A function from the runtime's exports and the user's formats to the list of accessors. */
export function previewCode(
  messages: readonly CheckedMessage[],
  locales: CheckedBundles["locales"],
  emitting: Emitting,
): string {
  const scope = new ModuleScope();
  const accessors = messages.map((message) => ({ ...message, exported: "", local: "_" }));
  const module: AccessorModule = {
    name: "",
    loadedAs: "",
    accessors,
    isRich: false,
    typing: typingOf([], false, locales),
    locales,
    hasState: false,
  };
  const functions = accessors.map((accessor) =>
    accessorText(accessor, undefined, module, scope, emitting).trimEnd(),
  );
  const context = scope.call("contextResolver", defaultsFor(locales[0], emitting), "(tag) => tag");
  return [
    `({ ${[...scope.helpers].join(", ")} }, formats) => {`,
    `const getContext = ${context};`,
    ...[...scope.constants].map(([initializer, name]) => `const ${name} = ${initializer};`),
    `return [${functions.join(",\n")}];\n}`,
  ].join("\n");
}

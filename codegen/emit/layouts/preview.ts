/** The accessors of some messages as one expression, so that a page prints just what the app will. */

import type { CheckedBundles, CheckedMessage } from "../../check/checked.js";
import type { Config } from "../../config/config.js";
import type { UserFormats } from "../../config/formats-module.js";
import { compileMessage, messageFinder } from "../compile.js";
import { defaultsFor } from "../file.js";
import { closureOf } from "../print/code.js";
import { Shared } from "../print/scope.js";
import { accessorOf } from "./accessor.js";
import { constantLine } from "./module.js";

/** A function from the runtime's exports and the user's formats to the list of accessors. */
export function previewCode(
  messages: readonly CheckedMessage[],
  { bundles, locales }: CheckedBundles,
  config: Config,
  formats: UserFormats,
): string {
  const compiling = { config, formats, locales, shared: new Shared(), messageNamed: messageFinder(bundles) };
  const accessors = messages.map((message) =>
    accessorOf("", compileMessage(message, false, compiling), undefined, { isRich: false, locales }),
  );
  const used = new Set(["contextResolver", ...accessors.flatMap(({ names }) => names)]);
  const { constants, others } = closureOf(used, compiling.shared.constants);
  const helpers = others.filter((name) => name !== "getContext" && name !== "formats");
  return [
    `({ ${helpers.join(", ")} }, formats) => {`,
    `const getContext = contextResolver(${defaultsFor(locales[0] as string, config)}, (tag) => tag);`,
    ...constants.map((constant) => constantLine(constant)),
    `return [${accessors.map(({ text }) => text).join(",\n")}];\n}`,
  ].join("\n");
}

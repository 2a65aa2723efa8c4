/** A module for each bundle, whose accessors hold every locale. */
import { forgetful, type Recall } from "../../findings/memory.js";
import type { OutputFile } from "../file.js";
import {
  declaredAccessor,
  exportList,
  type Laying,
  moduleFile,
  renamedExports,
  type TypedModule,
} from "./module.js";

export function bundleFile(module: TypedModule, laying: Laying, recall: Recall = forgetful): OutputFile {
  const { name, messages, signatures, isRich } = module;
  const style = { isRich, locales: laying.locales };
  const accessors = messages.map((message, index) =>
    recall(
      `accessor ${name}\0${message.local}`,
      () => [message, signatures?.[index]],
      () => declaredAccessor(message, signatures?.[index], style),
    ),
  );
  const ending = exportList(renamedExports(messages));
  return moduleFile({ name, accessors, signatures, namespaces: { plain: module.plainName }, ending }, laying);
}

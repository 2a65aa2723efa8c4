/** `--modules message`: a module for each message, behind the bundle's own. A bundler then splits them by route. */
import { type AccessorModule, accessorFile, exportName } from "./accessors.js";
import { type Emitting, headerFor, type OutputFile, specifier } from "./file.js";
import { toWord, uniqueNamer } from "./names.js";
import { typingOf } from "./types.js";

export function messageModuleFiles(whole: AccessorModule, emitting: Emitting): OutputFile[] {
  // Two keys may differ only in case, which two files may not. The `_` keeps clear of Windows's device names.
  const unique = uniqueNamer();
  const exports: string[] = [];
  const files = whole.accessors.map((accessor) => {
    const { local } = accessor;
    const name = `locale/messages/${whole.name}/_${unique(toWord(local).replace(/^_/, "").toLowerCase())}`;
    const exported = local === accessor.exported ? local : `${local} as ${exportName(accessor)}`;
    exports.push(`export { ${exported} } from ${specifier(whole.name, name, emitting)};\n`);
    const typing = typingOf([accessor], whole.isRich, whole.typing.locales);
    const accessors = [{ ...accessor, exported: local }];
    return accessorFile({ ...whole, name, accessors, typing, isPart: true }, emitting);
  });
  const name = `${whole.name}.${emitting.config.emit ?? "ts"}`;
  return [[name, `${headerFor(name)}${exports.join("")}export {};\n`], ...files];
}

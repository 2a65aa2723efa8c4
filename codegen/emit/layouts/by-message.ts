/** `--modules message`: a module for each message, behind the bundle's own. A bundler then splits them by route. */
import { headerFor, type OutputFile, scriptName, specifier } from "../file.js";
import { toWord, uniqueNamer } from "../names.js";
import {
  declaredAccessor,
  exportName,
  type Laying,
  moduleFile,
  noExports,
  type TypedModule,
} from "./module.js";

export const messagesFolder = (bundle: string): string => `locale/messages/${bundle}`;

/** The bundle's own file, and the means to make each message's, by its name. A build needs only those that it reaches. */
export function messageFiles(module: TypedModule, laying: Laying): Map<string, () => OutputFile> {
  const { messages, isRich } = module;
  // Two keys may differ only in case, which two files may not. The `_` keeps clear of Windows's device names.
  const unique = uniqueNamer();
  const stems = messages.map(({ local }) => `_${unique(toWord(local).replace(/^_/, "").toLowerCase())}`);
  const partOf = (bundle: string, index: number): string => `${messagesFolder(bundle)}/${stems[index]}`;
  const style = { isRich, locales: laying.locales, listsTexts: true };

  const name = scriptName(module.name, laying);
  const whole = (): OutputFile => {
    const exports = messages.map((message, index) => {
      const { local, exported } = message;
      const from = specifier(module.name, partOf(module.name, index), laying);
      return `export { ${local === exported ? local : `${local} as ${exportName(message)}`} } from ${from};\n`;
    });
    return { name, text: `${headerFor(name)}${exports.join("")}${noExports}` };
  };
  const files = new Map([[name, whole]]);
  for (const [index, message] of messages.entries()) {
    const own = partOf(module.name, index);
    files.set(scriptName(own, laying), () => {
      const signature = module.signatures?.[index];
      const accessors = [declaredAccessor({ ...message, exported: message.local }, signature, style)];
      const namespaces = { plain: partOf(module.plainName, index) };
      return moduleFile(
        { name: own, accessors, signatures: signature && [signature], namespaces, ending: "", isPart: true },
        laying,
      );
    });
  }
  return files;
}

/** `<bundle>.lookup`. Its types are a written-out map: deriving them from the accessors makes each completion take seconds. */

import type { AssembledMessage } from "../../assemble/assembled.js";
import { groupBy } from "../../common/group-by.js";
import type { CompiledModule } from "../compiled.js";
import { stringLiteral } from "../escape.js";
import { type Emitting, headerFor, Imports, type OutputFile, paragraphs, pure } from "../file.js";
import { indent, type Signature } from "../signatures.js";
import { typeLines, typesIn } from "./module.js";

/** The indexes of each list's items, by the list's key. */
function listsOf(bases: readonly AssembledMessage[]): [prefix: string, indexes: number[]][] {
  const items = bases.flatMap((base) => (base.isItem ? base.key : []));
  return [...groupBy(items, (key) => key.replace(/\.\d+$/, ""))].map(([prefix, keys]) => [
    prefix,
    keys.map((key) => Number(key.slice(prefix.length + 1))),
  ]);
}

const lookupExports = {
  t: "Prints the message of a key, or a deferred one.",
  has: "Whether a message has this key.",
  list: "Prints the items of a list.",
};

/** `signatures` and `bases` are in the order of the module's messages. */
export function lookupFiles(
  module: CompiledModule,
  signatures: readonly Signature[],
  bases: readonly AssembledMessage[],
  emitting: Emitting,
): OutputFile[] {
  const name = `${module.name}.lookup`;
  const lists = listsOf(bases);
  const imports = new Imports(name, emitting);
  const types = typesIn(signatures).add("DeferredFor").add("Lookup").add("OptionsIn");
  const { imported, aliases } = typeLines(types, imports);
  if (types.has("formats")) imported.push(imports.formats());
  const messages = bases.map(
    ({ key }, index) => `  ${stringLiteral(key)}: ${indent(signatures[index]?.args ?? "").trimStart()};\n`,
  );
  const items = lists.map(
    ([prefix, indexes]) =>
      `  ${stringLiteral(prefix)}: ${indexes.map((index) => stringLiteral(`${prefix}.${index}`)).join(" | ")};\n`,
  );
  const declared = `${paragraphs(aliases)}/** The arguments of each key. */
export interface Messages {\n${messages.join("")}}

/** The keys of each list's items. */
export interface Lists {\n${items.join("")}}

export type MessageKey = keyof Messages;
export type MessageArgs<Key extends MessageKey> = Messages[Key];
/** A message to queue now, and print later with \`t(deferred)\`. */
export type Deferred<Key extends MessageKey = MessageKey> = DeferredFor<Messages, Key>;

`;

  const type = "Lookup<Messages, Lists, Options>";
  const thenName = module.messages[bases.findIndex(({ key }) => key === "then")]?.exported;
  const rows = lists.map(([prefix, indexes]) => `[${stringLiteral(prefix)}, [${indexes.join(", ")}]]`);
  const values = [
    imports.fromLibrary("bracework/runtime", ["lookupIn"]),
    `import * as accessors from ${imports.of(module.name)};`,
  ];
  const lookup = `${pure} lookupIn(accessors, [${rows.join(", ")}]${thenName ? `, "${thenName}"` : ""})`;
  const exported = (write: (member: string) => string): string =>
    Object.entries(lookupExports)
      .map(([member, doc]) => `/** ${doc} */\nexport ${write(member)};\n`)
      .join("");
  const file = (extension: string, ...pieces: string[]): OutputFile => ({
    name: name + extension,
    text: headerFor(name + extension) + pieces.join(""),
    library: imports.library,
  });

  if (emitting.config.emit !== "js")
    return [
      file(
        ".ts",
        paragraphs([...imported, ...values]),
        declared,
        `const lookup: ${type} = ${lookup};\n`,
        exported((member) => `const ${member}: ${type}["${member}"] = lookup.${member}`),
      ),
    ];
  return [
    file(
      ".js",
      paragraphs(values),
      `const lookup = ${lookup};\n`,
      exported((member) => `const ${member} = lookup.${member}`),
    ),
    file(
      ".d.ts",
      paragraphs(imported),
      declared,
      exported((member) => `declare const ${member}: ${type}["${member}"]`),
      "export {};\n",
    ),
  ];
}

/** `<bundle>.lookup`. Its types are a written-out map: deriving them from the accessors makes each completion take seconds. */

import { groupBy } from "../common/group-by.js";
import type { AccessorModule } from "./accessors.js";
import { ModuleScope } from "./body/scope.js";
import { stringLiteral } from "./escape.js";
import type { Emitting, OutputFile } from "./file.js";
import { headerFor, newWriter, specifier, writeImports, writeOptionsType } from "./file.js";
import { pure } from "./typed-module.js";

/** The indexes of each list's items, by the list's key. */
function listsOf({ accessors }: AccessorModule): [prefix: string, indexes: number[]][] {
  const items = accessors.flatMap(({ base }) => (base.isItem ? base.key : []));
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

export function lookupFiles(module: AccessorModule, emitting: Emitting): OutputFile[] {
  const { accessors, typing } = module;
  const name = `${module.name}.lookup`;
  const lists = listsOf(module);
  const head = newWriter();
  const scope = new ModuleScope();
  for (const type of [...typing.scope.types, "DeferredOf", "Lookup", "OptionsIn"]) scope.types.add(type);
  scope.usesFormats = typing.scope.usesFormats;
  writeImports(head, name, scope, emitting);
  const types = newWriter();
  writeOptionsType(types, scope, typing.locales);
  const messages = accessors.map(
    ({ base }, index) => `  ${stringLiteral(base.key)}: ${typing.signatures[index]?.args};\n`,
  );
  const items = lists.map(
    ([prefix, indexes]) =>
      `  ${stringLiteral(prefix)}: ${indexes.map((index) => stringLiteral(`${prefix}.${index}`)).join(" | ")};\n`,
  );
  const declared = `${types}
/** The arguments of each key. */
export interface Messages {\n${messages.join("")}}

/** The keys of each list's items. */
export interface Lists {\n${items.join("")}}

export type MessageKey = keyof Messages;
export type MessageArgs<Key extends MessageKey> = Messages[Key];
/** A message to queue now, and print later with \`t(deferred)\`. */
export type Deferred = DeferredOf<Messages>;

`;

  const type = "Lookup<Messages, Lists, Options>";
  const thenName = accessors.find(({ base }) => base.key === "then")?.exported;
  const rows = lists.map(([prefix, indexes]) => `[${stringLiteral(prefix)}, [${indexes.join(", ")}]]`);
  const imports = `import { lookupIn } from "bracework/runtime";\nimport * as accessors from ${specifier(name, module.name, emitting)};\n`;
  const lookup = `${pure} lookupIn(accessors, [${rows.join(", ")}]${thenName ? `, "${thenName}"` : ""})`;
  const exported = (write: (member: string) => string): string =>
    Object.entries(lookupExports)
      .map(([member, doc]) => `/** ${doc} */\nexport ${write(member)};\n`)
      .join("");
  const file = (extension: string, ...pieces: unknown[]): OutputFile => [
    name + extension,
    headerFor(name + extension) + pieces.join(""),
  ];

  if (emitting.config.emit !== "js")
    return [
      file(
        ".ts",
        head,
        imports,
        declared,
        `const lookup: ${type} = ${lookup};\n`,
        exported((member) => `const ${member}: ${type}["${member}"] = lookup.${member}`),
      ),
    ];
  return [
    file(
      ".js",
      imports,
      `\nconst lookup = ${lookup};\n`,
      exported((member) => `const ${member} = lookup.${member}`),
    ),
    file(
      ".d.ts",
      head,
      declared,
      exported((member) => `declare const ${member}: ${type}["${member}"]`),
      "export {};\n",
    ),
  ];
}

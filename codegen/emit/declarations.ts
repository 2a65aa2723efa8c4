/** The `.d.ts` files of `--emit js`, and the maps that lead an editor from them to the resource files. */
import { posix } from "node:path";
import { addMapping, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import { memoize } from "../../src/memoize.js";
import { markFor } from "../common/generated-mark.js";
import { positionOf } from "../findings/place.js";
import { type AccessorModule, renamedExports } from "./accessors.js";
import {
  type Emitting,
  headerFor,
  newWriter,
  type OutputFile,
  relativeToFile,
  specifier,
  writeImports,
  writeOptionsType,
} from "./file.js";
import type { Signature } from "./types.js";

/** A declaration, or a line of the export list, where an editor goes for `m["a.b"]`. */
const naming = /^((?:export )?declare function | {2})([\w$]+)/;

function declarationMap(
  name: string,
  text: string,
  { accessors }: AccessorModule,
  { out }: Emitting,
): string {
  const map = new GenMapping({ file: posix.basename(name) });
  const sourceName = memoize((path: string) => relativeToFile(out, name, path));
  const bases = new Map(accessors.map(({ local, base }) => [local, base]));
  for (const [index, line] of text.split("\n").entries()) {
    const [, before = "", local = ""] = naming.exec(line) ?? [];
    const base = bases.get(local);
    if (!base) continue;
    const source = sourceName(base.source.path);
    const key = positionOf(base.source, base.keyOffset);
    // The start and end of the line and of the name all lead to the key.
    for (const column of [0, before.length, before.length + local.length, line.length]) {
      addMapping(map, {
        generated: { line: index + 1, column },
        source,
        original: { line: key.line, column: key.column - 1 },
      });
    }
  }
  const { version, file, sources, names, mappings } = toEncodedMap(map);
  return `${JSON.stringify({ x_bracework: markFor(`${name}.map`), version, file, sourceRoot: "", sources, names, mappings })}\n`;
}

export function declarationFiles(module: AccessorModule, emitting: Emitting): OutputFile[] {
  const { scope, signatures } = module.typing;
  const body = module.accessors.map(({ local, exported }, index) => {
    const { doc, generics, parameters, result } = signatures[index] as Signature;
    const list = parameters.map((parameter) => parameter.join("")).join(", ");
    return `${doc}${local === exported ? "export " : ""}declare function ${local}${generics}(${list}): ${result};\n`;
  });
  const head = newWriter();
  writeImports(head, module.name, scope, emitting);
  writeOptionsType(head, scope, module.typing.locales);

  const name = `${module.name}.d.ts`;
  const mapUrl = posix.basename(`${name}.map`).replace(/[\s\p{Cc}]/gu, encodeURIComponent);
  const text = `${headerFor(name)}${head}\n${body.join("")}${renamedExports(module.accessors)}//# sourceMappingURL=${mapUrl}\n`;
  return [
    [name, text],
    [`${name}.map`, declarationMap(name, text, module, emitting)],
  ];
}

/** One locale's accessors have the types of the whole bundle's. */
export function localeDeclarationFile(
  module: AccessorModule,
  whole: AccessorModule,
  emitting: Emitting,
): OutputFile {
  const name = `${module.name}.d.ts`;
  const from = specifier(module.name, whole.name, emitting);
  const hasDefault = whole.accessors.some(({ exported }) => exported === "default");
  return [
    name,
    `${headerFor(name)}export * from ${from};\n${hasDefault ? `export { default } from ${from};\n` : ""}`,
  ];
}

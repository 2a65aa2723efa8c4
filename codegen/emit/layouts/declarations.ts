/** The `.d.ts` files of `--emit js`, and the maps that lead an editor from them to the resource files. */
import { posix } from "node:path";
import { addSegment, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import { memoize } from "../../../src/memoize.js";
import type { AssembledMessage } from "../../assemble/assembled.js";
import { markFor } from "../../common/generated-mark.js";
import { positionOf } from "../../findings/place.js";
import type { CompiledModule } from "../compiled.js";
import {
  type Emitting,
  headerFor,
  Imports,
  type OutputFile,
  paragraphs,
  relativeToFile,
  specifier,
} from "../file.js";
import { headingOf, type Signature } from "../signatures.js";
import { exportList, noExports, renamedExports, typeLines, typesIn } from "./module.js";

/** A line that names an accessor: its declaration, or its line of the export list, where an editor goes for `m["a.b"]`. */
interface Naming {
  /** From 0. */
  readonly line: number;
  /** Where the line and the name start and end. */
  readonly columns: readonly number[];
  readonly base: AssembledMessage;
}

function lineBreaksIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

function declarationMap(name: string, namings: readonly Naming[], { out }: Emitting): string {
  const map = new GenMapping({ file: posix.basename(name) });
  const sourceName = memoize((path: string) => relativeToFile(out, name, path));
  for (const { line, columns, base } of namings) {
    const key = positionOf(base.source, base.keyOffset);
    for (const column of columns)
      addSegment(map, line, column, sourceName(base.source.path), key.line - 1, key.column - 1);
  }
  const { version, file, sources, names, mappings } = toEncodedMap(map);
  return `${JSON.stringify({ x_bracework: markFor(`${name}.map`), version, file, sourceRoot: "", sources, names, mappings })}\n`;
}

/** `signatures` and `bases` are in the order of the module's messages. */
export function declarationFiles(
  module: CompiledModule,
  signatures: readonly Signature[],
  bases: readonly AssembledMessage[],
  emitting: Emitting,
): OutputFile[] {
  const name = `${module.name}.d.ts`;
  const imports = new Imports(module.name, emitting);
  const types = typesIn(signatures);
  const { imported, aliases } = typeLines(types, imports);
  const head =
    headerFor(name) +
    paragraphs([...imported, ...(types.has("formats") ? [imports.formats()] : [])], aliases);

  const namings: Naming[] = [];
  let line = lineBreaksIn(head);
  const note = (index: number, start: number, local: string, text: string): void => {
    const end = text.includes("\n") ? text.indexOf("\n") : text.length;
    namings.push({
      line,
      columns: [0, start, start + local.length, end],
      base: bases[index] as AssembledMessage,
    });
    line += lineBreaksIn(text) + 1;
  };
  const declarations = module.messages.map(({ local, exported }, index) => {
    const signature = signatures[index] as Signature;
    const keywords = `${local === exported ? "export " : ""}declare `;
    const text = `${keywords}${headingOf(local, signature)};`;
    line += lineBreaksIn(signature.doc);
    note(index, `${keywords}function `.length, local, text);
    return `${signature.doc}${text}\n`;
  });
  line++;
  const exports = module.messages.flatMap((message, index) => {
    const lines = renamedExports([message]);
    for (const text of lines) note(index, 2, message.local, text);
    return lines;
  });

  const mapUrl = posix.basename(`${name}.map`).replace(/[\s\p{Cc}]/gu, encodeURIComponent);
  const text = `${head}${declarations.join("")}${exportList(exports) || noExports}//# sourceMappingURL=${mapUrl}\n`;
  return [
    { name, text, library: imports.library },
    { name: `${name}.map`, text: declarationMap(name, namings, emitting) },
  ];
}

/** One locale's accessors have the types of the whole bundle's. */
export function localeDeclarationFile(
  module: CompiledModule,
  locale: string,
  emitting: Emitting,
): OutputFile {
  const name = `${module.name}/${locale}.d.ts`;
  const from = specifier(name, module.name, emitting);
  const hasDefault = module.messages.some(({ exported }) => exported === "default");
  return {
    name,
    text: `${headerFor(name)}export * from ${from};\n${hasDefault ? `export { default } from ${from};\n` : ""}`,
  };
}

/**
 * The `.d.ts` files of `--emit js`, and the maps that lead an editor from them to the resource files.
 *
 * TypeScript 7 sends a rename's edits through the map too, so a name that an app can rename must not be mapped: the edit
 * would break the base's file, or part its key from the translations. So each function is declared under a private name,
 * which is mapped, and exported under its key, which is not. Go-to-definition follows that alias, and a rename stops at it.
 * Only a rename of the private name itself, or through a re-export with `useAliasesForRenames` off, gets past the alias.
 */
import { posix } from "node:path";
import { addSegment, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import { memoize } from "../../../src/memoize.js";
import type { AssembledMessage } from "../../assemble/assembled.js";
import { markFor } from "../../common/generated-mark.js";
import { positionOf } from "../../findings/place.js";
import type { CompiledModule } from "../compiled.js";
import { isIdentifier, stringLiteral } from "../escape.js";
import {
  type Emitting,
  headerFor,
  Imports,
  type OutputFile,
  paragraphs,
  relativeToFile,
  specifier,
} from "../file.js";
import type { AccessorName } from "../names.js";
import { headingOf, type Signature } from "../signatures.js";
import { exportList, noExports, typeLines, typesIn } from "./module.js";

/** A place in a declaration file, from 0. TypeScript maps a position by the first segment at or after it. */
interface Segment {
  readonly line: number;
  readonly column: number;
  /** The message whose key it leads to. With none, an editor stays in the declaration file. */
  readonly base?: AssembledMessage;
}

function lineBreaksIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

function declarationMap(name: string, segments: readonly Segment[], { out }: Emitting): string {
  const map = new GenMapping({ file: posix.basename(name) });
  const sourceName = memoize((path: string) => relativeToFile(out, name, path));
  for (const { line, column, base } of segments) {
    if (!base) {
      addSegment(map, line, column);
      continue;
    }
    const key = positionOf(base.source, base.keyOffset);
    addSegment(map, line, column, sourceName(base.source.path), key.line - 1, key.column - 1);
  }
  const { version, file, sources, names, mappings } = toEncodedMap(map);
  return `${JSON.stringify({ x_bracework: markFor(`${name}.map`), version, file, sourceRoot: "", sources, names, mappings })}\n`;
}

/** No local name has a `$`, so this one is free. */
const privateName = ({ local, exported }: AccessorName): string => (local === exported ? `$${local}` : local);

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

  const segments: Segment[] = [];
  let line = lineBreaksIn(head);
  const declarations = module.messages.map((message, index) => {
    const [signature, base] = [signatures[index] as Signature, bases[index] as AssembledMessage];
    const local = privateName(message);
    // The line above a declaration holds the segment that keeps all before it unmapped.
    const above = signature.doc || "\n";
    const text = `declare ${headingOf(local, signature)};`;
    const first = line + lineBreaksIn(above);
    const last = first + lineBreaksIn(text);
    const end = text.length - text.lastIndexOf("\n") - 1;
    segments.push(
      { line, column: 0 },
      { line: first, column: `declare function ${local}`.length, base },
      // An app can rename an argument or a tag, so the parameters are not mapped.
      { line: last, column: end - 1 },
      { line: last, column: end, base },
    );
    line = last + 1;
    return `${above}${text}\n`;
  });

  // For `m["key"]`, TypeScript 5 goes to the exported name. That can be mapped only if it is a string, whose definition
  // starts at the quote and whose rename starts after it. `module: es2020` refuses strings, so a key must call for them.
  const isQuoted = module.messages.some(({ exported }) => !isIdentifier(exported));
  const exports = module.messages.map((message, index) => {
    const start = `  ${privateName(message)} as `;
    if (!isQuoted) return `${start}${message.exported},`;
    const [text, base] = [start + stringLiteral(message.exported), bases[index] as AssembledMessage];
    line++;
    segments.push(
      { line, column: start.length, base },
      { line, column: start.length + 1 },
      { line, column: text.length, base },
    );
    return `${text},`;
  });

  const mapUrl = posix.basename(`${name}.map`).replace(/[\s\p{Cc}]/gu, encodeURIComponent);
  const text = `${head}${declarations.join("")}${exportList(exports) || noExports}//# sourceMappingURL=${mapUrl}\n`;
  return [
    { name, text, library: imports.library },
    { name: `${name}.map`, text: declarationMap(name, segments, emitting) },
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

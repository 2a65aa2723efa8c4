/** A module of accessors: the functions, and the imports and constants that their names call for. */
import { groupBy } from "../../common/group-by.js";
import type { CompiledBundles, CompiledMessage, CompiledModule } from "../compiled.js";
import { isIdentifier, stringLiteral } from "../escape.js";
import {
  defaultsFor,
  type Emitting,
  headerFor,
  Imports,
  type OutputFile,
  paragraphs,
  pure,
  scriptName,
  stateModule,
} from "../file.js";
import type { AccessorName } from "../names.js";
import { type Constant, closureOf } from "../print/code.js";
import type { Signature } from "../signatures.js";
import { type Accessor, type AccessorStyle, accessorOf, sharingAccessor } from "./accessor.js";

/** What every layout of modules is given. */
export interface Laying extends Emitting, Pick<CompiledBundles, "locales" | "constants"> {}

/** A compiled module with its accessors' types, in order. With none, its code is JavaScript, whatever its extension. */
export interface TypedModule extends CompiledModule {
  readonly signatures?: readonly Signature[] | undefined;
}

export const exportName = ({ exported }: AccessorName): string =>
  isIdentifier(exported) ? exported : stringLiteral(exported);

/** The lines of an export list. One list is much quicker for engines and bundlers to take in than a statement for each. */
export const renamedExports = (accessors: readonly AccessorName[]): string[] =>
  accessors
    .filter(({ local, exported }) => local !== exported)
    .map((name) => `  ${name.local} as ${exportName(name)},`);

export const exportList = (lines: readonly string[]): string =>
  lines.length > 0 ? `export {\n${lines.join("\n")}\n};\n` : "";

/** A file with no export would be a script, and a declaration file with no list exports all that it declares. */
export const noExports = "export {};\n";

export const constantLine = ([name, { code, type }]: readonly [string, Constant], isTyped = false): string =>
  type === undefined
    ? `const ${name} = ${pure} ${code};`
    : `const ${name}${isTyped ? `: ${type}` : ""} = ${code};`;

/** The accessor as a statement of a module, with its doc comment. */
export function declaredAccessor(
  message: CompiledMessage,
  signature: Signature | undefined,
  style: AccessorStyle,
): Accessor {
  const { local, exported, isShared } = message;
  const { text, names } = isShared
    ? sharingAccessor(message, signature)
    : accessorOf(local, message, signature, style);
  return { text: `${signature?.doc ?? ""}${local === exported ? "export " : ""}${text}\n\n`, names };
}

/** The imports that signatures need, and then the type of their options. */
export function typeLines(
  types: ReadonlySet<string>,
  imports: Imports,
): { imported: string[]; aliases: string[] } {
  const names = [...types].filter((name) => name !== "formats").sort();
  if (names.length === 0) return { imported: [], aliases: [] };
  const library = imports.fromLibrary("bracework/runtime", names, "import type");
  if (!types.has("OptionsIn")) return { imported: [library], aliases: [] };
  return {
    imported: [library, `import type { Locale } from ${imports.of(stateModule)};`],
    aliases: ["type Options = OptionsIn<Locale>;"],
  };
}

export function typesIn(signatures: readonly (Signature | undefined)[] = []): Set<string> {
  const types = new Set<string>();
  for (const signature of signatures) for (const type of signature?.types ?? []) types.add(type);
  return types;
}

export interface ModuleParts {
  /** Its path in the output folder, with no extension. */
  readonly name: string;
  readonly accessors: readonly Accessor[];
  readonly signatures: readonly (Signature | undefined)[] | undefined;
  /** The modules that its accessors call, by the names that they know them by. */
  readonly namespaces: { readonly plain?: string; readonly base?: string };
  /** A module with a fixed locale makes its own context, and ignores `setLocale`. */
  readonly fixedLocale?: string;
  /** Lines that come before the accessors. */
  readonly opening?: readonly string[];
  /** What follows the accessors. */
  readonly ending: string;
  /** Whether another module's declarations cover it. */
  readonly isPart?: boolean;
}

/** What a module takes from the locale's state, where it does not make its own context. */
const stateNames = ["getContext", "locales"];

export function moduleFile(parts: ModuleParts, laying: Laying): OutputFile {
  const { accessors, signatures, namespaces, fixedLocale } = parts;
  const used = new Set<string>();
  for (const { names } of accessors) for (const name of names) used.add(name);
  const isImported = ({ module = parts.name }: Constant): boolean => module !== parts.name;
  const { constants: needed, others } = closureOf(used, laying.constants, isImported);
  const constants = needed.filter(([, constant]) => !isImported(constant));
  const types = typesIn(signatures);
  for (const [, { importedTypes = [] }] of signatures ? constants : [])
    for (const type of importedTypes) types.add(type);
  const fromState = others.filter((name) => stateNames.includes(name));
  const hasOwnContext = fixedLocale !== undefined && fromState.length > 0;
  const helpers = others.filter(
    (name) => !stateNames.includes(name) && name !== "formats" && !(name in namespaces),
  );

  const imports = new Imports(parts.name, laying);
  const { imported, aliases } = typeLines(types, imports);
  if (hasOwnContext) helpers.push("contextResolver");
  if (helpers.length > 0) imported.push(imports.fromLibrary("bracework/runtime", helpers.sort()));
  if (others.includes("formats") || types.has("formats")) imported.push(imports.formats());
  for (const [namespace, module] of Object.entries(namespaces))
    if (others.includes(namespace)) imported.push(`import * as ${namespace} from ${imports.of(module)};`);
  const partials = needed.filter(([, constant]) => isImported(constant));
  for (const [module, own] of groupBy(partials, ([, { module = "" }]) => module))
    imported.push(`import { ${own.map(([name]) => name).join(", ")} } from ${imports.of(module)};`);
  if (fromState.length > 0 && !hasOwnContext)
    imported.push(`import { ${fromState.join(", ")} } from ${imports.of(stateModule)};`);
  const values = [
    ...(hasOwnContext
      ? [`const getContext = ${pure} contextResolver(${defaultsFor(fixedLocale, laying.config)});`]
      : []),
    ...(helpers.includes("pluralRule") && signatures
      ? ['// A plural rule gives the category of a count, or "" for null.']
      : []),
    ...constants.map((constant) => constantLine(constant, signatures !== undefined)),
  ];

  const name = scriptName(parts.name, laying);
  const head = headerFor(name, !parts.isPart) + paragraphs(imported, aliases, values, parts.opening ?? []);
  const texts = [head, ...accessors.map(({ text }) => text)];
  if (parts.ending || accessors.length === 0) texts.push(parts.ending || noExports);
  else texts.push(`${texts.pop()?.trimEnd()}\n`);
  return {
    name,
    text: texts.join(""),
    library: imports.library,
  };
}

/** `<bundle>.overrides`: what each message lets a text read, and the function that lays such texts over the accessors. */
import type { Fields, Parameter } from "../../../src/contract/parameters.js";
import { plain, specifierOf } from "../../../src/contract/sorts.js";
import type { Contract } from "../../../src/overrides/bundle.js";
import { pathName } from "../../../src/syntax/reference.js";
import type { CheckedBundle } from "../../check/checked.js";
import type { Argument } from "../../check/signature.js";
import { partsOfType } from "../../check/templates.js";
import { type TreeUse, treeUses } from "../../check/uses.js";
import { groupBy } from "../../common/group-by.js";
import type { UserFormats } from "../../config/formats-module.js";
import { anyKeyTest } from "../../config/keys.js";
import type { CompiledModule } from "../compiled.js";
import { dataLiteral, literalKey, memberAccess } from "../escape.js";
import { headerFor, Imports, type OutputFile, paragraphs, stateModule } from "../file.js";
import { uniqueNamer } from "../names.js";
import type { Laying } from "./module.js";

/** What the base does with an argument, as far as its signature does not say. */
type Extras = Pick<Parameter, "unescaped" | "isCondition" | "fields">;

const items: Fields = { "[]": { sorts: plain, isBare: true } };

/** `uses` are all those of one argument. A format counts as unescaped only if no use of it is escaped. */
function extrasOf(uses: readonly TreeUse[]): Extras {
  const parts = uses.map(({ part }) => part);
  const values = groupBy(
    parts.filter((part) => part.type === "value"),
    ({ format }) => specifierOf(format),
  );
  const unescaped = [...values].flatMap(([specifier, alike]) =>
    alike.every((part) => "isUnescaped" in part) ? specifier : [],
  );
  return {
    ...(unescaped.length > 0 && { unescaped }),
    ...(parts.some((part) => "block" in part && part.block === "if") && { isCondition: true }),
    // Another syntax's list format prints every item, and has no placeholder for one.
    ...(parts.some((part) => part.type === "call" && part.kind === "list") && { fields: items }),
  };
}

/** The base's uses, by the name of their argument. */
type Uses = ReadonlyMap<string, readonly TreeUse[]>;

/** Writes the arguments of each message, with one constant for all those that hold the same. */
class ParameterWriter {
  readonly constants = new Map<string, string>();
  private readonly unique = uniqueNamer();

  fields({ members }: Argument, uses: Uses, path: readonly string[] = []): string {
    const written = [...members].map(
      ([step, member]) => `${literalKey(step)}: ${this.parameter(member, uses, [...path, step])}`,
    );
    return `{ ${written.join(", ")} }`;
  }

  private parameter(argument: Argument, uses: Uses, path: readonly string[]): string {
    const { sorts, isBare, isNullable, isDuration, isClosed, keys } = argument;
    const specifiers = [...new Set(argument.specifiers)].filter(Boolean);
    const { fields, ...extras } = extrasOf(uses.get(pathName(path)) ?? []);
    const parameter: Parameter = {
      sorts,
      ...(isBare && { isBare }),
      ...(isNullable && { isNullable }),
      ...(isDuration && { isDuration }),
      ...(isClosed && { isClosed, keys }),
      ...(specifiers.length > 0 && { specifiers }),
      ...extras,
      ...(fields && argument.members.size === 0 && { fields }),
    };
    const code = dataLiteral(parameter);
    if (argument.members.size > 0)
      return `${code.slice(0, -2)}, fields: ${this.fields(argument, uses, path)} }`;
    const hint = isBare ? "bare" : (sorts.find((sort) => sort !== "numeral") ?? "duration").toLowerCase();
    const name = this.constants.get(code) ?? this.unique(`$${hint}`);
    this.constants.set(code, name);
    return name;
  }
}

/** One line of the table for each message. */
function contractRows(
  module: CompiledModule,
  bundle: CheckedBundle,
  writer: ParameterWriter,
  { config, locales }: Laying,
): string[] {
  const isLiteral = anyKeyTest(config.literal);
  return bundle.messages.map((message, index) => {
    const { base, signature, tags, voidTags, wordings } = message;
    const uses = groupBy(treeUses(base.tree ?? []), ({ path }) => pathName(path));
    const accessor = module.messages[index]?.exported ?? base.key;
    // A template that prints messages speaks each locale's language through them, though it has one text for all.
    const speaksAll = partsOfType(base.tree ?? [], "message") !== undefined;
    const translated = locales
      .map((locale) => Number(speaksAll || wordings.get(locale).locale === locale))
      .join("");
    const contract: Contract = {
      ...(accessor !== base.key && { accessor }),
      ...(base.html && { isHtml: true }),
      ...(config.rich &&
        (base.html || signature.isTextOnly || isLiteral(bundle, base.key)) && { hasNoTags: true }),
      ...(tags.length > 0 && { tags }),
      ...(voidTags.length > 0 && { voidTags }),
      ...(translated.includes("0") && { translated }),
    };
    const members = [
      ...(signature.members.size > 0 ? [`args: ${writer.fields(signature, uses)}`] : []),
      ...Object.entries(contract).map(([name, value]) => `${name}: ${dataLiteral(value)}`),
    ];
    return `    ${literalKey(base.key)}: ${members.length > 0 ? `{ ${members.join(", ")} }` : "{}"},\n`;
  });
}

function bundleLiteral(rows: readonly string[], formats: UserFormats, { config }: Laying): string {
  const { defaults, isolate, missing, keepBlanks, rich, emit } = config;
  const settings = dataLiteral({ defaults, isolate, missing });
  const ownFormats = [...formats].map(
    ([name, { path, takes }]) =>
      `      ${literalKey(name)}: { format: formats${path.map(memberAccess).join("")}, takes: ${dataLiteral([...new Set(takes)])} },\n`,
  );
  const members = [
    "m",
    rich && "rich",
    "locales",
    "getContext",
    settings !== "{}" && `settings: ${settings}`,
    keepBlanks && "keepBlanks: true",
    // The module of formats may import this one, and so not have run yet.
    formats.size > 0 &&
      `get formats() {\n    return {\n${ownFormats.join("")}    }${emit === "js" ? "" : " as const"};\n  }`,
    `contracts: {\n${rows.join("")}  }`,
  ];
  return `{\n${members.flatMap((member) => (member ? `  ${member},\n` : [])).join("")}}`;
}

const doc = `/**
 * The accessors with these texts in place of the built ones, by locale and key. It changes no other call.
 * A faulty text is left out, and is in \`problems\`.
 */
`;

/** `module` is the bundle's plain one. */
export function overridesFiles(
  module: CompiledModule,
  bundle: CheckedBundle,
  formats: UserFormats,
  laying: Laying,
): OutputFile[] {
  const { rich, emit } = laying.config;
  const name = `${module.name}.overrides`;
  const imports = new Imports(name, laying);
  const writer = new ParameterWriter();
  const table = bundleLiteral(contractRows(module, bundle, writer, laying), formats, laying);
  const isTyped = emit !== "js";
  const constants = [...writer.constants].map(
    ([code, constant]) => `const ${constant}${isTyped ? ": Parameter" : ""} = ${code};`,
  );

  const resultName = rich ? "OverriddenRich" : "Overridden";
  const result = rich ? "OverriddenRich<typeof m, typeof rich>" : "Overridden<typeof m>";
  const heading = `function withOverrides(\n  overrides: Overrides,\n  options?: OverrideOptions,\n): ${result}`;
  const importTypes = (...more: string[]): string =>
    imports.fromLibrary(
      "bracework/overrides",
      [...more, resultName, "OverrideOptions", "Overrides"].sort(),
      "import type",
    );
  const importAccessors = (keyword: string): string[] => [
    `${keyword} * as m from ${imports.of(module.name)};`,
    ...(rich ? [`${keyword} * as rich from ${imports.of(`${module.name}.rich`)};`] : []),
  ];
  const values = [
    imports.fromLibrary("bracework/overrides", ["applyOverrides"]),
    ...(formats.size > 0 ? [imports.formats()] : []),
    `import { getContext, locales } from ${imports.of(stateModule)};`,
    ...importAccessors("import"),
  ];
  const body = " {\n  return applyOverrides(bundle, overrides, options);\n}\n";
  const file = (extension: string, ...pieces: string[]): OutputFile => ({
    name: name + extension,
    text: headerFor(name + extension) + pieces.join(""),
    library: imports.library,
  });

  if (isTyped) {
    const types = importTypes("Bundle", ...(constants.length > 0 ? ["Parameter"] : []));
    const declared = `const bundle: Bundle<typeof m, ${rich ? "typeof rich" : "never"}> = ${table};`;
    return [
      file(".ts", paragraphs([types, ...values], constants, [declared]), doc, `export ${heading}${body}`),
    ];
  }
  return [
    file(
      ".js",
      paragraphs(values, constants, [`const bundle = ${table};`]),
      `${doc}export function withOverrides(overrides, options)${body}`,
    ),
    file(
      ".d.ts",
      paragraphs([importTypes(), ...importAccessors("import type")]),
      doc,
      `export declare ${heading};\n`,
    ),
  ];
}

/**
 * `locale.ts` and the two modules behind it. Accessors import only the state, so that a bundler meets the
 * imports of `load` only in an app that calls it.
 */
import {
  type CodeBlockWriter,
  IndentationText,
  Project,
  type SourceFileStructure,
  StructureKind,
  ts,
  VariableDeclarationKind,
  type VariableStatementStructure,
} from "ts-morph";
import type { CheckedBundles } from "../check/checked.js";
import { type AccessorModule, stateModule } from "./accessors.js";
import { propertyName, stringLiteral } from "./escape.js";
import { defaultsFor, type Emitting, headerFor, type OutputFile, specifier } from "./file.js";

type Statements = Exclude<
  SourceFileStructure["statements"],
  string | undefined | ((writer: CodeBlockWriter) => void)
>;
type Locales = readonly [string, ...string[]];

export interface LocaleModules {
  readonly modules: readonly AccessorModule[];
  readonly locales: Locales;
  /** The tag that holds until another is set. */
  readonly firstLocale: string;
  readonly served: CheckedBundles["served"];
}

const hasPreferences = ({ served }: LocaleModules): boolean => Object.keys(served).length > 0;

const loadModule = "locale/load";
const pure = "/* @__PURE__ */";

function constant(name: string, type: string, initializer: string, doc?: string): VariableStatementStructure {
  return {
    kind: StructureKind.VariableStatement,
    declarationKind: VariableDeclarationKind.Const,
    isExported: doc !== undefined,
    docs: doc ? [doc] : [],
    declarations: [{ name, initializer, type }],
  };
}

function stateStatements(given: LocaleModules, emitting: Emitting): Statements {
  const { locales, firstLocale, served } = given;
  const finder = hasPreferences(given) ? ", finder" : "";
  const list = `[${locales.map(stringLiteral).join(", ")}]`;
  const [base] = locales;
  const hasChoice = locales.length > 1;
  return [
    `import type { LocaleSource, LocaleState } from "bracework/runtime";`,
    `import { bestLocale, localeState${hasChoice ? ", nearestLocale" : ""}${finder && ", preferring"} } from "bracework/runtime";\n`,
    constant("locales", `readonly ${list}`, list, "Every locale that has a catalog. The base comes first."),
    constant(
      "baseLocale",
      stringLiteral(base),
      stringLiteral(base),
      "The locale that defines the keys and their arguments.",
    ),
    { kind: StructureKind.TypeAlias, isExported: true, name: "Locale", type: "(typeof locales)[number]" },
    ...(finder
      ? [constant("finder", "ReturnType<typeof preferring>", `${pure} preferring(${JSON.stringify(served)})`)]
      : []),
    constant(
      "state",
      "LocaleState",
      `${pure} localeState(${defaultsFor(firstLocale, emitting)}${hasChoice ? `, ${pure} nearestLocale(locales${finder})` : ""})`,
    ),
    constant("getContext", 'LocaleState["context"]', "state.context", "For the accessors."),
    {
      kind: StructureKind.Function,
      docs: [
        "Sets the locale of each call that names none. A function is asked at every call, as a server needs.",
      ],
      isExported: true,
      name: "setLocale",
      parameters: [{ name: "source", type: "Locale | LocaleSource | (string & {}) | undefined" }],
      returnType: "void",
      statements: "state.set(source);",
    },
    {
      kind: StructureKind.Function,
      docs: [
        "The current locale, as it was given. `matchLocale(getLocale())` is the catalog that serves it.",
      ],
      isExported: true,
      name: "getLocale",
      returnType: "Locale | (string & {})",
      statements: "return getContext().locale;",
    },
    {
      kind: StructureKind.Function,
      docs: ["The best locale for a list of tags or an `Accept-Language` header, or else the base."],
      isExported: true,
      name: "matchLocale",
      parameters: [{ name: "wanted", type: "string | readonly string[] | null | undefined" }],
      returnType: "Locale",
      statements: `return bestLocale(locales, wanted${finder});`,
    },
  ];
}

const jestImporter = `declare const jest: { requireActual(path: string): object } | undefined;
const inJest = (path: string): Promise<object> | undefined =>
  typeof jest === "undefined" ? undefined : Promise.resolve(jest.requireActual(path));
`;

function loadStatements(given: LocaleModules, emitting: Emitting): Statements {
  const { modules, locales, served } = given;
  const finder = hasPreferences(given) ? `, preferring(${JSON.stringify(served)})` : "";
  const from = (name: string): string => specifier(loadModule, name, emitting);
  // Jest runs no native `import()` unless it is told to, and finds a `.ts` file only without an extension.
  const servesJest = emitting.isNodeCommonJs && emitting.extension === "";
  const importer = (name: string): string =>
    servesJest
      ? `inJest(${from(name)}) ?? import(${specifier(loadModule, name, { ...emitting, extension: ".js" })})`
      : `import(${from(name)})`;
  const rows = modules.map(({ name, loadedAs, isRich }) => {
    const importers = locales.map((locale) => `    () => ${importer(`${name}/${locale}`)},\n`);
    return `  [${stringLiteral(loadedAs)}, ${isRich ? 2 : 1}, [\n${importers.join("")}  ]],\n`;
  });
  return [
    `import { bundleLoader${finder && ", preferring"} } from "bracework/runtime";`,
    `import type { Locale } from ${from(stateModule)};`,
    {
      kind: StructureKind.Interface,
      docs: ["The accessors of each bundle."],
      isExported: true,
      name: "Bundles",
      properties: modules.map(({ name, loadedAs }) => ({
        name: propertyName(loadedAs),
        type: `typeof import(${from(name)})`,
      })),
    },
    ...(servesJest ? [jestImporter] : []),
    // webpack builds every locale's chunk if this module has a call at the top, or imports one that has.
    "let loader: ReturnType<typeof bundleLoader> | undefined;\n",
    {
      kind: StructureKind.Function,
      docs: ["Loads one bundle in one locale. Its accessors ignore `setLocale`."],
      isExported: true,
      name: "load",
      typeParameters: [{ name: "Bundle", constraint: "keyof Bundles" }],
      parameters: [
        { name: "bundle", type: "Bundle" },
        { name: "locale", type: "Locale | (string & {})" },
      ],
      returnType: "Promise<Bundles[Bundle]>",
      statements: [
        `loader ??= bundleLoader([${locales.map(stringLiteral).join(", ")}], [\n${rows.join("")}]${finder});`,
        "return loader(bundle, locale) as Promise<Bundles[Bundle]>;",
      ],
    },
  ];
}

function publicStatements(emitting: Emitting): Statements {
  const [state, load] = [stateModule, loadModule].map((name) => specifier("locale", name, emitting));
  return [
    `export type { Bundles } from ${load};`,
    `export { load } from ${load};`,
    `export type { Locale } from ${state};`,
    `export { baseLocale, getLocale, locales, matchLocale, setLocale } from ${state};`,
  ];
}

export function localeFiles(given: LocaleModules, emitting: Emitting): OutputFile[] {
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  project.manipulationSettings.set({ indentationText: IndentationText.TwoSpaces });
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ES2022,
    newLine: ts.NewLineKind.LineFeed,
  };
  const sources: [name: string, statements: Statements][] = [
    ["locale", publicStatements(emitting)],
    [stateModule, stateStatements(given, emitting)],
    [loadModule, loadStatements(given, emitting)],
  ];
  return sources.flatMap(([name, statements]): OutputFile[] => {
    const source = project.createSourceFile(`${name}.ts`, { statements }).getFullText();
    const file = (extension: string, text: string): OutputFile => [
      name + extension,
      headerFor(name + extension) + text,
    ];
    if (emitting.config.emit !== "js") return [file(".ts", source)];
    return [
      file(".js", ts.transpileModule(source, { compilerOptions }).outputText),
      file(".d.ts", ts.transpileDeclaration(source, { compilerOptions }).outputText),
    ];
  });
}

/**
 * `locale.ts` and the two modules behind it. Accessors import only the state, so that a bundler meets the
 * imports of `load` only in an app that calls it.
 */
import { StructureKind } from "ts-morph";
import type { CheckedBundles } from "../check/checked.js";
import { leavesOf } from "../check/signature.js";
import type { Framework } from "../config/config.js";
import { type AccessorModule, stateModule } from "./accessors.js";
import { propertyName, stringLiteral } from "./escape.js";
import { defaultsFor, type Emitting, type OutputFile, specifier } from "./file.js";
import type { Statements } from "./typed-module.js";
import { constant, moduleFiles, oneLiner, pure } from "./typed-module.js";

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

/** The function that lets a framework see the locale, and the entry that has it. */
const stateWrappers: Partial<Record<Framework, readonly [name: string, from: string]>> = {
  next: ["explicitState", "bracework/runtime"],
  vue: ["vueState", "bracework/vue"],
  svelte: ["svelteState", "bracework/svelte"],
};

function stateStatements(given: LocaleModules, emitting: Emitting): Statements {
  const { locales, firstLocale, served } = given;
  const { framework } = emitting.config;
  const finder = hasPreferences(given) ? ", finder" : "";
  const list = `[${locales.map(stringLiteral).join(", ")}]`;
  const base = stringLiteral(locales[0]);
  const hasChoice = locales.length > 1;
  const helpers = [
    ..."bestLocale changeLocaleOf directionOf loadLocaleOf localeState shownLocale startLocaleOf subscribeTo".split(
      " ",
    ),
    ...(hasChoice ? ["nearestLocale"] : []),
    ...(finder ? ["preferring"] : []),
  ];
  const [wrapper, wrapperEntry] = (framework && stateWrappers[framework]) ?? [];
  const state = `${pure} localeState(${defaultsFor(firstLocale, emitting)}${hasChoice ? `, ${pure} nearestLocale(locales${finder})` : ""})`;
  // A bundler leaves an unused message's module out only if it can tell that loading this one does nothing.
  const context = emitting.config.modules === "message" ? `${pure} (() => state.context)()` : "state.context";
  const anyTag = "Locale | (string & {})";
  return [
    `import type { LocaleListener, LocaleSource, LocaleState, StartOptions } from "bracework/runtime";`,
    ...(wrapper ? [`import { ${wrapper} } from "${wrapperEntry}";`] : []),
    `import { ${helpers.sort().join(", ")} } from "bracework/runtime";\n`,
    constant("locales", `readonly ${list}`, list, "Every locale that has a catalog. The base comes first."),
    constant("baseLocale", base, base, "The locale that defines the keys and their arguments."),
    { kind: StructureKind.TypeAlias, isExported: true, name: "Locale", type: "(typeof locales)[number]" },
    ...(finder
      ? [
          constant(
            "finder",
            "ReturnType<typeof preferring>",
            `${pure} preferring(${JSON.stringify(served)})`,
            "For the bindings.",
          ),
        ]
      : []),
    constant("state", "LocaleState", wrapper ? `${pure} ${wrapper}(${state})` : state, "For the bindings."),
    constant("getContext", 'LocaleState["context"]', context, "For the accessors."),
    oneLiner(
      "Sets the locale of each call that names none. A function is asked at every call, as a server needs.",
      "setLocale",
      ["source: Locale | LocaleSource | (string & {}) | undefined"],
      "void",
      "state.set(source);",
    ),
    oneLiner(
      "Loads what the locale needs, and then sets it. The last call wins.",
      "changeLocale",
      [`locale: ${anyTag}`],
      "Promise<void>",
      "return changeLocaleOf(state, locale);",
    ),
    oneLiner(
      "Under `split`, loads a locale for the calls that name it, on this route and those to come.",
      "loadLocale",
      [`locale: ${anyTag}`],
      "Promise<void>",
      "return loadLocaleOf(state, locale);",
    ),
    oneLiner(
      "For a browser app's first line. Changes to the stored choice or the browser's, then stores each change and keeps `<html lang dir>` right.",
      "startLocale",
      ["options?: StartOptions"],
      "Promise<void>",
      `return startLocaleOf(state, locales, options${finder});`,
    ),
    oneLiner(
      "Calls the listener after each change of the locale. Returns the way to stop.",
      "subscribe",
      ["listener: LocaleListener"],
      "() => void",
      "return subscribeTo(state, listener);",
    ),
    oneLiner(
      "The current locale, as it was given. `matchLocale(getLocale())` is the catalog that serves it.",
      "getLocale",
      [],
      anyTag,
      "return getContext().locale;",
    ),
    oneLiner(
      "The direction of a locale's writing, or with none, of the current text.",
      "direction",
      [`locale?: ${anyTag}`],
      '"ltr" | "rtl"',
      "return directionOf(locale ?? shownLocale(state, baseLocale));",
    ),
    oneLiner(
      "The best locale for a list of tags or an `Accept-Language` header, or else the base.",
      "matchLocale",
      ["wanted: string | readonly string[] | null | undefined"],
      "Locale",
      `return bestLocale(locales, wanted${finder});`,
    ),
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

function publicStatements({ modules }: LocaleModules, emitting: Emitting): Statements {
  const hasFormats =
    emitting.config.standalone &&
    modules.some(({ accessors }) =>
      accessors.some(({ signature }) =>
        leavesOf(signature).some(
          ([, { specifiers, sorts }]) => specifiers.some(Boolean) || sorts.includes("Date"),
        ),
      ),
    );
  const [state, load] = [stateModule, loadModule].map((name) => specifier("locale", name, emitting));
  return [
    `export type { Bundles } from ${load};`,
    `export { load } from ${load};`,
    `export type { Locale } from ${state};`,
    `export { baseLocale, changeLocale, direction, getLocale, loadLocale, locales, matchLocale, setLocale, startLocale, subscribe } from ${state};`,
    // What a caller of accessors would otherwise import from the package.
    ...(emitting.config.standalone
      ? [
          `export { ${hasFormats ? "date, duration, " : ""}FormatError, formatWith, type Raw, raw } from "bracework";`,
        ]
      : []),
  ];
}

export function localeFiles(given: LocaleModules, emitting: Emitting): OutputFile[] {
  return [
    ...moduleFiles("locale", publicStatements(given, emitting), emitting),
    ...moduleFiles(stateModule, stateStatements(given, emitting), emitting),
    ...moduleFiles(loadModule, loadStatements(given, emitting), emitting),
  ];
}

/**
 * `locale.ts` and the modules behind it. Accessors import only the state, so that a bundler meets the
 * imports of `load` only in an app that calls it.
 */
import type { Framework } from "../../config/config.js";
import type { Outline } from "../compiled.js";
import { stateExports } from "../emitted.js";
import { dataLiteral, propertyName, stringLiteral } from "../escape.js";
import {
  bracketed,
  defaultsFor,
  type Emitting,
  type Entry,
  type Imports,
  type OutputFile,
  pure,
  stateModule,
} from "../file.js";
import { importerFiles, importersModule } from "../layouts/importers.js";
import { morph } from "./ts-morph.js";
import { constant, moduleFiles, oneLiner, type Statements } from "./typed-module.js";

const hasPreferences = ({ served }: Outline): boolean => Object.keys(served).length > 0;

const loadModule = "locale/load";

/** The function that lets a framework see the locale, and the entry that has it. */
const stateWrappers: Partial<Record<Framework, readonly [name: string, from: Entry]>> = {
  next: ["explicitState", "bracework/runtime"],
  vue: ["vueState", "bracework/vue"],
  svelte: ["svelteState", "bracework/svelte"],
};

/** The union of the locales is written out, so that an editor can suggest its members. A long one has several lines. */
const unionOf = (locales: readonly string[]): string =>
  locales
    .map((locale, index) => `${index ? (index % 10 ? " | " : "\n| ") : ""}${stringLiteral(locale)}`)
    .join("");

const stateTypes = ["LocaleListener", "LocaleSource", "LocaleState", "StartOptions"];

function stateStatements(
  given: Outline,
  firstLocale: string,
  imports: Imports,
  emitting: Emitting,
): Statements {
  const { locales, served } = given;
  const { framework } = emitting.config;
  const finder = hasPreferences(given) ? ", finder" : "";
  const list = bracketed("[", locales.map(stringLiteral), "]");
  const base = stringLiteral(locales[0]);
  const hasChoice = locales.length > 1;
  const helpers = [
    ..."bestLocale changeLocaleOf directionOf loadLocaleOf localeState shownLocale startLocaleOf subscribeTo".split(
      " ",
    ),
    ...(hasChoice ? ["nearestLocale"] : []),
    ...(finder ? ["preferring"] : []),
  ];
  const wrapper = framework && stateWrappers[framework];
  const state = `${pure} localeState(${defaultsFor(firstLocale, emitting.config)}${hasChoice ? `, ${pure} nearestLocale(locales${finder})` : ""})`;
  // A bundler leaves an unused message's module out only if it can tell that loading this one does nothing.
  const context = emitting.config.modules === "message" ? `${pure} (() => state.context)()` : "state.context";
  const anyTag = "Locale | (string & {})";
  return [
    { types: imports.fromLibrary("bracework/runtime", stateTypes, "import type") },
    ...(wrapper ? [{ code: imports.fromLibrary(wrapper[1], [wrapper[0]]) }] : []),
    `${imports.fromLibrary("bracework/runtime", helpers.sort())}\n`,
    constant("locales", `readonly ${list}`, list, "Every locale that has a catalog. The base comes first."),
    constant("baseLocale", base, base, "The locale that defines the keys and their arguments."),
    {
      kind: morph.StructureKind.TypeAlias,
      isExported: true,
      name: "Locale",
      type: unionOf(locales),
    },
    ...(finder
      ? [
          constant(
            "finder",
            "ReturnType<typeof preferring>",
            `${pure} preferring(${dataLiteral(served)})`,
            "For the bindings.",
          ),
        ]
      : []),
    constant(
      "state",
      "LocaleState",
      wrapper ? `${pure} ${wrapper[0]}(${state})` : state,
      "For the bindings.",
    ),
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
      "For a browser app's first line. Changes to the stored choice or the browser's,\nthen stores each change and keeps `<html lang dir>` right.",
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
    {
      kind: morph.StructureKind.Function,
      docs: ["The current locale, time zone and currency. Pass this function to a package's `setLocale`."],
      isExported: true,
      name: "getOptions",
      returnType: `{ locale: ${anyTag}; timeZone: string | undefined; currency: string | undefined }`,
      statements: [
        "const { locale, timeZone, currency } = getContext();",
        "return { locale, timeZone, currency };",
      ],
    },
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

function loadStatements(given: Outline, imports: Imports, { config }: Emitting): Statements {
  const { modules, locales, served } = given;
  const finder = hasPreferences(given) ? `, preferring(${dataLiteral(served)})` : "";
  return [
    { code: imports.fromLibrary("bracework/runtime", ["bundleLoader", ...(finder ? ["preferring"] : [])]) },
    { code: `import { importers } from ${imports.of(importersModule)};` },
    { types: `import type { Locale } from ${imports.of(stateModule)};` },
    {
      kind: morph.StructureKind.Interface,
      docs: ["The accessors of each bundle."],
      isExported: true,
      name: "Bundles",
      properties: modules.map(({ name, loadedAs }) => ({
        name: propertyName(loadedAs),
        type: `typeof import(${imports.of(name)})`,
      })),
    },
    // webpack builds every locale's chunk if this module has a call at the top, or imports one that has.
    {
      ...constant("loader", "ReturnType<typeof bundleLoader> | undefined", ""),
      declarationKind: morph.VariableDeclarationKind.Let,
    },
    {
      kind: morph.StructureKind.Function,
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
        `loader ??= bundleLoader(${bracketed("[", locales.map(stringLiteral), "]")}, importers${finder});`,
        `return loader(bundle, locale)${config.emit === "js" ? "" : " as Promise<Bundles[Bundle]>"};`,
      ],
    },
  ];
}

function publicStatements(exportsFormats: boolean, imports: Imports, { config }: Emitting): Statements {
  const [state, load] = [stateModule, loadModule].map((name) => imports.of(name));
  // A caller of standalone accessors has no package to import these from.
  const library = [...(exportsFormats ? ["date", "duration"] : []), "FormatError", "formatWith", "raw"];
  return [
    ...(config.localeModules === false
      ? []
      : [{ types: `export type { Bundles } from ${load};` }, `export { load } from ${load};`]),
    { types: `export type { Locale } from ${state};` },
    `export ${bracketed("{", stateExports, "}")} from ${state};`,
    ...(config.standalone
      ? [
          { types: imports.fromLibrary("bracework", ["Raw"], "export type") },
          imports.fromLibrary("bracework", library, "export"),
        ]
      : []),
  ];
}

/** `locale.ts`. With `exportsFormats`, standalone output passes on `date` and `duration`. */
export const localeFiles = (exportsFormats: boolean, emitting: Emitting): OutputFile[] =>
  moduleFiles("locale", (imports) => publicStatements(exportsFormats, imports, emitting), emitting);

/** The modules behind `locale.ts`. `firstLocale` is the tag that holds until another is set. */
export function stateFiles(compiled: Outline, firstLocale: string, emitting: Emitting): OutputFile[] {
  const state = moduleFiles(
    stateModule,
    (imports) => stateStatements(compiled, firstLocale, imports, emitting),
    emitting,
  );
  if (emitting.config.localeModules === false) return state;
  const load = moduleFiles(loadModule, (imports) => loadStatements(compiled, imports, emitting), emitting);
  return [...state, ...load, ...importerFiles(compiled, emitting)];
}

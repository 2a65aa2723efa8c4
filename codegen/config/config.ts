import type { Defaults } from "../../src/syntax/defaults.js";
import type { Symbols } from "../../src/values/context.js";

/** The syntaxes that a config or `--syntax` can name. */
export const syntaxNames = [
  "composite",
  "numbered",
  "icu",
  "java",
  "i18next",
  "printf",
  "rails",
  "vue",
  "polyglot",
  "lingui",
  "inlang",
  "handlebars",
] as const;

export type SyntaxName = (typeof syntaxNames)[number];

export const isSyntaxName = (name: string): name is SyntaxName => syntaxNames.includes(name as SyntaxName);

/** A syntax's name, a sample placeholder such as `${name}`, or a pair of delimiters. */
export type SyntaxOption = SyntaxName | `${string}name${string}` | readonly [open: string, close: string];

export const frameworks = ["react", "next", "vue", "svelte"] as const;

export type Framework = (typeof frameworks)[number];

/** TypeScript types by argument name, such as `{ plan: '"free" | "pro"' }`. */
export type ArgumentTypes = Readonly<Record<string, string>>;

/**
 * What the generator reads and writes. Paths are relative to the config file, or else to the working folder.
 * Where a key is named, `bundle:key` picks one bundle, and `*` stands for any text.
 */
export interface Config {
  /** A folder, a file, or a pattern with `{locale}` and `{bundle}`. */
  readonly input: string;
  /** The folder for the generated modules. `check` can do without. */
  readonly out?: string | undefined;
  /** The locale that defines the keys and their arguments. */
  readonly baseLocale?: string | undefined;
  /** The locales to compile and check, besides the base. Edits still read every locale. */
  readonly locales?: readonly string[] | undefined;
  /** `path` names each bundle by its whole path below the locale. By default it has only as much as tells it apart. */
  readonly bundleNames?: "short" | "path" | undefined;
  /** Locales by the names that files, folders or columns have for them, such as `{ tw: "zh-TW" }`. */
  readonly localeAliases?: Readonly<Record<string, string>> | undefined;
  /** For all bundles, or by their names, in which `*` is any text. A bundle that has none is detected. */
  readonly syntax?: SyntaxOption | Readonly<Record<string, SyntaxOption>> | undefined;
  /** By locale or language, the plural category of each form between pipes, such as `{ ru: ["one", "few", "many"] }`. */
  readonly pluralForms?: Readonly<Record<string, readonly string[]>> | undefined;
  /** `ts` (the default), or `js` for `.js` with `.d.ts` and declaration maps. */
  readonly emit?: "ts" | "js" | undefined;
  /** The encoding of files that are not UTF-8 and declare none. */
  readonly encoding?: string | undefined;
  /** Also write a `<bundle>.rich` module, in which tags take handlers. */
  readonly rich?: boolean | undefined;
  /** Also write a `<bundle>.lookup` module, for keys that are data. */
  readonly lookup?: boolean | undefined;
  /** Also write a `<bundle>.overrides` module, for texts that change with no deploy. */
  readonly overrides?: boolean | undefined;
  /** `message` writes a module for each message, so that a bundler gives each route only its own. */
  readonly modules?: "bundle" | "message" | undefined;
  /** `false` leaves out `load`, and the module that each bundle has for each locale. */
  readonly localeModules?: boolean | undefined;
  /** Write the helpers that the output needs into it, so that it imports nothing from `bracework`. */
  readonly standalone?: boolean | undefined;
  /** Also write the binding for a framework. */
  readonly framework?: Framework | undefined;
  /** What the generated files' imports of each other end in. By default, what the project's `tsconfig.json` asks for. */
  readonly importExtension?: ".js" | ".ts" | "" | undefined;
  /** Add a pseudo-locale, such as `en-XA`, with accented and longer text. */
  readonly pseudo?: boolean | undefined;
  /** Print an empty translation as it is, in place of falling back. */
  readonly keepBlanks?: boolean | undefined;
  /** With `keep`, an accessor prints the placeholder of an argument that is `undefined`, in place of throwing. */
  readonly missing?: "throw" | "keep" | undefined;
  /** In a right-to-left locale, wrap each inserted string in U+2068 and U+2069. */
  readonly isolate?: boolean | undefined;
  /** The default currency, as an ISO 4217 code. */
  readonly currency?: string | undefined;
  /** The default IANA time zone. */
  readonly timeZone?: string | undefined;
  /** A module that exports named formats, which are also the helpers of Handlebars templates. */
  readonly formats?: string | undefined;
  /** A folder of templates, which becomes a bundle of its name. A template there with no locale serves every locale. */
  readonly templates?: string | undefined;
  /** The keys of Handlebars partials, by the names that templates call them, such as `{ Frame: "layouts/full.hbs" }`. */
  readonly partials?: Readonly<Record<string, string>> | undefined;
  /** The keys of the templates whose values are not HTML-escaped. */
  readonly plainText?: readonly string[] | undefined;
  /** Read a template's YAML front matter as messages, and not as its text. */
  readonly frontMatter?: boolean | undefined;
  /** The .NET formats of bare placeholders. */
  readonly defaults?: Defaults | undefined;
  /** Separators and signs in place of the culture's. */
  readonly symbols?: Symbols | undefined;
  /** Keys whose text is plain, whatever it looks like. */
  readonly literal?: readonly string[] | undefined;
  /** By key: narrower types for its arguments. */
  readonly types?: Readonly<Record<string, ArgumentTypes>> | undefined;
  /** By key: arguments that only translations use. */
  readonly extraArguments?: Readonly<Record<string, ArgumentTypes>> | undefined;
}

/** Types a `bracework.config.ts` or `.js`. */
export function defineConfig(config: Config): Config {
  return config;
}

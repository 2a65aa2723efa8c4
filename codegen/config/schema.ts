/** The config's JSON Schema. It checks every config, and `schema.json` is written from it. */
import { symbolNames } from "../../src/values/context.js";
import { categories } from "../common/plural-categories.js";
import type { Config } from "./config.js";
import { frameworks, syntaxNames } from "./config.js";

/** As much of JSON Schema as the config needs. `title` says what a wrong value should have been. */
export interface Schema {
  readonly title?: string;
  readonly description?: string;
  readonly type?: "string" | "boolean" | "object" | "array";
  readonly enum?: readonly string[];
  readonly pattern?: string;
  readonly anyOf?: readonly Schema[];
  readonly items?: Schema;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | false;
  readonly required?: readonly string[];
}

const word: Schema = { title: "a string that is not empty", type: "string", pattern: "[^]" };

const oneSyntax: Schema = {
  title: `one of ${syntaxNames.join(", ")}, or a sample placeholder such as %name%`,
  anyOf: [
    { type: "string", enum: syntaxNames },
    { type: "string", pattern: "^\\W+name\\W+$|^_+name_+$" },
    { type: "array", items: word, minItems: 2, maxItems: 2 },
  ],
};
const text = (description: string): Schema => ({ ...word, description });
const flag = (description: string): Schema => ({ title: "true or false", type: "boolean", description });
const keys = (description: string): Schema => ({
  title: "a list of keys",
  description,
  type: "array",
  items: { title: "a key", type: "string" },
});
const typesByKey = (description: string): Schema => ({
  title: 'an object such as { "greeting": { "name": "string" } }',
  description,
  type: "object",
  additionalProperties: {
    title: 'an object such as { "name": "string" }',
    type: "object",
    additionalProperties: word,
  },
});
const strings = (description: string, names: readonly string[]): Schema => ({
  title: "an object",
  description,
  type: "object",
  properties: Object.fromEntries(names.map((name) => [name, { title: "a string", type: "string" }])),
  additionalProperties: false,
});

const properties: Record<keyof Config | "$schema", Schema> = {
  $schema: text("The schema, for editors."),
  input: text("A folder, a file, or a pattern with {locale} and {bundle}."),
  out: text("The folder for the generated modules."),
  baseLocale: text("The locale that defines the keys and their arguments."),
  locales: {
    title: 'a list of locales such as ["en", "de"]',
    description: "The locales to compile and check, besides the base.",
    type: "array",
    items: { title: "a locale", type: "string" },
  },
  bundleNames: {
    title: "short or path",
    description: "With path, each bundle is named by its whole path below the locale.",
    type: "string",
    enum: ["short", "path"],
  },
  localeAliases: {
    title: 'an object such as { "tw": "zh-TW" }',
    description: "Locales by the names that files, folders or columns have for them.",
    type: "object",
    additionalProperties: word,
  },
  syntax: {
    title: `${oneSyntax.title}, or an object with one for each bundle`,
    description: "The syntax of the messages, for all bundles or by their names. It is detected if absent.",
    anyOf: [...(oneSyntax.anyOf ?? []), { type: "object", additionalProperties: oneSyntax }],
  },
  pluralForms: {
    title: 'an object such as { "ru": ["one", "few", "many"] }',
    description: "By locale or language, the plural category of each form between pipes.",
    type: "object",
    additionalProperties: {
      title: "a list of plural categories",
      type: "array",
      items: { title: `one of ${categories.join(", ")}`, type: "string", enum: categories },
      minItems: 1,
    },
  },
  emit: {
    title: "ts or js",
    description: "TypeScript, or JavaScript with declarations.",
    type: "string",
    enum: ["ts", "js"],
  },
  encoding: text("The encoding of files that are not UTF-8 and declare none."),
  rich: flag("Also write a <bundle>.rich module, in which tags take handlers."),
  lookup: flag("Also write a <bundle>.lookup module, for keys that are data."),
  overrides: flag("Also write a <bundle>.overrides module, for texts that change with no deploy."),
  modules: {
    title: "bundle or message",
    description: "With message, each message has a module, so that a bundler gives each route only its own.",
    type: "string",
    enum: ["bundle", "message"],
  },
  localeModules: flag("With false, there is no load, and no module for each bundle in each locale."),
  standalone: flag(
    "Write the helpers that the output needs into it, so that it imports nothing from bracework.",
  ),
  framework: {
    title: `one of ${frameworks.join(", ")}`,
    description: "The framework to write a binding for.",
    type: "string",
    enum: frameworks,
  },
  importExtension: {
    title: '".js", ".ts" or ""',
    description: "What the imports between generated TypeScript files end in.",
    type: "string",
    enum: [".js", ".ts", ""],
  },
  pseudo: flag("Add a pseudo-locale with accented and longer text."),
  keepBlanks: flag("Print an empty translation as it is, in place of falling back."),
  missing: {
    title: "throw or keep",
    description: "With keep, an accessor prints the placeholder of an argument that is undefined.",
    type: "string",
    enum: ["throw", "keep"],
  },
  isolate: flag("In a right-to-left locale, wrap each inserted string in U+2068 and U+2069."),
  currency: {
    title: "a currency code such as EUR",
    description: "The default currency.",
    type: "string",
    pattern: "^[A-Za-z]{3}$",
  },
  timeZone: text("The default IANA time zone."),
  formats: text("A module that exports named formats."),
  templates: text("A folder of templates, which becomes a bundle of its name."),
  partials: {
    title: 'an object such as { "Frame": "layouts/full.html.hbs" }',
    description: "The keys of Handlebars partials, by the names that templates call them.",
    type: "object",
    additionalProperties: word,
  },
  plainText: keys("The keys of the templates whose values are not HTML-escaped."),
  frontMatter: flag("Read a template's YAML front matter as messages, and not as its text."),
  defaults: strings("The .NET formats of bare placeholders.", ["number", "date"]),
  symbols: strings("Separators and signs in place of the culture's.", symbolNames),
  literal: keys("Keys whose text is plain."),
  types: typesByKey("By key: narrower TypeScript types for its arguments."),
  extraArguments: typesByKey("By key: arguments that only translations use, with their types."),
};

export const configSchema: Schema = {
  title: "an object",
  type: "object",
  properties,
  additionalProperties: false,
  required: ["input"],
};

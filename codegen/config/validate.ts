import { FormatError } from "../../src/error.js";
import { checkDefaults } from "../../src/syntax/defaults.js";
import { zoneOffset } from "../../src/values/date/zone.js";
import { wellFormedLocale } from "../common/locale-names.js";
import { UsageError } from "../findings/errors.js";
import { didYouMean } from "../findings/suggest.js";
import type { Config } from "./config.js";
import { configSchema, type Schema } from "./schema.js";

/** The first thing wrong with a value, as a sentence. */
function faultIn(value: unknown, schema: Schema, name: string): string | undefined {
  const type = Array.isArray(value) ? "array" : value === null ? "null" : typeof value;
  const items: unknown[] = Array.isArray(value) ? value : [];
  // A fault inside an object is named where it is.
  const asObject = type === "object" && schema.anyOf?.find((option) => option.type === type);
  if (asObject) return faultIn(value, asObject, name);
  const fits = schema.anyOf
    ? schema.anyOf.some((option) => !faultIn(value, option, name))
    : type === schema.type &&
      (schema.enum?.includes(value as string) ?? true) &&
      new RegExp(schema.pattern ?? "").test(typeof value === "string" ? value : "") &&
      items.length >= (schema.minItems ?? 0) &&
      items.length <= (schema.maxItems ?? Infinity);
  if (!fits) {
    const hint = typeof value === "string" ? didYouMean(value, (schema.anyOf?.[0] ?? schema).enum ?? []) : "";
    return `Make ${name ? `'${name}'` : "the config"} ${schema.title}, not ${JSON.stringify(value) ?? `a ${typeof value}`}.${hint}`;
  }
  if (schema.anyOf || typeof value !== "object") return undefined;

  const { properties = {}, additionalProperties = schema.items } = schema;
  for (const [key, member] of Object.entries(value as object)) {
    const own = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    const path = name ? `${name}.${key}` : key;
    const known = Object.keys(properties);
    if (!own)
      return `'${path}' is not an option.${didYouMean(key, known) || ` The options are ${known.join(", ")}.`}`;
    const fault = member === undefined ? undefined : faultIn(member, own, path);
    if (fault) return fault;
  }
  return undefined;
}

/** Checks the options that are there. `origin` says where they came from. */
export function validateConfig(value: unknown, origin?: string): Partial<Config> {
  let fault = faultIn(value, configSchema, "");
  const config = value as Partial<Config>;
  const [alias, locale] =
    (fault ? [] : Object.entries(config.localeAliases ?? {})).find(([, tag]) => !wellFormedLocale(tag)) ?? [];
  if (locale) fault = `Make 'localeAliases.${alias}' a locale such as zh-TW, not "${locale}".`;
  const stray = (fault ? [] : Object.keys(config.pluralForms ?? {})).find(
    (tag) => wellFormedLocale(tag) !== tag,
  );
  if (stray !== undefined)
    fault = `Make each key of 'pluralForms' a locale such as ru or pt-BR, not "${stray}".`;
  try {
    if (!fault) checkDefaults(config.defaults ?? {});
    if (!fault && config.timeZone) zoneOffset(0, config.timeZone);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    fault = `${error.message}.`;
  }
  if (fault) throw new UsageError(origin ? `${origin}: ${fault}` : fault);
  return config;
}

/** Every message that a catalog shares with its base, as the catalog's own JavaScript library prints it. */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { compile, createCoreContext, resolveValue, translate } from "@intlify/core-base";
import { setupI18n } from "@lingui/core";
import { formatter } from "@lingui/format-po";
import { compileMessageOrThrow } from "@lingui/message-utils/compileMessage";
import Polyglot from "node-polyglot";
import { type Case, casesOf, countAs, flatten, type Nested, type Owner } from "./case.js";

const readJson = (...path: string[]): Nested => JSON.parse(readFileSync(join(...path), "utf8"));

/** The locale, key and text of each translated message, with the base's text after its own. */
export function sharedMessages(
  catalogs: ReadonlyMap<string, Nested>,
): [locale: string, key: string, texts: string][] {
  const base = new Map(flatten(catalogs.get("en") ?? {}));
  return [...catalogs].flatMap(([locale, catalog]) =>
    flatten(catalog).flatMap(([key, text]): [string, string, string][] =>
      text && base.has(key) ? [[locale, key, text + base.get(key)]] : [],
    ),
  );
}

const jsonCatalogs = (folder: string): Map<string, Nested> =>
  new Map(readdirSync(folder).map((name) => [basename(name, ".json"), readJson(folder, name)]));

export const vue: Owner = {
  name: "Vue I18n",
  project: "elk",
  isJavaScript: true,
  cases(folder) {
    const catalogs = jsonCatalogs(folder);
    return sharedMessages(catalogs).flatMap(([locale, key, texts]) => {
      const context = createCoreContext({
        locale,
        fallbackLocale: "en",
        messages: Object.fromEntries(catalogs) as never,
        messageCompiler: compile,
        messageResolver: resolveValue,
        missingWarn: false,
        fallbackWarn: false,
        warnHtmlMessage: false,
      });
      const argsFor = (count: number): Case["args"] => ({
        ...countAs(texts, /\{\s*(\w+)\s*\}/g, count),
        count,
        n: count,
      });
      return casesOf(
        { bundle: "messages", locale, key },
        argsFor,
        (args) =>
          // Its list and its named values are apart, and its own types take only one of them.
          `${translate(context as never, key, args as never, { list: Object.assign([], args) } as never)}`,
      );
    });
  },
};

export const polyglot: Owner = {
  name: "Polyglot",
  project: "navidrome",
  isJavaScript: true,
  cases(folder) {
    const catalogs = jsonCatalogs(join(folder, "resources/i18n")).set(
      "en",
      readJson(folder, "ui/src/i18n/en.json"),
    );
    const owners = new Map(
      [...catalogs].map(([locale, phrases]) => [locale, new Polyglot({ locale, phrases })]),
    );
    return sharedMessages(catalogs).flatMap(([locale, key, texts]) => {
      const argsFor = (count: number): Case["args"] => ({
        ...countAs(texts, /%\{(.*?)\}/g, count),
        ...(texts.includes("||||") && { smart_count: count }),
      });
      return casesOf({ bundle: "messages", locale, key }, argsFor, (args) =>
        owners.get(locale)?.t(key, args),
      );
    });
  },
};

export const lingui: Owner = {
  name: "Lingui",
  project: "phanpy",
  isJavaScript: true,
  async cases(folder) {
    const cases: Case[] = [];
    for (const name of readdirSync(folder)) {
      const locale = basename(name, ".po");
      const i18n = setupI18n({ locale, messages: { [locale]: {} } }).setMessagesCompiler(
        compileMessageOrThrow,
      );
      const catalog = await formatter().parse(readFileSync(join(folder, name), "utf8"), {
        locale,
        sourceLocale: "en",
        filename: name,
      });
      for (const [id, { message = id, context, translation }] of Object.entries(catalog)) {
        const text = translation || (locale === "en" && message);
        if (!text) continue;
        const key = context ? `${context}|${message}` : message;
        // A select takes a key, and no count.
        const selects = [...message.matchAll(/\{(\w+), select, (\w+) /g)].map(([, name, first]) => [
          name,
          first,
        ]);
        const argsFor = (count: number): Case["args"] => ({
          ...countAs(text + message, /\{\s*(\w+)\s*[,}]/g, count),
          ...Object.fromEntries(selects),
        });
        cases.push(
          ...casesOf({ bundle: "messages", locale, key }, argsFor, (args) =>
            i18n._(id, args, { message: text }),
          ),
        );
      }
    }
    const base = new Set(cases.flatMap(({ locale, key }) => (locale === "en" ? key : [])));
    return cases.filter(({ key }) => base.has(key));
  },
};

export const fluent: Owner = {
  name: "Fluent",
  project: "send",
  isJavaScript: true,
  cases(folder) {
    const textOf = (locale: string): string => readFileSync(join(folder, locale, "send.ftl"), "utf8");
    const baseText = textOf("en-US");
    const ids = new FluentResource(baseText).body.flatMap(({ id }) => (id.startsWith("-") ? [] : id));
    return readdirSync(folder).flatMap((locale) => {
      const bundle = new FluentBundle(locale, { useIsolating: false });
      bundle.addResource(new FluentResource(textOf(locale)));
      return ids.flatMap((id) => {
        const { value, attributes = {} } = bundle.getMessage(id) ?? {};
        const patterns = [
          [id, value],
          ...Object.entries(attributes).map(([name, one]) => [`${id}.${name}`, one] as const),
        ] as const;
        return patterns.flatMap(([key, pattern]) =>
          casesOf(
            { bundle: "send", locale, key },
            (count) => countAs(baseText, /\$(\w+)/g, count),
            (args) => (pattern ? bundle.formatPattern(pattern, args as Record<string, number>) : undefined),
          ),
        );
      });
    });
  },
};

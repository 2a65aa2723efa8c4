import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { createInstance } from "i18next";
import { type Case, casesOf, countAs, flatten, type Nested, type Owner } from "./case.js";

const takesLastForm = "a missing plural form takes the translation's last";

async function cases(folder: string): Promise<Case[]> {
  const catalogs = new Map<string, Nested>(
    readdirSync(folder).map((name) => [
      basename(name, ".json"),
      JSON.parse(readFileSync(join(folder, name), "utf8")),
    ]),
  );
  const t = await createInstance().init({
    resources: Object.fromEntries([...catalogs].map(([locale, translation]) => [locale, { translation }])),
    fallbackLng: "en",
    returnEmptyString: false,
    interpolation: { escapeValue: false },
  });

  const base = new Map(flatten(catalogs.get("en") ?? {}));
  const calls = [...base].flatMap(([key, text]) => {
    const names = [...text.matchAll(/\{\{(\w+)\}\}/g)].map(([, name]) => name);
    const args = Object.fromEntries(names.map((name, index) => [name, index + 2]));
    const [, stem = key, suffix] = /^(.+)_([^_]+)$/.exec(key) ?? [];
    if (base.get(`${stem}_one`) && base.get(`${stem}_other`)) {
      const counts = suffix === "other" ? [0, 1, 2, 5, 21, 1.5, 1_000_000] : [];
      return counts.map((count) => ({ key: stem, args: { ...args, count } }));
    }
    if (!text) return [];
    const inContext =
      suffix && base.has(stem) && names.length === 0 ? [{ key: stem, args: { context: suffix } }] : [];
    return [{ key, args }, ...inContext];
  });
  return [...catalogs].flatMap(([locale, catalog]) => {
    const own = new Map(flatten(catalog));
    return calls.map(({ key, args }) => {
      const print = (name: string, lng: string): string => t(name, { ...args, lng });
      const lastForm = [`${key}_other`, `${key}_many`].find((form) => "count" in args && own.get(form));
      const instead = lastForm
        ? { reason: takesLastForm, text: print(lastForm, locale) }
        : { reason: "a sentence that falls back takes its references along", text: print(key, "en") };
      const isTranslated = !lastForm && !("context" in args) && own.get(key);
      return {
        bundle: "messages",
        locale,
        key,
        args,
        text: print(key, locale),
        instead: isTranslated ? undefined : instead,
      };
    });
  });
}

export const i18next: Owner = { name: "i18next", project: "feishin", cases };

async function karakeepCases(folder: string): Promise<Case[]> {
  const catalogs = readdirSync(folder).map((name): [string, Nested] => [
    name.replace("zhtw", "zh-TW"),
    JSON.parse(readFileSync(join(folder, name, "translation.json"), "utf8")),
  ]);
  const t = await createInstance().init({
    resources: Object.fromEntries(catalogs.map(([locale, translation]) => [locale, { translation }])),
    fallbackLng: "en",
    returnEmptyString: false,
    interpolation: { escapeValue: false },
  });
  const base = new Map(flatten(new Map(catalogs).get("en") ?? {}));
  const stemOf = (key: string): string => key.replace(/_(zero|one|two|few|many|other|plural)$/, "");
  const isForm = (key: string): boolean => base.has(`${stemOf(key)}_other`) && key !== stemOf(key);
  return catalogs.flatMap(([locale, catalog]) => {
    const own = new Map(flatten(catalog));
    const keys = new Set([...own.keys()].map((key) => (isForm(key) ? stemOf(key) : key)));
    return [...keys].flatMap((key) => {
      const baseText = base.get(`${key}_other`) ?? base.get(key);
      if (baseText === undefined) return [];
      const argsFor = (count: number): Case["args"] => ({
        ...countAs(baseText + own.get(key), /\{\{ ?(\w+)/g, count),
        count,
      });
      const print = (name: string) => (args: Case["args"]) => t(name, { ...args, lng: locale });
      return casesOf({ bundle: "translation", locale, key }, argsFor, print(key)).map((one) => ({
        ...one,
        instead: own.has(`${key}_other`)
          ? { reason: takesLastForm, text: print(`${key}_other`)(one.args) }
          : undefined,
      }));
    });
  });
}

export const i18nextInFolders: Owner = {
  name: "i18next",
  project: "karakeep",
  cases: karakeepCases,
  isJavaScript: true,
};

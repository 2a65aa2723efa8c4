/** Ahead-of-time compilation, by Bracework and by its peers. Catalogs are by locale, then by key. */
import MessageFormat from "@messageformat/core";
import compileModule from "@messageformat/core/compile-module.js";
import { cli, node, type Run, write } from "./workspace.js";

export type Catalogs<Message = string> = Record<string, Record<string, Message>>;

export function writeCatalogs(folder: string, catalogs: Catalogs<unknown>): void {
  for (const [locale, messages] of Object.entries(catalogs)) write(`${folder}/${locale}.json`, messages);
}

export function runBracework(name: string, ...flags: string[]): Run {
  return node([cli, "generate", `${name}/locales`, "--out", `${name}/out`, "--emit", "js", ...flags]);
}

export function bracework(name: string, catalogs: Catalogs, ...flags: string[]): Run {
  writeCatalogs(`${name}/locales`, catalogs);
  return runBracework(name, ...flags);
}

/** Writes the catalogs, and the config that `init` makes for them. */
export function initialise(name: string, catalogs: Catalogs): void {
  writeCatalogs(`${name}/locales`, catalogs);
  node([cli, "init", "locales", "--out", "out"], name);
}

/** Generates by the folder's own config. */
export const runConfigured = (name: string): Run => node([cli, "generate"], name);

export function messageformat(name: string, locale: string, messages: Record<string, string>): void {
  write(`${name}.js`, compileModule(new MessageFormat(locale), messages));
}

/** A plural with its number grouped, in Paraglide's own format. */
export function paraglidePlural(match: Record<string, string>, select?: string): unknown {
  const inputs = [
    ...new Set([
      "n",
      ...(select ? [select] : []),
      ...(Object.values(match)
        .join()
        .match(/(?<=\{)\w+/g) ?? []),
    ]),
  ].filter((name) => name !== "shown");
  const declarations = [
    ...inputs.map((name) => `input ${name}`),
    "local form = n: plural",
    "local shown = n: number",
  ];
  return [{ declarations, selectors: select ? [select, "form"] : ["form"], match }];
}

export const runParaglide = (name: string): Run => node(["compile.js"], name);

/** The plugin is a local file, so nothing is fetched. */
export function paraglide(name: string, catalogs: Catalogs<unknown>): Run {
  writeCatalogs(`${name}/messages`, catalogs);
  write(`${name}/project.inlang/settings.json`, {
    baseLocale: "en",
    locales: Object.keys(catalogs),
    telemetry: "off",
    modules: ["../../node_modules/@inlang/plugin-message-format/dist/index.js"],
    "plugin.inlang.messageFormat": { pathPattern: "./messages/{locale}.json" },
  });
  write(
    `${name}/compile.js`,
    `import { compile } from "@inlang/paraglide-js";
    await compile({ project: "./project.inlang", outdir: "./out", strategy: ["globalVariable", "baseLocale"] });`,
  );
  return runParaglide(name);
}

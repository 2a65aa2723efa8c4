import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Case, casesOf, countAs, type Owner } from "./case.js";

/** Paraglide is large, so the benchmarks' copy is used. */
const packages = fileURLToPath(new URL("../../bench/node_modules", import.meta.url));

/** The plugin is a local file, so nothing is fetched. */
function compiled(folder: string, locales: readonly string[]): string {
  const scratch = mkdtempSync(join(tmpdir(), "bracework-paraglide-"));
  process.on("exit", () => rmSync(scratch, { recursive: true }));
  symlinkSync(packages, join(scratch, "node_modules"), "junction");
  cpSync(folder, join(scratch, "messages"), { recursive: true });
  mkdirSync(join(scratch, "project.inlang"));
  const settings = {
    baseLocale: "en",
    locales,
    telemetry: "off",
    modules: ["./node_modules/@inlang/plugin-message-format/dist/index.js"],
    "plugin.inlang.messageFormat": { pathPattern: "./messages/{locale}.json" },
  };
  writeFileSync(join(scratch, "project.inlang/settings.json"), JSON.stringify(settings));
  writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');
  const script = `import { compile } from "@inlang/paraglide-js";
    await compile({ project: "./project.inlang", outdir: "./out", strategy: ["baseLocale"] });`;
  execFileSync(process.execPath, ["--input-type=module", "--eval", script], { cwd: scratch });
  return join(scratch, "out/messages.js");
}

async function cases(folder: string): Promise<Case[]> {
  const locales = readdirSync(folder).map((name) => basename(name, ".json"));
  const messages = await import(pathToFileURL(compiled(folder, locales)).href);
  const catalogOf = (locale: string): Record<string, unknown> =>
    JSON.parse(readFileSync(join(folder, `${locale}.json`), "utf8"));
  const base = catalogOf("en");
  return locales.flatMap((locale) =>
    Object.entries(catalogOf(locale)).flatMap(([key, text]) => {
      if (key === "$schema" || !text || !(key in base)) return [];
      const texts = JSON.stringify([text, base[key]]);
      const argsFor = (count: number): Case["args"] => countAs(texts, /(?:\{\s*|input |\$)(\w+)/g, count);
      return casesOf({ bundle: "messages", locale, key }, argsFor, (args) => messages[key](args, { locale }));
    }),
  );
}

export const paraglide: Owner = { name: "Paraglide", project: "pocket-id", cases, isJavaScript: true };

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { generate } from "../../codegen/index.js";
import { project } from "./project.js";

/** Generates JavaScript for the resource files, and imports its one bundle here, with no compiler in between. */
export async function accessorsOf(files, config = {}, others = {}) {
  const inLocales = Object.entries(files).map(([name, content]) => [`locales/${name}`, content]);
  const app = project({ ...Object.fromEntries(inLocales), ...others });
  const formats = config.formats && app.path(config.formats);
  const result = await generate({
    input: app.path("locales"),
    out: app.path("i18n"),
    emit: "js",
    ...config,
    formats,
  });
  const m = await import(pathToFileURL(join(app.path("i18n"), `${result.bundles[0].name}.js`)).href);
  const findings = result.findings.filter(({ code }) => code !== "missing-key");
  return {
    ...app,
    m,
    findings,
    syntax: result.bundles[0].syntax,
    said: findings.map(({ code, key, line }) => `${code} ${key} ${line}`),
  };
}

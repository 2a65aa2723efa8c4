import { pathToFileURL } from "node:url";
import { project } from "./project.js";

/** A project with catalogs in `locales` and the templates in `mail`, and the config that names them. */
export function mailProject(templates, others = {}, options = {}) {
  const app = project({
    "locales/en.json": { hi: "Hi {name}" },
    ...Object.fromEntries(Object.entries(templates).map(([name, text]) => [`mail/${name}`, text])),
    ...others,
  });
  const config = {
    input: app.path("locales"),
    templates: app.path("mail"),
    out: app.path("i18n"),
    syntax: "icu",
    ...("formats.ts" in others && { formats: app.path("formats.ts") }),
    ...options,
  };
  return { ...app, config, load: (name) => import(pathToFileURL(app.path(name)).href) };
}

import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { applyPlan } from "../../codegen/edit/apply.js";
import { planPrune } from "../../codegen/edit/prune.js";
import { planRename } from "../../codegen/edit/rename/index.js";
import { project } from "./project.js";

/** Every file of a project but its packages, hidden ones too. */
export const bytesIn = (folder, top = folder) =>
  Object.fromEntries(
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.name === "node_modules") return [];
      return entry.isDirectory()
        ? Object.entries(bytesIn(path, top))
        : [[relative(top, path).replaceAll("\\", "/"), readFileSync(path)]];
    }),
  );

/** Resource files to edit. With `code`, there is an app around them. */
export function editable(catalogs, options = {}, code = undefined) {
  const app = project({
    ...Object.fromEntries(Object.entries(catalogs).map(([name, text]) => [`locales/${name}`, text])),
    ...code,
  });
  const config = { input: app.path("locales"), ...(code && { out: app.path("i18n") }), ...options };
  const settings = { unused: code !== undefined };
  const applied = async (plan) => {
    await applyPlan(plan, "test");
    return plan.draft.notes.flatMap(({ message, place }) =>
      place ? `${relative(app.folder, place.path)}:${place.line} ${message}` : [],
    );
  };
  return {
    ...app,
    config,
    bytes: () => bytesIn(app.path("locales")),
    texts: () =>
      Object.fromEntries(
        Object.entries(bytesIn(app.path("locales"))).map(([name, bytes]) => [name, `${bytes}`]),
      ),
    text: (name) => readFileSync(app.path(name), "utf8"),
    rename: async (from, to) => applied(await planRename(config, from, to, settings)),
    prune: async (more = {}) => applied(await planPrune(config, { ...settings, ...more })),
  };
}

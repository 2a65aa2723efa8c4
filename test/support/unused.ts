import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, relative } from "node:path";
import { planPrune } from "../../codegen/edit/prune.js";
import { check } from "../../codegen/index.js";
import { project } from "./project.js";

export const texts = (...keys) => Object.fromEntries(keys.map((key) => [key, "text"]));

/**
 * What `prune --unused` would remove from a project, and its notes. `home` is the folder of the config, and `links` are
 * symbolic links by their paths.
 */
export async function planned(files, { home = ".", links = {}, config = {}, prepare, ...options } = {}) {
  const app = project(files);
  for (const [name, target] of Object.entries(links)) {
    mkdirSync(dirname(app.path(name)), { recursive: true });
    symlinkSync(app.path(target), app.path(name), "junction");
  }
  const settings = {
    input: app.path(`${home}/locales`),
    out: app.path(`${home}/src/i18n`),
    lookup: true,
    ...config,
  };
  await prepare?.(app, settings);
  const scope = options.project && app.path(options.project);
  const { actions, draft } = await planPrune(settings, { unused: true, force: true, project: scope });
  return {
    removed: actions.flatMap((action) => /^'(.*)' is unused/s.exec(action)?.[1] ?? []),
    notes: draft.notes.map(
      ({ message, place }) => `${relative(app.folder, place.path)}:${place.line} ${message}`,
    ),
    reported: async () =>
      (await check(settings, { unused: scope ?? true })).findings.flatMap(({ code, key }) =>
        code === "unused-key" ? key : [],
      ),
  };
}

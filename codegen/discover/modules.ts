/** Tells the modules that hold messages from the code around them. */
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { hasMark } from "../common/generated-mark.js";
import { type Naming, type Placement, placeByName, withoutExtension } from "./layout.js";

/** The modules that are named for a locale, and a base beside them that has their name and no locale. */
export function catalogModules(root: string, paths: readonly string[], naming: Naming): string[] {
  const isGenerated = (path: string): boolean => existsSync(join(root, path)) && hasMark(join(root, path));
  const code = paths.filter(
    (path) => naming.fileFormats.isModule(path) && !/\.(d|test|spec|config)\.\w+$/.test(path),
  );
  const placements = placeByName(code, naming);
  const names = new Set(placements.flatMap(({ locale, rest }) => (locale ? rest : [])));
  return placements.flatMap(({ path, locale, rest }) =>
    (locale || (names.has(rest) && posix.basename(rest) !== "index")) && !isGenerated(path) ? path : [],
  );
}

/** `en/index.ts`, or `en.ts` beside `en/`, gathers the modules of that folder, which are then no bundles of their own. */
export function withModulesGathered(placements: readonly Placement[], { fileFormats }: Naming): Placement[] {
  const modules = placements.filter(({ path }) => fileFormats.isModule(path));
  const partsOf = ({ path, locale }: Placement): string[] => {
    const folder = `${withoutExtension(path).replace(/\/index$/, "")}/`;
    return modules.flatMap((one) =>
      one.path !== path && one.locale === locale && one.path.startsWith(folder) ? one.path : [],
    );
  };
  const parts = new Set(modules.flatMap(partsOf));
  // `en.ts` outranks `en/index.ts`, as for an import.
  return placements.flatMap((placement) => {
    if (!modules.includes(placement)) return placement;
    if (parts.has(placement.path)) return [];
    return { ...placement, rest: placement.rest.replace(/(^|\/)index$/, "$1"), parts: partsOf(placement) };
  });
}

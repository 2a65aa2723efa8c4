/** Makes each `import()` of a built chunk wait for its route's texts. */
import { posix } from "node:path";
import type MagicString from "magic-string";
import { ts } from "ts-morph";
import type { ResolvedBuildOptions } from "vite";
import { parseModule, unusedName } from "../core/bindings.js";

export interface Gating {
  readonly fileName: string;
  readonly routeOf: ReadonlyMap<string, number>;
  /** The code of the page's set of routes. */
  readonly routes: string;
  readonly build: Pick<ResolvedBuildOptions, "chunkImportMap" | "modulePreload">;
}

/** Vite's wrapper calls its first argument only once the route's styles have loaded. */
const isPreloadCall = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && node.arguments[1]?.getText().includes("__VITE_PRELOAD__") === true;

export function addGates(edited: MagicString, { fileName, routeOf, routes, build }: Gating): void {
  const open = unusedName("$braceworkRoute", edited.original);
  let hasGate = false;

  function visit(node: ts.Node): void {
    node.forEachChild(visit);
    if (!ts.isCallExpression(node) || node.expression.kind !== ts.SyntaxKind.ImportKeyword) return;
    const [target] = node.arguments;
    if (!target || !ts.isStringLiteralLike(target)) return;
    const route = routeOf.get(posix.join(posix.dirname(fileName), target.text));
    if (route === undefined) return;
    hasGate = true;
    const start = `${open}(${route}${build.modulePreload ? `, ${target.getText()}` : ""})`;
    const importer = ts.findAncestor(node, ts.isFunctionLike);
    const isPreloaded = importer && isPreloadCall(importer.parent);
    edited.appendRight(node.getStart(), `${isPreloaded ? `${open}(${route})` : start}.then(() => `);
    edited.appendLeft(node.end, ")");
    if (!isPreloaded) return;
    // The gate inside reports a failure.
    edited.appendRight(importer.getStart(), `(${start}.catch(() => {}), `);
    edited.appendLeft(importer.end, ")");
  }

  visit(parseModule(edited.original));
  if (!hasGate) return;
  // Under an import map, what a chunk imports is not the name of a file.
  const address = build.chunkImportMap ? "import.meta.resolve(chunk)" : "new URL(chunk, import.meta.url)";
  edited.append(`
async function ${open}(route, chunk) {
  const routes = ${routes}, isNew = !routes.has(route);
  return routes.add(route).open && routes.open(isNew && chunk && ${address});
}
`);
}

/** The modules that each import of a file may load. */
import { dirname, resolve, sep } from "node:path";
import { ts } from "ts-morph";
import { groupBy } from "../../common/group-by.js";
import { withSlashes } from "../../common/slashes.js";
import type { CodeFile } from "../usage.js";
import { isImportCall } from "./file-index.js";
import { unwrapped } from "./nodes.js";
import { stemOf } from "./paths.js";
import { anyText, type Pattern, patternsOf, testFor } from "./patterns.js";
import { isRelative, type Resolution } from "./resolver.js";

export interface Targets {
  /** The modules that it resolves to. */
  readonly resolved: readonly string[];
  /** Those whose paths look like the specifier, where that is an alias or a pattern. */
  readonly alike: readonly string[];
  /** `alias`: it names a module that cannot be found, so it may be any. `computed`: nothing is known of its name. */
  readonly unknown: "alias" | "computed" | undefined;
}

/** The expression that names the module. */
export function specifierOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportEqualsDeclaration(node))
    return ts.isExternalModuleReference(node.moduleReference) ? node.moduleReference.expression : undefined;
  if (ts.isImportTypeNode(node))
    return ts.isLiteralTypeNode(node.argument) ? node.argument.literal : undefined;
  return ts.isCallExpression(node) && isImportCall(node) ? node.arguments[0] : undefined;
}

export const isGlob = (node: ts.Node): boolean =>
  ts.isCallExpression(node) && isImportCall(node) && ts.isPropertyAccessExpression(node.expression);

/** A path that a call builds, as `join(root, "i18n", name)` does, has the strings of its arguments in it. */
function pathPatternsOf(given: ts.Expression, checker: ts.TypeChecker): readonly Pattern[] {
  const node = unwrapped(given);
  if (ts.isPropertyAccessExpression(node) && ts.isCallOrNewExpression(node.expression))
    return pathPatternsOf(node.expression, checker);
  if (!ts.isCallOrNewExpression(node)) return patternsOf(node, checker);
  const pieces = (node.arguments ?? []).flatMap((argument) => {
    const [only, other] = pathPatternsOf(argument, checker);
    return only && !other ? only.map((piece) => piece.replace(/^(\.\.?\/)+|^\.\.?$/, "")) : anyText;
  });
  return [["", ...pieces, ""]];
}

function globPatternsOf(call: ts.CallExpression, checker: ts.TypeChecker): Pattern[] {
  const first = unwrapped(call.arguments[0] as ts.Expression);
  const isFolder = /context$/i.test(call.expression.getText());
  return (ts.isArrayLiteralExpression(first) ? first.elements : [first])
    .flatMap((one) => patternsOf(one, checker))
    .map((pattern) => pattern.join("*") + (isFolder ? "*" : ""))
    .filter((glob) => !glob.startsWith("!"))
    .map((glob) => glob.split(/(?:\*\*\/|[*?]|[@+!]?\([^)]*\)|\{[^}]*\}|\[[^\]]*\])+/));
}

/** What stands before an alias's first slash, such as `@` or `$lib`, is no part of the path. */
const withoutAlias = (specifier: string): string =>
  specifier.replace(/^((\.\.?\/)+|[^/]*\/(\.\.\/)*|[#$@~])/, "");

/** A style sheet, a picture or another site's script is no way to a bundle. */
const isForeign = (specifier: string): boolean =>
  /^((https?:)?\/\/|(npm|jsr|bun|data):)/.test(specifier) ||
  /\.(s?[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|mp[34]|wasm)$|\?(raw|url|inline)\b/.test(
    specifier,
  );

/** `modules` are the paths of all that can be imported. */
export function targetsFinder(
  modules: readonly string[],
  resolveImport: (specifier: string, importer: string) => Resolution,
): (node: ts.Node, file: CodeFile) => Targets {
  const namesOf = (path: string): string[] => {
    const stem = withSlashes(stemOf(path));
    return [...new Set([stem, stem.replace(/\/index$|\.json$/, "")])];
  };
  const named = modules.flatMap((path) => namesOf(path).map((name) => ({ path, name })));
  const lastStepOf = (name: string): string => name.slice(name.lastIndexOf("/") + 1);
  const byLastStep = groupBy(named, ({ name }) => lastStepOf(name));

  const endingAs = (specifier: string): string[] => {
    const ending = `/${stemOf(withoutAlias(specifier.replace(/\?.*/, "")))}`;
    return (byLastStep.get(lastStepOf(ending)) ?? []).flatMap(({ path, name }) =>
      name.endsWith(ending) ? path : [],
    );
  };

  const matching = ([start = "", ...rest]: Pattern, importer: string): string[] => {
    const folder = /(^|\/)\.*$/.test(start) ? sep : "";
    const head = isRelative(start)
      ? [withSlashes(resolve(dirname(importer), start) + folder)]
      : ["", start.includes("/") ? withoutAlias(start) : start];
    const last = (rest.at(-1) ?? "").replace(/\.(\w?[jt]sx?)?$/, "");
    const test = testFor([...head, ...rest.slice(0, -1), last]);
    // A last piece that may be empty is matched against the name with an extension too.
    return named.flatMap(({ path, name }) =>
      test(name) || test(`${name}.js`) || test(withSlashes(path)) ? path : [],
    );
  };

  return (node, { checker, source: { path: importer } }) => {
    const specifier = specifierOf(node) ?? (node as ts.Expression);
    const patterns = isGlob(node)
      ? globPatternsOf(node as ts.CallExpression, checker)
      : pathPatternsOf(specifier, checker);
    const [resolved, alike]: [string[], string[]] = [[], []];
    let unknown: Targets["unknown"];
    for (const pattern of patterns) {
      const [written = ""] = pattern;
      if (pattern.length > 1) {
        const isTelling = isRelative(written) || /\p{L}/u.test(pattern.join("").replace(/\.\w+$/, ""));
        if (isTelling) for (const path of matching(pattern, importer)) alike.push(path);
        else unknown ??= "computed";
        continue;
      }
      const { paths, isUncertain } = resolveImport(written, importer);
      resolved.push(...paths);
      if (!isUncertain || isForeign(written)) continue;
      alike.push(...endingAs(written));
      // A path from the site's root, as a page's `<script src>` has, is no alias.
      if (!(isRelative(written) || written.startsWith("/")) || paths.length > 0) unknown = "alias";
    }
    return { resolved, alike: [...new Set(alike)], unknown };
  };
}

/** The modules that each import of a file may load. */
import { dirname, resolve, sep } from "node:path";
import { ts } from "ts-morph";
import { groupBy } from "../../common/group-by.js";
import { withSlashes } from "../../common/slashes.js";
import type { CodeFile } from "../usage.js";
import { isImportCall } from "./file-index.js";
import { unwrapped } from "./nodes.js";
import { isInstalled, stemOf } from "./paths.js";
import { anyText, type Pattern, patternsOf, testFor } from "./patterns.js";
import { isRelative, type Resolution } from "./resolver.js";

export interface Targets {
  /** The modules that it resolves to. */
  readonly resolved: readonly string[];
  /** Those whose paths look like the specifier, where that is an alias or a pattern. */
  readonly alike: readonly string[];
  /** `alias`: it names a module that cannot be found, so it may be any. `computed`: nothing points to the project. */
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

/** `require.context` takes only the files whose ends fit its last argument. A generated module has several extensions. */
function filterOf({ arguments: [, , shape] }: ts.CallExpression): ((path: string) => boolean) | undefined {
  const [, source = "^", flags] =
    (shape && ts.isRegularExpressionLiteral(shape) && /^\/(.*)\/(\w*)$/.exec(shape.text)) || [];
  if (source.startsWith("^")) return undefined;
  const test = new RegExp(source, flags?.replace(/[gy]/g, ""));
  return (path) =>
    [path, `${stemOf(path)}.js`, `${stemOf(path)}.ts`].some((one) => test.test(withSlashes(one)));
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

/** The name that a specifier starts with, if a package could have it. */
export const packageNameOf = (specifier: string): string | undefined =>
  /^(@[a-z][\w.-]*\/)?[a-z][\w.:-]*(?=\/|$)/i.exec(specifier)?.[0];

export interface Finder {
  /** `node` is an import, or an expression that gives a module's path. */
  readonly targetsOf: (node: ts.Node, file: CodeFile) => Targets;
  /** The files that an expression may give the path of, from any folder or as an address. */
  readonly resourcesAt: (node: ts.Node, file: CodeFile) => string[];
}

/** `modules` are the paths of all that can be imported. */
export function targetsFinder(
  modules: readonly string[],
  resolveImport: (specifier: string, importer: string) => Resolution,
  isInSettings: (name: string) => boolean,
): Finder {
  const namesOf = (path: string): string[] => {
    const stem = withSlashes(stemOf(path));
    return [...new Set([stem, stem.replace(/\/index$|\.json$/, "")])];
  };
  const named = modules.flatMap((path) => namesOf(path).map((name) => ({ path, name })));
  const lastStepOf = (name: string): string => name.slice(name.lastIndexOf("/") + 1);
  const byLastStep = groupBy(named, ({ name }) => lastStepOf(name));

  const endingAs = (tail: string): string[] => {
    const ending = `/${stemOf(tail.replace(/\?.*/, ""))}`;
    return (byLastStep.get(lastStepOf(ending)) ?? []).flatMap(({ path, name }) =>
      name.endsWith(ending) ? path : [],
    );
  };

  const matching = ([start = "", ...rest]: Pattern, importer: string): string[] => {
    const own = packageNameOf(start);
    const folder = /(^|\/)\.*$/.test(start) ? sep : "";
    const head = isRelative(start)
      ? [withSlashes(resolve(dirname(importer), start) + folder)]
      : ["", start.includes("/") && (!own || isInSettings(own)) ? withoutAlias(start) : start];
    const last = (rest.at(-1) ?? "").replace(/\.(\w?[jt]sx?)?$/, "");
    const test = testFor([...head, ...rest.slice(0, -1), last]);
    // A last piece that may be empty is matched against the name with an extension too.
    return named.flatMap(({ path, name }) =>
      test(name) || test(`${name}.js`) || test(withSlashes(path)) ? path : [],
    );
  };

  const isTelling = (pattern: Pattern): boolean => /\p{L}/u.test(pattern.join("").replace(/\.\w+$/, ""));

  const ofPattern = (pattern: Pattern, importer: string): Targets => {
    const [start = ""] = pattern;
    const none = { resolved: [], alike: [], unknown: undefined };
    if (!isRelative(start) && !isTelling(pattern)) return { ...none, unknown: "computed" };
    const { paths, isUncertain } = resolveImport(`${start}any`, importer);
    const isOfPackage = start.includes("/") && !isUncertain && paths.every(isInstalled);
    return isOfPackage ? none : { ...none, alike: matching(pattern, importer) };
  };

  const ofName = (name: string, importer: string): Targets => {
    const { paths: resolved, isUncertain } = resolveImport(name, importer);
    if (isForeign(name)) return { resolved, alike: [], unknown: undefined };
    // A bundler's alias may have the name of a package that is installed too.
    if (!isUncertain)
      return {
        resolved,
        alike: resolved.length === 0 && name.includes("/") ? endingAs(name) : [],
        unknown: undefined,
      };
    const alike = endingAs(withoutAlias(name));
    const own = packageNameOf(name);
    // A path from the site's root, as a page's `<script src>` has, is no alias.
    const isPlaced = isRelative(name) || name.startsWith("/") || (alike.length > 0 && !own);
    if (resolved.length > 0 || !isPlaced) {
      const isPackage = resolved.length === 0 && own !== undefined && !isInSettings(own);
      return { resolved, alike, unknown: isPackage ? "computed" : "alias" };
    }
    return { resolved, alike, unknown: undefined };
  };

  const targetsOf: Finder["targetsOf"] = (node, { checker, source: { path: importer } }) => {
    const patterns = isGlob(node)
      ? globPatternsOf(node as ts.CallExpression, checker)
      : pathPatternsOf(specifierOf(node) ?? (node as ts.Expression), checker);
    const all = patterns.map((one) =>
      one.length > 1 ? ofPattern(one, importer) : ofName(one[0] ?? "", importer),
    );
    const filter = isGlob(node) ? filterOf(node as ts.CallExpression) : undefined;
    const unknowns = all.map(({ unknown }) => unknown);
    return {
      resolved: all.flatMap(({ resolved }) => resolved),
      alike: [...new Set(all.flatMap(({ alike }) => alike))].filter((path) => filter?.(path) ?? true),
      unknown: unknowns.includes("alias") ? "alias" : unknowns.find(Boolean),
    };
  };

  const resourcesAt: Finder["resourcesAt"] = (node, { checker }) =>
    pathPatternsOf(node as ts.Expression, checker)
      .filter(isTelling)
      .flatMap(([start = "", ...rest]) => {
        const fits = testFor(["", start.replace(/^(\.*\/)*/, start && "/"), ...rest]);
        return modules.filter((path) => fits(withSlashes(path)));
      });

  return { targetsOf, resourcesAt };
}

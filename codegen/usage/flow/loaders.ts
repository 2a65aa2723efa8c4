/** The calls that load a module or a resource file by its path, and are no `import` or `require`. */
import { ts } from "ts-morph";
import { isImportCall } from "../code/file-index.js";
import type { Code } from "../code/index.js";
import { operatorOf } from "../code/nodes.js";
import { isRelative } from "../code/resolver.js";
import type { Site } from "../usage.js";

const makesPath = /(^|\.)(resolve|join|URL|fileURLToPath|pathToFileURL)$/;
const readsFile = /(fetch|readFile(Sync)?|readJson(Sync)?|readTextFile|\.get)$/i;

/** `site` is a string or a piece of a template. Gives the call that is given it as a path, and what that may load. */
export function loaderOf(
  { file, node }: Site & { node: ts.LiteralLikeNode },
  code: Code,
  catalogPaths: ReadonlySet<string>,
): { call: ts.CallExpression; paths: string[] } | undefined {
  const { text } = node;
  const isModulePath = isRelative(text) || /^[#$@~].*\//.test(text);
  if (!isModulePath && !/\.(json5?|ya?ml)$/.test(text)) return undefined;
  const isPartOfPath = (one: ts.Node): boolean =>
    ts.isTemplateSpan(one) ||
    ts.isTemplateExpression(one) ||
    (ts.isBinaryExpression(one) && operatorOf(one) === "+") ||
    (ts.isCallOrNewExpression(one) && makesPath.test(one.expression.getText()));
  let path: ts.Node = node;
  while (isPartOfPath(path.parent)) path = path.parent;
  const { parent: call } = path;
  if (!ts.isCallExpression(call) || isImportCall(call) || call.arguments[0] !== path) return undefined;
  const callee = call.expression.getText();
  if (readsFile.test(callee))
    return { call, paths: code.resourcesAt(path, file).filter((one) => catalogPaths.has(one)) };
  if (path !== node || !isModulePath || /mock$/i.test(callee)) return undefined;
  const { resolved, alike } = code.targetsOf(node, file);
  // A call that is given a resource file's path is as likely to write it.
  const loadsData = /require|import/i.test(callee);
  return { call, paths: [...resolved, ...alike].filter((one) => loadsData || !catalogPaths.has(one)) };
}

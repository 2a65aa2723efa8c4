/** Which declarations show that a member is no message. */
import { basename, resolve } from "node:path";
import { ts } from "ts-morph";
import { escapeRegExp } from "../../src/text/escape-regexp.js";
import { specifierOf } from "./code/imports.js";
import { isInstalled } from "./code/paths.js";
import type { Tracker } from "./flow/tracker.js";

/** Whether some code has the path of the resource files in a string, as code that fetches them has. */
function namesResources(tracker: Tracker, input: string): boolean {
  const folder = new RegExp(`(^|/)${escapeRegExp(basename(input))}(/|$)`);
  return tracker.files.some((file) =>
    tracker
      .indexOf(file)
      .literals.some(
        (node: ts.Node & { text: string }) =>
          folder.test(node.text) && specifierOf(node.parent)?.pos !== node.pos,
      ),
  );
}

/** `input` is the folder of the resource files, and `searched` are the paths of the scope. */
export function tellingTest(
  tracker: Tracker,
  input: string,
  searched: ReadonlySet<string>,
): (declaration: ts.Declaration) => boolean {
  const mayFetch = namesResources(tracker, input);
  return (declaration) => {
    const { fileName, isDeclarationFile } = declaration.getSourceFile();
    if (isInstalled(fileName)) return true;
    // Another tool may have generated declarations, or code that git ignores, from the same resource files.
    const path = tracker.siteOf(declaration)?.file.source.path ?? resolve(fileName);
    if (isDeclarationFile || !searched.has(path)) return false;
    // A parameter with no type gets its members from its own pattern, and an interface may describe fetched messages.
    return !ts.isBindingElement(declaration) && !(mayFetch && ts.isTypeElement(declaration));
  };
}

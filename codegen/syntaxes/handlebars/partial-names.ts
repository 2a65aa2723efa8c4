/** Which file a partial's name means, and which templates include which. */
import { posix } from "node:path";
import { memoize } from "../../../src/memoize.js";
import type { TemplateFile, TemplateScope } from "./scope.js";

type Library = Pick<TemplateScope, "files" | "aliases">;

/** A partial is looked for beside the template, in `partials` there, then the same at the top, and last in `layouts`. */
function keysOfPartial(name: string, key: string): string[] {
  const [folder, extension] = [posix.dirname(key), /\.[^/]*$/.exec(key)?.[0] ?? ""];
  const inFolders = (names: string[]): string[] =>
    [folder, "."].flatMap((from) => names.map((one) => posix.join(from, one)));
  const underscored = posix.join(posix.dirname(name), `_${posix.basename(name)}`);
  const stems = [
    ...inFolders([name, `_${name}`, `partials/${name}`]),
    ...inFolders([underscored, `layouts/${name}`]),
  ];
  return stems.flatMap((stem) =>
    [extension, "", ".hbs", ".handlebars", ".html.hbs", ".html"].map((ending) => stem + ending),
  );
}

/** Each template that includes a partial asks again for the partials inside it. */
const cachedKeys = memoize((both: string) => keysOfPartial(...(JSON.parse(both) as [string, string])), 5000);

/** `from` is the key of the file that names it. */
export function findPartial(
  name: string,
  from: string,
  { files, aliases }: Library,
): TemplateFile | undefined {
  const alias = aliases.get(name);
  const keys = alias === undefined ? cachedKeys(JSON.stringify([name, from])) : [alias];
  return files.get(keys.find((key) => files.has(key)) ?? "");
}

export const partialTag = /\{\{~?#?>\s*(?:"([^"]*)"|'([^']*)'|\[([^\]]*)\]|([^\s~}]+))/g;
const inlineTag = /\{\{~?#\*\s*inline\s+(?:"([^"]*)"|'([^']*)')/g;

const namesIn = (text: string, tag: RegExp): string[] =>
  [...text.matchAll(tag)].map((match) => match.slice(1).join(""));

export const inlineNamesIn = (text: string): string[] => namesIn(text, inlineTag);

type Includers = (key: string) => ReadonlySet<TemplateFile>;

const graphs = new WeakMap<Library["files"], Includers>();

/** The texts are only searched, which is enough to tell a layout from a template that nothing includes. */
function graphOf(library: Library): Includers {
  const direct = new Map<string, TemplateFile[]>();
  for (const file of library.files.values()) {
    for (const name of namesIn(file.text, partialTag)) {
      const key = findPartial(name, file.key, library)?.key;
      if (key !== undefined) direct.set(key, [...(direct.get(key) ?? []), file]);
    }
  }
  return memoize((key: string) => {
    const found = new Set(direct.get(key));
    for (const file of found) for (const outer of direct.get(file.key) ?? []) found.add(outer);
    return found;
  }, Infinity);
}

/** The templates that include this one, at any depth. */
export function includersOf(key: string, library: Library): ReadonlySet<TemplateFile> {
  const graph = graphs.get(library.files) ?? graphOf(library);
  graphs.set(library.files, graph);
  return graph(key);
}

const inlineNames = new WeakMap<TemplateFile, string[]>();

/** Whether some template that includes the file at `key` has an inline partial of this name. */
export const isSuppliedTo = (key: string, name: string, library: Library): boolean =>
  [...includersOf(key, library)].some((file) => {
    const names = inlineNames.get(file) ?? inlineNamesIn(file.text);
    inlineNames.set(file, names);
    return names.includes(name);
  });

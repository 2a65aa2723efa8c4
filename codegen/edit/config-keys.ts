/** The keys that the config names, in `literal`, `plainText`, `types`, `extraArguments` and `partials`. */
import type { ts as TS } from "ts-morph";
import type { Config } from "../config/config.js";
import { RefusedEdit, UsageError } from "../findings/errors.js";
import { fileFormats } from "../readers/file-formats.js";
import type { EntrySpan, Span } from "../readers/raw.js";
import { entrySpan } from "../readers/reader.js";
import type { Draft } from "./draft.js";
import { openEditor } from "./editors.js";

const options = ["literal", "plainText", "types", "extraArguments", "partials"];

export function patternsOf(config: Config): string[] {
  const { literal = [], plainText = [], types = {}, extraArguments = {}, partials = {} } = config;
  return [
    ...new Set([
      ...literal,
      ...plainText,
      ...Object.keys(types),
      ...Object.keys(extraArguments),
      ...Object.values(partials),
    ]),
  ];
}

/** What each pattern becomes. With nothing, it is removed. */
export type PatternChanges = ReadonlyMap<string, string | undefined>;

async function editFile(draft: Draft, path: string, changes: PatternChanges): Promise<void> {
  const { ts } = await import("ts-morph");
  const { text } = await draft.open(path);
  const file = fileFormats.isModule(path)
    ? ts.createSourceFile(path, text, ts.ScriptTarget.Latest)
    : ts.parseJsonText(path, text);
  /** `item` is the string that spells the pattern, where the key of a row does not. */
  const found: { pattern: string; span: EntrySpan; item?: Span }[] = [];
  const spanOf = (node: TS.Node): Span => ({ start: node.getStart(file), end: node.end });
  const visit = (node: TS.Node): void => {
    const name = ts.isPropertyAssignment(node) && "text" in node.name ? node.name.text : "";
    const isOption = options.includes(name);
    const value = isOption ? (node as TS.PropertyAssignment).initializer : undefined;
    for (const item of value && ts.isArrayLiteralExpression(value)
      ? value.elements.filter(ts.isStringLiteralLike)
      : [])
      found.push({ pattern: item.text, span: entrySpan(spanOf(item), spanOf(item)), item: spanOf(item) });
    for (const row of value && ts.isObjectLiteralExpression(value)
      ? value.properties.filter(ts.isPropertyAssignment)
      : []) {
      const span = entrySpan(spanOf(row), spanOf(row.name));
      if (name !== "partials" && "text" in row.name) found.push({ pattern: row.name.text, span });
      else if (ts.isStringLiteralLike(row.initializer))
        found.push({ pattern: row.initializer.text, span, item: spanOf(row.initializer) });
    }
    if (!isOption) ts.forEachChild(node, visit);
  };
  visit(file);

  const source = { path, text };
  const rows = found.flatMap(({ pattern, span, item }) =>
    item ? [] : { key: pattern, source, span, holder: undefined },
  );
  const editor = await openEditor(draft, source, rows);
  for (const [pattern, wanted] of changes) {
    const own = found.filter((one) => one.pattern === pattern);
    if (own.length === 0)
      throw new RefusedEdit(
        path,
        `It names '${pattern}' through code. Write that in place, or change it by hand.`,
      );
    for (const { span, item } of wanted === undefined ? [] : own) {
      const inside = item && {
        start: item.start + 1,
        end: item.end - 1,
        text: editor.escape(wanted ?? "", text.charAt(item.start)),
      };
      draft.splice(path, [inside ?? editor.writeKey(span, wanted ?? "")]);
    }
  }
  const removed = found.filter(({ pattern }) => changes.has(pattern) && changes.get(pattern) === undefined);
  draft.splice(path, editor.cut(removed.map(({ span }) => span)));
}

/** Returns the config as it will be. */
export async function editConfig(
  draft: Draft,
  config: Config,
  path: string | undefined,
  changes: PatternChanges,
): Promise<Config> {
  if (changes.size === 0) return config;
  if (path === undefined)
    throw new UsageError(
      `Nothing was changed: the options name '${[...changes.keys()][0]}'. Change that first.`,
    );
  await editFile(draft, path, changes);
  const changed = (pattern: string): string[] =>
    changes.has(pattern) ? [changes.get(pattern) ?? []].flat() : [pattern];
  const table = (rows: Config["types"]): Config["types"] =>
    rows &&
    Object.fromEntries(
      Object.entries(rows).flatMap(([pattern, row]) => changed(pattern).map((one) => [one, row])),
    );
  return {
    ...config,
    literal: config.literal?.flatMap(changed),
    plainText: config.plainText?.flatMap(changed),
    partials:
      config.partials &&
      Object.fromEntries(
        Object.entries(config.partials).flatMap(([name, key]) => changed(key).map((one) => [name, one])),
      ),
    types: table(config.types),
    extraArguments: table(config.extraArguments),
  };
}

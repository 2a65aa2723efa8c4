/** The keys that the config names, in `literal`, `types` and `extraArguments`. */
import type { ts as TS } from "ts-morph";
import type { Config } from "../config/config.js";
import { RefusedEdit, UsageError } from "../findings/errors.js";
import { fileFormats } from "../readers/file-formats.js";
import type { EntrySpan, Span } from "../readers/raw.js";
import { entrySpan } from "../readers/reader.js";
import type { Draft } from "./draft.js";
import { openEditor } from "./editors.js";

const options = ["literal", "types", "extraArguments"] as const;

export const patternsOf = ({ literal = [], types = {}, extraArguments = {} }: Config): string[] => [
  ...new Set([...literal, ...Object.keys(types), ...Object.keys(extraArguments)]),
];

/** What each pattern becomes. With nothing, it is removed. */
export type PatternChanges = ReadonlyMap<string, string | undefined>;

async function editFile(draft: Draft, path: string, changes: PatternChanges): Promise<void> {
  const { ts } = await import("ts-morph");
  const { text } = await draft.open(path);
  const file = fileFormats.isModule(path)
    ? ts.createSourceFile(path, text, ts.ScriptTarget.Latest)
    : ts.parseJsonText(path, text);
  const found: { pattern: string; span: EntrySpan; isItem: boolean }[] = [];
  const spanOf = (node: TS.Node): Span => ({ start: node.getStart(file), end: node.end });
  const visit = (node: TS.Node): void => {
    const isOption =
      ts.isPropertyAssignment(node) &&
      "text" in node.name &&
      options.some((option) => option === (node.name as { text: string }).text);
    const value = isOption ? node.initializer : undefined;
    for (const item of value && ts.isArrayLiteralExpression(value)
      ? value.elements.filter(ts.isStringLiteralLike)
      : [])
      found.push({ pattern: item.text, span: entrySpan(spanOf(item), spanOf(item)), isItem: true });
    for (const row of value && ts.isObjectLiteralExpression(value)
      ? value.properties.filter(ts.isPropertyAssignment)
      : [])
      if ("text" in row.name)
        found.push({ pattern: row.name.text, span: entrySpan(spanOf(row), spanOf(row.name)), isItem: false });
    if (!isOption) ts.forEachChild(node, visit);
  };
  visit(file);

  const source = { path, text };
  const rows = found.flatMap(({ pattern, span, isItem }) =>
    isItem ? [] : { key: pattern, source, span, holder: undefined },
  );
  const editor = await openEditor(draft, source, rows);
  for (const [pattern, wanted] of changes) {
    const own = found.filter((one) => one.pattern === pattern);
    if (own.length === 0)
      throw new RefusedEdit(
        path,
        `It names '${pattern}' through code. Write that in place, or change it by hand.`,
      );
    for (const { span, isItem } of wanted === undefined ? [] : own) {
      const inside = {
        start: span.start + 1,
        end: span.end - 1,
        text: editor.escape(wanted ?? "", text.charAt(span.start)),
      };
      draft.splice(path, [isItem ? inside : editor.writeKey(span, wanted ?? "")]);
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
    types: table(config.types),
    extraArguments: table(config.extraArguments),
  };
}

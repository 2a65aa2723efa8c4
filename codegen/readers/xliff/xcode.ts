/** Xcode exports each plural form and device variation as a unit of its own. This joins them again. */

import { categoriesOfCounts } from "../../common/plural-categories.js";
import type { Located } from "../../findings/place.js";
import { variedContent } from "../apple/variations.js";
import { type Branch, child } from "../data/tree.js";
import type { DeclaredParameters, EntrySpan, RawMessage } from "../raw.js";
import type { EntryKey } from "../reader.js";
import { entrySpan } from "../reader.js";

const fromCatalog =
  /^(?<key>.*)\|==\|(?=.)(?:substitutions\.@?(?<name>.+?)@?\.(?=plural))?(?:device\.(?<device>\w+)\.?)?(?:plural\.(?<form>\w+))?$/s;
const fromStringsdict =
  /^\/(?<key>.+):dict\/(?:NSStringLocalizedFormatKey|(?<name>[^/]+):dict\/(?<form>zero|one|two|few|many|other)):dict\/:string$/s;

interface Variation {
  readonly key: string;
  /** Where a string catalog has this text. */
  readonly path: readonly string[];
  readonly form: string | undefined;
}

function variationOf(id: string): Variation {
  const { key = id, name, device, form } = (fromCatalog.exec(id) ?? fromStringsdict.exec(id))?.groups ?? {};
  const path = [
    ...(name ? ["substitutions", name] : []),
    ...(device ? ["variations", "device", device] : []),
    ...(form ? ["variations", "plural", form] : []),
    "stringUnit",
  ];
  return { key, path, form };
}

function put(root: Branch, path: readonly string[], { text, offset }: Located): void {
  const keyFor = (name: string): EntryKey => ({
    text: name,
    offset,
    span: entrySpan({ start: offset, end: offset }),
  });
  let branch = root;
  for (const name of path) {
    const found = child(branch, name);
    const inner: Branch = found?.type === "object" ? found : { type: "object", offset, members: [] };
    if (inner !== found) branch.members.push({ key: keyFor(name), value: inner });
    branch = inner;
  }
  branch.members.push({ key: keyFor("value"), value: { type: "scalar", text, offset, start: offset } });
}

/** `sourceLocale` is given for the sources, which repeat `other` for each form that only the target has. */
export function joinVariations(units: readonly RawMessage[], sourceLocale?: string): RawMessage[] {
  const own = sourceLocale === undefined ? undefined : new Set(categoriesOfCounts(sourceLocale));
  const varied = new Set(
    units.flatMap(({ key: id }) => (variationOf(id).key === id ? [] : variationOf(id).key)),
  );
  const joined = new Map<string, { tree: Branch; spans: EntrySpan[] }>();
  const firsts: RawMessage[] = [];
  for (const unit of units) {
    const { key, path, form = "" } = variationOf(unit.key);
    if (!joined.has(key)) firsts.push({ ...unit, key });
    if (!varied.has(key)) continue;
    const message = joined.get(key) ?? {
      tree: { type: "object", offset: unit.offset, members: [] },
      spans: [],
    };
    joined.set(key, message);
    message.spans.push(...unit.spans);
    if (!own || own.has(form) || !/^(one|two|few|many)$/.test(form)) put(message.tree, path, unit);
  }
  return firsts.map((first) => {
    const { key, source, keyOffset, note, untranslatable } = first;
    const message = joined.get(key);
    if (!message) return first;
    const parameters: DeclaredParameters = { kind: "conversions", text: key };
    return {
      key,
      source,
      keyOffset,
      spans: message.spans,
      note,
      untranslatable,
      parameters,
      ...variedContent(key, message.tree),
    };
  });
}

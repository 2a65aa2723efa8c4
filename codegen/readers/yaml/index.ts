/** YAML, with or without a locale at its root. Every scalar is text, so `no` and `2.10` stay as written. */
import { isAlias, isMap, isScalar, type ParsedNode, type Scalar } from "yaml";
import { limits } from "../../common/limits.js";
import { readEntryObjects } from "../data/entry-objects.js";
import { isGoCatalog } from "../data/go-entries.js";
import { nestedCatalogs, rootLocales } from "../data/nested.js";
import { type Data, type Member, membersOf } from "../data/tree.js";
import type { RawContents, Span } from "../raw.js";
import { checkDepth, entrySpan, type OpenFile, ReadError, skipFile } from "../reader.js";
import { parseYaml } from "./documents.js";

/** What a message costs besides its text. */
const leastMessageCharacters = 50;

function scalarData({ value, type, range }: Scalar.Parsed, texts: ReadonlyMap<number, string>): Data {
  const text = texts.get(range[0]) ?? String(value ?? "");
  const [start] = range;
  if (type !== "PLAIN") return { type: "scalar", text, offset: start + 1, start };
  if (/^(~|null|Null|NULL)$/.test(text)) return { type: "scalar", text: "", offset: start, start };
  return { type: "scalar", text, offset: start, start, target: /^:["']?(\w+(\.\w+)+)["']?$/.exec(text)?.[1] };
}

/** `Seat #{n}` and `color: #fff` lose their end to a comment. */
function warnIfCut({ type, range: [, end] }: Scalar.Parsed, file: OpenFile): void {
  const gap = /^ ?(?=#[^\s#])/.exec(file.source.text.slice(end, end + 3));
  if (type !== "PLAIN" || !gap) return;
  const advice = "YAML reads this as a comment. Put the text in quotes, or a space after '#'.";
  file.warn("unsupported-construct", advice, end + gap[0].length);
}

function toData(root: ParsedNode, texts: ReadonlyMap<number, string>, file: OpenFile): Data {
  const anchors = new Map<string, Data>();
  let characters = 0;

  /** An alias shares its data, but every value in it becomes a message again. */
  function charge(data: Data, depth: number, offset: number): Data {
    checkDepth(depth, offset);
    characters += leastMessageCharacters + (data.type === "scalar" ? data.text.length : 0);
    if (characters > limits.aliasCharacters) {
      throw new ReadError(
        `Aliases may add at most ${limits.aliasCharacters} characters. Write fewer.`,
        offset,
      );
    }
    for (const { value } of membersOf(data)) charge(value, depth + 1, offset);
    return data;
  }

  /** A block's range runs on over the line breaks after it. */
  function spanOf({ range: [start, last] }: ParsedNode): Span {
    let end = last;
    while (end > start && /\s/.test(file.source.text.charAt(end - 1))) end--;
    return { start, end };
  }

  function convert(node: ParsedNode | null, depth: number, fallbackOffset: number): Data {
    if (!node) return { type: "scalar", text: "", offset: fallbackOffset, start: fallbackOffset };
    const [offset] = node.range;
    if (isAlias(node)) {
      const data = anchors.get(node.source);
      if (!data)
        throw new ReadError(`Define &${node.source} before this alias, or put the text in quotes.`, offset);
      return charge(data, depth, offset);
    }
    let data: Data;
    if (isScalar(node)) {
      data = scalarData(node, texts);
      warnIfCut(node, file);
    } else {
      checkDepth(depth + 1, offset);
      const members = isMap(node)
        ? merged(node.items.map(({ key, value }) => toMember(key, value, depth + 1, node.flow)))
        : node.items.map((item, index) => {
            const value = convert(item as ParsedNode, depth + 1, offset);
            const span = entrySpan(spanOf(item as ParsedNode));
            return { key: { text: String(index), offset: value.offset, span }, value };
          });
      data = { type: isMap(node) ? "object" : "array", offset, members };
    }
    if (node.anchor) anchors.set(node.anchor, data);
    return data;
  }

  function toMember(
    keyNode: ParsedNode,
    valueNode: ParsedNode | null,
    depth: number,
    isFlow = false,
  ): Member {
    const key = convert(keyNode, depth, 0);
    // `title: {name}` is an object to YAML.
    if (key.type !== "scalar" || (isFlow && !valueNode)) {
      throw new ReadError("Put a text that starts with '{' in quotes.", key.offset);
    }
    const text = isScalar(keyNode) ? String(keyNode.value) : key.text;
    // Ruby writes a symbol with a colon before it.
    const name = isScalar(keyNode) && keyNode.type === "PLAIN" ? text.replace(/^:(?=\w)/, "") : text;
    const keySpan = spanOf(keyNode);
    const span = entrySpan({ start: keySpan.start, end: spanOf(valueNode ?? keyNode).end }, keySpan);
    return { key: { text: name, offset: keySpan.start, span }, value: convert(valueNode, depth, key.offset) };
  }

  return convert(root, 0, 0);
}

/** Expands `<<`. An object's own keys win, then those of the earlier source. */
function merged(members: Member[]): Member[] {
  const isMerge = ({ key, value }: Member): boolean => key.text === "<<" && value.type !== "scalar";
  const result = members.filter((member) => !isMerge(member));
  const keys = new Set(result.map(({ key }) => key.text));
  for (const { value } of members.filter(isMerge)) {
    const sources = value.type === "array" ? value.members.map((member) => member.value) : [value];
    for (const member of sources.flatMap(membersOf)) {
      if (!keys.has(member.key.text)) result.push(member);
      keys.add(member.key.text);
    }
  }
  return result;
}

export function read(file: OpenFile): RawContents {
  const { documents, texts } = parseYaml(file.source.text);
  const roots = documents.flatMap(({ errors: [error], contents }) => {
    if (error?.code === "RESOURCE_EXHAUSTION") checkDepth(Number.POSITIVE_INFINITY, error.pos[0]);
    if (error) throw new ReadError(`This is not valid YAML. ${error.message}.`, error.pos[0]);
    const root = contents && toData(contents, texts, file);
    return !root || (root.type === "scalar" && root.text === "") ? [] : [root];
  });
  const [only] = roots.length === 1 ? roots : [];
  const entries = only?.type === "array" && readEntryObjects(file, only);
  if (entries) return entries;
  if (roots.some((root) => root.type !== "object" && !isGoCatalog(file, membersOf(root))))
    return skipFile(file, "It holds no mapping of keys to messages.");
  const isRails = roots.some((root) => rootLocales(file, membersOf(root)));
  return {
    catalogs: roots.flatMap((root) => nestedCatalogs(file, root)),
    usual: isRails ? "rails" : undefined,
  };
}

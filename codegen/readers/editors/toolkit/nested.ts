/** Inserts entries in a file of objects, as JSON and YAML are, and moves them from one object to another. */
import { groupBy } from "../../../common/group-by.js";
import { type Splice, spliced } from "../../../common/splice.js";
import { textFields } from "../../data/tree.js";
import type { EditedFile, Editor, MovedEntry, NewMessage, Position } from "../../editor.js";
import type { EntrySpan, Holder, Span } from "../../raw.js";
import {
  chainOf,
  holderFor,
  identityOf,
  type Members,
  membersIn,
  spellsKey,
  type Written,
} from "../../written.js";
import { baseEditor, checkKeys, refuse } from "./base.js";
import { cuts, isBracketed } from "./cut.js";
import type { KeyWriter } from "./key-writer.js";
import { indentAt, indentUnit, isInline, type Layout, matchAt, Siblings } from "./lines.js";

/** How the entries at one place in a file are laid out. */
export interface Shape {
  /** The entry beside them, whose style they take. */
  readonly model: EntrySpan | undefined;
  readonly hasBraces: boolean;
  /** What follows a colon, and a comma within a line. */
  readonly space: string;
  /** What starts an entry that is `depth` objects further in. */
  breakTo(depth: number): string;
}

export interface NestedStyle extends Layout {
  /** Matches the keys that no message can have. */
  readonly reserved?: RegExp;
  /** Dots in a key never make objects. */
  readonly isFlat?: boolean;
  nameOf(name: string, shape: Shape): string;
  textOf(text: string, shape: Shape): string;
  /** Adds entries to a file that has none. */
  first(write: (shape: Shape) => string[]): Splice[];
}

/** An entry that is yet to be written. */
interface Pending {
  /** Its key, from the object that it is being put in. */
  readonly name: string;
  readonly isNested: boolean;
  write(name: string, shape: Shape, depth: number): string;
}

/** The shape of entries on lines of their own. */
export const blockShape = (indent: string, unit: string, hasBraces: boolean): Shape => ({
  model: undefined,
  hasBraces,
  space: " ",
  breakTo: (depth) => `\n${indent}${unit.repeat(depth)}`,
});

export function shapeBeside(sibling: Written): Shape {
  const {
    source: { text },
    span,
  } = sibling;
  const hasBraces = isBracketed(text, span);
  if (isInline(text, span)) {
    const space = matchAt(":\\S", text, span.keyEnd) ? "" : " ";
    return { model: span, hasBraces, space, breakTo: () => space };
  }
  const chain = chainOf(sibling);
  const step =
    chain.map(({ source, span: { start } }) => indentAt(source.text, start)).findLast(Boolean) ??
    indentUnit(text, chain.at(-1)?.span.start);
  return { ...blockShape(indentAt(text, span.start), step, hasBraces), model: span };
}

const joined = (entries: readonly string[], shape: Shape, depth: number): string =>
  entries.join((shape.hasBraces ? "," : "") + shape.breakTo(depth));

function objectOf(name: string, members: readonly string[], shape: Shape, depth: number): string {
  const inside = shape.breakTo(depth + 1) + joined(members, shape, depth + 1);
  return shape.hasBraces ? `${name}:${shape.space}{${inside}${shape.breakTo(depth)}}` : `${name}:${inside}`;
}

/** The entries, inside the objects that their keys still lack. No object gets an empty name, or one that is taken. */
function nestedIn(
  pending: readonly Pending[],
  shape: Shape,
  nameOf: (name: string) => string,
  isTaken: (name: string) => boolean,
  depth = 0,
): string[] {
  const names = new Set(pending.map(({ name }) => name));
  const groups = groupBy(pending, (one): string | Pending => {
    const [first = "", ...rest] = one.name.split(".");
    const nests = one.isNested && rest.length > 0 && ![first, ...rest].includes("");
    return nests && !names.has(first) && !isTaken(first) ? first : one;
  });
  return [...groups].map(([group, members]) => {
    if (typeof group !== "string") return group.write(group.name, shape, depth);
    const inner = members.map((one) => ({ ...one, name: one.name.slice(group.length + 1) }));
    return objectOf(
      nameOf(group),
      nestedIn(inner, shape, nameOf, () => false, depth + 1),
      shape,
      depth,
    );
  });
}

const prefixOf = (holder: Holder | undefined): string => (holder ? `${holder.key}.` : "");

/** Whether it is a key with its value, and not a module's declaration or a list's item that has an `id`. */
const isProperty = ({ source, span }: Written): boolean =>
  span.start === span.keyStart && matchAt("\\s*=", source.text, span.keyEnd) === undefined;

/** A name before a colon, in any quotes. */
const nameSpelling = /(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'{,:]+))\s*:/g;

const namesIn = (text: string): Set<string | undefined> =>
  new Set([...text.matchAll(nameSpelling)].map(([, double, single, bare]) => double ?? single ?? bare));

/** One object of a file. */
interface Level {
  readonly siblings: Siblings;
  isTaken(name: string): boolean;
}

class NestedWriter {
  private readonly members: Members;
  private readonly levels = new Map<string | undefined, Level>();
  /** Where every message is an object with a note, as in a browser extension, the field that holds the text. */
  private readonly field: string | undefined;

  constructor(
    private readonly file: EditedFile,
    private readonly keys: KeyWriter,
    private readonly style: NestedStyle,
  ) {
    this.members = membersIn(file.catalog);
    const fieldOf = ({ source, span }: Written): string | undefined => {
      const tail = source.text.slice(span.keyEnd, span.end);
      const names = /^\s*:(\s*\{|[ \t]*\n)/.test(tail) ? namesIn(tail) : undefined;
      return textFields.find((field) => names?.has(field));
    };
    const [first] = file.catalog;
    this.field = first && !style.isFlat && file.catalog.every(fieldOf) ? fieldOf(first) : undefined;
  }

  insert(messages: readonly NewMessage[], position: Position | undefined): Splice[] {
    const { file, style } = this;
    checkKeys(file, messages, style.reserved);
    // The end of a YAML block is also the end of those around it, so the innermost gets its entries first.
    const byHolder = [...groupBy(messages, ({ key }) => holderFor(key, this.members))].sort(
      ([a], [b]) => prefixOf(b).length - prefixOf(a).length,
    );
    return byHolder.flatMap(([holder, own]) => {
      const { siblings, isTaken } = this.levelOf(holder);
      for (const { key } of own) if (siblings.has(key)) refuse(file, `It has '${key}' already.`);
      const pending = own.map((message) => this.pendingOf(message, holder));
      const write = (shape: Shape): string[] =>
        nestedIn(pending, shape, (name) => style.nameOf(name, shape), isTaken);
      if (file.catalog.length === 0) return style.first(write);
      const place = siblings.placeFor(position);
      if (!place || !isProperty(place.entry))
        return refuse(file, `It has no object that '${own[0]?.key}' can be added to. Add it by hand.`);
      const shape = shapeBeside(place.entry);
      return siblings.insert(place, write(shape), shape.space);
    });
  }

  /** The entries go to the end of the object, or in the place of an object that they leave empty there. */
  move(
    moved: readonly MovedEntry[],
    holder: Holder | undefined,
    gone: readonly Span[],
  ): Splice[] | undefined {
    const { text } = this.file.source;
    const { siblings, isTaken } = this.levelOf(holder);
    const { members } = siblings;
    if (members.length === 0 || moved.some(({ written: { span } }) => span.start !== span.keyStart))
      return undefined;
    const emptied = members.findLast(({ span }) =>
      gone.some(({ start, end }) => start === span.start && end === span.end),
    );
    const sibling = emptied
      ? undefined
      : members.findLast(({ span }) => !gone.some(({ start }) => start === span.start));
    const last = emptied ?? sibling ?? (members.at(-1) as Written);
    const shape = shapeBeside(last);
    const pending = moved.map(
      ({ written: { span }, key, tail }): Pending => ({
        name: key.slice(prefixOf(holder).length),
        isNested: true,
        write: (name, _, depth) => {
          const lineStart = new RegExp(`\n${indentAt(text, span.start)}(?=.)`, "g");
          const indented = isInline(text, last.span)
            ? tail
            : tail.replace(lineStart, () => shape.breakTo(depth));
          // The shorthand `{ title }` has no tail, and its key names a constant.
          return this.keys.like(name, span) + (indented || `: ${text.slice(span.start, span.end)}`);
        },
      }),
    );
    const entries = nestedIn(pending, shape, (name) => this.keys.like(name, last.span), isTaken);
    const others = gone.filter(({ start }) => sibling || start < last.span.start || start >= last.span.end);
    const removed = cuts(text, others, true);
    return [
      ...removed,
      ...(sibling
        ? siblings.after(sibling.span, entries, shape.space, false, removed)
        : [{ ...last.span, text: joined(entries, shape, 0) }]),
    ];
  }

  private pendingOf({ key, text, isNested }: NewMessage, holder: Holder | undefined): Pending {
    const { style, field } = this;
    const entryOf = (name: string, shape: Shape): string =>
      `${style.nameOf(name, shape)}:${shape.space}${style.textOf(text, shape)}`;
    const hasObjects = this.members.size > 1;
    return {
      name: key.slice(prefixOf(holder).length),
      isNested: !style.isFlat && (isNested ?? hasObjects),
      write: (name, shape, depth) =>
        field
          ? objectOf(style.nameOf(name, shape), [entryOf(field, shape)], shape, depth)
          : entryOf(name, shape),
    };
  }

  private levelOf(holder: Holder | undefined): Level {
    const { path, text } = this.file.source;
    const identity = holder && identityOf(holder);
    const known = this.levels.get(identity);
    if (known) return known;
    const own = (this.members.get(holder?.key) ?? []).filter(
      (one) =>
        one.source.path === path && spellsKey(one) && (one.holder && identityOf(one.holder)) === identity,
    );
    const siblings = new Siblings(text, this.style, own);
    // What is no message, such as an empty object, has a name too.
    const unread = namesIn(
      spliced(
        text,
        own.map(({ span }) => ({ ...span, text: " " })),
        holder?.span,
      ),
    );
    const level = {
      siblings,
      isTaken: (name: string) => siblings.has(prefixOf(holder) + name) || unread.has(name),
    };
    this.levels.set(identity, level);
    return level;
  }
}

export function nestedEditor(file: EditedFile, keys: KeyWriter, style: NestedStyle): Editor {
  let known: NestedWriter | undefined;
  const writer = (): NestedWriter => (known ??= new NestedWriter(file, keys, style));
  return {
    ...baseEditor(file, keys, true),
    insert: (messages, position) => writer().insert(messages, position),
    move: (moved, holder, gone) => writer().move(moved, holder, gone),
  };
}

/** The arguments that a trusted text reads, to which another text is then held. */
import type { Message } from "../tree/message.js";
import { type ArgumentUse, usesOf } from "../tree/uses.js";
import type { Holding } from "./fit.js";
import {
  anything,
  chosenKeys,
  isDurationFormat,
  plain,
  type Sort,
  sortsOfKeys,
  sortsOfPart,
  specifierOf,
} from "./sorts.js";

/** By name or index. A list's items are `[]`. */
export type Fields = Readonly<Record<string, Parameter>>;

/** One argument, or one field of it. Generated code writes these out, so a member's meaning never changes. */
export interface Parameter extends Holding {
  readonly fields?: Fields;
  /** A Handlebars template tests it with `if`, for which another text has `cond`. */
  readonly isCondition?: boolean;
  /** The formats under which an HTML template prints it only as it is. `""` stands for a bare placeholder. */
  readonly unescaped?: readonly string[];
}

export function parameterAt(fields: Fields, path: readonly string[]): Parameter | undefined {
  let found: Parameter | undefined = { sorts: [], fields };
  for (const step of path)
    found = found?.fields && Object.hasOwn(found.fields, step) ? found.fields[step] : undefined;
  return found;
}

/** A bare `{}` shows what picked its branch, and a position is the list's own. Neither reads an argument. */
export const argumentUses = (message: Message): ArgumentUse[] =>
  usesOf(message).filter(
    ({ path, part, isEcho }) =>
      !path.includes("[#]") && !(isEcho && part.type === "value" && part.format.type === "bare"),
  );

type Draft = { -readonly [Name in keyof Required<Holding>]: Required<Holding>[Name] } & {
  fields?: Record<string, Draft>;
};

const newDraft = (): Draft => ({
  sorts: anything,
  isBare: true,
  isNullable: true,
  isDuration: false,
  keys: [],
  isClosed: false,
  specifiers: [],
});

function narrow(draft: Draft, sorts: readonly Sort[], isBare = false): void {
  draft.sorts = draft.sorts.filter((sort) => sorts.includes(sort));
  draft.isBare &&= isBare;
}

function addKeys(draft: Draft, keys: readonly string[], isClosed: boolean, rest: readonly Sort[]): void {
  if (draft.isClosed) draft.keys = draft.keys.filter((key) => !isClosed || keys.includes(key));
  else draft.keys = isClosed ? keys : [...draft.keys, ...keys];
  draft.isClosed ||= isClosed;
  narrow(draft, [...sortsOfKeys(draft.keys), ...(isClosed ? [] : rest)]);
}

function addUse(draft: Draft, part: ArgumentUse["part"]): void {
  narrow(draft, sortsOfPart(part, new Map()), part.type === "value" && part.format.type === "bare");
  if (part.type === "value") {
    draft.specifiers = [...draft.specifiers, specifierOf(part.format)];
    draft.isDuration ||= isDurationFormat(part.format);
  } else if (part.type === "select") {
    const keys = [...part.branches.keys()].filter((key) => key !== "other");
    addKeys(draft, keys, !part.branches.has("other"), []);
  } else if (part.type === "test" && part.by === "choose")
    addKeys(draft, chosenKeys(part), part.forms.length === part.keys.length, plain);
}

/** `nameOf` gives the one spelling of a step's name. */
export function fieldsOf(message: Message, nameOf: (step: string) => string): Fields {
  const root = newDraft();
  const read: Draft[] = [];
  for (const { path, optional, part } of argumentUses(message)) {
    let draft = root;
    for (const [index, step] of path.entries()) {
      narrow(draft, step === "[]" ? ["array"] : ["array", "object"]);
      const fields: Record<string, Draft> = draft.fields ?? Object.create(null);
      draft.fields = fields;
      draft = fields[nameOf(step)] ?? newDraft();
      fields[nameOf(step)] = draft;
      draft.isNullable &&= optional.includes(index + 1);
    }
    if (part.type === "test" && part.by === "isnull") continue;
    addUse(draft, part);
    read.push(draft);
  }
  // As in an accessor, a bare placeholder counts as one for no date, so that another text may select by it.
  for (const draft of read) if (draft.isBare) narrow(draft, plain, true);
  return root.fields ?? {};
}

/** What the text and rich renderers share: reading an argument, and following it into a branch. */
import { FormatError } from "../error.js";
import { pathName } from "../syntax/reference.js";
import type { Format, ListPart, Message, Placeholder, ValuePart } from "../tree/message.js";
import { childrenOf } from "../tree/walk.js";
import type { Context } from "../values/context.js";
import { countOf, itemsOf, listLocale } from "../values/list.js";
import { padded } from "../values/pad.js";
import { lessOffset } from "../values/plural.js";
import type { Printer } from "../values/printer.js";
import { reject } from "../values/printer.js";
import { type ChoicePart, pickerFor } from "./choice.js";
import type { Engine } from "./engine.js";

/** `count` is what `#` stands for, and `current` what `{}` does. */
export type Render<Out> = (args: unknown, context: Context, count?: unknown, current?: unknown) => Out;

export type RenderValue<Out> = (
  value: unknown,
  args: unknown,
  context: Context,
  count: unknown,
  current: unknown,
) => Out;

export interface Source {
  readonly template: string;
  readonly engine: Engine;
  /** How errors name `{}`. */
  readonly currentName?: string;
}

export const nameOf = ({ path }: Placeholder, source: Source): string =>
  pathName(path) || (source.currentName ?? "");

/** A value is padded before it is escaped, so that a column lines up where it is shown. */
export function printerOf({ format, width }: ValuePart, { printer, escape: escaping }: Engine): Printer {
  const print = width ? padded(printer(format), width) : printer(format);
  return escaping?.apply(print) ?? print;
}

/** The innermost placeholder gives an error its place. */
export const placed = (error: unknown, template: string, index: number): unknown =>
  error instanceof FormatError && !error.template ? Object.assign(error, { template, index }) : error;

/** Reads the placeholder's argument for `render`, and gives any error the placeholder's place. */
export function withArgument<Out>(
  { path, start, end, format }: Placeholder & { readonly format?: Format },
  { template, engine: { read, missing } }: Source,
  render: RenderValue<Out>,
  fromText: (text: string) => Out,
): Render<Out> {
  const isOwnFormat = format?.type === "named" && !format.isBuiltIn && path.length > 0;
  return (args, context, count, current) => {
    try {
      let value = path.length > 0 ? args : current;
      for (let step = 0; step < path.length; step++) value = read(value, path[step] as string);
      if (value === undefined) {
        if (missing) return fromText(missing(pathName(path), template.slice(start, end)));
        // A format of the user's may take `undefined`, which is not the same as leaving the argument out.
        if (isOwnFormat && !((path.at(-1) as string) in Object(path.slice(0, -1).reduce(read, args))))
          reject(value, pathName(path), "a value");
      }
      return render(value, args, context, count, current);
    } catch (error) {
      throw placed(error, template, start);
    }
  };
}

type Compile<Out> = (branch: Message, source: Source) => Render<Out>;

/** `printList`, or its twin for rich text. */
type JoinList<Out> = (items: readonly unknown[], locale: string, forms: ((item: unknown) => Out)[]) => Out;

/** A placeholder that has branches. */
export function renderBlock<Out>(
  part: ListPart | ChoicePart,
  source: Source,
  compile: Compile<Out>,
  joinList: JoinList<Out>,
): RenderValue<Out> {
  if (part.type !== "list") return renderChoice(part, source, compile);
  const name = nameOf(part, source);
  const forms = part.forms.map((form) => compile(form, { ...source, currentName: `${name}[]` }));
  return (value, args, context, count) =>
    joinList(
      itemsOf(value, name),
      listLocale(context, context.catalog ?? context.tags[0]),
      forms.map((form) => (item) => form(args, context, count, item)),
    );
}

function renderChoice<Out>(part: ChoicePart, source: Source, compile: Compile<Out>): RenderValue<Out> {
  const name = nameOf(part, source);
  const pick = pickerFor(part, name);
  const inner = part.type === "forms" ? { ...source, currentName: name } : source;
  const branches = childrenOf(part).map((branch) => compile(branch, inner));
  const nothing = compile([], source);
  const isForms = part.type === "forms";
  const offset = part.type === "plural" ? part.offset : undefined;
  return (value, args, context, count, current) =>
    value === null
      ? nothing(args, context)
      : (branches[pick(value, context)] as Render<Out>)(
          args,
          context,
          offset === undefined ? count : offset ? lessOffset(value, offset) : value,
          isForms ? countOf(value, name) : current,
        );
}

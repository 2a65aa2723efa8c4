/** What a placeholder reads: `total`, `0` or `order.lines[0].sku`. */
import type { Placeholder } from "../tree/message.js";
import type { Containing, Digit, Invisible, IsDigits, Skip, Space } from "./strings.js";

const reference = /^[^\s{}[\],:.'"]+(\.[^\s{}[\],:.'"]+|\[\d+\])*$/;

/** Matches every text but a name that stands for itself. `007` is a name, but stands for `7`. */
export type NotSimple = NotName | Containing<Invisible> | `0${Digit}${string}`;
type NotName = "" | Containing<Space | "{" | "}" | "[" | "]" | "," | ":" | "." | "'" | '"'>;

/** The steps of a path, or `undefined` if the text is none. As in .NET, `{00}` is `{0}`. */
export function toPath(text: string): string[] | undefined {
  if (/^[a-z]\w*$/i.test(text)) return [text];
  return reference.test(text)
    ? text.split(/[.[\]]+/).flatMap((step) => (isIndex(step) ? step.replace(/^0+\B/, "") : step || []))
    : undefined;
}

/** What a placeholder's name reads. It may start from a list's item, and have steps that end in `?`. */
export function toReference(name: string): Pick<Placeholder, "path" | "optional"> | undefined {
  const isField = name[0] === ".";
  const steps = toPath(isField ? name.slice(1) : name);
  if (!steps) return undefined;
  if (isField) steps.unshift("[]");
  let optional: number[] | undefined;
  for (let length = 1; length < steps.length; length++) {
    const [, step] = /^(.+)\?$/s.exec(steps[length - 1] as string) ?? [];
    if (!step) continue;
    steps[length - 1] = step;
    optional ??= [];
    optional.push(length);
  }
  return { path: name === ".#" ? ["[#]"] : steps, optional };
}

/** The steps joined by dots, with a space before each that may be absent, or `undefined`. */
export type ToReference<Text extends string> = Text extends NotSimple
  ? Text extends ".#"
    ? "[#]"
    : MarkOptional<Text extends `.${infer Field}` ? JoinSteps<Field, "[]."> : JoinSteps<Text, "">>
  : Text;

type MarkOptional<Path, Done extends string = ""> = Path extends `${infer Step}.${infer Rest}`
  ? MarkOptional<
      Rest,
      `${Done}${Step extends "?" ? Step : Step extends `${infer Name}?` ? ` ${Name}` : Step}.`
    >
  : Path extends string
    ? `${Done}${Path}`
    : undefined;

type JoinSteps<Text extends string, Path extends string> = Text extends `${infer Step}.${infer Rest}`
  ? IndexedStep<Step> extends infer Steps extends string
    ? JoinSteps<Rest, `${Path}${Steps}.`>
    : undefined
  : IndexedStep<Text> extends infer Steps extends string
    ? `${Path}${Steps}`
    : undefined;

type IndexedStep<Text extends string> = Text extends `${infer Name}[${infer Indexes}`
  ? Name extends NotName
    ? undefined
    : JoinIndexes<`[${Indexes}`, Unpadded<Name>>
  : Text extends NotName
    ? undefined
    : Unpadded<Text>;

type JoinIndexes<Text extends string, Path extends string> = Text extends ""
  ? Path
  : Text extends `[${infer Index}]${infer Rest}`
    ? IsDigits<Index> extends true
      ? JoinIndexes<Rest, `${Path}.${Unpadded<Index>}`>
      : undefined
    : undefined;

type Unpadded<Step extends string> =
  IsDigits<Step> extends true ? (Skip<Step, "0"> extends "" ? "0" : Skip<Step, "0">) : Step;

export const isIndex = (step: string): boolean => /^\d+$/.test(step);

/** A path as it is written. */
export function pathName(path: readonly string[]): string {
  return path.reduce(
    (name, step) =>
      step[0] === "["
        ? name + step
        : name && isIndex(step)
          ? `${name}[${step}]`
          : name
            ? `${name}.${step}`
            : step,
    "",
  );
}

/** The sorts of value that an argument can hold, and those that each placeholder takes. */
import type { Format, Part, Placeholder, TestPart } from "../tree/message.js";

/** `numeral` is a string of digits. */
export type Sort = "string" | "numeral" | "number" | "bigint" | "boolean" | "Date" | "array" | "object";

/** What an accessor's bare placeholder takes. It leaves out `Date`, so that a plain message brings in no date code. */
export const plain: readonly Sort[] = ["string", "numeral", "number", "bigint", "boolean"];
export const anyScalar: readonly Sort[] = ["string", "numeral", "number", "bigint", "boolean", "Date"];
export const numeric: readonly Sort[] = ["numeral", "number", "bigint"];
export const count: readonly Sort[] = ["number", "bigint"];
// biome-ignore format: a list
export const anything: readonly Sort[] = ["string", "numeral", "number", "bigint", "boolean", "Date", "array", "object"];

export const sortsByKind: Readonly<Record<"value" | "number" | "date" | "either" | "list", readonly Sort[]>> =
  {
    value: anyScalar,
    number: numeric,
    date: ["Date"],
    either: ["numeral", "number", "bigint", "Date"],
    list: ["array"],
  };

/** What each of the user's own formats takes, as far as that is known. */
export type FormatSorts = Pick<ReadonlyMap<string, { readonly takes: readonly Sort[] }>, "get">;

export type PlaceholderPart<Extra = never> = Extract<Part<Extra>, Placeholder>;

function sortsOfFormat(format: Format, formats: FormatSorts): readonly Sort[] {
  switch (format.type) {
    case "bare":
      return anyScalar;
    case "pattern":
      return sortsByKind[format.kind];
    case "named": {
      if (format.isBuiltIn) {
        if (format.name === "plain") return numeric;
        if (format.name === "relative") return ["Date"];
        if (format.name === "duration") return [];
        return /^(upper|lower|capitalize)$/.test(format.name)
          ? ["string", "numeral"]
          : ["string", ...numeric];
      }
      const takes = formats.get(format.name)?.takes ?? anything;
      return takes.includes("string") ? [...takes, "numeral"] : takes;
    }
    default:
      return format.type === "intl-date" ? ["Date"] : numeric;
  }
}

/** The sorts of value that a placeholder of the template language can print or choose by. */
export function sortsOfPart(part: PlaceholderPart, formats: FormatSorts): readonly Sort[] {
  switch (part.type) {
    case "value":
      return sortsOfFormat(part.format, formats);
    case "plural":
      return count;
    case "forms":
      if (part.also === "boolean") return [...count, "boolean", ...(part.orPattern ? sortsByKind.date : [])];
      return part.also ? [...count, "array"] : count;
    case "test":
      return part.by === "isnull" ? anything : part.by === "compare" ? count : plain;
    case "list":
      return ["array"];
    default:
      return plain;
  }
}

export const specifierOf = (format: Format): string =>
  format.type === "pattern" ? format.pattern : format.type === "named" ? format.name : "";

export const isOwnFormat = (format: Format): boolean => format.type === "named" && !format.isBuiltIn;

export const isDurationFormat = (format: Format): boolean =>
  format.type === "named" && format.isBuiltIn && format.name === "duration";

/** Whether the key is the digits that some number prints. */
export const isNumberKey = (key: string): boolean => `${Number(key)}` === key && Number.isFinite(Number(key));

/** The sorts that can match one of a select's keys. */
export const sortsOfKeys = (keys: readonly string[]): Sort[] => [
  "string",
  "numeral",
  ...(keys.some((key) => key === "true" || key === "false") ? (["boolean"] as const) : []),
  ...(keys.some(isNumberKey) ? count : []),
];

/** The keys of `choose` as a select has them. */
export const chosenKeys = ({ keys }: TestPart<unknown>): string[] =>
  keys.flatMap((key) => (/^null$/i.test(key) ? [] : /^(true|false)$/i.test(key) ? key.toLowerCase() : key));

/** What the report's page is given. All of it is JSON. */
import type { Packed } from "./packed.js";

/** `value` is for a bare placeholder, which prints a number as one. `count` is what a plural takes. */
export type ScalarKind = "text" | "value" | "number" | "integer" | "count" | "date" | "duration" | "boolean";

/** What an argument's input is like. */
export type Input =
  | { readonly kind: ScalarKind }
  | { readonly kind: "choice"; readonly keys: readonly string[]; readonly isClosed: boolean }
  | { readonly kind: "list"; readonly item: Field }
  | { readonly kind: "object"; readonly fields: readonly Field[] };

export type Field = Input & { readonly name: string; readonly isOptional: boolean };

/** `inherited` is from a parent locale, and `exempt` needs no translation. The last two fall back. */
export type Status = "own" | "inherited" | "exempt" | "missing" | "faulty";

/** In a variant, a placeholder's name stands between these two characters, which Unicode reserves for annotations. */
export const [nameStart, nameEnd] = ["\ufff9", "\ufffb"];

export interface MessageData {
  readonly key: string;
  readonly bundle: number;
  readonly note?: string | undefined;
  readonly isHtml?: true | undefined;
  readonly fields?: readonly Field[] | undefined;
  /** By locale: what its file says, if anything. */
  readonly texts: readonly (string | null)[];
  /** By locale, where it differs from the text: the text without its syntax, with a line for each variant. */
  readonly variants?: Readonly<Record<number, string>> | undefined;
  /** By locale: the position in `files` of the file that has the message or lacks it, or -1 if there is no such file. */
  readonly files: readonly number[];
  /** By locale: the message's line in that file, or 0 if the file lacks it. */
  readonly lines: readonly number[];
  /** By locale, where it is not `own`: its status, and the locale whose text it prints. */
  readonly gaps: Readonly<Record<number, readonly [status: Status, from: number]>>;
  /** The position of the function that prints it. With none, it prints as it is written. */
  readonly printer?: number | undefined;
}

export interface FindingData {
  readonly code: string;
  readonly isError: boolean;
  readonly text: string;
  /** `file:line:column`. */
  readonly place: string;
  readonly excerpt: string;
  readonly key?: string | undefined;
  readonly locale?: string | undefined;
  /** The position of its message, if the base has that. */
  readonly message?: number | undefined;
}

export interface ReportData {
  /** The base comes first. */
  readonly locales: readonly string[];
  readonly bundles: readonly string[];
  readonly messages: readonly MessageData[];
  readonly findings: Packed<FindingData>;
  /** The resource files, by their paths from the project's folder. */
  readonly files: readonly string[];
  /** The way to each of the config's formats from its module. They are not run here. */
  readonly formats: readonly (readonly string[])[];
}

/** The report's data, with the means to print its messages. */
import * as runtime from "../../../src/runtime.js";
import { groupBy } from "../../common/group-by.js";
import type { FindingData, MessageData, ReportData, Status } from "../data.js";
import { unpack } from "../packed.js";

type Printer = (args: unknown, options: { locale: string }) => string;

/** What the generator compiled for this report. */
export type Compiled = (helpers: typeof runtime, formats: object) => Printer[];

export interface Model extends Omit<ReportData, "findings"> {
  readonly findings: readonly FindingData[];
  /** The name that links know a message by: `bundle:key`. */
  nameOf(message: number): string;
  print(message: MessageData, locale: number, args: unknown): string;
  findingsOf(message: number): readonly FindingData[];
}

/** The app's own formats are code that a report does not hold, so each prints its value as it is, or its block. */
function standIns(paths: ReportData["formats"]): object {
  const formats: Record<string, unknown> = {};
  const asItIs = (...values: unknown[]): string => {
    const call = values.at(-1) as { hash?: object; fn?(): string } | null | undefined;
    return call?.fn?.() ?? `${(values.length === 1 && call?.hash ? undefined : values[0]) ?? ""}`;
  };
  for (const [first = "", second] of paths)
    formats[first] = second === undefined ? asItIs : { ...(formats[first] as object), [second]: asItIs };
  return formats;
}

export function modelOf(data: ReportData, compiled: Compiled): Model {
  const printers = compiled(runtime, standIns(data.formats));
  const findings = unpack(data.findings);
  const byMessage = groupBy(findings, ({ message = -1 }) => message);
  return {
    ...data,
    findings,
    nameOf: (message) =>
      `${data.bundles[data.messages[message]?.bundle ?? 0]}:${data.messages[message]?.key}`,
    print: (message, locale, args) =>
      printers[message.printer ?? -1]?.(args, { locale: data.locales[locale] ?? "" }) ??
      message.texts[sourceOf(message, locale)] ??
      "",
    findingsOf: (message) => byMessage.get(message) ?? [],
  };
}

export const statusOf = ({ gaps }: MessageData, locale: number): Status => gaps[locale]?.[0] ?? "own";

/** The locale whose text is printed. */
export const sourceOf = ({ gaps }: MessageData, locale: number): number => gaps[locale]?.[1] ?? locale;

export const fallsBack = (message: MessageData, locale: number): boolean =>
  /missing|faulty/.test(statusOf(message, locale));

const languages = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

export const languageName = (locale: string): string => languages.of(locale.replace(/-[a-z]-.*/i, "")) ?? "";

/** A `Date`, or one of Temporal's. They go by their tags, which hold in any realm and for any polyfill. */
import { reject } from "../printer.js";

export const isDate = (value: unknown): boolean =>
  // The first tests spare the commonest values the slow one.
  value instanceof Date ||
  (typeof value === "object" && / Date]|\.(Instant|Zoned|Plain[DT])/.test({}.toString.call(value)));

/** As much of a date as is read. A plain one has none of the first two. */
export interface Dated {
  getTime?(): number;
  readonly epochMilliseconds?: number;
  readonly timeZoneId?: string;
  readonly offsetNanoseconds?: number;
}

/** `time` is in milliseconds since 1970. A plain date or time has its ISO text too, and is read as UTC. */
export function momentOf(value: unknown, name: string): [time: number, plain?: string | undefined] {
  const instant = isDate(value) ? ((value as Dated).getTime?.() ?? (value as Dated).epochMilliseconds) : NaN;
  const plain = instant === undefined ? `${value}`.split("[")[0] : undefined;
  const time = instant ?? Date.parse(`${plain}`.replace(/^(?=..:)/, "1970T").replace(/:.*/, "$&Z"));
  return Number.isNaN(time) ? reject(value, name, "a valid Date") : [time, plain];
}

export const hasDay = (plain: string): boolean => plain.includes("-");
export const hasTime = (plain: string): boolean => plain.includes(":");

export const rejectPlain = (value: unknown, name: string): never =>
  reject(value, name, "a date with those fields");

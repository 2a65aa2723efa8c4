/** `{at:relative}`: `3 days ago`, `tomorrow`. */
import { intlFeature } from "../../engine/feature.js";
import { memoize } from "../../memoize.js";
import type { Context, Options } from "../context.js";
import type { Printer } from "../printer.js";
import { dayLength } from "./calendar.js";
import { hasDay, hasTime, momentOf, rejectPlain } from "./kind.js";
import { zoneOffset } from "./zone.js";

const atTime = /* @__PURE__ */ memoize((context: Context) =>
  memoize((now: number) => ({ ...context, now }), 9),
);

/** The context with the options' `now`. It is apart from the others, which every accessor ships. */
export function withNow(context: Context, options: Options | undefined): Context {
  const now = options?.now;
  if (now === undefined) return context;
  const [time, plain] = momentOf(typeof now === "number" ? new Date(now) : now, "now");
  return plain ? rejectPlain(now, "now") : atTime(context)(time);
}

const formatIn = /* @__PURE__ */ memoize(
  (tag: string) => new (intlFeature("RelativeTimeFormat"))([tag, "en"], { numeric: "auto" }),
);

/** Under a day it counts the time between. From there on it counts by the calendar, so that `yesterday` is true. */
export const relativePrinter =
  (): Printer =>
  (value, { tags: [tag], timeZone, now = Date.now() }, name) => {
    if (value === null) return "";
    const [time, plain] = momentOf(value, name);
    if (plain && !hasDay(plain)) rejectPlain(value, name);
    const clockAt = (instant: number): number => instant + zoneOffset(instant, timeZone) * 60_000;
    const [from, to] = [clockAt(now as number), plain ? time : clockAt(time)];
    const seconds = (plain ? to - from : time - (now as number)) / 1000;
    const calendar = (count: (clock: Date) => number): number => count(new Date(to)) - count(new Date(from));
    const days = calendar((clock) => Math.floor(+clock / dayLength));
    const years = calendar((clock) => clock.getUTCFullYear());
    const steps: [Intl.RelativeTimeFormatUnit, count: number, below: number][] = [
      ["second", seconds, 60],
      ["minute", seconds / 60, 60],
      ["hour", seconds / 3600, 24],
      ["day", days, 7],
      ["week", days / 7, 4],
      ["month", years * 12 + calendar((clock) => clock.getUTCMonth()), 12],
    ];
    const size = (count: number): number => Math.round(Math.abs(count));
    const [unit, count] = steps
      .slice(plain && !hasTime(plain) ? 3 : 0)
      .find(([, count, below]) => size(count) < below) ?? ["year", years];
    return formatIn(tag).format(Math.sign(count) * size(count), unit);
  };

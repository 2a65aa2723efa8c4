import { intlFeature } from "../../engine/feature.js";
import { memoize } from "../../memoize.js";
import type { Context } from "../context.js";
import { fieldsOf } from "./time-span.js";

const units = ["day", "hour", "minute", "second", "millisecond"];

const formatsIn = /* @__PURE__ */ memoize((tag: string) => ({
  list: new (intlFeature("ListFormat"))([tag, "en"], { type: "unit" }),
  numbers: units.map(
    (unit) => new Intl.NumberFormat([tag, "en"], { style: "unit", unit, unitDisplay: "long" }),
  ),
}));

/** Each unit that is not zero, from days to milliseconds. The first carries the sign. */
export function durationInWords(ticks: bigint, { tags: [tag] }: Context): string {
  const { d, h, m, s, fraction } = fieldsOf(ticks);
  const { list, numbers } = formatsIn(tag);
  const counts = [d, h, m, s, BigInt(fraction.slice(0, 3))];
  const first = counts.findIndex(Boolean);
  const words = numbers.flatMap(({ format }, index) => {
    const count = counts[index] ?? 0n;
    const isShown = first < 0 ? units[index] === "second" : count > 0;
    return isShown ? format(index === first && ticks < 0 ? -count : count) : [];
  });
  return list.format(words);
}

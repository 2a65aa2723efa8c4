import type { Argument } from "../../codegen/check/signature.js";
import { isIndex } from "../../src/syntax/reference.js";

const counts = [0, 1, 2, 3, 5, 11, 21, 1234567];

/** Each round takes other branches of plurals and selects. */
export const rounds = counts.length;

export function sampleOf(argument: Argument, round: number, name = ""): unknown {
  const { members, sorts, keys, isClosed } = argument;
  const count = counts[round % counts.length] as number;
  if (argument.isNullable && name !== "" && round % 3 === 1) return round % 2 ? null : undefined;
  const items = members.get("[]");
  if (items) return Array.from({ length: count % 4 }, (_, index) => sampleOf(items, round + index, name));
  if (members.size > 0 || name === "") {
    const fields = Object.fromEntries(
      [...members].map(([step, member]) => [step, sampleOf(member, round, step)]),
    );
    return members.size > 0 && [...members.keys()].every(isIndex) ? Object.assign([], fields) : fields;
  }
  if (keys.length > 0) {
    const key = [...keys, ...(isClosed ? [] : ["unlisted"])][round % (keys.length + (isClosed ? 0 : 1))];
    return key === "true" || key === "false" ? key === "true" : key;
  }
  if (sorts.includes("string") && (round % 2 === 0 || !sorts.includes("number"))) return `«${name}»`;
  if (sorts.includes("number")) return count;
  return sorts.includes("array")
    ? ["a", "b", "c"].slice(round % 4)
    : new Date(Date.UTC(2024, round, 9, 16, 5, 7));
}

import type { Question } from "./question.js";
import type { Random } from "./random.js";

const fields = "d dd dddd h hh m mm s ss f fff fffffff F FFF FFFFFFF".split(" ");
const separators = ["\\:", "\\.", "':'", '" and "', "\\ ", ""];
const oddities = [..."%'\"\\:. HMyt0", "%h", "%d", "%%", "'\\''", "hhh", "ddddddddd", "ffffffff"];

function anyFormat(random: Random): string {
  const roll = random.next();
  if (roll < 0.25) return random.pick(["", ..."cgGgGtTdhCx"]);
  if (roll < 0.75) return random.run(fields, 2, 5, random.pick(separators));
  return random.run([...fields, ...separators, ...oddities], 1, 6);
}

/** From a tick to millions of days, of either sign, in a random format. */
export function timeSpanCase(random: Random, locale: string): Question {
  const unit = random.pick([1n, 10_000n, 10_000_000n, 600_000_000n, 864_000_000_000n]);
  const count = BigInt(random.between(0, random.pick([3, 100, 100_000, 10_000_000])));
  const ticks =
    (count * unit + BigInt(random.pick([0, 0, random.between(0, 1e9)]))) * random.pick([1n, 1n, -1n]);
  return { kind: "timespan", value: `${ticks}`, format: anyFormat(random), locale };
}

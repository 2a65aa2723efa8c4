import { impossibleArgument, leavesOf, signatureOf } from "../../codegen/check/signature.js";
import { sampleOf } from "../../scripts/corpus/samples.js";
import { inspect } from "../../src/index.js";
import { composite } from "../../src/syntax/grammar.js";
import { parse } from "../../src/syntax/parse.js";

const noAdjustments = { formats: new Map(), types: new Map(), extraArguments: new Map() };

/** Arguments that fit, then each left out or of a wrong kind in turn, and then all of them at once. */
function callsFor(signature) {
  const fitting = [0, 1, 2, 3, 7].map((round) => sampleOf(signature, round));
  const names = [...signature.members.keys()];
  const wrong = [undefined, null, {}].flatMap((value) => [
    ...names.map((name, round) => ({ ...sampleOf(signature, round * 3), [name]: value })),
    Object.fromEntries(names.map((name) => [name, value])),
  ]);
  return [...fitting, ...wrong];
}

/** The texts that can be printed, each with arguments to call it with. */
export function casesOf(texts) {
  return texts.flatMap((text) => {
    if (!text || !inspect(text).ok) return [];
    const signature = signatureOf({ key: "", tree: parse(text, composite) }, noAdjustments);
    // A format is checked only when it prints, so this takes a value of each kind that its type leaves.
    const isPrintable =
      !impossibleArgument(signature) && leavesOf(signature).every(([, { sorts }]) => sorts.length > 0);
    return isPrintable ? { text, calls: callsFor(signature) } : [];
  });
}

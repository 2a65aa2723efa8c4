/** Keeps references from going round in a circle. */
import { limits } from "../common/limits.js";
import { fail } from "../syntaxes/toolkit/parts.js";
import type { GroupedMessage } from "./plurals/grouped.js";

export interface Chain {
  /** The chain of references that is being followed. */
  readonly open: GroupedMessage[];
  /** The position in `open` of the last message that its referrer can do without, or 0. */
  optionalFrom: number;
}

/** Ends the parsing of an optional reference's messages. It is no `FormatError`, so none of them is blamed. */
class OptionalCycle extends Error {}

export function checkChain(
  { open, optionalFrom }: Chain,
  message: GroupedMessage,
  index: number | undefined,
): void {
  const position = open.lastIndexOf(message);
  if (position >= 0 && position < optionalFrom) throw new OptionalCycle();
  if (position >= 0)
    fail(`'${message.key}' refers back to this message. Remove one of the references`, index);
  if (open.length > limits.referenceDepth) fail(`Chain at most ${limits.referenceDepth} references`, index);
}

/** What `follow` gives, or `undefined` if it leads back to a message that is being parsed. */
export function unlessCyclic<Result>(chain: Chain, follow: () => Result): Result | undefined {
  const outer = chain.optionalFrom;
  chain.optionalFrom = chain.open.length;
  try {
    return follow();
  } catch (error) {
    if (error instanceof OptionalCycle) return undefined;
    throw error;
  } finally {
    chain.optionalFrom = outer;
  }
}

/** Options that a message takes from its arguments, as in inlang's `currency=$code`. */
import { memoize } from "../../memoize.js";
import { isCount } from "../choose/plural.js";

/**
 * Gives a function that calls `factory` with `parameters`, once for each set of values. In the parameters, `{ $: 0 }`
 * stands for the first value, and `null` leaves its option unset.
 */
export function fromArguments<Made extends object>(
  factory: (...parameters: never[]) => Made,
  parameters: readonly unknown[],
): (...values: unknown[]) => Made {
  const template = JSON.stringify(parameters);
  const madeFor = memoize((json: string) => {
    const values: unknown[] = JSON.parse(json);
    const filled: never[] = JSON.parse(template, (_, one) =>
      one?.$ === undefined ? one : (values[one.$] ?? undefined),
    );
    return factory(...filled);
  });
  return (...values) =>
    madeFor(JSON.stringify(values.map((value) => (isCount(value) ? Number(value) : value))));
}

/** For a wrapper whose caller may leave the arguments out, or which has some of them already. */
import type { Flat } from "./types/args.js";
import type { ArgsFor } from "./types/formatter.js";
import { readProperty } from "./values/read.js";

/**
 * The type for a rest parameter that holds a template's arguments. It may be empty if the template needs none that
 * `Bound` does not have. `S` is a formatter's settings.
 * @example const log = <T extends string>(text: Checked<T>, ...rest: RestArgs<T>) => format(text, argsFrom(rest));
 */
export type RestArgs<Text extends string, Bound = Record<never, never>, S = Record<never, never>> =
  Record<never, never> extends Unbound<ArgsFor<Text, S>, Bound>
    ? [args?: Unbound<ArgsFor<Text, S>, Bound>]
    : [args: Unbound<ArgsFor<Text, S>, Bound>];

/** A bound value that does not fit its placeholder must be given again. */
type Unbound<Wanted, Bound, Served extends keyof Wanted = ServedKeys<Wanted, Bound>> = [Served] extends [
  never,
]
  ? Wanted
  : Flat<Omit<Wanted, Served> & Partial<Pick<Wanted, Served>>>;

type ServedKeys<Wanted, Bound> = {
  [Key in keyof Wanted & keyof Bound]: Bound[Key] extends Wanted[Key] ? Key : never;
}[keyof Wanted & keyof Bound];

const isPlain = (value: object): boolean =>
  Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}) === null;

/**
 * The arguments in a wrapper's `RestArgs`, over those that it has already.
 * @example format(text, argsFrom(rest, { requestId }))
 */
export function argsFrom<Text extends string, S = Record<never, never>>(
  rest: RestArgs<Text, Record<never, never>, S>,
): ArgsFor<Text, S>;
/** The same, for a wrapper that has some arguments already. */
export function argsFrom<Text extends string, Bound extends object, S = Record<never, never>>(
  rest: RestArgs<Text, Bound, S>,
  bound: Bound,
): ArgsFor<Text, S>;
export function argsFrom([args]: readonly unknown[], bound?: object): unknown {
  if (!bound || !args) return args ?? bound;
  const given = Object.entries(args).filter(([, value]) => value !== undefined);
  const merged = { ...bound, ...Object.fromEntries(given) };
  if (isPlain(args) && isPlain(bound)) return merged;
  // A class's getters and a Map's entries are not copied, so they are read when a template asks for them.
  return new Proxy(merged, {
    get(own, key) {
      if (typeof key !== "string") return Reflect.get(own, key);
      const value = [args, bound].map((owner) => readProperty(owner, key)).find((one) => one !== undefined);
      return value === undefined ? Reflect.get(own, key) : value;
    },
  });
}

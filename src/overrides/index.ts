/** What a `<bundle>.overrides` module imports. It is apart from `bracework/runtime`, as it brings in the parser. */
import { type MessageProblem, problemOf } from "../contract/problem.js";
import { lineageOf } from "../locale/lineage.js";
import { parentsOf } from "../locale/parents.js";
import { memoize } from "../memoize.js";
import type { Context, Options } from "../values/context.js";
import { withNow } from "../values/date/relative.js";
import type { Bundle, Contract } from "./bundle.js";
import { type Override, readOverrides } from "./read.js";
import { withItemsKept } from "./replay.js";

export type { Parameter } from "../contract/parameters.js";
export type { Bundle } from "./bundle.js";

/** Texts by key. A key's dots may also be levels, as in a resource file. */
export interface Texts {
  readonly [key: string]: string | Texts | readonly string[] | null | undefined;
}

/** Texts by locale. */
export type Overrides = Readonly<Record<string, Texts | undefined>>;

/** What `withOverrides` takes besides the texts. */
export interface OverrideOptions {
  /** Called when a text with no problems fails on one call's values, so that the built text has printed. */
  readonly onProblem?: ((problem: MessageProblem) => void) | undefined;
}

/** What `withOverrides` returns. */
export interface Overridden<Accessors> {
  /** The bundle's accessors, which print an override where there is one. */
  readonly m: Accessors;
  /** What is wrong with each text that is not used. */
  readonly problems: readonly MessageProblem[];
}

/** What `withOverrides` returns in a project with rich text. */
export interface OverriddenRich<Accessors, RichAccessors> extends Overridden<Accessors> {
  /** The same for the accessors of `<bundle>.rich`. */
  readonly rich: RichAccessors;
}

/** Tenants share these, as printers remember what they have worked out by the context. */
const inCatalog = /* @__PURE__ */ memoize((context: Context) =>
  memoize((catalog: string): Context => (context.catalog === catalog ? context : { ...context, catalog })),
);

/** The locales whose text may serve a call, nearest first. `added` are those that only overrides have. */
function localesFor(
  { tags, catalog }: Context,
  built: readonly string[],
  added: readonly string[],
): string[] {
  const base = built[0] as string;
  const all = [...built, ...added];
  const nearest = added.length > 0 ? lineageOf(tags[0], all) : [];
  const firstBuilt = nearest.findIndex((locale) => built.includes(locale));
  return [
    ...(firstBuilt < 0 ? nearest : nearest.slice(0, firstBuilt)),
    catalog ?? base,
    ...parentsOf(catalog ?? base, all),
    base,
  ];
}

type Choice = { readonly override: Override; readonly context: Context } | false;

/** A nearer locale's built text wins over an override, so that an edit in English does not replace a translation. */
function chooser(
  byLocale: ReadonlyMap<string, Override>,
  { translated }: Contract,
  built: readonly string[],
): (context: Context) => Choice {
  const added = [...byLocale.keys()].filter((locale) => !built.includes(locale));
  return memoize((context: Context): Choice => {
    for (const locale of localesFor(context, built, added)) {
      const override = byLocale.get(locale);
      if (override) return { override, context: inCatalog(context)(locale) };
      const position = built.indexOf(locale);
      if (position >= 0 && translated?.[position] !== "0") break;
    }
    return false;
  }, 100);
}

type Accessor = (args: unknown, second?: unknown, third?: unknown) => unknown;

/** Like a module, it has no prototype. V8 reads the members of an `Object.create(null)` more slowly, as a hash table. */
const copyOf = (accessors: object = {}): Record<string, Accessor> =>
  Object.setPrototypeOf({ ...accessors }, null);

/** The body of a generated `withOverrides`. */
export function applyOverrides<Plain extends object, Rich extends object>(
  bundle: Bundle<Plain, Rich>,
  overrides: Overrides,
  { onProblem }: OverrideOptions = {},
): OverriddenRich<Plain, Rich> {
  const { contracts, locales, getContext } = bundle;
  const [table, problems] = readOverrides(bundle, overrides);
  const [m, rich] = [copyOf(bundle.m), copyOf(bundle.rich)];
  for (const [key, byLocale] of table) {
    const contract = contracts[key] as Contract;
    const choose = chooser(byLocale, contract, locales);
    const name = contract.accessor ?? key;
    const overriding = (built: Accessor, isRich: boolean): Accessor => {
      // Most calls have the context of the last one, and asking `choose` would cost a fifth of a short call.
      let last: Context | undefined;
      let choice: Choice = false;
      return (args, second, third) => {
        const options = (isRich ? third : second) as Options | undefined;
        const asked = getContext(options);
        if (asked !== last) choice = choose(asked);
        last = asked;
        if (!choice) return built(args, second, third);
        const { override, context } = choice;
        try {
          const timed = options ? withNow(context, options) : context;
          return isRich ? override.rich?.(args ?? {}, timed, second) : override.m(args ?? {}, timed);
        } catch (error) {
          // If the built text throws too, the fault is the caller's and not the override's.
          const printed = built(withItemsKept(args, contract.args), second, third);
          onProblem?.({ ...problemOf(error), locale: override.locale, key });
          return printed;
        }
      };
    };
    m[name] = overriding(m[name] as Accessor, false);
    if (bundle.rich) rich[name] = overriding(rich[name] as Accessor, true);
  }
  return { m: m as Plain, rich: (bundle.rich && rich) as Rich, problems };
}

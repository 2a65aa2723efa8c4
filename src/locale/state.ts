import type { Context, ContextDefaults, Options } from "../values/context.js";
import { contextResolver } from "../values/resolve.js";

/** What `setLocale` takes: a locale, options, or a function that returns either for each call. */
export type LocaleSource = string | Lasting | (() => string | Lasting | undefined);

/** A `now` belongs to one call or render. */
export type Lasting<Given = Options> = Omit<Given, "now">;

/** The current locale of one generated folder. */
export interface LocaleState {
  readonly context: (options?: Options) => Context;
  set: (source: LocaleSource | undefined) => void;
  /** Each hook is called in turn, once `set` has changed the locale. */
  readonly hooks: ((source: LocaleSource | undefined) => void)[];
  /** `context` without a framework seeing the read, so that an effect which changes the locale does not come to follow it. */
  readonly peek?: (options?: Options) => Context;
  /** Only under the Vite plugin's `split`. */
  texts?: TextLoader;
}

export interface TextLoader {
  /** Loads the locale, and calls `apply` unless another change has come since. */
  change(locale: string, apply: () => void): Promise<void>;
  /** Loads the locale, for the routes to come too. */
  keep(locale: string): Promise<void>;
  /** React's hook. */
  useLoaded?: (locale: string) => void;
}

export const peek = (state: LocaleState, options?: Options): Context =>
  (state.peek ?? state.context)(options);

export const toOptions = (choice: string | Options | undefined): Options | undefined =>
  typeof choice === "string" ? { locale: choice } : choice;

export function localeState(defaults: ContextDefaults, catalogOf?: (tag: string) => string): LocaleState {
  const hooks: LocaleState["hooks"] = [];
  let given: LocaleSource | undefined;
  const resolve = contextResolver(defaults, catalogOf);
  // `fixed` is false while a function decides the locale, so that the common call is one test.
  let fixed: Context | false = resolve();
  return {
    hooks,
    context: (options) =>
      (!options && fixed) ||
      resolve(options, fixed || toOptions((given as () => string | Options | undefined)())),
    set(source) {
      fixed = typeof source !== "function" && resolve(toOptions(source));
      given = source;
      for (const hook of hooks) hook(source);
    },
  };
}

/** A locale for each request. It is the one part of the library that needs a server's engine. */
// biome-ignore lint/correctness/noNodejsModules: only `i18n/server` imports this entry
import { AsyncLocalStorage } from "node:async_hooks";
import { type Lasting, toOptions } from "../locale/state.js";
import type { OptionsIn } from "../types/accessor.js";
import type { Options } from "../values/context.js";
import type { ScopedState } from "./scoped.js";

export type WithLocale<Locale extends string> = <Result>(
  locale: Locale | (string & {}) | Lasting<OptionsIn<Locale>>,
  work: () => Result,
) => Promise<Awaited<Result>>;

export function serverBinding<Locale extends string>(state: ScopedState): WithLocale<Locale> {
  const storage = new AsyncLocalStorage<Options | undefined>();
  state.scope = () => storage.getStore();
  // The result is awaited inside, as Svelte's `render` does its work only then.
  return (locale, work) =>
    storage.run(toOptions(locale), async (): Promise<Awaited<ReturnType<typeof work>>> => await work());
}

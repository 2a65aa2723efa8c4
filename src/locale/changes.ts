/** Changing the locale, and hearing of it. */
import { memoize } from "../memoize.js";
import { type LocaleState, peek } from "./state.js";

export type LocaleListener = (locale: string) => void;

const listenersOf = /* @__PURE__ */ memoize((state: LocaleState) => {
  const listeners = new Set<LocaleListener>();
  state.hooks.push(() => {
    for (const listener of [...listeners]) listener(peek(state).locale);
  });
  return listeners;
}, Infinity);

export function subscribeTo(state: LocaleState, listener: LocaleListener): () => void {
  const listeners = listenersOf(state);
  // Each subscription is its own, so that stopping one leaves another of the same function.
  const own: LocaleListener = (locale) => listener(locale);
  listeners.add(own);
  return () => void listeners.delete(own);
}

/** The zone and the currency that were set stay. */
export async function changeLocaleOf(state: LocaleState, locale: string): Promise<void> {
  const apply = (): void => {
    const { timeZone, currency } = peek(state, { locale });
    state.set({ locale, timeZone, currency });
  };
  return state.texts ? state.texts.change(locale, apply) : apply();
}

/** A malformed tag is refused even where there is nothing to load. */
export async function loadLocaleOf(state: LocaleState, locale: string): Promise<void> {
  peek(state, { locale });
  return state.texts?.keep(locale);
}

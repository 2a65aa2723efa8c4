/** Changing the locale, and hearing of it. */
import { memoize } from "../memoize.js";
import type { LocaleState } from "./state.js";

export type LocaleListener = (locale: string) => void;

interface Changes {
  readonly listeners: Set<LocaleListener>;
}

const changesOf = /* @__PURE__ */ memoize((state: LocaleState): Changes => {
  const changes: Changes = { listeners: new Set() };
  const { set } = state;
  state.set = (source) => {
    set(source);
    for (const listener of [...changes.listeners]) listener(state.context().locale);
  };
  return changes;
}, Infinity);

export function subscribeTo(state: LocaleState, listener: LocaleListener): () => void {
  const { listeners } = changesOf(state);
  // Each subscription is its own, so that stopping one leaves another of the same function.
  const own: LocaleListener = (locale) => listener(locale);
  listeners.add(own);
  return () => void listeners.delete(own);
}

/** The zone and the currency that were set stay. */
export async function changeLocaleOf(state: LocaleState, locale: string): Promise<void> {
  const { timeZone, currency } = state.context({ locale });
  state.set({ locale, timeZone, currency });
}

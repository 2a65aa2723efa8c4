/** The first line of a browser app. */

import { changeLocaleOf, subscribeTo } from "./changes.js";
import { directionOf, shownLocale } from "./direction.js";
import { bestLocale, findLocale, type LocaleFinder } from "./match.js";
import { type LocaleState, peek } from "./state.js";

export interface StartOptions {
  /** Where `localStorage` keeps the reader's choice. */
  readonly storageKey?: string | undefined;
}

/** As much of a browser as is needed, since the library is compiled without its types. */
interface Browser {
  readonly document?: { readonly documentElement: { lang: string; dir: string } };
  readonly navigator?: { readonly languages?: readonly string[] };
  readonly localStorage: { getItem(key: string): string | null; setItem(key: string, value: string): void };
}

const stops = /* @__PURE__ */ new WeakMap<LocaleState, () => void>();

/** Reading or writing storage throws where the reader has blocked it, or it is full. The choice then lasts for the page. */
function unlessBlocked<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export async function startLocaleOf(
  state: LocaleState,
  locales: readonly [string, ...string[]],
  { storageKey = "bracework.locale" }: StartOptions = {},
  find: LocaleFinder = findLocale,
): Promise<void> {
  const browser = globalThis as unknown as Browser;
  const page = browser.document?.documentElement;
  // On a server, one reader's locale would become everyone's.
  if (!page) return;
  const stored = unlessBlocked(() => browser.localStorage.getItem(storageKey));
  const first =
    stored && find(locales, stored) ? stored : bestLocale(locales, browser.navigator?.languages, find);

  // What the browser prefers is no choice, so it is not stored, and may differ at the next visit.
  let unchosen: string | undefined = first;
  stops.get(state)?.();
  const stop = subscribeTo(state, (locale) => {
    page.lang = shownLocale({ context: () => peek(state) }, locales[0]);
    page.dir = directionOf(page.lang);
    if (locale !== unchosen) unlessBlocked(() => browser.localStorage.setItem(storageKey, locale));
    unchosen = undefined;
  });
  stops.set(state, stop);
  await changeLocaleOf(state, first);
}

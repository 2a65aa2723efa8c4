/** What the two halves of the Next.js binding, and its proxy, have in common. */

import type { LocaleFinder } from "../../locale/match.js";
import type { LocaleState } from "../../locale/state.js";
import type { ReactBinding, T } from "../react/shared.js";

export interface NextBinding<Locale extends string> extends Omit<ReactBinding<Locale>, "getT"> {
  readonly getT: ReactBinding<Locale>["getT"] & (() => Promise<T>);
}

/** The generated `locale/state` module. */
export interface LocaleModule {
  readonly state: LocaleState;
  readonly locales: readonly [string, ...string[]];
  readonly finder?: LocaleFinder;
}

/** The request header in which the proxy passes the locale on. */
export const localeHeader = "x-bracework-locale";

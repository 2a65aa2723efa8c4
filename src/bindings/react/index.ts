/** What `--framework react` generates code against. */
import {
  createContext,
  createElement,
  type ReactNode,
  useContext,
  useMemo,
  useSyncExternalStore,
} from "react";
import { FormatError } from "../../error.js";
import { subscribeTo } from "../../locale/changes.js";
import type { LocaleState } from "../../locale/state.js";
import type { Context } from "../../values/context.js";
import { mergeOptions } from "../scoped.js";
import type { Ambient, ProviderProps, ReactBinding } from "./shared.js";
import { bindingOver, translatorFor } from "./shared.js";

export type { ReactBinding, T } from "./shared.js";
export { localeLoadingHook } from "./split.js";

const never = (): (() => void) => () => {};

/** With `needsLocale`, a provider does not follow `changeLocale`, as a server has no one current locale. */
export function reactBinding<Locale extends string>(
  state: LocaleState,
  needsLocale = false,
): ReactBinding<Locale> {
  const Nearest = createContext<Ambient | undefined>(undefined);
  const subscribe = (onChange: () => void): (() => void) => subscribeTo(state, onChange);

  function LocaleProvider({ children, ...props }: ProviderProps<Locale>): ReactNode {
    const given = mergeOptions(props, useContext(Nearest)?.options ?? {});
    if (needsLocale && !given.locale)
      throw new FormatError(
        "invalid-option",
        "Pass <LocaleProvider> a locale, or render it from a layout in app/[locale]",
      );
    const read = (): Context => state.context(given);
    const context = useSyncExternalStore(subscribe, read, read);
    // A server and a browser seldom share a zone, so with none given both print UTC until the page is hydrated.
    const hostZone = useSyncExternalStore(
      never,
      () => undefined,
      () => context.timeZone ?? "UTC",
    );
    const timeZone = context.timeZone ?? hostZone;
    const { locale, currency } = context;
    const { now } = given;
    state.texts?.useLoaded?.(locale);
    const value = useMemo((): Ambient => {
      const options = { locale, timeZone, currency, now };
      return { options, t: translatorFor(options) };
    }, [locale, timeZone, currency, now]);
    return createElement(Nearest.Provider, { value }, children);
  }

  function useAmbient(): Ambient {
    const ambient = useContext(Nearest);
    if (ambient) return ambient;
    throw new FormatError(
      "invalid-option",
      "Put a <LocaleProvider> from the same i18n/react above this component",
    );
  }

  return { ...bindingOver(useAmbient, state), LocaleProvider };
}

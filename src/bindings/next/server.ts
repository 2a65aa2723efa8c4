/** The Next.js binding in Server Components, `generateMetadata`, route handlers and Server Actions. */
import { headers } from "next/headers";
import { notFound } from "next/navigation";
import * as rootParams from "next/root-params";
import { cache, createElement, type ReactNode, use } from "react";
import { FormatError } from "../../error.js";
import { findLocale } from "../../locale/match.js";
import type { Ambient, ProviderProps, ReactBinding } from "../react/shared.js";
import { bindingOver, translatorFor } from "../react/shared.js";
import type { LocaleModule, NextBinding } from "./shared.js";
import { localeHeader } from "./shared.js";

/** The root parameter that holds the locale. A getter throws at once where Next.js has no route to ask. */
function routeLocale(): Promise<unknown> | undefined {
  const getters = Object.entries<unknown>(rootParams).filter(([, getter]) => typeof getter === "function");
  const [, getter] = getters.find(([name]) => /^(locale|lang|language|lng)$/.test(name)) ?? [];
  try {
    return (getter as (() => Promise<unknown>) | undefined)?.();
  } catch {
    return undefined;
  }
}

export function nextBinding<Locale extends string>(
  { state, locales, finder = findLocale }: LocaleModule,
  client: Pick<ReactBinding<string>, "LocaleProvider">,
): NextBinding<Locale> {
  const requestAmbient = cache(async (): Promise<Ambient> => {
    const locale = (await routeLocale()) ?? (await headers()).get(localeHeader);
    if (typeof locale !== "string") {
      const fix =
        "Put the root layout in app/[locale]. In a route handler or a Server Action, pass getT a locale or add the proxy of i18n/proxy";
      throw new FormatError("invalid-option", `No locale is known here. ${fix}`);
    }
    // `[locale]` also matches `/favicon.ico`, and a language that has no catalog.
    if (!finder(locales, locale)) notFound();
    return { options: { locale }, t: translatorFor({ locale }) };
  });
  const { getT, ...hooks } = bindingOver(() => use(requestAmbient()), state);

  async function LocaleProvider({ children, ...props }: ProviderProps<string>): Promise<ReactNode> {
    const locale = props.locale ?? (await requestAmbient()).options.locale;
    // Client Components are given the server's zone, so that they print as the rest of the page does.
    const { timeZone = new Intl.DateTimeFormat().resolvedOptions().timeZone } = state.context({
      ...props,
      locale,
    });
    return createElement(client.LocaleProvider, { ...props, locale, timeZone }, children);
  }

  return {
    ...hooks,
    LocaleProvider,
    getT: (...given: [] | [string]) =>
      given.length > 0 ? getT(given[0] as string) : requestAmbient().then(({ t }) => t),
  } as NextBinding<Locale>;
}

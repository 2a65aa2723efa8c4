/** The proxy of a Next.js app whose routes lie in `app/[locale]`. */
import { NextResponse } from "next/server";
import { bestLocale, findLocale } from "../../locale/match.js";
import type { LocaleModule } from "./shared.js";
import { localeHeader } from "./shared.js";

export type LocaleProxy = (request: Request) => Response;

/** A soft navigation accepts any type, and Next.js hides its `rsc` header from a proxy. It leaves `next-url`. */
const asksForPage = (headers: Headers): boolean =>
  headers.has("next-url") || /text\/html/.test(headers.get("accept") ?? "");

/** Sends a page with no locale in its path to the reader's, and tells route handlers and Server Actions theirs. */
export function proxyBinding({ locales, finder = findLocale }: LocaleModule): LocaleProxy {
  return (request) => {
    const { nextUrl } = request as Request & { nextUrl: URL & { clone(): URL } };
    const [, first = ""] = nextUrl.pathname.split("/");
    const isInPath = finder(locales, first) !== undefined;
    const locale = isInPath ? first : bestLocale(locales, request.headers.get("accept-language"), finder);
    const isPage =
      /^(GET|HEAD)$/.test(request.method) &&
      (nextUrl.pathname === "/" || asksForPage(request.headers)) &&
      !/^\/(api|_next)(\/|$)|\.\w+$/.test(nextUrl.pathname);
    if (isPage && !isInPath) {
      const url = nextUrl.clone();
      url.pathname = `/${locale}${nextUrl.pathname.replace(/^\/$/, "")}`;
      return NextResponse.redirect(url, { headers: { vary: "accept-language" } });
    }
    const headers = new Headers(request.headers);
    headers.set(localeHeader, locale);
    return NextResponse.next({ request: { headers } });
  };
}

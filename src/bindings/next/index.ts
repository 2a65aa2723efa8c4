/** What `--framework next` generates code against, in Client Components. Server Components get `server.ts`. */

import type { ReactBinding } from "../react/shared.js";
import type { LocaleModule, NextBinding } from "./shared.js";

export type { NextBinding } from "./shared.js";

/** `client` is the generated module that is marked "use client". */
export function nextBinding<Locale extends string>(
  _module: LocaleModule,
  client: ReactBinding<Locale>,
): NextBinding<Locale> {
  return client as NextBinding<Locale>;
}

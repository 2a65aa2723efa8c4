/** The syntaxes, by the names that a config or a reader knows them by. */
import { composite } from "./composite.js";
import { delimited } from "./delimited.js";
import { handlebars } from "./handlebars/index.js";
import { i18next } from "./i18next/index.js";
import { icu, unquotedIcu } from "./icu.js";
import { inlang } from "./inlang/index.js";
import { java } from "./java/index.js";
import { lingui } from "./lingui.js";
import { mediaWiki } from "./mediawiki.js";
import { numbered } from "./numbered.js";
import { plain } from "./plain.js";
import { polyglot } from "./polyglot.js";
import { javaPrintf, phpPrintf, printf, printfWith } from "./printf.js";
import { pythonBraces } from "./python.js";
import { qt } from "./qt.js";
import { rails } from "./rails.js";
import { shell } from "./shell.js";
import type { Syntax } from "./syntax.js";
import { vue } from "./vue/index.js";
import { webExtension } from "./web-extension.js";

const syntaxes = {
  composite,
  numbered,
  icu,
  "unquoted-icu": unquotedIcu,
  // Angular reads a message as ICU only if the whole of it is one. Any other brace is text.
  angular: { ...plain, name: "angular" },
  java,
  i18next,
  printf,
  "android-printf": javaPrintf,
  "apple-printf": printfWith({ isLocalized: true }),
  "c-format": printfWith({ isCertain: true }),
  "java-printf-format": printfWith({ isCertain: true, isJava: true }),
  "php-format": phpPrintf,
  python: pythonBraces,
  qt,
  rails,
  vue,
  polyglot,
  lingui,
  inlang,
  handlebars,
  // Each message of Fluent brings its own.
  fluent: { ...plain, name: "fluent" },
  shell,
  mediawiki: mediaWiki,
  "web-extension": webExtension(new Map()),
  plain,
} satisfies Record<string, Syntax>;

/** A pair is the delimiters of a placeholder. */
export function syntaxFor(name: keyof typeof syntaxes | readonly [open: string, close: string]): Syntax {
  return typeof name === "string" ? syntaxes[name] : delimited(name);
}

/** Tells the catalogs of JavaScript's libraries from those of the plainer syntaxes that they look like. */

import { orFormer } from "../compat/successor.js";
import { compositeVue, detectedVue } from "../compat/vue.js";
import type { SyntaxName } from "../config/config.js";
import { fileFormatOf } from "../readers/file-formats.js";
import type { RawFile, RawMessage } from "../readers/raw.js";
import { escapingHandlebars, handlebars } from "../syntaxes/handlebars/index.js";
import { inlang } from "../syntaxes/inlang/index.js";
import { lingui } from "../syntaxes/lingui.js";
import { polyglot } from "../syntaxes/polyglot.js";
import type { Syntax } from "../syntaxes/syntax.js";
import { htmlTree, isHtml } from "./content/html.js";
import { sampleOf } from "./content/index.js";
import type { LayeredBundle } from "./layers.js";
import { looksLikePipePlural } from "./pipes.js";

const templateOf = (message: RawMessage): { isHandlebars: boolean } | undefined =>
  message.kind === "text" && message.convention?.name === "template" ? message.convention : undefined;

/** What Vue I18n and inlang cannot read: a format, a width, a branch or a doubled brace. */
const compositeOnly = /\{[^{}',:]*[,:]|\{\{/;

const isNested = ({ file, usual }: RawFile): boolean =>
  !usual && fileFormatOf(file.path)?.isPlainData === true;

/** The syntax of the library that these bundles, which were detected as `former`, show or are hinted to be for. */
export function libraryOf(
  bundles: readonly LayeredBundle[],
  former: Syntax,
  hints: readonly SyntaxName[],
): Syntax | undefined {
  const files = bundles.flatMap((bundle) => bundle.files);
  const messages = bundles.flatMap(({ base }) => [...base.values()]);
  const some = (test: (text: string) => boolean): boolean =>
    messages.some((message) => test(sampleOf(message)));
  const has = (pattern: RegExp): boolean => some((text) => pattern.test(text));
  const isNamed = (name: SyntaxName): boolean => files.some(({ library }) => library === name);
  // The `{'{'}` of Vue I18n looks like ICU's quoting.
  const hasBraces =
    /^(composite|numbered)$/.test(former.name) || (former.name === "icu" && has(/\{'[{}]'\}/));

  const isPo = files.every(({ fileFormat }) => fileFormat.startsWith(".po"));
  if (hasBraces || former.name === "icu") {
    const isLikely = isPo
      ? hints.includes("lingui") || has(/<\/0>/)
      : hints.includes("lingui") && has(/<\/0>/);
    if (isNamed("lingui") || isLikely) return lingui;
  }
  if (!files.every(isNested)) return undefined;
  if ((former.name === "rails" || hasBraces) && has(/\|\|\|\||%\{smart_count\}/)) return polyglot;
  if (former.name === "rails" && hints.includes("polyglot")) return polyglot;

  const hasVariants = messages.some((one) => one.kind === "text" && one.convention?.name === "inlang");
  if (hasBraces && (isNamed("inlang") || hasVariants || has(/\{#(\w+)[^{}]*(\/\}|\}.*\{\/\1\})/s)))
    return inlang;
  if (!hasBraces || messages.filter(({ text }) => compositeOnly.test(text)).length * 50 > messages.length)
    return undefined;
  if (hints.includes("inlang") && has(/\\[{}]/)) return inlang;

  const keys = new Set(messages.map(({ key }) => key));
  const hasLink = (text: string): boolean =>
    [...text.matchAll(/@(?:\.\w+)?:(?:\{'|\()?([^{@|()\s']+)/g)].some(([, key = ""]) => keys.has(key));
  // Laravel and Symfony part their forms alike, and spell the count their own way.
  const hasForms = some(looksLikePipePlural) && !has(/\|.*(%count%|:count\b)/);
  const isVue = hasForms || some(hasLink) || has(hints.includes("vue") ? /\||@[.:]|\{'/ : /\{'@'\}/);
  if (!isVue) return undefined;
  return former.name === "icu" ? detectedVue : compositeVue;
}

const block = /\{\{~?\s*(?:#[>*]?|\^)\s*([\w./-]+)[\s~}][\s\S]*\{\{~?\/\s*\1|\{\{~?>\s*@partial-block/;
const partial = /\{\{~?>\s*[\w"'./]/;

/** The template engine that a message shows by its extension or its tags. `former` is what its bundle has. */
export function engineOf(message: RawMessage, former: Syntax, isNamed: boolean): Syntax | undefined {
  const template = templateOf(message);
  if (template?.isHandlebars) return handlebars;
  if (!message.text.includes("{{")) return undefined;
  // To other syntaxes, a doubled brace is an escape.
  const mayBeTag = /^(i18next|\{\{name\}\})$/.test(former.name) || (template !== undefined && !isNamed);
  if (!mayBeTag || !/\{\{~?\s*[#^>]/.test(message.text)) return undefined;
  const engine = block.test(message.text)
    ? handlebars
    : partial.test(message.text)
      ? escapingHandlebars
      : undefined;
  const inHtml: Syntax = { ...former, parse: (text, scope) => htmlTree(text, scope, message.offset, former) };
  return engine && orFormer(engine, isHtml(message) ? inHtml : former);
}

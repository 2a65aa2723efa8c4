/** Warns of the messages that look like another syntax than the one that reads them. */

import type { FindingCode, Report } from "../findings/finding.js";
import { finding } from "../findings/finding.js";
import type { Place } from "../findings/place.js";
import { offsetIn } from "../findings/place.js";
import type { RawMessage } from "../readers/raw.js";
import type { Syntax } from "../syntaxes/syntax.js";
import { sampleOf } from "./content/index.js";
import { reads, signIn } from "./detect.js";

/** Polyglot's four pipes, or a count in the form after one. */
const certain = /\|\|\|\||\|(?=[^|]*(%count%|\{(count|n)\}|\{\{ ?(count|limit) ?\}\}|:count\b))/;

function stemsOf(text: string): string[] {
  return text.toLowerCase().match(/(?<!\p{L})\p{L}{3}/gu) ?? [];
}

/** Tells the `car | cars` of Vue I18n and Symfony from a title such as `Cars | Acme`. */
function looksLikePipePlural(text: string): boolean {
  if (certain.test(text)) return true;
  // Tables and the filters of file dialogs have pipes too.
  if (!text.includes("|") || /\n|\*\./.test(text)) return false;
  const [one = "", other = ""] = text
    .replace(/\{[^{}]*\}|<[^<>]*>/g, "")
    .split("|")
    .slice(-2);
  const stems = new Set(stemsOf(one));
  return stemsOf(other).some((stem) => stems.has(stem)) || /^\p{Ll}+ \| \p{Ll}+$/u.test(text);
}

/** What Symfony, Vue I18n, MediaWiki, SwiftUI and template engines write inside a message, which no syntax here reads. */
const foreignConstructs: readonly [pattern: RegExp, advice: string][] = [
  [
    /^\(\d+(-(\d+|inf))?\)\[.*\];|\| ?[[\]]\d+, ?(Inf|\*|\d+)[[\]]/,
    "Intervals print as they are. Write plural forms.",
  ],
  [/\{\{(PLURAL|GENDER|GRAMMAR):/i, "MediaWiki's functions print as they are. Reword the message."],
  [/(?<!\w)@(\.\w+)?:[\w({]/, "A linked message prints as it is. Write its text here."],
  [/\]\(inflect:\s*true\)/, "Automatic grammar agreement prints as it is. Vary the message by plural."],
  [
    /\{%-?\s*(if|for|block|include|extends)\b/,
    "A template engine's tag is not run. Write a select or a plural.",
  ],
];

/** The first place of `found` in the message, or else its start. */
export function placeOfText(message: RawMessage, found: string): Place {
  const { source, key, text } = message;
  return { source, key, offset: offsetIn(source, message, Math.max(text.indexOf(found), 0)) };
}

export function checkLooks(message: RawMessage, syntax: Syntax, locale: string, report: Report): void {
  const sample = sampleOf(message);
  const warn = (code: FindingCode, advice: string, found: string): void =>
    report(finding(code, advice, { ...placeOfText(message, found), locale }));
  const hasOwnPipes = /:p(lural)?:|:list:|choice/.test(sample);
  if (!hasOwnPipes && looksLikePipePlural(sample))
    warn("unsupported-construct", "Plural forms parted by '|' print as they are. Write an ICU plural.", "|");
  for (const [pattern, advice] of hasOwnPipes ? [] : foreignConstructs) {
    const found = pattern.exec(sample)?.[0];
    if (found) warn("unsupported-construct", advice, found);
  }
  const shown = message.syntax ? undefined : signIn(sample);
  if (!shown || reads(syntax, shown.sign)) return;
  const advice =
    `'${shown.found}' looks like ${shown.sign.syntax.name}, but this message is read as ${syntax.name}. ` +
    "Rewrite it, set --syntax, or mark the key as literal in the config.";
  warn("other-syntax", advice, shown.found);
}

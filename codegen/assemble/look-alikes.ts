/** Warns of the messages that look like another syntax than the one that reads them. */

import { childrenOf } from "../../src/tree/walk.js";
import type { KeyTest } from "../config/keys.js";
import type { FindingCode, Report } from "../findings/finding.js";
import { finding } from "../findings/finding.js";
import type { RawMessage } from "../readers/raw.js";
import type { Syntax } from "../syntaxes/syntax.js";
import type { MessageTree } from "../syntaxes/tree.js";
import type { AssembledCatalog } from "./assembled.js";
import { isHtml } from "./content/html.js";
import { placeOfText, sampleOf } from "./content/index.js";
import { reads, signIn } from "./detect.js";
import type { GroupedBundle } from "./groups.js";
import { looksLikePipePlural } from "./pipes.js";

/** What Symfony, Vue I18n, MediaWiki, SwiftUI and template engines write inside a message, which its syntax does not read. */
const foreignConstructs: readonly [pattern: RegExp, advice: string][] = [
  [
    /^\(\d+(-(\d+|inf))?\)\[.*\];|\| ?[[\]]\d+, ?(Inf|\*|\d+)[[\]]/,
    "Intervals print as they are. Write plural forms.",
  ],
  [/\{\{(PLURAL|GENDER|GRAMMAR):/i, "MediaWiki's functions print as they are. Reword the message."],
  [
    /(?<!\w)@(\.\w+)?:[\p{L}\w({]/u,
    "A linked message prints as it is. Write its text here, or pass --syntax vue.",
  ],
  [/\]\(inflect:\s*true\)/, "Automatic grammar agreement prints as it is. Vary the message by plural."],
  [
    /\{%-?\s*(if|for|block|include|extends)\b/,
    "A template engine's tag is not run. Write a select or a plural.",
  ],
];

/** A value that a template engine leaves unescaped. Go's `{{- .Name}}` only trims white space. */
const unescapedValue = /\{\{\{\s*[^\s{}]+\s*\}\}\}|\{\{-\s*[^\s{}.$][^{}]*\}\}/;

const hasOwnPipes = (text: string): boolean =>
  /:(p|plural|list|cond|isnull):|\{[^\s{}:]*:(\{[^{}]*\}|[^{}])*\||,\s*choice\s*,/.test(text);

/** Where the base has neither a pipe nor the dash of a title, texts of about one length between pipes are forms. */
function addsPipe(text: string, base: string): boolean {
  // In India's scripts a pipe is often typed for a full stop.
  if (!text.includes("|") || /\||\s[-–—·•/]\s/.test(base) || /[\u0900-\u0b7f]/.test(text)) return false;
  const [one = 0, other = 0] = text
    .split("|")
    .slice(-2)
    .map((form) => form.match(/[\p{L}\p{N}][^\s|]*/gu)?.length ?? 0);
  return one > 0 && other > 0 && Math.abs(one - other) <= 1;
}

/** A text with none of these looks like no syntax. */
const anySign = /[|@{%$\]]|__/;

type Look = readonly [code: FindingCode, advice: string, found: string];

/** `base` is the sample of the base's text, for a translation. */
function looksOf(message: RawMessage, syntax: Syntax, base?: string): Look[] {
  const sample = sampleOf(message);
  const looks: Look[] = [];
  if (syntax.isEngine || !anySign.test(sample)) return looks;
  const hasForms = (syntax.separator && sample.includes(syntax.separator)) || hasOwnPipes(sample);
  if (!hasForms && (looksLikePipePlural(sample) || (base !== undefined && addsPipe(sample, base))))
    looks.push([
      "unsupported-construct",
      "Plural forms parted by '|' print as they are. Write an ICU plural, or set --syntax to vue or polyglot.",
      "|",
    ]);
  for (const [pattern, advice] of foreignConstructs) {
    const found = pattern.exec(sample)?.[0];
    if (found && !(syntax.name === "vue" && found.startsWith("@")))
      looks.push(["unsupported-construct", advice, found]);
  }
  const unescaped =
    isHtml(message) && /^(i18next|\{\{name\}\})$/.test(syntax.name) && unescapedValue.exec(sample)?.[0];
  if (unescaped) {
    const advice = `'${unescaped}' is escaped like any other value. Write {{name}}, and pass raw(html) for HTML that you trust.`;
    looks.push(["unsupported-construct", advice, unescaped]);
  }
  const shown = message.syntax ? undefined : signIn(sample);
  // A translation of a strftime pattern has other fields than its base, and none is a placeholder.
  const isDatePattern = shown?.found.startsWith("%") && /%-?[BbdHmY]\b.*%-?[BbdMmY]/.test(base ?? "");
  if (shown && !isDatePattern && !reads(syntax, shown.sign)) {
    const advice =
      `'${shown.found}' looks like ${shown.sign.syntax.name}, but this message is read as ${syntax.name}. ` +
      "Rewrite it, set --syntax, or mark the key as literal in the config.";
    looks.push(["other-syntax", advice, shown.found]);
  }
  return looks;
}

/** Whether the text that prints holds anything that another syntax might read. Few translations do. */
function printsSigns(tree: MessageTree): boolean {
  return tree.some((part) =>
    typeof part === "string" ? /[|@{%$]|__/.test(part) : childrenOf(part).some(printsSigns),
  );
}

/** A translation is reported only for a kind of look that its base has not, since that finding covers both. */
export function checkLooks(
  bundle: GroupedBundle,
  catalog: AssembledCatalog,
  locale: string,
  baseLocale: string,
  isLiteral: KeyTest,
  report: Report,
): void {
  const { syntax, written } = bundle;
  const base = written.get(baseLocale);
  const isBase = locale === baseLocale;
  for (const message of written.get(locale)?.values() ?? []) {
    const { key } = message;
    if (!anySign.test(message.text) && !(message.kind === "text" && message.convention)) continue;
    const parsed = isBase ? undefined : catalog.get(key);
    if (parsed && !(parsed.tree && printsSigns(parsed.tree)) && !parsed.html) continue;
    const inBase = base?.get(key);
    // A key that the base lacks is never printed, unless it is a plural form, which is then no key of the catalog.
    if ((parsed && !inBase) || isLiteral(bundle, key)) continue;
    const own = syntax.of(inBase ?? message, message);
    const known = !isBase && inBase ? looksOf(inBase, own) : [];
    for (const [code, advice, found] of looksOf(
      message,
      own,
      isBase ? undefined : sampleOf(inBase ?? message),
    )) {
      const isKnown = known.some(
        (look) => look[0] === code && (code === "other-syntax" || look[1] === advice),
      );
      if (!isKnown) report(finding(code, advice, { ...placeOfText(message, found), locale }));
    }
  }
}

/** Tells the syntax of a bundle from its base messages. */

import { composite } from "../syntaxes/composite.js";
import { delimited } from "../syntaxes/delimited.js";
import { i18next } from "../syntaxes/i18next/index.js";
import { icu } from "../syntaxes/icu.js";
import { java } from "../syntaxes/java/index.js";
import { laravel } from "../syntaxes/laravel.js";
import { numbered } from "../syntaxes/numbered.js";
import { printf, printfWith } from "../syntaxes/printf.js";
import { pythonBraces } from "../syntaxes/python.js";
import { qt } from "../syntaxes/qt.js";
import { rails } from "../syntaxes/rails.js";
import type { Syntax } from "../syntaxes/syntax.js";
import { icuQuoting } from "../syntaxes/toolkit/grammar.js";

/** A way of writing placeholders that shows in a message. */
export interface Sign {
  readonly pattern: RegExp;
  /** The syntax that it points to. */
  readonly syntax: Syntax;
  /** The names of the other syntaxes that read it too. */
  readonly alsoReadBy?: readonly string[];
}

const name = String.raw`[\p{L}_][\p{L}\p{N}_.-]*`;
const sign = (source: string, syntax: Syntax, alsoReadBy: string[] = []): Sign => ({
  pattern: new RegExp(source, "u"),
  syntax,
  alsoReadBy,
});

const namedIcu = sign(String.raw`(?<!\{)\{\s*${name}\s*,\s*(plural|select|selectordinal)\s*,`, icu, [
  "composite",
]);
const numberedIcu = sign(String.raw`\{\s*\d+\s*,\s*(plural|select|selectordinal)\s*,`, numbered, [
  "composite",
  "icu",
]);
const javaChoice = sign(String.raw`\{\d+\s*,\s*choice\s*,`, java);
const named = sign(
  String.raw`\{\s*${name}(\[\d+\][\w.]*)*\s*(\}|,\s*(-?\d|number|date|time)|:[^\s{}][^{}]*[{}])`,
  composite,
  ["icu", "python"],
);
const positional = sign(String.raw`\{\d+\s*[,:}]`, numbered, ["composite", "icu", "java", "python"]);
const unnamed = sign(String.raw`(?<![{$])\{\}(?!\})`, pythonBraces);
const dollar = sign(String.raw`\$\{${name}\}`, delimited(["${", "}"]), ["icu"]);
const braceSigns = [namedIcu, numberedIcu, javaChoice, named, positional, unnamed];

/** The first that matches counts, so each comes before those that match a part of it. */
const signs: readonly Sign[] = [
  namedIcu,
  numberedIcu,
  javaChoice,
  sign(String.raw`(?<!\{)\{\{-?\s*[.$]?[\p{L}\d_][\p{L}\p{N}_.\[\]\s-]*([,|][^{}]*)?\}\}|\$t\(`, i18next, [
    "{{name}}",
  ]),
  sign(String.raw`(?<!\{)\{\{\{\s*${name}\s*\}\}\}`, i18next),
  sign(String.raw`%\{${name}\}|%<(?!PRI)${name}>`, rails, ["%{name}"]),
  dollar,
  positional,
  named,
  unnamed,
  sign(String.raw`(?<![\w/])__[a-z][A-Za-z\d]*__(?!\w)`, delimited(["__", "__"])),
  sign(String.raw`%(?!l+[dufi]%)[A-Za-z_]\w+(\.\w+)*%(?![sd@]\b)`, delimited(["%", "%"])),
  // Rails's patterns for dates and money, `%Y-%m-%d` and `%u%n`, are no sign of printf.
  sign(
    String.raw`^(?![^]*(%-?[YmBbHM]|%n ?%u|%u ?%n))[^]*?(?<found>%(\d+\$|\[\d+\]|\(\w+\))[-+#0,]?\d*(\.\d+)?l{0,2}[sdifuv@]|(?<![\d%])%(0\d|\.\d)?l{0,2}([sdfu@]|(?<=l)i)(?![a-z]{2}))`,
    printf,
  ),
  // Mozilla's `%S` is any text, where Java's would be in upper case.
  sign(String.raw`(?<![\w%:.])%(\d\$)?S(?![A-Za-z])`, printfWith({})),
  sign(String.raw`(?<![\w%])%1(?![\w$%]|\.\d)`, qt),
];

/** What ICU would read otherwise than its author meant: `'{name}'`, `l'{name}` and a doubled brace. */
const quotedPlaceholder = /(?<!')'\{[\p{L}\d_]|\{\{/u;

const colonName = /\s:[a-z]\w+\b(?!:)|^:[a-z]\w+\s/;

/** The sign that a message shows, with the text that shows it. */
export function signIn(text: string): { sign: Sign; found: string } | undefined {
  if (!/[{%$]|__/.test(text)) return undefined;
  for (const candidate of signs) {
    const match = candidate.pattern.exec(text);
    if (match) return { sign: candidate, found: match.groups?.found ?? match[0] };
  }
  return undefined;
}

export function reads(syntax: Syntax, { syntax: own, alsoReadBy = [] }: Sign): boolean {
  return [syntax.name, ...(syntax.includes ?? [])].some(
    (one) => own.name === one || alsoReadBy.includes(one),
  );
}

export interface Detection {
  readonly syntax: Syntax;
  /** A syntax that is about as common, which makes the choice a guess. */
  readonly rival?: Syntax | undefined;
}

/** Single braces are one family, and this picks its member. `nameCount` counts different names. */
function braceSyntax(count: (sign: Sign) => number, nameCount: number, usual: Syntax | undefined): Syntax {
  if (count(namedIcu) > 0 || usual?.name === "icu") return icu;
  const numbers = count(positional) + count(numberedIcu) + count(javaChoice);
  // No other member reads `{}`, but a rare one is likelier meant as text.
  if (!usual && count(unnamed) * 10 > numbers + count(named) && count(javaChoice) + count(numberedIcu) === 0)
    return pythonBraces;
  // Where a file format's own tools know only numbers, one word in braces is text however often it is written.
  const isOneWord = (usual === numbered || usual === java) && numbers > 2 * nameCount;
  // Composite reads both kinds, so it takes a tie, unless Java's apostrophes are at stake.
  const isNamed = usual === java ? numbers < count(named) : numbers <= count(named);
  if (isNamed && !isOneWord && count(javaChoice) === 0) return composite;
  return count(javaChoice) > 0 || (usual === java && count(numberedIcu) === 0) ? java : numbered;
}

/** `usual` is the syntax of the file format's own tools. Gives `undefined` if no message shows any. */
export function detect(texts: Iterable<string>, usual: Syntax | undefined): Detection | undefined {
  const counts = new Map<Sign, number>();
  const names = new Set<string>();
  let colonCount = 0;
  let [hasIcuQuoting, hasPlainQuotes] = [false, false];
  for (const text of texts) {
    // To .NET, `{{0}}` is an escape.
    const shown = signIn(usual === numbered ? text.replace(/\{\{\d+\}\}/g, "") : text);
    if (shown) counts.set(shown.sign, (counts.get(shown.sign) ?? 0) + 1);
    if (colonName.test(text)) colonCount++;
    hasIcuQuoting ||= icuQuoting.test(text);
    hasPlainQuotes ||= quotedPlaceholder.test(text);
    if (shown?.sign === named) names.add(shown.found);
  }
  const count = (one: Sign): number => counts.get(one) ?? 0;
  const member = braceSyntax(count, names.size, usual);
  const braces = {
    syntax: member === composite && !usual && hasIcuQuoting && !hasPlainQuotes ? icu : member,
    votes: braceSigns.reduce((sum, one) => sum + count(one), 0),
  };
  // In ICU, `${price}` is a price in dollars.
  const others = signs.filter(
    (one) => !braceSigns.includes(one) && (one !== dollar || braces.syntax !== icu),
  );
  const ranking = [braces, ...others.map((one) => ({ syntax: one.syntax, votes: count(one) }))];
  const most = Math.max(...ranking.map(({ votes }) => votes));
  // Prose has colons too, so they count only where they far outnumber every sign.
  if (!usual && colonCount > 1 + most * 4) return { syntax: laravel };
  const [first, ...close] = ranking.filter(({ votes }) => votes * 2 > most).sort((a, b) => b.votes - a.votes);
  if (!first) return undefined;
  if (usual && [first, ...close].some(({ syntax }) => syntax.name === usual.name)) return { syntax: usual };
  return {
    syntax: first.syntax,
    rival: close.find(({ syntax }) => syntax.name !== first.syntax.name)?.syntax,
  };
}

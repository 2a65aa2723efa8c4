/** ICU as Lingui compiles it: with fewer quotes, its own date styles, and `\u` escapes. */
import * as grammars from "../../src/syntax/grammar.js";
import { parse } from "../../src/syntax/parse.js";
import type { Syntax } from "./syntax.js";
import { warnIfHidden } from "./toolkit/grammar.js";
import { intlNumberPart } from "./toolkit/intl-parts.js";
import { placeholder, replaceMatches, rewrite } from "./toolkit/parts.js";
import type { MessageTree, TreePart } from "./tree.js";

/** Any other apostrophe is text, such as the one in `l'<0>appli</0>` and one that nothing closes. */
const quoting = /''|'[{}#](?:[^']|'')*'(?!')/y;

const day = { day: "numeric", year: "numeric" } as const;
const minute = { hour: "numeric", minute: "numeric" } as const;
const second = { ...minute, second: "numeric" } as const;

const styles: Readonly<Record<string, Intl.DateTimeFormatOptions>> = {
  date: { ...day, month: "short" },
  "date short": { ...day, month: "numeric" },
  "date long": { ...day, month: "long" },
  "date full": { ...day, month: "long", weekday: "long" },
  time: second,
  "time short": minute,
  "time long": { ...second, timeZoneName: "short" },
  "time full": { ...second, timeZoneName: "short" },
};

function restyled(part: TreePart, text: string): TreePart {
  if (typeof part === "string")
    return part.replace(/\\u([\da-fA-F]{4})|\\x([\da-fA-F]{2})/g, (_, long?: string, short = "") =>
      String.fromCharCode(Number.parseInt(long ?? short, 16)),
    );
  if (part.type !== "value" || part.format.type !== "intl-date") return part;
  const [, kind = "", style] =
    /,\s*(date|time)\s*(?:,\s*(\w+)\s*)?\}$/.exec(text.slice(part.start, part.end)) ?? [];
  const options = styles[`${kind} ${style}`] ?? styles[kind];
  return options ? { ...part, format: { type: "intl-date", options } } : part;
}

export const lingui: Syntax = {
  name: "lingui",
  includes: ["icu", "composite", "numbered"],
  parse(text, scope) {
    const isApostrophe = (index: number): boolean => {
      quoting.lastIndex = index;
      return !quoting.test(text);
    };
    const tree = parse(text, { ...grammars.icu, formats: scope.formats, isApostrophe });
    warnIfHidden(text, tree, scope);
    return rewrite(tree, (part) => [restyled(part, text)]);
  },
};

/** In a form of gettext's plural, `#` is the count. */
export function withCountSigns(form: MessageTree): MessageTree {
  const count = intlNumberPart({}, placeholder(["count"]));
  return form.flatMap((part) =>
    typeof part === "string" ? replaceMatches(part, /#/g, () => [count]) : part,
  );
}

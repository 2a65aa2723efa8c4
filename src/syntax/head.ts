/** The head of a placeholder: what stands between its `{` and the next brace. */

import type { Format, Placeholder } from "../tree/message.js";
import { type ReadDateStyle, readDateStyle } from "./date-style.js";
import {
  type HasParenthesis,
  hasParenthesis,
  type ReadShort,
  readShort,
  type ShortForms,
} from "./forms/short.js";
import type { Grammar, Rules } from "./grammar.js";
import { type ReadNumberStyle, readNumberStyle } from "./number-style.js";
import type { Fail, Failed, Failure } from "./problems.js";
import { type ToReference, toReference } from "./reference.js";
import { type ReadSpecifier, readSpecifier } from "./specifier.js";
import type { HasFiveDigits, IsDigits, Trim } from "./strings.js";
import { trim } from "./strings.js";

export type CasesKeyword = "plural" | "selectordinal" | "select";
export type Keyword = CasesKeyword | "forms" | "short" | "list" | "cond" | "choose" | "isnull";

/** A placeholder that opens branches has a `keyword`, and they start with `rest`. */
export interface Opening {
  keyword: Keyword;
  rest: string;
  keys?: string[] | undefined;
  orPattern?: string;
}

type Tail = ({ format: Format; keyword?: undefined } | Opening | ShortForms) & { width?: number };

export type Head = Tail & Pick<Placeholder, "path" | "optional" | "width"> & { name: string };

/** What follows the head: its `}`, or else the `{` of a placeholder inside. With other delimiters, there are no forms. */
export type Ending = "closed" | "open" | "delimited";

export interface ValueHead<Path, Kind> {
  path: Path;
  kind: Kind;
}

export interface BlockHead<Name, Path, Word, Rest> {
  name: Name;
  path: Path;
  keyword: Word;
  rest: Rest;
}

/** Splits at the first comma or colon: the trimmed word, the mark, and the rest. */
function takeWord(text: string): [word: string, mark: string, rest: string] {
  const at = text.search(/[,:]|$/);
  return [trim(text.slice(0, at)), text.charAt(at), text.slice(at + 1)];
}

type TakeWord<Text extends string> = Text extends `${infer Word extends string},${infer Rest}`
  ? Word extends `${infer Before}:${infer After}`
    ? [Trim<Before>, ":", `${After},${Rest}`]
    : [Trim<Word>, ",", Rest]
  : Text extends `${infer Word}:${infer Rest}`
    ? [Trim<Word>, ":", Rest]
    : [Trim<Text>, "", ""];

/** The path is empty where the name is left out, as in `{}`. */
export function readHead(text: string, grammar: Grammar, ending: Ending, fail: Fail): Head {
  const [name, mark, rest] = takeWord(text);
  const { path, optional } = name ? (toReference(name) ?? fail("name", name)) : { path: [] };
  return {
    name,
    path,
    optional,
    width: 0,
    ...(mark === "," ? afterComma : afterColon)(rest, grammar, ending, fail),
  };
}

export type ReadHead<Text extends string, R extends Rules, Ends extends Ending = "closed"> =
  TakeWord<Text> extends [infer Name extends string, infer Mark, infer Rest extends string]
    ? (Name extends "" ? "" : ToReference<Name>) extends infer Path extends string
      ? (Mark extends "," ? AfterComma<Rest, R, Ends> : AfterColon<Rest, R, Ends>) extends infer Read
        ? Read extends [infer Word, infer Branches]
          ? BlockHead<Name, Path, Word, Branches>
          : Read extends Failed
            ? Read
            : ValueHead<Path, Read>
        : never
      : Failure<"name", Name>
    : never;

function afterComma(text: string, grammar: Grammar, ending: Ending, fail: Fail): Tail {
  const [word, mark, rest] = takeWord(text);
  if (mark !== ":") {
    if (/^(plural|selectordinal|select)$/.test(word)) return { keyword: word as Keyword, rest };
    if (word === "number") return { format: readNumberStyle(trim(rest), fail) };
    if (word === "date" || word === "time") return { format: readDateStyle(word, trim(rest), fail) };
  }
  const isWidth = /^-?\d+$/.test(word);
  if (mark === "," || !isWidth) fail("keyword", mark === "," && !isWidth ? word : trim(text));
  if (Math.abs(Number(word)) > 99999) fail("width", word);
  return { width: Number(word), ...afterColon(rest, grammar, ending, fail) };
}

type AfterComma<Text extends string, R extends Rules, Ends> =
  TakeWord<Text> extends [infer Word extends string, infer Mark, infer Rest extends string]
    ? [Word, Mark] extends [CasesKeyword, "," | ""]
      ? [Word, Rest]
      : [Word, Mark] extends ["number", "," | ""]
        ? ReadNumberStyle<Trim<Rest>>
        : [Word, Mark] extends ["date" | "time", "," | ""]
          ? ReadDateStyle<Trim<Rest>>
          : [Mark, IsDigits<Unsigned<Word>>] extends [":" | "", true]
            ? HasSixDigits<Unsigned<Word>> extends true
              ? Failure<"width", Word>
              : AfterColon<Rest, R, Ends>
            : Failure<"keyword", [Mark, IsDigits<Unsigned<Word>>] extends [",", false] ? Word : Trim<Text>>
    : never;

type Unsigned<Text extends string> = Text extends `-${infer Digits}` ? Digits : Text;

type HasSixDigits<Digits extends string> = Digits extends `${infer First}${infer Rest}`
  ? First extends "0"
    ? HasSixDigits<Rest>
    : HasFiveDigits<Rest extends `${infer _Second}${infer Others}` ? `1${Others}` : "">
  : false;

function afterColon(text: string, grammar: Grammar, ending: Ending, fail: Fail): Tail {
  const [opening, word = "choose", keys] =
    /^(?:(p|plural|list|cond|isnull)|choose\(([^)]*)\)):/.exec(text) ?? [];
  if (opening) {
    const keyword = word[0] === "p" ? "forms" : (word as Keyword);
    return { keyword, rest: text.slice(opening.length), keys: keys?.split("|") };
  }
  if (!grammar.formats?.includes(text.replace(/\(.*\)$/s, ""))) {
    if (text === "list") return { keyword: "list", rest: "" };
    if (ending === "open" || (text && ending === "closed")) {
      const [, smart] = /^(time|ismatch|p(?:lural)?(?=\())([(:]|$)/.exec(text) ?? [];
      if (smart && !hasParenthesis(ending === "open" ? `${text}|` : text)) fail("smartFormat", text);
      const short = readShort(text, ending === "open", fail);
      if (short) return short;
    }
  }
  return { format: readSpecifier(text, grammar, fail) };
}

type AfterColon<Text extends string, R extends Rules, Ends> = Text extends `${infer Word}:${infer Rest}`
  ? Word extends "p" | "plural"
    ? ["forms", Rest]
    : Word extends "list" | "cond" | "isnull"
      ? [Word, Rest]
      : Text extends `choose(${infer Keys})${infer After}`
        ? After extends `:${infer Forms}`
          ? [`choose(${Keys})`, Forms]
          : WithNoKeyword<Text, R, Ends>
        : WithNoKeyword<Text, R, Ends>
  : WithNoKeyword<Text, R, Ends>;

type SmartFormatOnly = `${"time" | "ismatch"}${"" | `${"(" | ":"}${string}`}` | `${"p" | "plural"}(${string}`;

type WithNoKeyword<Text extends string, R extends Rules, Ends> = (
  Text extends `${infer Name}(${string})`
    ? Name
    : Text
) extends keyof R["formats"]
  ? ReadSpecifier<Text, R>
  : Text extends "list"
    ? ["list", ""]
    : Ends extends "delimited"
      ? ReadSpecifier<Text, R>
      : Text extends SmartFormatOnly
        ? HasParenthesis<Ends extends "open" ? `${Text}|` : Text> extends true
          ? ShortOrSpecifier<Text, R, Ends>
          : Failure<"smartFormat", Text>
        : ShortOrSpecifier<Text, R, Ends>;

type ShortOrSpecifier<Text extends string, R extends Rules, Ends> =
  ReadShort<Text, Ends extends "open" ? true : false> extends infer Short extends {}
    ? Short
    : ReadSpecifier<Text, R>;

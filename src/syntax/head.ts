/** The head of a placeholder: what stands between its `{` and the next brace. */

import type { Format } from "../tree/message.js";
import { type ReadDateStyle, readDateStyle } from "./date-style.js";
import type { Grammar, Rules } from "./grammar.js";
import { type ReadNumberStyle, readNumberStyle } from "./number-style.js";
import type { Fail, Failed, Failure } from "./problems.js";
import { type ToPath, toPath } from "./reference.js";
import { type ReadSpecifier, readSpecifier } from "./specifier.js";
import type { HasFiveDigits, IsDigits, Trim, Until } from "./strings.js";
import { trim } from "./strings.js";

export type CasesKeyword = "plural" | "selectordinal" | "select";
export type Keyword = CasesKeyword | "forms" | "list";

/** A whole placeholder has a `format`. One that opens branches has a `keyword`, and they start with `rest`. */
export type Head = { name: string; path: string[]; width: number } & (
  | { format: Format; keyword?: undefined }
  | { keyword: Keyword; rest: string }
);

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
export function readHead(text: string, grammar: Grammar, fail: Fail): Head {
  const [name, mark, rest] = takeWord(text);
  const path = name ? (toPath(name) ?? fail("name", name)) : [];
  return {
    name,
    path,
    width: 0,
    ...(mark === "," ? afterComma(rest, grammar, fail) : afterColon(rest, grammar, fail)),
  };
}

export type ReadHead<Text extends string, R extends Rules> =
  TakeWord<Text> extends [infer Name extends string, infer Mark, infer Rest extends string]
    ? (Name extends "" ? "" : ToPath<Name>) extends infer Path extends string
      ? (Mark extends "," ? AfterComma<Rest, R> : AfterColon<Rest, R>) extends infer Read
        ? Read extends [infer Word, infer Branches]
          ? BlockHead<Name, Path, Word, Branches>
          : Read extends Failed
            ? Read
            : ValueHead<Path, Read>
        : never
      : Failure<"name", Name>
    : never;

type Tail = ({ format: Format } | { keyword: Keyword; rest: string }) & { width?: number };

function afterComma(text: string, grammar: Grammar, fail: Fail): Tail {
  const [word, mark, rest] = takeWord(text);
  if (mark !== ":") {
    if (/^(plural|selectordinal|select)$/.test(word)) return { keyword: word as Keyword, rest };
    if (word === "number") return { format: readNumberStyle(trim(rest), fail) };
    if (word === "date" || word === "time") return { format: readDateStyle(word, trim(rest), fail) };
  }
  const isWidth = /^-?\d+$/.test(word);
  if (mark === "," || !isWidth) fail("keyword", mark === "," && !isWidth ? word : trim(text));
  if (Math.abs(Number(word)) > 99999) fail("width", word);
  return { width: Number(word), ...afterColon(rest, grammar, fail) };
}

type AfterComma<Text extends string, R extends Rules> =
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
              : AfterColon<Rest, R>
            : Failure<"keyword", [Mark, IsDigits<Unsigned<Word>>] extends [",", false] ? Word : Trim<Text>>
    : never;

type Unsigned<Text extends string> = Text extends `-${infer Digits}` ? Digits : Text;

type HasSixDigits<Digits extends string> = Digits extends `${infer First}${infer Rest}`
  ? First extends "0"
    ? HasSixDigits<Rest>
    : HasFiveDigits<Rest extends `${infer _Second}${infer Others}` ? `1${Others}` : "">
  : false;

function afterColon(text: string, grammar: Grammar, fail: Fail): Tail {
  const [opening, word] = /^(p|plural|list):/.exec(text) ?? [];
  if (opening) return { keyword: word === "list" ? "list" : "forms", rest: text.slice(opening.length) };
  if (text === "list" && !grammar.formats?.includes(text)) return { keyword: "list", rest: "" };
  return { format: readSpecifier(text, grammar, fail) };
}

type AfterColon<
  Text extends string,
  R extends Rules,
> = Text extends `${"p" | "plural" | "list"}:${infer Rest}`
  ? [Until<Text, ":"> extends "list" ? "list" : "forms", Rest]
  : Text extends Exclude<"list", keyof R["formats"]>
    ? ["list", ""]
    : ReadSpecifier<Text, R>;

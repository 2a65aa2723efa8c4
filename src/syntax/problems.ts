import { FormatError } from "../error.js";

/**
 * One wording for both parsers; `$` is where the offending text goes.
 * Quotes are single because `tsc` prints double ones with backslashes.
 */
const problems = {
  unclosed: "Add '}' to close '{$'",
  comma: "Add the comma that '{$' lacks, as in {n, plural, one {text}}",
  unopened: "Remove the '}' that closes nothing, or write '}}' to print it",
  unclosedLiteral: "End the literal text with an apostrophe and '}', as in {'text'}",
  unnamed: "Put a name in '{$}': only a short plural or a list can leave it out",
  name: "'$' is not a name. Write one like total, 0 or order.lines[0]",
  keyword: "Replace '$' with a width, or with plural, selectordinal, select, number, date or time",
  width: "Make the width $ less than 100000",
  precision: "Make the precision of '$' less than 10000",
  format: "'$' is not a format. Check its spelling, register it, or quote literal text",
  formatName: "Write $",
  foreignNumber: "Write $",
  loneField: "Write '%$': alone, the letter is not a standard format",
  formatArgument:
    "Fix '$': write substr(start,length) or mask(##-##). Other built-in formats take no argument",
  datePattern:
    "Fix the date format '$': close each quote, follow % or a backslash with a letter, use at most 7 f",
  foreignField:
    "'$' has another library's date field. Write yyyy, dd, ddd, MM, HH, mm, ss, fff or tt, or quote it",
  numberStyle: "Replace '$' with integer, percent, currency or a ::skeleton. A pattern goes after ':'",
  dateStyle: "Replace '$' with short, medium, long, full or a ::skeleton. A pattern goes after ':'",
  skeleton: "Remove '$' from the skeleton: it is not supported",
  noBranches: "Add branches to '{$}', as in ', other {text}'",
  noBranchText: "Add the branch's text in braces after '$'",
  pluralKey: "Replace '$' with zero, one, two, few, many, other or =number",
  selectKey: "Put one word before each branch of the select, not '$'",
  offset: "Write the offset as a whole number and follow it with a branch, not '$'",
  repeatedKey: "Remove the second '$' branch",
  noOther: "Add an 'other' branch to '{$}'",
  listForms: "Give '{$}' at most four forms: item|separator|last separator|separator of a pair",
  listItem: "Put the item before the separator '$', as in {xs:list:{}|, }",
  oneForm: "Add '|' and a form to '{$}', or name a field as in {user.name}",
  formCount: "Give '{$}' a form for each key, and at most one more",
  colons: "Put '|' between the forms of '$'",
  backslash: "Replace the backslash in '{$}' with literal text, as in {'|'}",
  smartFormat: "Replace SmartFormat's '$' with duration, choose or the locale option",
  depth: "Nest branches at most 32 deep at '{$'",
} as const;

/** They are apart, so that an app with no rich text does not ship them. */
export const tagProblems = {
  tagDepth: "Nest tags at most 32 deep at '<$>'",
  unclosedTag: "Add '</$>' in the same branch to close the tag",
  unopenedTag: "Remove '</$>', or open the tag before it in the same branch",
} as const;

type Wordings = typeof problems & typeof tagProblems;

export type Problem = keyof typeof problems;

export function failure(problem: Problem, detail: string, template: string, index: number): FormatError {
  const code = /^format(Name)?$/.test(problem)
    ? "unknown-format"
    : /width|precision|depth/i.test(problem)
      ? "limit"
      : "syntax";
  return new FormatError(code, problems[problem].split("$").join(detail), template, index);
}

/** Throws the problem at the place being read. */
export type Fail = (problem: Problem, detail: string) => never;

export type Failure<Kind extends keyof Wordings, Detail extends string = ""> = {
  failure: Wordings[Kind] extends `${infer Before}$${infer After}`
    ? `${Before}${Detail}${After}`
    : Wordings[Kind];
  problem: Kind;
  detail: Detail;
};

export type Failed = { failure: string };

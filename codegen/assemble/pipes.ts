/** Plural forms between pipes. */

/** Polyglot's four pipes, or a count in the form after one. */
const certain = /\|\|\|\||\|(?=[^|]*(%count%|\{(count|n)\}|\{\{ ?(count|limit) ?\}\}|:count\b))/;

function stemsOf(text: string): string[] {
  return text.toLowerCase().match(/(?<!\p{L})\p{L}{3}/gu) ?? [];
}

/** Tells the `car | cars` of Vue I18n and Symfony from a title such as `Cars | Acme`. */
export function looksLikePipePlural(text: string): boolean {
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

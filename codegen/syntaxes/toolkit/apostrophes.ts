/** Tells an apostrophe of prose or of HTML from one that means to start ICU's quoted text. */

/** Scripts with no spaces between words have no elision either, so there a quote may follow a letter. */
const afterLetter = /(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}ー])\p{L}\p{M}*$/u;

/** Whether the apostrophe at `index`, which ICU would take for a quote, is far likelier meant as itself. */
export function looksLikeApostrophe(text: string, index: number): boolean {
  const before = text.slice(Math.max(0, index - 2000), index);
  const after = text.slice(index + 1, index + 200);
  const tag = /<[A-Za-z][^<>]*$/.exec(before)?.[0] ?? "";
  const opensValue = /=\s*$/.test(tag);
  if (after[0] === "'") return opensValue && /^'[\s/>]/.test(after);
  // It closes the value of an attribute, or opens one. In `href='#top'`, the quote keeps `#` from being the count.
  if (/=\s*'[^']*$/.test(tag.replace(/=\s*('[^']*'|"[^"]*")/g, "")) || (opensValue && after[0] !== "#"))
    return true;
  // As in `'{'name'}'` and `'<b>'x'</b>'`, a quote around nothing but syntax is meant wherever it stands.
  if (/^([{}<>#|]+|<[^<>'{]*>)'/.test(after)) return false;
  return after[0] === ">" || /="[^"]*$/.test(tag) || afterLetter.test(before.slice(-8));
}

/** The pseudo-locale shows text that was never translated, and layouts that longer text breaks. */
import { mapChildren } from "../../src/tree/walk.js";
import type { MessageTree } from "../syntaxes/tree.js";

const plainLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const accentedLetters = "áƀçďéƒĝĥíĵķľɱñóþɋřšťúṽŵẋýžÁƁÇĎÉƑĜĤÍĴĶĽṀÑÓÞɊŘŠŤÚṼŴẊÝŽ";

export const pseudoLocaleOf = (baseLocale: string): string =>
  new Intl.Locale(baseLocale, { region: "XA" }).baseName;

/** Each Latin vowel is doubled, and so is every third letter of another script. */
function accent(text: string): string {
  let others = 0;
  return text.replace(/\p{L}\p{M}*/gu, (letter) => {
    const accented = accentedLetters[plainLetters.indexOf(letter)];
    const isDoubled = accented ? /[aeiou]/i.test(letter) : others++ % 3 === 0;
    return (accented ?? letter).repeat(isDoubled ? 2 : 1);
  });
}

/** A whole style or script, a comment, a tag, an entity or an address. `\0` stands for a placeholder. */
const markup =
  /(<(?:style|script)\b.*?<\/(?:style|script)>|<!--.*?-->|<[/!]?[\p{L}\d][^<>]*>|&#?\w+;|\bhttps?:\/\/[^\s<]+)/isu;

function accentMessage(tree: MessageTree): MessageTree {
  // A tag's attribute may hold a placeholder, so markup is looked for across the parts.
  const outline = tree.map((part) => (typeof part === "string" ? part.replaceAll("\0", "") : "\0")).join("");
  const pieces = outline.split(markup);
  const texts = pieces
    .map((piece, index) => (index % 2 ? piece : accent(piece)))
    .join("")
    .split("\0");
  const isInMarkup = pieces.flatMap((piece, index) =>
    piece
      .split("\0")
      .slice(1)
      .map(() => index % 2 === 1),
  );
  // A partial inside a tag or a style is markup too.
  const others = tree
    .filter((part) => typeof part !== "string")
    .map((part, index) =>
      isInMarkup[index] && /^(partial|slot|formatted)$/.test(part.type)
        ? part
        : mapChildren(part, accentMessage),
    );
  return texts.flatMap((text, index) => [...(text ? [text] : []), ...others.slice(index, index + 1)]);
}

/** The brackets show where text is cut off. They would be out of place around an HTML document. */
export function pseudoMessage(tree: MessageTree, isHtml: boolean): MessageTree {
  return isHtml || tree.length === 0 ? accentMessage(tree) : ["[", ...accentMessage(tree), "]"];
}

/** Text as the search compares it: without case, accents, vowel points or invisible marks. */

/** Unicode does not decompose these characters, but people type the plain ones for them. */
const plainForms: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
  ς: "σ",
  ی: "ي",
  ک: "ك",
  ...Object.fromEntries([..."‘’ʼ"].map((quote) => [quote, "'"])),
  ...Object.fromEntries([..."“”„«»"].map((quote) => [quote, '"'])),
  ...Object.fromEntries([..."‐–—"].map((dash) => [dash, "-"])),
};

const special = new RegExp(`[${Object.keys(plainForms).join("")}]`, "g");

/** The marks of Indic scripts, Thai and Japanese tell words apart, so only those before U+0700 are ignored. */
const ignored = /(?=[\u0300-\u06ff])\p{M}|\u0640|\p{Cf}/gu;

export function fold(text: string): string {
  if (!/[^\n -~]/.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(ignored, "")
    .replace(special, (character) => plainForms[character] ?? character);
}

export const wordsOf = (search: string): string[] => fold(search).match(/\S+/g) ?? [];

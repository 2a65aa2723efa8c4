/** Turns bytes into text: by their mark, as UTF-8, by the file's own declaration, or by the option. */
import { isAscii, isUtf8 } from "node:buffer";
import { languageOf } from "../common/locale-names.js";
import { UsageError } from "../findings/errors.js";
import { damageMark } from "./raw-content.js";

export interface Decoded {
  /** With `\n` for every line break. */
  readonly text: string;
  /** Absent for UTF-8. */
  readonly encoding?: string;
  /** Nothing named the encoding, and the bytes read well as Windows-1252. */
  readonly isGuess?: boolean;
  readonly fault?: { readonly message: string; readonly offset: number };
}

export const encodingAdvice =
  "This file is not UTF-8 and does not say what it is. Save it as UTF-8, or name its encoding with --encoding, such as windows-1251.";

const byteOrderMarks: readonly [hex: string, encoding: string][] = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

/** XML's declaration, HTML's `<meta>`, and a PO header. */
const declaration =
  /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)|(?:<meta[^>]*|"Content-Type:.*)charset=["']?([\w.:-]+)/i;

/** What another code page looks like as Windows-1252: runs of accents, and symbols inside words. */
const notWestern =
  /[À-ÿ]{4}|(?<![\\%])\p{L}[\u0080-\u009f¡-¬¯-³¶¸¹¼-¿×÷‚ƒ„†‡ˆ‰‹˜›]\p{Ll}|(?<![\\%])\p{Ll}[À-ÞŠŽŸŒ](?!\p{Lu})|[ÂÃ][\u0080-¿]|â€|\ufffd/u;

const westernLanguages = new Set(
  "af br ca co da de en es et eu fi fo fr fy ga gd gl id is it lb ms nb nl nn no oc pt sq sv sw fil".split(
    " ",
  ),
);

/** Whether Windows-1252 is the code page that Windows uses for this language. */
export function isWestern(locale: string): boolean {
  return westernLanguages.has(languageOf(locale));
}

/** UTF-16 with no mark shows in the zero half of each ASCII character. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number =>
    start.filter((byte, index) => !byte && index % 2 === parity).length;
  if (!start.includes(0) || Math.max(zerosAt(0), zerosAt(1)) < start.length / 10) return undefined;
  return zerosAt(1) > zerosAt(0) ? "utf-16le" : "utf-16be";
}

export function tidy(text: string): string {
  const unmarked = text.replace(/^\ufeff+/, "");
  return unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
}

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

/** Another encoding does not give UTF-8's long characters by accident, so a few bad bytes among many are damage. */
const isDamagedUtf8 = (text: string): boolean => {
  const broken = countOf(/\ufffd/g, text);
  return broken > 0 && broken * 20 <= countOf(/[^\p{ASCII}\ufffd]/gu, text) && isFew(broken, text);
};

const isFew = (count: number, text: string): boolean => count <= 1 + text.length / 1000;

/** A few `damaged` characters are marked, and more are the whole file's fault. */
function checked(text: string, damaged: RegExp, message: string): Decoded {
  const offset = text.search(damaged);
  if (offset < 0) return { text };
  return isFew(countOf(damaged, text), text)
    ? { text: text.replace(damaged, damageMark) }
    : { text, fault: { message, offset } };
}

export async function decode(bytes: Buffer, option: string | undefined): Promise<Decoded> {
  const start = bytes.toString("hex", 0, 4);
  const marked = byteOrderMarks.find(([hex]) => start.startsWith(hex))?.[1] ?? unmarkedUtf16(bytes);
  // Valid UTF-8 is no accident, so it outranks a declaration that an editor left behind.
  const isEscaped = bytes.includes(0x1b) && isAscii(bytes);
  if ((marked ?? "utf-8") === "utf-8" && isUtf8(bytes) && !isEscaped) {
    const text = tidy(bytes.toString());
    return bytes.includes(0)
      ? checked(text, /\0/g, "This is not a text file. Remove it, or save it as UTF-8.")
      : { text };
  }
  if ((marked ?? "utf-8") === "utf-8" && isDamagedUtf8(bytes.toString()))
    return checked(tidy(bytes.toString()), /[\ufffd\0]/g, encodingAdvice);

  const { default: iconv } = await import("iconv-lite");
  const decodeAs = (encoding: string): string | undefined => {
    if (iconv.encodingExists(encoding)) return tidy(iconv.decode(bytes, encoding));
    try {
      return tidy(new TextDecoder(encoding).decode(bytes));
    } catch {
      return undefined;
    }
  };

  const [, inXml, inHeader] = declaration.exec(bytes.toString("latin1", 0, 10_000)) ?? [];
  const declared = [inXml, inHeader].find(
    (name) => name && !/^(utf-?(8|16|32)|charset$|(us-)?ascii$)/i.test(name),
  );
  // As in browsers, since what says Latin-1 is mostly its superset.
  const named = marked ?? declared ?? option;
  const encoding = named?.replace(/^(iso-?8859-1|latin-?1)$/i, "windows-1252");
  if (encoding === undefined) {
    const guess = decodeAs("windows-1252") ?? "";
    const offset = guess.search(notWestern);
    return {
      text: guess,
      encoding: "windows-1252",
      isGuess: true,
      ...(offset >= 0 && { fault: { message: encodingAdvice, offset } }),
    };
  }
  const text = decodeAs(encoding);
  if (text !== undefined) {
    const advice = `These bytes are not ${named}. Save the file as UTF-8, or correct its encoding.`;
    // Under the wrong encoding, what did decode is wrong too.
    const offset = text.indexOf("\ufffd");
    return offset < 0
      ? { ...checked(text, /\0/g, advice), encoding }
      : { text, fault: { message: advice, offset } };
  }
  const message = `The encoding '${encoding}' is unknown. Name one such as windows-1252 or shift_jis.`;
  if (!declared) throw new UsageError(message);
  return { text: tidy(bytes.toString()), fault: { message, offset: 0 } };
}

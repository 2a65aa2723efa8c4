/** A file as it is saved. Readers see it with no byte order mark and only `\n`, and an edit keeps what they do not see. */
import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { inOrder, type Splice, spliced } from "../common/splice.js";
import { RefusedEdit } from "../findings/errors.js";
import { decode, tidy } from "../readers/decode.js";

export interface SavedFile {
  readonly bytes: Buffer;
  /** As the readers see it. */
  readonly text: string;
  canHold(text: string): boolean;
  /** The bytes with these changes to `text`. */
  with(splices: readonly Splice[]): Buffer;
}

export async function openSaved(path: string, namedEncoding: string | undefined): Promise<SavedFile> {
  const bytes = readFileSync(path);
  const { encoding = "utf-8" } = await decode(bytes, namedEncoding);
  const encode = (text: string): Buffer => iconv.encode(text, encoding, { addBOM: false });
  const decoded = (some: Buffer): string => iconv.decode(some, encoding, { stripBOM: false });
  const whole = iconv.encodingExists(encoding) ? decoded(bytes) : undefined;
  if (whole === undefined || !encode(whole).equals(bytes))
    throw new RefusedEdit(
      path,
      `Some of its bytes would not be written back as they are. Save it as sound UTF-8 first.`,
    );
  const canHold = (text: string): boolean => decoded(encode(text)) === text;

  return {
    bytes,
    text: tidy(whole),
    canHold,
    with(splices) {
      // The offsets only grow, so one walk finds them all.
      let [seen, saved] = [0, /^\ufeff*/.exec(whole)?.[0].length ?? 0];
      const savedOffset = (offset: number): number => {
        for (; seen < offset; seen++) saved += whole.startsWith("\r\n", saved) ? 2 : 1;
        return saved;
      };
      const lineBreak = /\r\n?|\n/.exec(whole)?.[0] ?? "\n";
      const moved = inOrder(splices).map(({ start, end, text }): Splice => {
        if (!canHold(text))
          throw new RefusedEdit(
            path,
            `Its encoding, ${encoding}, cannot hold ${text}. Save it as UTF-8 first.`,
          );
        return { start: savedOffset(start), end: savedOffset(end), text: text.replaceAll("\n", lineBreak) };
      });
      return encode(spliced(whole, moved));
    },
  };
}

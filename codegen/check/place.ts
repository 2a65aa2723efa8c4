import type { Placeholder } from "../../src/tree/message.js";
import type { AssembledMessage } from "../assemble/assembled.js";
import type { Place } from "../findings/place.js";
import { offsetIn } from "../findings/place.js";

export const placeOfKey = ({ source, keyOffset, key }: AssembledMessage, locale: string): Place => ({
  source,
  offset: keyOffset,
  key,
  locale,
});

/** The first place of `piece` in the message, or else its start. */
export function placeInText(message: AssembledMessage, locale: string, piece: string): Place {
  return placeAt(message, locale, Math.max(0, message.text.indexOf(piece)));
}

/** A part that was joined from several texts, or brought in by a reference, is looked for by its name. */
export function placeOfPart(
  message: AssembledMessage,
  locale: string,
  { start, end, path }: Placeholder,
): Place {
  const name = path.find((step) => step[0] !== "[") ?? "";
  return end > start && message.text.slice(start, end).includes(name)
    ? placeAt(message, locale, start)
    : placeInText(message, locale, name);
}

export function placeAt(
  { source, textOffset, text, key }: AssembledMessage,
  locale: string,
  index: number,
): Place {
  return { source, offset: offsetIn(source, { text, offset: textOffset }, index), key, locale };
}

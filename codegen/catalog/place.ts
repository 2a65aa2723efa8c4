import type { Placeholder } from "../../src/tree/message.js";
import type { Place } from "../finding.js";
import type { Entry } from "../model.js";
import { offsetIn } from "../read/unit.js";

export const placeOfKey = ({ source, keyOffset, key }: Entry, locale: string): Place => ({
  source,
  offset: keyOffset,
  key,
  locale,
});

/** The first place of `piece` in the message, or else its start. */
export function placeInText(entry: Entry, locale: string, piece: string): Place {
  return placeAt(entry, locale, Math.max(0, entry.text.indexOf(piece)));
}

/** A part that was joined from several texts, or brought in by a reference, is looked for by its name. */
export function placeOfPart(
  entry: Entry,
  locale: string,
  { start, end, path: [name = ""] }: Placeholder,
): Place {
  return end > start && entry.text.slice(start, end).includes(name)
    ? placeAt(entry, locale, start)
    : placeInText(entry, locale, name);
}

function placeAt({ source, textOffset, text, key }: Entry, locale: string, index: number): Place {
  return { source, offset: offsetIn(source, { text, offset: textOffset }, index), key, locale };
}

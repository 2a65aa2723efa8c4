import { FormatError } from "../../error.js";
import type { DateLike } from "../types.js";

const iso =
  /^(?:((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[Tt ](?=\d)|$))?(\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?)?(Z|z|[+-]\d\d(?::?\d\d)?)?$/;

function fromText(text: string): DateLike | undefined {
  const [, day, written, offset] = iso.exec(text) ?? [];
  const time = written?.replace(",", ".");
  if ((!day && !time) || (offset && !(day && time))) return undefined;
  const clock = new Date(`${day ?? "1970-01-01"}T${time ?? "00:00"}Z`);
  // An engine would take 30 February for a day in March, and 24:00 for the next day.
  if (clock.getUTCDate() !== Number(day?.slice(-2) ?? 1)) return undefined;
  if (offset)
    return new Date(
      `${day}T${time}${offset.toUpperCase().replace(/(\d\d):?(\d\d)?/, (_, hours, minutes = "00") => `${hours}:${minutes}`)}`,
    );
  const plain = [day, time].filter(Boolean).join("T");
  return Object.freeze({
    [Symbol.toStringTag]: day
      ? time
        ? "Temporal.PlainDateTime"
        : "Temporal.PlainDate"
      : "Temporal.PlainTime",
    toString: () => plain,
    toJSON: () => plain,
  } as const);
}

/**
 * Checks an ISO 8601 string, or a timestamp in milliseconds, and types it as a date. With no offset, the string is that
 * day or time in every zone.
 * @example format("{due:D}", { due: date("2030-05-17") }); // "Friday, May 17, 2030"
 * @throws {FormatError} For any other value, and for a day that does not exist.
 */
export function date(value: string | number): DateLike {
  const read = typeof value === "number" ? new Date(value) : typeof value === "string" && fromText(value);
  if (read && !(read instanceof Date && Number.isNaN(+read))) return read;
  throw new FormatError(
    "invalid-argument",
    `Pass date() milliseconds, or a real date such as '2030-05-17' or '2030-05-17T09:30:00Z', not '${String(value)}'`,
  );
}

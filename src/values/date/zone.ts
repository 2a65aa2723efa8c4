import { FormatError } from "../../error.js";
import { memoize } from "../../memoize.js";

/** About three days. No zone has left an offset and come back to it within that time. */
const span = 0x1000_0000;
const lastInstant = 8.64e15;

const offsetsIn = /* @__PURE__ */ memoize((timeZone: string): ((time: number) => number) => {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", {
      timeZone,
      weekday: "short",
      hour: "numeric",
      minute: "numeric",
      second: "numeric",
      hour12: false,
    });
  } catch {
    throw new FormatError("invalid-option", `Pass a time zone such as 'Europe/Paris', not '${timeZone}'`);
  }
  // The wall clock is read, as older engines cannot print an offset. Its weekday tells which way the date differs.
  const read = (time: number): number => {
    const utc = new Date(Math.max(-lastInstant, Math.min(time, lastInstant)));
    const [, weekday = "", hours = 0, minutes = 0, seconds = 0] =
      /(\w+)\D+(\d+):(\d+):(\d+)/.exec(format.format(utc)) ?? [];
    const days = (("SunMonTueWedThuFriSat".indexOf(weekday) / 3 - utc.getUTCDay() + 8) % 7) - 1;
    const ahead = (days * 24 + (+hours % 24) - utc.getUTCHours()) * 60 + +minutes - utc.getUTCMinutes();
    return 0 + Math.trunc(ahead + (+seconds - utc.getUTCSeconds()) / 60);
  };
  // Asking Intl costs more than all the rest of a format, so a span whose ends agree is not asked again.
  const atStartOf = memoize((index: number) => read(index * span), 16_000);
  return (time) => {
    const index = Math.floor(time / span);
    const offset = atStartOf(index);
    return offset === atStartOf(index + 1) ? offset : read(time);
  };
});

/**
 * The whole minutes by which a zone's clocks are ahead of UTC at `time`, in milliseconds since 1970.
 * With no zone, the host's.
 */
export function zoneOffset(time: number, timeZone: string | undefined): number {
  return timeZone === undefined
    ? 0 - Math.trunc(new Date(time).getTimezoneOffset())
    : offsetsIn(timeZone)(time);
}

/** The digits are grouped by hand, as starting `Intl` is a twentieth of a run with nothing changed. */
export const counted = (count: number, noun: string): string =>
  `${`${count}`.replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;

/** C's one-letter escapes, which PO and Apple's .strings share. */
export const simpleEscapes: ReadonlyMap<string, string> = new Map(
  Object.entries({ n: "\n", t: "\t", r: "\r", a: "\x07", b: "\b", f: "\f", v: "\v" }),
);

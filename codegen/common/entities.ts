/** What the commonest named entities of HTML stand for, in a search. A no-break space counts as a space there. */
export const entities: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " }),
);

const entities: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Makes text safe between HTML tags and in a quoted attribute. */
export function escapeHtml(text: string): string {
  // Most texts need no escape, and the test for that takes a fraction of the time of a replacement.
  return /[&<>"']/.test(text)
    ? text.replace(/[&<>"']/g, (character) => entities[character] ?? character)
    : text;
}

/** Undoes `escapeHtml`, and no other entity. */
export function unescapeHtml(text: string): string {
  return text.replace(
    /&#?\w+;/g,
    (entity) => Object.keys(entities).find((key) => entities[key] === entity) ?? entity,
  );
}

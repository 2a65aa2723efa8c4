/** The one place where text from a resource file becomes code. */

/** Characters that an editor would hide, reorder or take for a line break are written as escapes. */
export function stringLiteral(text: string): string {
  // Most text needs no escape, and this test takes a fifth of the time.
  if (/^[ !#-[\]-~\u00a0-\u2027\u202f-\u2065\u206a-\ud7ff\uff00-\uffff]*$/.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

export const propertyName = (name: string): string => (isIdentifier(name) ? name : stringLiteral(name));

export const memberAccess = (name: string): string =>
  isIdentifier(name) ? `.${name}` : `[${stringLiteral(name)}]`;

/** A value that JSON can hold. A member that is `undefined` is left out. */
export function dataLiteral(data: unknown): string {
  if (typeof data === "string") return stringLiteral(data);
  if (typeof data !== "object" || data === null) return `${data}`;
  if (Array.isArray(data)) return `[${data.map(dataLiteral).join(", ")}]`;
  const members = Object.entries(data).flatMap(([name, value]) =>
    value === undefined ? [] : `${propertyName(name)}: ${dataLiteral(value)}`,
  );
  return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
}

const longestComment = 2000;

/** The lines of a doc comment. Nothing in the text can end the comment or start a tag such as `@deprecated`. */
export function commentLines(text: string): string[] {
  if (text.length <= longestComment && !/[*@#\p{Cc}\p{Cs}\u2028\u2029]/u.test(text)) return [text.trimEnd()];
  return (text.length > longestComment ? `${text.slice(0, longestComment)}…` : text)
    .replaceAll("*/", "*\\/")
    .replace(/(?<!\w)@/g, "\\@")
    .replace(/(?<=[#@] ?source)(?=(Mapping)?URL)|(?<=#_)(?=_)/g, "\\")
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.replace(/[^\P{Cc}\t]|\p{Cs}/gu, "\ufffd").trimEnd());
}

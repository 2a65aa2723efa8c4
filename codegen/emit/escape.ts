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

/**
 * The starts of what bundlers, their plugins and `split` replace wherever it stands in code, even inside a string:
 * `__VITE_ASSET__…__`, `process.env.NODE_ENV`, or the `!~{001}~` that stands for a chunk's hash.
 */
const bundlerMarker =
  /(?:__|@@)(?:vite|rolldown|rollup|webpack|turbopack|next|nuxt|vue|svelte|astro|bracework)|import\.meta|process\.(?:env|browser|client|server|dev)|typeof window|!~\{|bracework[\da-f]{4}-message|source(?:Mapping)?URL=/i;

const aroundMarkers = new RegExp(`(${bundlerMarker.source})`, "i");

/**
 * A text as an expression. A bundler undoes escapes and joins sums before it replaces its markers, so a marker is
 * written with a space in it, which is taken out when the code runs.
 */
export function textExpression(text: string): string {
  if (!bundlerMarker.test(text)) return stringLiteral(text);
  const pieces = text.split(aroundMarkers).flatMap((piece, index) => {
    if (index % 2 === 0) return piece ? stringLiteral(piece) : [];
    return `${stringLiteral(`${piece[0]} ${piece.slice(1)}`)}.replace(/ /, "")`;
  });
  return `(${pieces.join(" + ")})`;
}

export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

export const propertyName = (name: string): string => (isIdentifier(name) ? name : stringLiteral(name));

/** A name in an object literal. There `__proto__` sets the prototype, unless it is computed. */
export const literalKey = (name: string): string =>
  name === "__proto__" ? '["__proto__"]' : propertyName(name);

export const memberAccess = (name: string): string =>
  isIdentifier(name) ? `.${name}` : `[${stringLiteral(name)}]`;

/** A value that JSON can hold. A member that is `undefined` is left out. */
export function dataLiteral(data: unknown): string {
  if (typeof data === "string") return textExpression(data);
  if (typeof data !== "object" || data === null) return `${data}`;
  if (Array.isArray(data)) return `[${data.map(dataLiteral).join(", ")}]`;
  const members = Object.entries(data).flatMap(([name, value]) =>
    value === undefined ? [] : `${propertyName(name)}: ${dataLiteral(value)}`,
  );
  return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
}

const longestComment = 2000;

/** Every second piece is a marker. It gets a backslash before its last sign, which an editor's Markdown hides. */
const escapeMarker = (piece: string, index: number): string =>
  index % 2 ? piece.replace(/[^a-z\d][a-z\d]*$/i, "\\$&") : piece;

/** The lines of a doc comment. Nothing in the text can end the comment, start a tag such as `@deprecated`, or be a bundler's marker. */
export function commentLines(given: string): string[] {
  const text = bundlerMarker.test(given) ? given.split(aroundMarkers).map(escapeMarker).join("") : given;
  if (text.length <= longestComment && !/[*@#\p{Cc}\p{Cs}\u2028\u2029]/u.test(text)) return [text.trimEnd()];
  return (text.length > longestComment ? `${text.slice(0, longestComment)}…` : text)
    .replaceAll("*/", "*\\/")
    .replace(/(?<!\w)@/g, "\\@")
    .replace(/(?<=[#@] ?source)(?=(Mapping)?URL)|(?<=#_)(?=_)/g, "\\")
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.replace(/[^\P{Cc}\t]|\p{Cs}/gu, "\ufffd").trimEnd());
}

/** A run of texts and expressions, as the one expression that joins them. */
import { textExpression } from "../escape.js";
import type { Scope } from "./scope.js";

/** A string is a text. */
export type Piece = string | { readonly code: string };

/** The most characters on a line, texts and indentation aside. */
export const lineWidth = 110;

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

const codeOf = (piece: Piece): string => (typeof piece === "string" ? textExpression(piece) : piece.code);

export function widthOf(pieces: readonly Piece[]): number {
  let width = 0;
  for (const piece of pieces) width += 3 + (typeof piece === "string" ? 2 : piece.code.length);
  return width;
}

/** Rich text that is only a text. */
export const richText = (text: string): string => (text ? `[${textExpression(text)}]` : "[]");

/** The pieces as one expression, on one line. */
export function joined(pieces: readonly Piece[], scope: Scope): string {
  const first = pieces[0] ?? "";
  if (!scope.isRich) return pieces.length > 1 ? pieces.map(codeOf).join(" + ") : codeOf(first);
  if (pieces.length <= 1 && typeof first === "string") return richText(first);
  return `${scope.use("joinRich")}([${pieces.map(codeOf).join(", ")}])`;
}

export const fitsLine = (pieces: readonly Piece[]): boolean =>
  pieces.length < 2 || widthOf(pieces) <= lineWidth;

/** The lines of a statement that is `head` and then the joined pieces. */
export function statement(head: string, pieces: readonly Piece[], scope: Scope): string[] {
  if (fitsLine(pieces)) return [`${head} ${joined(pieces, scope)};`];
  // Each line ends with a placeholder, but for a text that closes the last.
  const rows: string[][] = [[]];
  for (const [index, piece] of pieces.entries()) {
    rows.at(-1)?.push(codeOf(piece));
    const isBeforeLastText = index === pieces.length - 2 && typeof pieces.at(-1) === "string";
    if (typeof piece !== "string" && index < pieces.length - 1 && !isBeforeLastText) rows.push([]);
  }
  if (scope.isRich)
    return [`${head} ${scope.use("joinRich")}([`, ...rows.map((row) => `  ${row.join(", ")},`), "]);"];
  const sums = rows.map((row, index) => `  ${row.join(" + ")}${index < rows.length - 1 ? " +" : ""}`);
  return [`${head} (`, ...sums, ");"];
}

/** A call of these items, each of which has its lines. It is one line if they suit one. */
export function callLines(head: string, items: readonly (readonly string[])[], end: string): string[] {
  const inline = head + items.join(", ") + end;
  if (items.every(({ length }) => length === 1) && inline.length <= lineWidth) return [inline];
  return [head, ...indented(items.flatMap((lines) => lines.with(-1, `${lines.at(-1)},`))), end];
}

/** The statement that is `head` and then an expression of several lines. */
export const asStatement = (head: string, lines: readonly string[]): string[] =>
  lines.with(0, `${head} ${lines[0]}`).with(-1, `${lines.at(-1)};`);

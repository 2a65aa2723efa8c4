/** What JSON and modules share: objects in braces, and C's comments. */
import type { Splice } from "../../../common/splice.js";
import { cComment, filled, indentUnit, type Layout } from "./lines.js";
import { blockShape, type Shape } from "./nested.js";

export const bracesLayout: Layout = { comment: cComment, hasCommas: true };

/** Fills the empty object whose closing brace is at `close`. */
export const filledObject = (text: string, close: number, write: (shape: Shape) => string[]): Splice[] =>
  filled(text, close, (indent) => write(blockShape(indent, indentUnit(text), true)).join(`,\n${indent}`));

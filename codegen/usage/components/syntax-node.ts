/** The nodes of Svelte's trees and of ESTree, as far as a walk needs to know them. */
import { type Stretch, slice } from "./script.js";

export interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [field: string]: unknown;
}

/** The outermost nodes in a value, whichever fields hold them. */
export function nodesIn(value: unknown): SyntaxNode[] {
  if (typeof value !== "object" || value === null) return [];
  if ("type" in value && typeof value.type === "string") return [value as SyntaxNode];
  return Object.values(value).flatMap(nodesIn);
}

/** The nodes directly below a node, less those in the fields that the caller has dealt with. */
export const childrenOf = (node: SyntaxNode, ...except: string[]): SyntaxNode[] =>
  Object.keys(node).flatMap((field) => (except.includes(field) ? [] : nodesIn(node[field])));

/** The source from the first node to the last. A node with no place throws, so that the file is not taken as read. */
export function sourceOf(text: string, first: SyntaxNode, last: SyntaxNode = first): Stretch {
  if (!(first.start <= last.end)) throw new Error(`The compiler gave no place for a ${first.type}.`);
  return slice(text, first.start, last.end);
}

/** The one printer. Accessors, `split`'s text files, compiled literals and the report's previews all hold its code. */
import type { Body } from "../../lower/body.js";
import { Block } from "./block.js";
import type { Code } from "./code.js";
import { joined } from "./run.js";
import { Scope, type Shared } from "./scope.js";

const noReads: readonly string[] = [];

/** The constants that the code names are added to `shared`. */
export function printBody(body: Body, isRich: boolean, shared: Shared): Code {
  if (typeof body === "string") return body;
  const scope = new Scope(shared, isRich);
  const block = new Block(scope).add(body, true);
  const code = block.isExpression ? joined(block.pieces, scope) : block.returning();
  return { code, reads: block.reads.length > 0 ? block.reads : noReads, names: scope.names };
}

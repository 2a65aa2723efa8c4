/** The comment above an accessor, which an editor shows in a hover. */
import type { AssembledMessage } from "../assemble/assembled.js";
import { commentLines } from "./escape.js";

export function docComment({ text, note }: AssembledMessage): string {
  const [own, noted] = [text.trim() ? commentLines(text) : [], note?.trim() ? commentLines(note) : []];
  const lines = own.length > 0 && noted.length > 0 ? [...own, "", ...noted] : [...own, ...noted];
  if (lines.length < 2) return lines.length === 0 ? "" : `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

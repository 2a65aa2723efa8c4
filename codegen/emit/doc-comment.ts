/** The comment above an accessor, which an editor shows in a hover. */

import { basename, isAbsolute, join, relative } from "node:path";
import { memoize } from "../../src/memoize.js";
import type { AssembledMessage } from "../assemble/assembled.js";
import { withSlashes } from "../common/slashes.js";
import { fileFormatOf } from "../readers/file-formats.js";
import { commentLines } from "./escape.js";
import { excerptOf } from "./excerpt.js";

/** The key of a whole file stands at its start, unlike those of its front matter. */
const isTemplate = ({ keyOffset, source }: AssembledMessage): boolean =>
  keyOffset === 0 && fileFormatOf(source.path)?.isTemplate === true;

function templateParagraphs({ text, html, source: { path } }: AssembledMessage): string[] {
  const isHandlebars = /\.(hbs|handlebars)$/i.test(path);
  return [`\`${basename(path)}\``, excerptOf(text, { isHtml: html, isHandlebars })];
}

/** `link` is from `linksFrom`. */
export function docComment(base: AssembledMessage, link = ""): string {
  const lines: string[] = [];
  for (const paragraph of [...(isTemplate(base) ? templateParagraphs(base) : [base.text]), base.note, link]) {
    if (!paragraph?.trim()) continue;
    if (lines.length > 0) lines.push("");
    lines.push(...commentLines(paragraph));
  }
  if (lines.length < 2) return lines.length === 0 ? "" : `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

/** The characters that would end a link, start its query or fragment, or be taken for Markdown. */
const unsafeInLink = /[ -*,:-?[-^`{-~]|\p{Cc}/gu;

const percentEncoded = (character: string): string =>
  Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&");

/**
 * Gives the link to a resource file for the comments of a generated module. `folder` is where that module lies in `out`.
 *
 * VS Code follows `file://./` from the file that it stands in, which go-to-definition opens. A Markdown link would mostly
 * be broken, as a hover resolves it from the file with the call.
 */
export const linksFrom = (out: string, folder: string): ((path: string) => string) =>
  memoize((path: string) => {
    const steps = relative(join(out, folder), path);
    // No relative path leads to another drive of Windows, and an absolute one would differ between machines.
    return isAbsolute(steps)
      ? basename(path)
      : `file://./${withSlashes(steps).replace(unsafeInLink, percentEncoded)}`;
  });

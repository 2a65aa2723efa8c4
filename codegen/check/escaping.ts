/** A translation of an HTML template may print a value unescaped only where its base does. */

import { specifierOf } from "../../src/contract/sorts.js";
import { pathName } from "../../src/syntax/reference.js";
import { usesOf } from "../../src/tree/uses.js";
import type { AssembledMessage } from "../assemble/assembled.js";
import { finding, type Report } from "../findings/finding.js";
import { placeOfPart } from "./place.js";
import type { TreeUse } from "./uses.js";

/** A helper may be what makes a value safe, so it is part of what the base allows. */
const nameOf = ({ path, part }: TreeUse): string =>
  [
    part.type === "value" ? specifierOf(part.format) : part.type === "operand" && part.unescapedBy,
    pathName(path),
  ]
    .filter(Boolean)
    .join(" ");

const unescapedIn = ({ tree = [] }: AssembledMessage): TreeUse[] =>
  usesOf(tree).filter(({ part }) => "isUnescaped" in part || "unescapedBy" in part);

/** Returns whether the translation can be used. */
export function checkEscaping(
  message: AssembledMessage,
  base: AssembledMessage,
  locale: string,
  report: Report,
): boolean {
  const allowed = new Set(unescapedIn(base).map(nameOf));
  const faults = unescapedIn(message).filter((use) => !allowed.has(nameOf(use)));
  for (const use of faults) {
    const advice = `This prints '${pathName(use.path)}' as HTML where the base does not, so a value could add markup to the page. Write it with two braces, or as the base does.`;
    report(finding("unescaped-argument", advice, placeOfPart(message, locale, use.part)));
  }
  return faults.length === 0;
}

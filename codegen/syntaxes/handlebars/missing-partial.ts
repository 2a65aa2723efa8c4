/** What is said of a partial that is not there. */
import { posix } from "node:path";
import { didYouMean } from "../../findings/suggest.js";
import { fail } from "../toolkit/parts.js";
import type { Inclusion } from "./inclusion.js";
import type { Partial } from "./nodes.js";
import type { Reading } from "./reading.js";

export function failMissing({ name, tag, block }: Inclusion, at: Reading): never {
  const { files, aliases } = at.templates;
  const alias = aliases.get(name);
  if (alias !== undefined) {
    const hint = didYouMean(alias, files.keys()) || " Correct the config.";
    fail(
      `The config's 'partials' makes '${name}' the template '${alias}', which is not there.${hint}`,
      tag.start,
    );
  }
  const stems = [...files.keys()].map((key) => key.replace(/\.[^/]*$/, ""));
  const hint = didYouMean(name, [...aliases.keys(), ...stems, ...stems.map((stem) => posix.basename(stem))]);
  const fix = hint || " Add it to this template's folder, or give its key under 'partials' in the config";
  return fail(`There is no ${block ? "layout" : "partial"} '${name}'.${fix}`, tag.start);
}

/** Whether the partial block holds all that its file prints, as a layout does. */
export const wrapsFile = (node: Partial, { template }: Reading): boolean =>
  template.program.body.includes(node) &&
  template.program.body.every((one) =>
    one.type === "ContentStatement"
      ? one.value.trim() === ""
      : one === node || /Comment|Decorator/.test(one.type),
  );

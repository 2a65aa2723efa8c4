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
  const stemOf = (key: string): string => key.replace(/\.[^/]*$/, "");
  const namesOf = (key: string): string[] => [stemOf(key), posix.basename(stemOf(key))];
  // A file of this very name has an extension or a folder that is not tried, so its whole key finds it.
  const namesake = [...files.keys()].find((key) => namesOf(key).includes(name));
  const hint = namesake
    ? ` Did you mean '${namesake}'?`
    : didYouMean(name, [...aliases.keys(), ...[...files.keys()].flatMap(namesOf)]);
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

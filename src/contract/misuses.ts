/** Holds a text's placeholders to the arguments that a trusted text reads. */
import { pathName } from "../syntax/reference.js";
import type { ArgumentUse } from "../tree/uses.js";
import { type Misfit, misfitOf } from "./fit.js";
import { type Fields, type Parameter, parameterAt } from "./parameters.js";
import { type Problem, replaceWithOneOf } from "./problem.js";
import { type FormatSorts, type Sort, sortsOfPart } from "./sorts.js";

/** Each argument that holds a value, as a placeholder. A list's item is written as it is inside the list. */
function placeholdersOf(fields: Fields, path: readonly string[] = []): string[] {
  return Object.entries(fields).flatMap(([step, parameter]) => {
    const own = [...path, step];
    if (parameter.fields) return placeholdersOf(parameter.fields, own);
    const [first, ...inItems] = pathName(own).split("[]");
    return `{${[first, ...inItems].join(":list:{")}${"}".repeat(inItems.length + 1)}`;
  });
}

const nouns: Record<Sort, string> = {
  string: "a text",
  numeral: "a number",
  number: "a number",
  bigint: "a number",
  boolean: "true or false",
  Date: "a date",
  array: "a list",
  object: "an object",
};

function adviceFor(
  misfit: Misfit,
  name: string,
  { sorts, fields }: Parameter,
  path: readonly string[],
): string {
  if (misfit === "no-other-branch") return `Add an 'other' branch to '{${name}}'`;
  if (misfit === "no-last-form") return `Add a last form to '{${name}}', for any other value`;
  if (fields) return replaceWithOneOf(`{${name}}`, placeholdersOf(fields, path));
  if (misfit === "other-format" || sorts.includes("object"))
    return `Write '{${name}}' as the original text does`;
  const held = sorts
    .filter((sort) => sort !== "numeral" || !sorts.includes("string"))
    .map((sort) => nouns[sort]);
  return `Write '{${name}}' in a way that suits ${[...new Set(held)].join(" or ") || "a duration"}`;
}

/** There is one problem for each argument that is at fault. `uses` have their names spelled as `fields` has. */
export function misusesIn(uses: readonly ArgumentUse[], fields: Fields, formats: FormatSorts): Problem[] {
  const problems = new Map<string, Problem>();
  let known: string[] | undefined;
  for (const { path, part } of uses) {
    const name = pathName(path);
    const [list] = name.split("[]", 1) as [string];
    if (problems.has(name) || problems.has(list)) continue;
    const parameter = parameterAt(fields, path);
    const index = part.start;
    if (parameter) {
      const misfit = misfitOf(part, sortsOfPart(part, formats), parameter);
      const message = misfit && adviceFor(misfit, name, parameter, path);
      if (message) problems.set(name, { code: "incompatible-argument", index, message });
    } else {
      known ??= placeholdersOf(fields);
      problems.set(name, { code: "unknown-argument", index, message: replaceWithOneOf(`{${name}}`, known) });
    }
  }
  return [...problems.values()];
}

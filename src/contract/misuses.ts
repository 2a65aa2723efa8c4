/** Holds a text's placeholders to the arguments that a trusted text reads. */
import { pathName } from "../syntax/reference.js";
import { type ArgumentUse, usesOf } from "../tree/uses.js";
import { type Misfit, misfitOf } from "./fit.js";
import { type Fields, type Parameter, parameterAt } from "./parameters.js";
import { type Problem, replaceWithOneOf } from "./problem.js";
import { type FormatSorts, type Sort, sortsOfPart } from "./sorts.js";

/** The argument as a placeholder that works, if it can be printed. A list's item is written as it is inside the list. */
function placeholderOf({ sorts, specifiers = [] }: Parameter, path: readonly string[]): string | undefined {
  const needsFormat = sorts.length === 0 || sorts.includes("object") || sorts.includes("array");
  const format = specifiers.find(Boolean);
  if (needsFormat && !format) return undefined;
  const [first, ...inItems] = pathName(path).split("[]");
  return `{${[first, ...inItems].join(":list:{")}${needsFormat ? `:${format}` : ""}${"}".repeat(inItems.length + 1)}`;
}

const placeholdersOf = (fields: Fields, path: readonly string[] = []): string[] =>
  Object.entries(fields).flatMap(([step, parameter]) =>
    parameter.fields
      ? placeholdersOf(parameter.fields, [...path, step])
      : (placeholderOf(parameter, [...path, step]) ?? []),
  );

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

function adviceFor(misfit: Misfit, name: string, parameter: Parameter, path: readonly string[]): string {
  const { sorts, fields, isCondition } = parameter;
  if (misfit === "no-other-branch") return `Add an 'other' branch to '{${name}}'`;
  if (misfit === "no-last-form") return `Add a last form to '{${name}}', for any other value`;
  if (fields) return replaceWithOneOf(`{${name}}`, placeholdersOf(fields, path));
  if (misfit === "other-format" || sorts.includes("object")) {
    const own = placeholderOf(parameter, path);
    const test = isCondition ? "cond:yes|no" : "isnull:none|some";
    return own ? `Write '${own}'` : `'{${name}}' cannot be printed. Test it, as in '{${name}:${test}}'`;
  }
  const held = sorts
    .filter((sort) => sort !== "numeral" || !sorts.includes("string"))
    .map((sort) => nouns[sort]);
  return `Write '{${name}}' in a way that suits ${[...new Set(held)].join(" or ") || "a duration"}`;
}

/** Whether it is a `cond` that tells no more of its value than an `if` does. */
const onlyTests = (part: ArgumentUse["part"]): boolean =>
  part.type === "test" &&
  part.by === "cond" &&
  part.forms.length === 2 &&
  !usesOf([part]).some(({ isEcho }) => isEcho);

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
      const misfit =
        !(parameter.isCondition && onlyTests(part)) && misfitOf(part, sortsOfPart(part, formats), parameter);
      const message = misfit && adviceFor(misfit, name, parameter, path);
      if (message) problems.set(name, { code: "incompatible-argument", index, message });
    } else {
      known ??= placeholdersOf(fields);
      problems.set(name, { code: "unknown-argument", index, message: replaceWithOneOf(`{${name}}`, known) });
    }
  }
  return [...problems.values()];
}

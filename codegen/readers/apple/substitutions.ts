/** The `%#@name@` of a .stringsdict and of a string catalog. */
import type { Substitution } from "../raw-content.js";
import { describeForms } from "../raw-content.js";

export function isOnlySubstitution(text: string): boolean {
  return /^%(\d+\$)?#@[^@]+@$/.test(text);
}

export function describeSubstitutions(substitutions: ReadonlyMap<string, Substitution>): string {
  return [...substitutions].map(([name, { forms }]) => "\n" + describeForms(forms, name + ".")).join("");
}

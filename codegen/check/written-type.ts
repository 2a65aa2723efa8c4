/** What the text of a type in the config says about its values. */
import { plain, type Sort } from "../../src/contract/sorts.js";

export interface WrittenType {
  /** Empty for a type that no message can print. */
  readonly sorts: readonly Sort[];
  /** Its values as a select's keys, if it has only a few. */
  readonly keys: readonly string[] | undefined;
  /** False if some member is beyond a glance, such as a branded string. That is then taken on trust. */
  readonly isPlainToSee: boolean;
}

function sortsOf(member: string): readonly Sort[] | undefined {
  if (/^(number|bigint|boolean|Date)$/.test(member)) return [member as Sort];
  if (/^(true|false)$/.test(member)) return ["boolean"];
  if (member === "`${number}`") return ["numeral"];
  if (/^(string|(["'`]).*\2)$/.test(member)) return ["string", "numeral"];
  return /^-?[\d.]+$/.test(member)
    ? ["number"]
    : /^[\w ]+\[\]$|^\w*Array<[^|]*>$/.test(member)
      ? ["array"]
      : undefined;
}

const keysOf = (member: string): string[] | undefined =>
  member === "boolean"
    ? ["true", "false"]
    : (/^(["'])(.*)\1$/.exec(member)?.slice(2) ?? /^(?:true|false)$/.exec(member) ?? undefined);

export function readWrittenType(type: string): WrittenType {
  // `null` prints nothing wherever it stands, and `undefined` always throws.
  const members = type
    .split("|")
    .map((member) => member.trim())
    .filter((member) => member !== "null" && member !== "");
  const keys = members.map(keysOf);
  return {
    sorts: members.includes("undefined")
      ? []
      : [...new Set(members.flatMap((member) => sortsOf(member) ?? plain))],
    keys: keys.every(Boolean) ? keys.flatMap((some) => some ?? []) : undefined,
    isPlainToSee: members.every(sortsOf),
  };
}

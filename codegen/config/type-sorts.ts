/** The sorts of value that a TypeScript type admits. */
import type { Type } from "ts-morph";
import { anyScalar, type Sort } from "../../src/contract/sorts.js";

export const isUntyped = (type: Type): boolean => type.isAny() || type.isUnknown();

export function sortsOf(type: Type): Sort[] {
  if (isUntyped(type)) return [...anyScalar, "object"];
  if (type.isUnion()) return type.getUnionTypes().flatMap(sortsOf);
  if (type.isIntersection())
    return type
      .getIntersectionTypes()
      .flatMap(sortsOf)
      .filter(
        (sort) => sort !== "object" || type.getIntersectionTypes().every((member) => member.isObject()),
      );
  if (type.isNull() || type.isUndefined()) return [];
  if (type.isArray() || type.isReadonlyArray()) return ["array"];
  const name = type.getApparentType().getSymbol()?.getName() ?? "";
  const known: Record<string, Sort> = {
    String: "string",
    Number: "number",
    BigInt: "bigint",
    Boolean: "boolean",
    Date: "Date",
  };
  return [Object.hasOwn(known, name) ? (known[name] as Sort) : "object"];
}

/** The sorts of value that an argument can hold. `numeral` is a string of digits. */
export type Sort = "string" | "numeral" | "number" | "bigint" | "boolean" | "Date" | "array" | "object";

/** What a bare placeholder takes. It leaves out `Date`, so that a plain message brings in no date code. */
export const plain: readonly Sort[] = ["string", "numeral", "number", "bigint", "boolean"];
export const anyScalar: readonly Sort[] = [...plain, "Date"];
export const numeric: readonly Sort[] = ["numeral", "number", "bigint"];
export const count: readonly Sort[] = ["number", "bigint"];
export const anything: readonly Sort[] = [...anyScalar, "array", "object"];

/** Any one member of a union. Of a function's overloads, the compiler infers from the last. */
export type OneOf<Members> = [Members] extends [never]
  ? never
  : (Members extends unknown ? (member: () => Members) => void : never) extends (all: infer All) => void
    ? All extends () => infer Last
      ? Last & string
      : never
    : never;

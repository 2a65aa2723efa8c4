/**
 * Makes `instanceof` true for the errors of the library's other build too, as when one program has both the ES module
 * and the CommonJS one. `fields` tell them from another library's errors of the same name. A subclass tests as usual.
 */
export function recognisedAcrossBuilds<Class extends object>(
  type: Class,
  name: string,
  fields: readonly string[] = [],
): Class {
  const inherits = Function.prototype[Symbol.hasInstance];
  return Object.defineProperty(type, Symbol.hasInstance, {
    value(this: Class, value: Error | undefined): boolean {
      return (
        inherits.call(this, value) ||
        (this === type && value?.name === name && fields.every((field) => field in value))
      );
    },
  });
}

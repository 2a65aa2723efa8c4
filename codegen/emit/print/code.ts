/** What the printer gives: a body as code, with the names that a layout must put in its scope. All of it is plain data. */

/** Plain text stays the text itself. */
export type Code = string | Printed;

export interface Printed {
  /** One expression, or the lines of statements that return the result. */
  readonly code: string | readonly string[];
  /** The lines that read arguments into constants. They come first, and several bodies may share one. */
  readonly reads: readonly string[];
  readonly names: Names;
}

/**
 * The names that code uses and does not declare, sorted: an accessor's parameters, `context`, `getContext`, `formats`,
 * helpers of the library, and constants, which start with `$`.
 */
export type Names = readonly string[];

/** A value that a module makes once. */
export interface Constant {
  readonly code: string;
  /** A function that is written out has this type. Any other constant is a call with no side effect. */
  readonly type?: string | undefined;
  /** The library's types that `type` names. */
  readonly importedTypes?: readonly string[] | undefined;
  /** The module that a partial's function is written in, and that other modules import it from. */
  readonly module?: string | undefined;
  readonly names: Names;
}

export type Constants = Readonly<Record<string, Constant>>;

export const isConstant = (name: string): boolean => name.startsWith("$");

export const namesOf = (code: Code): Names => (typeof code === "string" ? noNames : code.names);

export const noNames: Names = [];

/** Whether both print and throw alike. */
export function isSameCode(a: Code, b: Code): boolean {
  if (a === b || typeof a === "string" || typeof b === "string") return a === b;
  if (typeof a.code === "string" || typeof b.code === "string") return a.code === b.code;
  return `${a.reads}${a.code}` === `${b.reads}${b.code}`;
}

/** All that these names need: each constant after those that it is made from, and every other name, sorted. What an imported constant is made from is left out. */
export function closureOf(
  names: Iterable<string>,
  table: Constants,
  isImported: (constant: Constant) => boolean = () => false,
): { constants: [name: string, constant: Constant][]; others: string[] } {
  const constants = new Map<string, Constant>();
  const others = new Set<string>();
  const add = (name: string): void => {
    if (!isConstant(name)) others.add(name);
    else if (!constants.has(name)) {
      const constant = table[name] as Constant;
      if (!isImported(constant)) constant.names.forEach(add);
      constants.set(name, constant);
    }
  };
  [...names].sort().forEach(add);
  return { constants: [...constants], others: [...others].sort() };
}

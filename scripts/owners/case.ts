/** One call, with the text that the format's own tool prints for it. */
export interface Case {
  readonly bundle: string;
  readonly locale: string;
  readonly key: string;
  readonly args: Readonly<Record<string, unknown>>;
  /** Absent when the tool throws. */
  readonly text?: string;
  /** What a documented difference makes the accessor print instead. */
  readonly instead?: { readonly reason: string; readonly text: string } | undefined;
}

export interface Owner {
  readonly name: string;
  /** The folder in the corpus. */
  readonly project: string;
  /** Its calls count towards the share of JavaScript's catalogs that must agree, whatever the reasons of the rest. */
  readonly isJavaScript?: boolean;
  readonly cases: (folder: string) => Case[] | Promise<Case[]>;
}

export const counts = [0, 1, 2, 5, 21, 1234];

export interface Nested {
  [key: string]: string | Nested;
}

export function flatten(nested: Nested, prefix = ""): [key: string, text: string][] {
  return Object.entries(nested).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

/** A call for each count. `print` throws, or gives `undefined`, where the owner refuses the message. */
export function casesOf(
  head: Pick<Case, "bundle" | "locale" | "key">,
  argsFor: (count: number) => Case["args"],
  print: (args: Case["args"]) => string | undefined,
): Case[] {
  return counts.flatMap((count) => {
    const args = argsFor(count);
    try {
      const text = print(args);
      return text === undefined ? [] : { ...head, args, text };
    } catch {
      return [];
    }
  });
}

/** The count, under each name that the pattern captures in the texts. */
export const countAs = (texts: string, pattern: RegExp, count: number): Record<string, number> =>
  Object.fromEntries([...texts.matchAll(pattern)].map(([, name]) => [name, count]));

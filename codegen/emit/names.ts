/** The names in a generated module. */
import * as runtime from "../../src/runtime.js";

/** What JavaScript, TypeScript or the generated code itself has a use for. */
const reserved = new Set([
  ...`arguments await break case catch class const continue debugger default delete do else enum eval export
  exports extends false finally for function globalThis if implements import in Infinity instanceof interface
  let Math module NaN new null Object package private Promise protected public Reflect require return static super
  switch Symbol then this throw true try typeof undefined var void while with yield
  Duration Formattable Items TemporalLike NoArgs NoTags Options OptionsIn Locale PlainValue Raw TagHandler
  TemplateBlock TemplateContext TemplateMessage
  base formats getContext locales localized plain`.split(/\s+/),
  ...Object.keys(runtime),
]);

const isUnreserved = (name: string): boolean => /^[A-Za-z]\w*$/.test(name) && !reserved.has(name);

/** What a body finds in its scope, besides the reserved names. */
const bodyInputs = /^(args|tags|options|context|template|callAt|pluralLocale)$/;

/** Whether a body may give this name to a variable of its own. */
export const isFreeName = (name: string): boolean => isUnreserved(name) && !bodyInputs.test(name);

/** Hands out `hint`, then `hint2`, `hint3`… */
export function uniqueNamer(): (hint: string) => string {
  const taken = new Set<string>();
  const nextSuffix = new Map<string, number>();
  return (hint) => {
    let suffix = nextSuffix.get(hint) ?? 1;
    while (taken.has(suffix > 1 ? hint + suffix : hint)) suffix++;
    nextSuffix.set(hint, suffix);
    const name = suffix > 1 ? hint + suffix : hint;
    taken.add(name);
    return name;
  };
}

export const toWord = (text: string): string => text.replace(/\W+/g, "_").slice(0, 40);

export interface AccessorName {
  readonly exported: string;
  /** The key itself where it can be. Otherwise it starts with `_`, as no other kind of name does. */
  readonly local: string;
}

const longestLocal = 20;

/** As many of the key's last words as make a short name. A name is written six times in the files of `--emit js`. */
function endOf(key: string): string {
  const words = key.replace(/\W+/g, "_");
  const cut = words.length > longestLocal ? words.indexOf("_", words.length - longestLocal - 1) : 0;
  return toWord(words.slice(cut < 0 ? words.lastIndexOf("_") + 1 : cut).replace(/^_+/, ""));
}

export function accessorNames(keys: readonly string[]): AccessorName[] {
  const unique = uniqueNamer();
  // A module with a `then` hangs `import()`.
  let then = "then_";
  while (keys.includes(then)) then += "_";
  return keys.map((key) => {
    const exported = key === "then" ? then : key;
    return { exported, local: isUnreserved(exported) ? exported : unique(`_${endOf(key)}`) };
  });
}

/** What `emit` gives, and where it puts each bundle. */

/** The text of each file, by its path in the output folder, with `/`. */
export type EmittedFiles = ReadonlyMap<string, string>;

/**
 * The path of a bundle's module. `locale` is taken, a folder of dots would lead elsewhere, `.d` would make a
 * declaration file, and an import cannot name a file with `#`, `?` or `%` in its name.
 */
export function moduleNameOf(bundle: string): string {
  return bundle
    .replace(/[#?%\\"<>|*:\p{Cc}\u2028\u2029]|(?<=^|\/)\.+(?=\/|$)/gu, "_")
    .replace(/^locale(?=\/|$)|\.d$/i, "$&_");
}

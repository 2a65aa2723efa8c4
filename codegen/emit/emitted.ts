/** What `emit` gives, and where it puts each bundle. */

/** The text of each file, by its path in the output folder, with `/`. */
export type EmittedFiles = ReadonlyMap<string, string>;

/** The values that `locale.ts` passes on from `locale/state`. */
// biome-ignore format: a list
export const stateExports: readonly string[] = [
  "baseLocale", "changeLocale", "direction", "getLocale", "getOptions", "loadLocale", "locales", "matchLocale",
  "setLocale", "startLocale", "subscribe",
];

/**
 * A bundle's name as an import can have it. `locale` is taken, a folder of dots would lead elsewhere, `.d` would make a
 * declaration file, and an import cannot name a file with `#`, `?` or `%` in its name.
 */
export function importableName(bundle: string): string {
  return bundle
    .replace(/[#?%\\"<>|*:\p{Cc}\u2028\u2029]|(?<=^|\/)\.+(?=\/|$)/gu, "_")
    .replace(/^locale(?=\/|$)|\.d$/i, "$&_");
}

/** The path of a bundle's module. Windows holds no file named for a device, and none that ends in a dot or a space. */
export function moduleNameOf(bundle: string): string {
  return importableName(bundle)
    .replace(/(?<=^|\/)(con|prn|aux|nul|(com|lpt)[\d¹²³]|con(in|out)\$)(?= *(\.|\/|$))/gi, "$&_")
    .replace(/[. ](?=\/|$)/g, "$&_");
}

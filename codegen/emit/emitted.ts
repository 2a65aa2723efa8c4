/** What `emit` gives, and where it puts each bundle. */

/** The text of each file, by its path in the output folder, with `/`. */
export type EmittedFiles = ReadonlyMap<string, string>;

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

/** Messages that a build has numbered in a row from `first`. `numbers` are their own. */
export interface MessageRun {
  readonly first: number;
  readonly numbers: readonly number[];
}

export interface SplitModule {
  /** Its path in the output folder, with no extension. */
  readonly name: string;
  readonly isRich: boolean;
  /** By the name of its export. `spelled` is that name as code. */
  readonly messages: ReadonlyMap<string, { readonly number: number; readonly spelled: string }>;
}

/** Every accessor under a number of its own, for a build that ships texts apart from code. */
export interface SplitBundles {
  readonly locales: readonly string[];
  readonly modules: readonly SplitModule[];
  /** The runtime's exports that a message calls in any locale, and `formats` for the user's own. */
  helpersOf(number: number): string[];
  textFile(locale: string, runs: readonly MessageRun[]): string;
}

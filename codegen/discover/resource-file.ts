/** What `discover` is told, and what it gives. */

/** What a file's name says of its file format. The readers' table decides. */
export interface FileFormats {
  /** Lower case, with dots. */
  readonly extensions: readonly string[];
  readonly isReadable: (path: string) => boolean;
  /** Whether the whole file is one message. */
  readonly isTemplate: (path: string) => boolean;
  /** Whether it is code. */
  readonly isModule: (path: string) => boolean;
  /** Whether it holds the source texts beside the translations. */
  readonly holdsSources: (path: string) => boolean;
  /** Whether it must not displace, or fail a run of, the files of other file formats. */
  readonly givesWay: (path: string) => boolean;
}

/** A file that holds messages, placed by its path alone. */
export interface ResourceFile {
  /** Absolute. */
  readonly path: string;
  readonly bundle: string;
  /** The bundle's whole path below the locale. */
  readonly bundlePath: string;
  /** Canonical. Absent when the path names none. */
  readonly locale: string | undefined;
  /** The key of the message, when the whole file is one. */
  readonly key: string | undefined;
  /** What the config says of it, if it is a template. */
  readonly template?: TemplateTraits | undefined;
  /** Present if its name, which is no known locale, stands where the files beside it have their locales. */
  readonly stray?: Stray | undefined;
  /** The modules in a module's folder, which are read only if it imports them. */
  readonly parts?: readonly string[] | undefined;
  /** A fault in it leaves it out with a warning, since the files beside it generated without it. */
  readonly isOptional?: boolean | undefined;
}

export interface TemplateTraits {
  readonly hasFrontMatter?: boolean;
  readonly isPlainText?: boolean;
  /** It lies in the folder `templates` and has no locale, so no locale lacks it. */
  readonly servesAll?: boolean;
  /** It lies in the folder `templates`, so its tags make it Handlebars whatever syntax the catalogs have. */
  readonly mayBeHandlebars?: boolean;
}

/** A name such as `pseudo-LOCALE` or `percentages` among locales. Only the file's keys can tell what it is. */
export interface Stray {
  readonly name: string;
  /** The paths of the files that have a locale in its place. */
  readonly siblings: readonly string[];
}

export const aliasAdvice = (name: string): string =>
  `'${name}' is no known locale. Say which it is in the config, with "localeAliases": { "${name}": "${/pseudo/i.test(name) ? "en-XA" : "<locale>"}" }.`;

/** Files as an edit would leave them, by absolute path. One with no bytes is gone. */
export type Overlay = ReadonlyMap<string, Buffer | undefined>;

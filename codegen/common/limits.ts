/** What reading refuses, set far above what real catalogs need. */
export const limits = {
  /** Bytes in one resource file. */
  fileBytes: 64 * 1024 * 1024,
  /** Levels of nesting in JSON, YAML and XML, in a `Plural-Forms` rule, and in a `choice`. */
  depth: 100,
  /** Links in a chain that is written flat and read as nested: `else if`, the steps of a path, a module's constants. */
  chain: 500,
  /** Messages in one chain of references. */
  referenceDepth: 32,
  /** Characters that references add to one message. */
  referenceCharacters: 100_000,
  /** Characters that references add to all the messages of a run. */
  allReferenceCharacters: 50_000_000,
  /** Characters that aliases add to one YAML file. */
  aliasCharacters: 10_000_000,
  /** Members and characters that constants and spreads add to one module. */
  moduleSize: 10_000_000,
  /** Characters of one YAML file that are parsed again, once for each quoted text that is not indented. */
  reparsedCharacters: 20_000_000,
  /** Characters in the key of an object that holds other keys. */
  parentKeyCharacters: 2000,
  /** Characters that entities add to one XML file. */
  entityCharacters: 1_000_000,
  /** Characters in a `Plural-Forms` rule. */
  pluralRuleCharacters: 2000,
  /** The width and the precision of a printf conversion. */
  printfWidth: 9999,
} as const;

/** What the layouts are arranged from: the printed code of every message in every locale. */
import type { CheckedBundles } from "../check/checked.js";
import type { AccessorName } from "./names.js";
import type { Code, Constants } from "./print/code.js";

/** The locales and the names of the modules, which is all that the modules of `typed/` depend on. */
export interface Outline extends Pick<CheckedBundles, "locales" | "served"> {
  readonly modules: readonly Pick<CompiledModule, "name" | "loadedAs" | "isRich">[];
}

export interface CompiledBundles extends Outline {
  /** Each bundle's plain module, and then its rich one if there is one. */
  readonly modules: readonly CompiledModule[];
  readonly constants: Constants;
}

export interface CompiledModule {
  /** Its path in the output folder, with no extension. */
  readonly name: string;
  /** The name of the same bundle's plain module. */
  readonly plainName: string;
  /** What `load` knows it by. */
  readonly loadedAs: string;
  readonly isRich: boolean;
  /** In the base's order. */
  readonly messages: readonly CompiledMessage[];
}

/** What one message prints in each locale. */
export interface Choices {
  /** The first is the first locale's, which also serves any locale that has no catalog. */
  readonly codes: readonly Code[];
  /** For each locale in order, the position of its code. */
  readonly picks: readonly number[];
}

export interface CompiledMessage extends AccessorName, Choices {
  /** Whether this is a rich accessor that only returns its plain twin's text. Its codes are then the twin's. */
  readonly isShared: boolean;
}

export const codeIn = ({ codes, picks }: Choices, locale: number): Code =>
  codes[picks[locale] as number] as Code;

const firstOnly: readonly number[] = [0];

/** The message with the code of one locale and no other. */
export const inLocale = (
  message: CompiledMessage,
  locale: number,
  local: string = message.local,
): CompiledMessage => ({
  exported: message.exported,
  local,
  codes: [codeIn(message, locale)],
  picks: firstOnly,
  isShared: message.isShared,
});

export function withOnlyCatalog(compiled: CompiledBundles, catalog: string): CompiledBundles {
  const position = compiled.locales.indexOf(catalog);
  const modules = compiled.modules.map((module) => ({
    ...module,
    messages: module.messages.map((message) => inLocale(message, position)),
  }));
  return { ...compiled, locales: [catalog], served: {}, modules };
}

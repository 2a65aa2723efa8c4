/**
 * `locale.ts` exports `load`, which imports every bundle in every locale, and a bundler parses all of those before it
 * drops them. So a module that is sure not to use `load` is made to import the locale's state instead.
 */
import type MagicString from "magic-string";
import { stateExports } from "../../emit/emitted.js";

/** A node of an ESTree, which is what bundlers' parsers give. */
export interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
}

interface Name extends SyntaxNode {
  readonly name?: string;
  readonly value?: string;
}

interface Link extends SyntaxNode {
  readonly source?: Name | null;
  readonly specifiers?: readonly (SyntaxNode & { readonly imported?: Name; readonly local: Name })[];
}

interface Member extends SyntaxNode {
  readonly object?: Name;
  readonly property?: Name;
  readonly computed?: boolean;
}

export const mayImportLocale = (code: string): boolean => /locale(\.[jt]s)?["']/.test(code);

const isOfState = (name: Name | undefined): boolean => stateExports.includes(name?.name ?? name?.value ?? "");

/** Whether each use of the namespace reads one of the state's exports. A local of the same name counts as a use. */
function readsOnlyState(node: unknown, namespace: Name): boolean {
  if (typeof node !== "object" || node === null || node === namespace) return true;
  const { type, object, property, computed } = node as Member;
  if (type === "Identifier") return (node as Name).name !== namespace.name;
  if (type === "MemberExpression" && !computed)
    return object?.name === namespace.name ? isOfState(property) : readsOnlyState(object, namespace);
  // The key of `{ locale: "de" }` is no use of `locale`.
  if (type === "Property" && !computed) return readsOnlyState((node as { value?: unknown }).value, namespace);
  return Object.values(node).every((child) => readsOnlyState(child, namespace));
}

function takesOnlyState({ type, specifiers = [] }: Link, program: SyntaxNode): boolean {
  return (
    type !== "ExportAllDeclaration" &&
    specifiers.every((one) =>
      one.type === "ImportNamespaceSpecifier"
        ? readsOnlyState(program, one.local)
        : isOfState(type === "ImportDeclaration" ? one.imported : one.local),
    )
  );
}

/** `stateFor` gives the id of the state's module, if the specifier names `locale.ts`. */
export async function bypassLoad(
  edited: MagicString,
  program: SyntaxNode,
  stateFor: (specifier: string) => Promise<string | undefined>,
): Promise<void> {
  for (const link of (program as SyntaxNode & { body: readonly Link[] }).body) {
    const { source } = link;
    if (!source?.value || !mayImportLocale(`${source.value}"`) || !takesOnlyState(link, program)) continue;
    const state = await stateFor(source.value);
    if (state) edited.update(source.start, source.end, JSON.stringify(state));
  }
}

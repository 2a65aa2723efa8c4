/** The modules of `--framework`. They only tie the library's binding to this folder's locale. */

import { markFor } from "../../common/generated-mark.js";
import { type Emitting, type Entry, Imports, type OutputFile, stateModule } from "../file.js";
import { constant, moduleFiles, type Statement, type Statements } from "./typed-module.js";

const reactExports = {
  LocaleProvider: "Gives the components below it their locale.",
  Rich: "Renders a rich message. Each tag is an element or a function.",
  useT: "Returns `t`, as in `t(m.greeting, { name })`. It changes with the locale.",
  useLocale: "The tag of the locale that this component renders in.",
  getT: "Returns a `t` outside components.",
};

/** `binding`, and each of its members as an export. */
const bindingStatements = (type: string, initializer: string): Statements => [
  constant("binding", type, initializer),
  ...Object.entries(reactExports).map(([name, doc]) =>
    constant(name, `${type}["${name}"]`, `binding.${name}`, doc),
  ),
];

const typeOfT = (imports: Imports): Statement => ({
  types: `${imports.fromLibrary("bracework/react", ["T"], "export type")}\n`,
});

/** The imports of a binding's type and of its maker, and of `names` from the locale's state. */
const bindingImports = (
  imports: Imports,
  entry: Entry,
  type: string,
  maker: string,
  names = "{ state }",
): Statements => [
  { types: imports.fromLibrary(entry, [type], "import type") },
  { code: imports.fromLibrary(entry, [maker]) },
  { code: `import ${names} from ${imports.of(stateModule)};` },
];

const localeImport = (imports: Imports): Statement => ({
  types: `import type { Locale } from ${imports.of(stateModule)};`,
});

function reactFiles(name: string, emitting: Emitting, isNext = false): OutputFile[] {
  const statements = (imports: Imports): Statements => [
    ...(isNext ? [{ code: '"use client";' }] : []),
    ...bindingImports(imports, "bracework/react", "ReactBinding", "reactBinding"),
    localeImport(imports),
    ...(isNext ? [] : [typeOfT(imports)]),
    ...bindingStatements("ReactBinding<Locale>", `reactBinding(state${isNext ? ", true" : ""})`),
  ];
  return moduleFiles(name, statements, emitting);
}

function nextFiles(emitting: Emitting, hasFinder: boolean): OutputFile[] {
  // Passing the module's namespace would keep all of its exports in every page.
  const names = `{ locales, state${hasFinder ? ", finder" : ""} }`;
  const shared = (imports: Imports): Statements => [
    ...bindingImports(imports, "bracework/next", "NextBinding", "nextBinding", names),
    localeImport(imports),
    { code: `import * as client from ${imports.of("react/client")};` },
    typeOfT(imports),
    ...bindingStatements("NextBinding<Locale>", `nextBinding(${names}, client)`),
  ];
  const proxy = (imports: Imports): Statements => [
    ...bindingImports(imports, "bracework/next/proxy", "LocaleProxy", "proxyBinding", names),
    constant(
      "proxy",
      "LocaleProxy",
      `proxyBinding(${names})`,
      "Sends a page with no locale in its path to the reader's, and tells route handlers theirs.",
    ),
  ];
  return [
    ...moduleFiles("react", shared, emitting),
    ...reactFiles("react/client", emitting, true),
    ...moduleFiles("proxy", proxy, emitting),
  ];
}

function serverFiles(emitting: Emitting): OutputFile[] {
  const statements = (imports: Imports): Statements => [
    ...bindingImports(imports, "bracework/server", "WithLocale", "serverBinding"),
    localeImport(imports),
    constant(
      "withLocale",
      "WithLocale<Locale>",
      "serverBinding(state)",
      "Runs one request's work in its own locale, however long it waits.",
    ),
  ];
  return moduleFiles("server", statements, emitting);
}

/** Only Svelte's compiler can make a component, so this one is source. White space between its blocks would print. */
function richSvelteFile(emitting: Emitting): OutputFile {
  const name = "svelte/Rich.svelte";
  const imports = new Imports(name, emitting);
  const text = `<!-- ${markFor(name)} -->
<script lang="ts" generics="Of extends RichAccessor">
  ${imports.fromLibrary("bracework/svelte", ["type RichAccessor", "type RichNode", "type RichProps", "richNodes"])}

  const props: RichProps<Of> = $props();
</script>

{#snippet run(nodes: readonly RichNode[])}
  {#each nodes as node}
    {#if typeof node === "string"}{node}{:else}{#snippet content()}{@render run(node.nodes)}{/snippet}{@render node.tag(content)}{/if}
  {/each}
{/snippet}

{@render run(richNodes(props))}
`;
  return { name, text, library: imports.library };
}

export function bindingFiles(emitting: Emitting, hasFinder: boolean): OutputFile[] {
  switch (emitting.config.framework) {
    case "react":
      return reactFiles("react", emitting);
    case "next":
      return nextFiles(emitting, hasFinder);
    case "vue":
      return [
        ...moduleFiles(
          "vue",
          (imports) => [imports.fromLibrary("bracework/vue", ["Rich"], "export")],
          emitting,
        ),
        ...serverFiles(emitting),
      ];
    case "svelte":
      return [
        ...moduleFiles("svelte", () => ['export { default as Rich } from "./svelte/Rich.svelte";'], emitting),
        richSvelteFile(emitting),
        ...serverFiles(emitting),
      ];
    case undefined:
      return [];
  }
}

/** The modules of `--framework`. They only tie the library's binding to this folder's locale. */

import { markFor } from "../common/generated-mark.js";
import { stateModule } from "./accessors.js";
import type { Emitting, OutputFile } from "./file.js";
import { specifier } from "./file.js";
import type { Statements } from "./typed-module.js";
import { constant, moduleFiles } from "./typed-module.js";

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

function reactFiles(name: string, emitting: Emitting, isNext = false): OutputFile[] {
  const statements = [
    ...(isNext ? ['"use client";'] : []),
    'import { type ReactBinding, reactBinding } from "bracework/react";',
    `import { type Locale, state } from ${specifier(name, stateModule, emitting)};\n`,
    ...(isNext ? [] : ['export type { T } from "bracework/react";\n']),
    ...bindingStatements("ReactBinding<Locale>", `reactBinding(state${isNext ? ", true" : ""})`),
  ];
  return moduleFiles(name, statements, emitting);
}

function nextFiles(emitting: Emitting, hasFinder: boolean): OutputFile[] {
  // Passing the module's namespace would keep all of its exports in every page.
  const names = `{ locales, state${hasFinder ? ", finder" : ""} }`;
  const from = specifier("react", stateModule, emitting);
  const stateImport = `import ${names} from ${from};`;
  const shared = [
    'import { type NextBinding, nextBinding } from "bracework/next";',
    `import type { Locale } from ${from};`,
    stateImport,
    `import * as client from ${specifier("react", "react/client", emitting)};\n`,
    'export type { T } from "bracework/react";\n',
    ...bindingStatements("NextBinding<Locale>", `nextBinding(${names}, client)`),
  ];
  const proxy = [
    'import { type LocaleProxy, proxyBinding } from "bracework/next/proxy";',
    `${stateImport}\n`,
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
  const statements = [
    'import { serverBinding, type WithLocale } from "bracework/server";',
    `import { type Locale, state } from ${specifier("server", stateModule, emitting)};\n`,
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
const richSvelte = `<script lang="ts" generics="Of extends RichAccessor">
  import { type RichAccessor, type RichNode, type RichProps, richNodes } from "bracework/svelte";

  const props: RichProps<Of> = $props();
</script>

{#snippet run(nodes: readonly RichNode[])}
  {#each nodes as node}
    {#if typeof node === "string"}{node}{:else}{#snippet content()}{@render run(node.nodes)}{/snippet}{@render node.tag(content)}{/if}
  {/each}
{/snippet}

{@render run(richNodes(props))}
`;

export function bindingFiles(emitting: Emitting, hasFinder: boolean): OutputFile[] {
  switch (emitting.config.framework) {
    case "react":
      return reactFiles("react", emitting);
    case "next":
      return nextFiles(emitting, hasFinder);
    case "vue":
      return [
        ...moduleFiles("vue", ['export { Rich } from "bracework/vue";'], emitting),
        ...serverFiles(emitting),
      ];
    case "svelte":
      return [
        ...moduleFiles("svelte", ['export { default as Rich } from "./svelte/Rich.svelte";'], emitting),
        ["svelte/Rich.svelte", `<!-- ${markFor("svelte/Rich.svelte")} -->\n${richSvelte}`],
        ...serverFiles(emitting),
      ];
    case undefined:
      return [];
  }
}

/** A module of accessors, for all locales or for one. */

import type { CheckedMessage, Wording } from "../check/checked.js";
import type { MessageTree } from "../syntaxes/tree.js";
import { compileMessage } from "./body/expression.js";
import type { Needs } from "./body/operand.js";
import { ModuleScope } from "./body/scope.js";
import { isIdentifier, stringLiteral } from "./escape.js";
import {
  defaultsFor,
  type Emitting,
  headerFor,
  newWriter,
  type OutputFile,
  specifier,
  writeImports,
  writeOptionsType,
} from "./file.js";
import type { AccessorName } from "./names.js";
import type { Signature, Typing } from "./types.js";

export const stateModule = "locale/state";

export interface AccessorModule {
  /** Its path in the output folder, with no extension. */
  readonly name: string;
  /** What `load` knows it by. */
  readonly loadedAs: string;
  readonly accessors: readonly (CheckedMessage & AccessorName)[];
  readonly isRich: boolean;
  readonly typing: Typing;
  /** The locales whose text it holds. The first serves any other. */
  readonly locales: readonly [string, ...string[]];
  /** Whether it follows `setLocale`. */
  readonly hasState: boolean;
  /** Whether it is one message of a bundle's module, which declares it. */
  readonly isPart?: boolean;
}

export const exportName = ({ exported }: AccessorName): string =>
  isIdentifier(exported) ? exported : stringLiteral(exported);

/** One list is much quicker for engines and bundlers to take in than a statement for each. */
export function renamedExports(accessors: readonly AccessorName[]): string {
  const lines = accessors.flatMap((name) =>
    name.local === name.exported ? [] : `\n  ${name.local} as ${exportName(name)},`,
  );
  return `export {${lines.join("")}${lines.length > 0 ? "\n" : ""}};\n`;
}

type Named = CheckedMessage & AccessorName;

interface Compiled {
  readonly code: string;
  /** The labels of the locales that it serves. */
  cases: string;
}

/** Each distinct expression. The first is the module's first locale's. */
function compileWordings(
  { signature, base, wordings }: Named,
  { isRich, locales }: AccessorModule,
  scope: ModuleScope,
  { config, formats }: Emitting,
  needs: Needs,
): Compiled[] {
  const first = wordings.get(locales[0]);
  const setting = {
    scope,
    needs,
    formats,
    signature,
    isRich,
    defaults: config.defaults,
    isHtml: base.html,
    isolates: config.isolate === true,
    isTyped: config.emit !== "js",
    isOnlyText: locales.every((locale) => wordings.get(locale) === first),
    bare: locales.length > 1 ? new Map() : undefined,
    locale: "",
    whole: [] as MessageTree,
    compile: compileMessage,
  };
  const codeOf = (wording: Wording): string => {
    setting.locale = wording.locale;
    setting.whole = isRich ? wording.rich : wording.tree;
    return compileMessage(setting.whole, setting);
  };
  if (first && setting.isOnlyText) return [{ code: codeOf(first), cases: "" }];
  const compiled: Compiled[] = [];
  const byWording = new Map<Wording, Compiled>();
  for (const locale of locales) {
    const wording = wordings.get(locale) as Wording;
    let own = byWording.get(wording);
    if (!own) {
      own = { code: codeOf(wording), cases: "" };
      // A translation that repeats the first text, as many do, needs no case of its own.
      if (own.code === compiled[0]?.code) continue;
      compiled.push(own);
      byWording.set(wording, own);
    }
    own.cases += `case "${locale}": `;
  }
  return compiled;
}

/** Joined by hand: the writer reads each character that it is given, which was a fifth of a large run. */
export function accessorText(
  accessor: Named,
  declared: Signature | undefined,
  module: AccessorModule,
  scope: ModuleScope,
  emitting: Emitting,
): string {
  const { local, exported } = accessor;
  const needs: Needs = { args: false, tags: false, options: false, context: false, key: false };
  const [first, ...others] = compileWordings(accessor, module, scope, emitting, needs);
  const isListed =
    module.isPart &&
    !module.isRich &&
    others.length > 1 &&
    !Object.values(needs).includes(true) &&
    others.every(({ code }) => code !== '""');
  needs.context ||= others.length > 0;
  needs.options ||= needs.context;

  const isUsed = needs.args || needs.tags || needs.options;
  const parameters =
    declared?.parameters.map(([name, type]) => (needs[name] ? name : `_${name}`) + type).join(", ") ??
    (isUsed ? (module.isRich ? "args, tags, options" : "args, options") : "");
  const heading = `function ${local}${declared?.generics ?? ""}(${parameters})${declared ? `: ${declared.result}` : ""}`;
  const returning = (code: string): string =>
    `return ${code}${declared && module.isRich ? ` as ${declared.result}` : ""};`;

  const fallback = returning(first?.code ?? '""');
  let text = `${declared?.doc ?? ""}${local === exported ? "export " : ""}${heading} {\n`;
  if (isListed) {
    // Where bytes are the aim, a list of texts is a twentieth smaller than a case for each.
    const texts = module.locales.map(
      (locale) => others.find(({ cases }) => cases.includes(`"${locale}"`))?.code ?? '""',
    );
    scope.usesLocales = true;
    const catalog = `${scope.getContext()}(options).catalog${declared ? " as never" : ""}`;
    return `${text}  return [${texts.join(", ")}][$$locales.indexOf(${catalog})] || ${first?.code};\n}\n\n`;
  }
  if (needs.context) text += `  const context = ${scope.getContext()}(options);\n`;
  if (needs.key) text += `  let key${declared ? ": unknown" : ""};\n`;
  if (others.length === 0) return `${text}  ${fallback}\n}\n\n`;
  const cases = others.map(({ code, cases }) => `    ${cases}${returning(code)}\n`).join("");
  return `${text}  switch (context.catalog) {\n${cases}    default: ${fallback}\n  }\n}\n\n`;
}

export function accessorFile(module: AccessorModule, emitting: Emitting): OutputFile {
  const scope = new ModuleScope();
  const typing = emitting.config.emit === "js" ? undefined : module.typing;
  for (const type of typing?.scope.types ?? []) scope.types.add(type);
  scope.usesFormats = typing?.scope.usesFormats ?? false;
  const body = module.accessors.map((accessor, index) =>
    accessorText(accessor, typing?.signatures[index], module, scope, emitting),
  );
  const ownContext =
    scope.usesContext &&
    !module.hasState &&
    scope.call("contextResolver", defaultsFor(module.locales[0], emitting));
  const head = newWriter();
  writeImports(head, module.name, scope, emitting);
  if (scope.usesContext && module.hasState)
    head.writeLine(
      `import { getContext${scope.usesLocales ? ", locales as $$locales" : ""} } from ${specifier(module.name, stateModule, emitting)};`,
    );
  writeOptionsType(head, scope, module.typing.locales);
  head.blankLine();
  if (ownContext) head.writeLine(`const getContext = /* @__PURE__ */ ${ownContext};`);
  for (const [initializer, name] of scope.constants) head.writeLine(`const ${name} = ${initializer};`);
  head.blankLineIfLastNot();

  const name = `${module.name}.${emitting.config.emit ?? "ts"}`;
  const header = headerFor(name, !module.isPart);
  return [
    name,
    [header, head, body.join(""), module.isPart ? "" : renamedExports(module.accessors)].join(""),
  ];
}

/** From checked bundles to the text of every generated file. Nothing here touches the disk. */
import { ts } from "ts-morph";
import type { CheckedBundles } from "../check/checked.js";
import type { Config } from "../config/config.js";
import { UsageError } from "../findings/errors.js";
import { forgetful, type Recall } from "../findings/memory.js";
import { type AccessorModule, accessorFile } from "./accessors.js";
import { bindingFiles } from "./bindings.js";
import { declarationFiles, localeDeclarationFile } from "./declarations.js";
import type { EmittedFiles, SplitBundles } from "./emitted.js";
import { importableName, moduleNameOf } from "./emitted.js";
import type { Emitting, OutputFile } from "./file.js";
import { localeFiles } from "./locale.js";
import { lookupFiles } from "./lookup.js";
import { messageModuleFiles } from "./message-modules.js";
import { accessorNames } from "./names.js";
import { splitBundles } from "./split.js";
import { importingCopy, withOwnLibrary } from "./standalone/index.js";
import { typingOf } from "./types.js";

/** A type from the config goes into generated code, so it must be one type on one line and nothing more. */
function checkWrittenTypes({ types = {}, extraArguments = {} }: Config): void {
  for (const type of [...Object.values(types), ...Object.values(extraArguments)].flatMap(Object.values)) {
    if (/import\(\s*["']\./.test(type)) {
      throw new UsageError(
        `The config's type '${type}' has a relative import, and generated files lie at several depths. Import by a package's name or a path alias.`,
      );
    }
    const source = `type Checked = ${type}`;
    const { diagnostics = [] } = ts.transpileModule(source, { reportDiagnostics: true });
    const [alias] = ts.createSourceFile("type.ts", source, ts.ScriptTarget.Latest).statements;
    const isWhole = alias && ts.isTypeAliasDeclaration(alias) && alias.type.end === source.trimEnd().length;
    if (diagnostics.length > 0 || !isWhole || /[\n\r]/.test(type)) {
      throw new UsageError(
        `The config has the type '${type}', which is not a TypeScript type on one line. Fix it.`,
      );
    }
  }
}

/** For output that holds one catalog and no other. `locale` is the tag that its numbers and dates follow. */
export interface OnlyLocale {
  readonly catalog: string;
  readonly locale: string;
}

const localesOf = ({ locales }: CheckedBundles, only?: OnlyLocale): AccessorModule["locales"] =>
  only ? [only.catalog] : locales;

function modulesOf(checked: CheckedBundles, emitting: Emitting, only?: OnlyLocale): AccessorModule[] {
  const locales = localesOf(checked, only);
  return checked.bundles.flatMap((bundle): AccessorModule[] => {
    const names = accessorNames(bundle.messages.map(({ base }) => base.key));
    const accessors = bundle.messages.map(({ base, signature, tags, voidTags, wordings }, index) => {
      const { exported, local } = names[index] as (typeof names)[number];
      return { base, signature, tags, voidTags, wordings, exported, local };
    });
    return [false, ...(emitting.config.rich ? [true] : [])].map((isRich) => ({
      name: moduleNameOf(bundle.name) + (isRich ? ".rich" : ""),
      loadedAs: importableName(bundle.name) + (isRich ? ".rich" : ""),
      accessors,
      isRich,
      typing: typingOf(accessors, isRich, checked.locales),
      locales,
      hasState: true,
    }));
  });
}

/** Just the files that `--modules message` has in place of each bundle's module. */
export function emitByMessage(checked: CheckedBundles, emitting: Emitting, only?: OnlyLocale): EmittedFiles {
  const modules = modulesOf(checked, emitting, only);
  const files = new Map(modules.flatMap((module) => messageModuleFiles(module, emitting)));
  return emitting.config.standalone ? importingCopy(files, emitting) : files;
}

export const emitSplit = (checked: CheckedBundles, emitting: Emitting): SplitBundles =>
  splitBundles(modulesOf(checked, emitting), emitting);

export function emit(
  checked: CheckedBundles,
  emitting: Emitting,
  only?: OnlyLocale,
  recall: Recall = forgetful,
): EmittedFiles {
  checkWrittenTypes(emitting.config);
  const locales = localesOf(checked, only);
  const modules = modulesOf(checked, emitting, only);
  const files = new Map<string, string>();
  const taken = new Set<string>();
  const add = (...added: OutputFile[]): void => {
    for (const [name, text] of added) {
      // Names that differ only in case are one file on Windows and macOS.
      if (taken.has(name.toLowerCase()))
        throw new UsageError(
          `Two modules would both be written to ${name}. Rename the files of that bundle.`,
        );
      taken.add(name.toLowerCase());
      files.set(name, text);
    }
  };
  const needsDeclarations = emitting.config.emit === "js";
  const served = only ? {} : checked.served;
  add(...localeFiles({ modules, locales, firstLocale: only?.locale ?? locales[0], served }, emitting));
  add(...bindingFiles(emitting, Object.keys(served).length > 0));
  for (const whole of modules) {
    if (emitting.config.lookup && !whole.isRich) add(...lookupFiles(whole, emitting));
    if (emitting.config.modules !== "message") add(accessorFile(whole, emitting));
    else for (const file of messageModuleFiles(whole, emitting)) add(file);
    const signatures = (): unknown[] => whole.accessors.map(({ signature }) => signature);
    if (needsDeclarations)
      add(...recall(`declare ${whole.name}`, signatures, () => declarationFiles(whole, emitting)));
    for (const locale of locales) {
      const single: AccessorModule = {
        ...whole,
        name: `${whole.name}/${locale}`,
        locales: [locale],
        hasState: false,
      };
      add(
        recall(
          `emit ${single.name}`,
          () => signatures().concat(whole.accessors.map(({ wordings }) => wordings.get(locale))),
          () => accessorFile(single, emitting),
        ),
        ...(needsDeclarations ? [localeDeclarationFile(single, whole, emitting)] : []),
      );
    }
  }
  return emitting.config.standalone ? withOwnLibrary(files, emitting) : files;
}

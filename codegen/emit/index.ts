/** From compiled bundles to the text of every generated file. Nothing here touches the disk. */
import type { CheckedBundle, CheckedBundles } from "../check/checked.js";
import { leavesOf } from "../check/signature.js";
import type { UserFormats } from "../config/formats-module.js";
import { UsageError } from "../findings/errors.js";
import { forgetful, type Recall } from "../findings/memory.js";
import { type CompiledBundles, type CompiledModule, codeIn } from "./compiled.js";
import type { EmittedFiles } from "./emitted.js";
import type { Emitting, OutputFile } from "./file.js";
import { bundleFile } from "./layouts/by-bundle.js";
import { localeFile } from "./layouts/by-locale.js";
import { messageFiles } from "./layouts/by-message.js";
import { declarationFiles, localeDeclarationFile } from "./layouts/declarations.js";
import { linkedSignatures } from "./layouts/links.js";
import { lookupFiles } from "./layouts/lookup.js";
import type { Laying, TypedModule } from "./layouts/module.js";
import { partialFiles } from "./layouts/partials.js";
import { signatureFor } from "./signatures.js";
import type { TypedRequest, WriteTyped } from "./typed/index.js";

/** Whether a caller may need `date` or `duration` to make an argument. */
const takesFormatted = ({ bundles }: CheckedBundles): boolean =>
  bundles.some(({ messages }) =>
    messages.some(({ signature }) =>
      leavesOf(signature).some(
        ([, { specifiers, sorts }]) => specifiers.some(Boolean) || sorts.includes("Date"),
      ),
    ),
  );

interface ModuleFiles {
  /** The files that hold every locale. */
  readonly whole: readonly OutputFile[];
  readonly byLocale: readonly OutputFile[];
}

function filesOf(module: CompiledModule, bundle: CheckedBundle, laying: Laying, recall: Recall): ModuleFiles {
  const { config, locales } = laying;
  const { name, isRich } = module;
  /** What depends only on the base's messages is made again only when they change. */
  const ofBase = <Made>(what: string, make: () => Made): Made =>
    recall(`${what} ${name}`, () => [bundle.messages], make);
  const signatures = ofBase("type", () => bundle.messages.map((message) => signatureFor(message, isRich)));
  const bases = bundle.messages.map(({ base }) => base);
  const isJs = config.emit === "js";
  const typed: TypedModule = isJs ? module : { ...module, signatures };
  const linked: TypedModule = isJs
    ? module
    : { ...module, signatures: ofBase("link", () => linkedSignatures(name, signatures, bases, laying)) };

  const whole = [
    ...(config.lookup && !isRich
      ? ofBase("lookup", () => lookupFiles(module, signatures, bases, laying))
      : []),
    ...(config.modules === "message"
      ? [...messageFiles(linked, laying).values()].map((make) => make())
      : [bundleFile(linked, laying, recall)]),
    ...(isJs ? ofBase("declare", () => declarationFiles(module, signatures, bases, laying)) : []),
  ];
  const byLocale = (config.localeModules === false ? [] : locales).flatMap((locale, position) => [
    recall(
      `locale ${name}/${locale}`,
      () => localeInputs(module, position).concat([signatures]),
      () => localeFile(typed, position, laying),
    ),
    ...(isJs ? [localeDeclarationFile(module, locale, laying)] : []),
  ]);
  return { whole, byLocale };
}

/** What a locale's module holds of each message. Code is compared by its text, as it may have been printed again. */
function localeInputs({ messages }: CompiledModule, locale: number): unknown[] {
  const inputs: unknown[] = [];
  for (const message of messages) {
    const code = codeIn(message, locale);
    inputs.push(message.isShared, message.picks[locale] === 0);
    if (typeof code === "string") inputs.push(code);
    else inputs.push(code.reads.length, ...code.reads, `${code.code}`);
  }
  return inputs;
}

async function overridesOf(
  { bundles }: CheckedBundles,
  modules: readonly CompiledModule[],
  formats: UserFormats,
  laying: Laying,
): Promise<OutputFile[]> {
  const { overridesFiles } = await import("./layouts/overrides.js");
  return modules
    .filter(({ isRich }) => !isRich)
    .flatMap((module, index) => overridesFiles(module, bundles[index] as CheckedBundle, formats, laying));
}

function byName(files: readonly OutputFile[]): EmittedFiles {
  const taken = new Set<string>();
  for (const { name } of files) {
    // Names that differ only in case are one file on Windows and macOS.
    if (taken.has(name.toLowerCase()))
      throw new UsageError(`Two modules would both be written to ${name}. Rename the files of that bundle.`);
    taken.add(name.toLowerCase());
  }
  return new Map(files.map(({ name, text }) => [name, text]));
}

export interface Emitted {
  readonly files: EmittedFiles;
  /** The size of those that `localeModules: false` would leave out. */
  readonly localeModuleBytes: number;
}

/** `checked` and `formats` give the types, and `compiled` the code. */
export async function emit(
  checked: CheckedBundles,
  formats: UserFormats,
  compiled: CompiledBundles,
  emitting: Emitting,
  writeTyped: WriteTyped,
  recall: Recall = forgetful,
): Promise<Emitted> {
  const { config } = emitting;
  const { locales, constants, modules, served } = compiled;
  const request: TypedRequest = {
    outline: {
      locales,
      served,
      modules: modules.map(({ name, loadedAs, isRich }) => ({ name, loadedAs, isRich })),
    },
    exportsFormats: config.standalone === true && takesFormatted(checked),
    emitting,
  };
  // The request goes first, as another thread may answer it meanwhile.
  const typed = recall(
    "typed modules",
    () => [JSON.stringify(request)],
    () => writeTyped(request),
  );
  const laying: Laying = { ...emitting, locales, constants };
  const perBundle = config.rich ? 2 : 1;
  const accessors = modules.map((module, index) =>
    filesOf(module, checked.bundles[Math.floor(index / perBundle)] as CheckedBundle, laying, recall),
  );
  const byLocale = accessors.flatMap((files) => files.byLocale);
  const overrides = config.overrides ? await overridesOf(checked, modules, formats, laying) : [];
  const all = [...(await typed), ...accessors.flatMap(({ whole }) => whole), ...overrides, ...byLocale];
  all.push(...partialFiles(modules, laying));
  const library = config.standalone
    ? (await import("./layouts/standalone/index.js")).libraryFiles(all, emitting)
    : [];
  return {
    files: byName([...all, ...library]),
    localeModuleBytes: byLocale.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0),
  };
}

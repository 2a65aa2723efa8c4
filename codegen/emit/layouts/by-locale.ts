/** `<bundle>/<locale>`: the accessors of one bundle in one locale, which `load` fetches. */
import { type CompiledMessage, codeIn, inLocale } from "../compiled.js";
import { memberAccess, stringLiteral } from "../escape.js";
import { type OutputFile, pure, specifier } from "../file.js";
import { type Names, noNames } from "../print/code.js";
import type { Signature } from "../signatures.js";
import { type Accessor, expressionOf } from "./accessor.js";
import {
  declaredAccessor,
  exportList,
  type Laying,
  moduleFile,
  renamedExports,
  type TypedModule,
} from "./module.js";

/** `export *` leaves out `default`, and an accessor with a placeholder prints numbers in its own module's locale. */
const canBePassedOn = ({ codes, exported }: CompiledMessage): boolean =>
  typeof codes[0] === "string" && exported !== "default";

const [plainName, baseName] = [["plain"], ["base"]] as const;

/** The locale modules are most of a large output, so in JavaScript an accessor is one short line wherever it can be. */
function shortAccessor(message: CompiledMessage, isRich: boolean, isFromBase: boolean): Accessor | undefined {
  const { local, exported, isShared } = message;
  const line = (value: string, names: Names): Accessor => ({
    text: `${local === exported ? "export " : ""}const ${local} = ${value};\n`,
    names,
  });
  const code = codeIn(message, 0);
  if (typeof code !== "string")
    return isFromBase ? line(`${pure} localized(base${memberAccess(exported)})`, baseName) : undefined;
  return isShared && code
    ? line(`() => [plain${memberAccess(exported)}()]`, plainName)
    : line(`() => ${expressionOf(code, isRich)}`, noNames);
}

/** The function that has an accessor of the base's module print its numbers and dates in this module's locale. */
function localizer(locale: string, isRich: boolean): string {
  const given = isRich ? "args, tags" : "args";
  const options = `{ ...options, locale: options?.locale ?? ${stringLiteral(locale)} }`;
  return `const localized = (accessor) => (${given}, options) => accessor(${given}, ${options});`;
}

/** A locale that lacks this share of the texts or more takes them from the base's module, which `load` then fetches too. */
const leastShareFromBase = 1 / 4;

/** `locale` is a position in `laying.locales`. */
export function localeFile(module: TypedModule, locale: number, laying: Laying): OutputFile {
  const { messages, isRich } = module;
  const fixedLocale = laying.locales[locale] as string;
  const name = `${module.name}/${fixedLocale}`;
  const base = `${module.name}/${laying.locales[0]}`;
  const fromBase = locale > 0 ? messages.filter(({ picks }) => picks[locale] === 0).length : 0;
  const usesBase = fromBase > 0 && fromBase >= messages.length * leastShareFromBase;
  const style = { isRich, locales: [fixedLocale] };

  const written: CompiledMessage[] = [];
  const signatures: Signature[] | undefined = module.signatures && [];
  const accessors: Accessor[] = [];
  for (const [index, whole] of messages.entries()) {
    const isFromBase = usesBase && whole.picks[locale] === 0;
    if (isFromBase && canBePassedOn(whole)) continue;
    const signature = module.signatures?.[index];
    // The key stands in the export list, so the local name of a key that is no name need not repeat it.
    const local =
      signature || whole.local === whole.exported ? whole.local : `_${written.length.toString(36)}`;
    const message = inLocale(whole, locale, local);
    written.push(message);
    if (signature) signatures?.push(signature);
    const short = signature ? undefined : shortAccessor(message, isRich, isFromBase);
    accessors.push(short ?? declaredAccessor(message, signature, style));
  }

  const ending =
    exportList(renamedExports(written)) +
    (usesBase ? `export * from ${specifier(name, base, laying)};\n` : "");
  const namespaces = { plain: `${module.plainName}/${fixedLocale}`, base };
  const opening = accessors.some(({ names }) => names === baseName) ? [localizer(fixedLocale, isRich)] : [];
  return moduleFile({ name, accessors, signatures, namespaces, fixedLocale, opening, ending }, laying);
}

/** What other formatters print for a catalog's text. `undefined` where one cannot judge. */
import { IntlMessageFormat } from "intl-messageformat";
import type { AssembledMessage } from "../../codegen/assemble/assembled.js";
import { looksLikeApostrophe } from "../../codegen/syntaxes/toolkit/apostrophes.js";
import { createFormatter } from "../../src/index.js";
import { usesOf } from "../../src/tree/uses.js";

const formatters = { composite: createFormatter(), icu: createFormatter({ syntax: "icu" }) };

export interface Call {
  readonly message: AssembledMessage;
  readonly syntax: string;
  readonly args: object;
  readonly locale: string;
}

/** Where ICU was only detected, such an apostrophe is kept on purpose, and the oracles would drop it. */
const keepsApostrophe = (text: string): boolean =>
  [...text.matchAll(/'(?=[{}<>#|])/g)].some(({ index }) => looksLikeApostrophe(text, index));

export function byFormat({ message, syntax, args, locale }: Call): string | undefined {
  // Other file formats add rules of their own, such as ARB's plain apostrophes.
  if (!/^(composite|numbered|icu)$/.test(syntax) || !/\.(json|resx|resw)$/i.test(message.source.path))
    return undefined;
  const takesIcuQuoting =
    syntax === "icu" || (syntax === "numbered" && /,\s*(plural|select)/.test(message.text));
  if (takesIcuQuoting && keepsApostrophe(message.text)) return undefined;
  const { format, inspect } = takesIcuQuoting ? formatters.icu : formatters.composite;
  // In a numbered catalog `{n}` is text, so `format` is given it as literal text.
  const text =
    syntax === "numbered" && !takesIcuQuoting
      ? message.text.replace(/(?<!\{)\{[A-Za-z]\w*\}/g, "{'$&'}")
      : message.text;
  if (inspect(text).placeholders?.length !== usesOf(message.tree ?? []).length) return undefined;
  return format(text, args, { locale });
}

export function byFormatJs({ message, syntax, args, locale }: Call): string | undefined {
  if (syntax !== "icu" || !/\.json$/i.test(message.source.path) || keepsApostrophe(message.text))
    return undefined;
  try {
    return String(
      new IntlMessageFormat(message.text, locale, undefined, { ignoreTag: true }).format(
        args as Record<string, string>,
      ),
    );
  } catch {
    return undefined;
  }
}

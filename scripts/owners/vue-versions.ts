/** Prints a message through each version of Vue I18n's core that reads messages in a way of its own. */
import * as core11 from "@intlify/core-base";
import * as core9 from "intlify-core-9";
import * as core10 from "intlify-core-10";
import * as core115 from "intlify-core-11.5";

/** The versions' types differ in details that these calls do not touch. */
const cores = {
  "9.14.5": { ...core9, compile: core9.compileToFunction },
  "10.0.8": core10,
  "11.1.12": core11,
  "11.5.1": core115,
} as unknown as Record<string, typeof core11>;

export const vueVersions = Object.keys(cores);

export interface VueApp {
  readonly version: string;
  readonly locale: string;
  readonly messages: Readonly<Record<string, string>>;
}

export interface Printed {
  /** It is `undefined` where the library throws or gives no text. */
  readonly text: string | undefined;
  /** The message of the library's syntax error, if it met one. */
  readonly syntaxError: string | undefined;
  /** Whether the library's rule gave a fraction as the position of a form. */
  readonly lacksForm: boolean;
}

/** Arguments named `0` and `1` are the library's list values. */
export function printInVue(
  { version, locale, messages }: VueApp,
  key: string,
  args: Readonly<Record<string, unknown>>,
): Printed {
  const core = cores[version] as typeof core11;
  let syntaxError: string | undefined;
  // Version 9 only logs a syntax error, and later ones throw it.
  const onError = (error: Error): never => {
    syntaxError = error.message;
    throw error;
  };
  let lacksForm = false;
  const watchedRule = (
    count: number,
    formCount: number,
    rule?: (count: number, formCount: number) => number,
  ): number => {
    const position = rule?.(count, formCount) ?? 0;
    lacksForm ||= !Number.isInteger(position);
    return position;
  };
  // No option turns off the warnings about a custom compiler and about `%{name}`.
  const { warn } = console;
  console.warn = () => {};
  try {
    const context = core.createCoreContext({
      locale,
      messages: { [locale]: messages },
      messageCompiler: (source, options) => core.compile(source, { ...options, onError }),
      pluralRules: { [locale]: watchedRule },
      messageResolver: core.resolveValue,
    });
    const list = Object.assign([], args);
    const text: unknown = core.translate(context as never, key, { ...args } as never, { list } as never);
    return { text: typeof text === "string" ? text : undefined, syntaxError, lacksForm };
  } catch {
    return { text: undefined, syntaxError, lacksForm };
  } finally {
    console.warn = warn;
  }
}

import type * as runtime from "../../../src/runtime.js";
import { toWord, uniqueNamer } from "../names.js";

export type Helper = keyof typeof runtime;

/** What one generated module imports and shares, gathered while its accessors are compiled. */
export class ModuleScope {
  readonly helpers = new Set<string>();
  readonly types = new Set<string>();
  /** The name of each shared value, by its initializer. */
  readonly constants = new Map<string, string>();
  usesFormats = false;
  usesContext = false;
  usesLocales = false;
  private readonly directNames: { value?: string; text?: string } = {};
  private readonly unique = uniqueNamer();

  helper(name: Helper): string {
    this.helpers.add(name);
    return name;
  }

  type(name: string): string {
    this.types.add(name);
    return name;
  }

  /** The printer of a bare placeholder that takes `options`. */
  directPrinter(kind: "value" | "text"): string {
    this.directNames[kind] ??= this.constant(kind, `${kind}Printer`, this.getContext());
    return this.directNames[kind];
  }

  /** The user's module of formats. */
  formats(): string {
    this.usesFormats = true;
    return "formats";
  }

  getContext(): string {
    this.usesContext = true;
    return "getContext";
  }

  call(name: Helper, ...parameters: string[]): string {
    return `${this.helper(name)}(${parameters.join(", ")})`;
  }

  /** A value that is made once. The annotation lets a bundler drop it with the last message that uses it. */
  constant(hint: string, factory: Helper, ...parameters: string[]): string {
    return this.share(hint, `/* @__PURE__ */ ${this.call(factory, ...parameters)}`);
  }

  /** A function from a number to the position of its form. */
  rule(expression: string, isTyped: boolean): string {
    const parameter = /\bn\b/.test(expression) ? "n" : "_n";
    return this.share("rule", `(${parameter}${isTyped ? ": number): number" : ")"} => ${expression}`);
  }

  protected share(hint: string, initializer: string): string {
    const name = this.constants.get(initializer) ?? this.unique(`$${toWord(hint)}`);
    this.constants.set(initializer, name);
    return name;
  }
}

/** The bundles as the Vite plugin's `split` ships them: bodies by number, in a file for each locale and route. */
import type { CheckedMessage, Wording } from "../check/checked.js";
import { type AccessorModule, exportName } from "./accessors.js";
import { compileMessage } from "./body/expression.js";
import { type Helper, ModuleScope } from "./body/scope.js";
import type { SplitBundles } from "./emitted.js";
import type { Emitting } from "./file.js";

/** A fetched file imports nothing. Its helpers come with the app's code, which may run later, so values are made at first use. */
class FetchedScope extends ModuleScope {
  override helper(name: Helper): string {
    return `$.${super.helper(name)}`;
  }

  override formats(): string {
    return `$.${super.formats()}`;
  }

  override constant(hint: string, factory: Helper, ...parameters: string[]): string {
    return this.share(hint, this.call(factory, ...parameters));
  }

  protected override share(hint: string, initializer: string): string {
    return `(${super.share(`_${hint}`, initializer)} ??= ${initializer})`;
  }
}

interface Numbered {
  readonly message: CheckedMessage;
  readonly isRich: boolean;
}

function bodyOf(
  { message, isRich }: Numbered,
  locale: string,
  scope: FetchedScope,
  emitting: Emitting,
): string {
  const wording = message.wordings.get(locale) as Wording;
  const needs = { args: false, tags: false, options: false, context: false, key: false };
  const whole = isRich ? wording.rich : wording.tree;
  const code = compileMessage(whole, {
    whole,
    scope,
    needs,
    isRich,
    formats: emitting.formats,
    defaults: emitting.config.defaults,
    signature: message.signature,
    isHtml: message.base.html,
    isolates: emitting.config.isolate === true,
    isTyped: false,
    isOnlyText: false,
    locale: wording.locale,
    compile: compileMessage,
  });
  if (!isRich && !Object.values(needs).includes(true)) return code;
  const parameters = ["context", "args", "tags", "options", "key"] as const;
  return `(${parameters.slice(0, parameters.findLastIndex((name) => needs[name]) + 1).join(", ")}) => ${code}`;
}

export function splitBundles(modules: readonly AccessorModule[], emitting: Emitting): SplitBundles {
  const numbered: Numbered[] = [];
  const locales = modules[0]?.locales ?? [];
  const messageAt = (number: number): Numbered => numbered[number] as Numbered;
  return {
    locales,
    modules: modules.map(({ name, accessors, isRich }) => ({
      name,
      isRich,
      messages: new Map(
        accessors.map((message) => [
          message.exported,
          { number: numbered.push({ message, isRich }) - 1, spelled: exportName(message) },
        ]),
      ),
    })),
    helpersOf(number) {
      const scope = new FetchedScope();
      for (const locale of locales) bodyOf(messageAt(number), locale, scope, emitting);
      return [...scope.helpers, ...(scope.usesFormats ? ["formats"] : [])];
    },
    textFile(locale, runs) {
      const scope = new FetchedScope();
      const lists = runs.map(
        ({ first, numbers }) =>
          `[${first},${numbers.map((number) => bodyOf(messageAt(number), locale, scope, emitting))}]`,
      );
      const shared = scope.constants.size > 0 ? `let ${[...scope.constants.values()]};` : "";
      return `export default $=>{${shared}return[${lists}]};\n`;
    },
  };
}

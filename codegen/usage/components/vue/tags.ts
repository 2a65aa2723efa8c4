/** The code in an opening tag of Vue. Both the compiler's tree and the fallback scanner lead here. */
import type { Attribute } from "../elements.js";
import type { Script, Stretch } from "../script.js";

export interface Directive extends Attribute {
  /** Whether the value has HTML entities, so that its source is not the code that runs. */
  readonly isEncoded?: boolean;
}

export const isDirective = (name: string): boolean => /^(v-|[:@#.]|slot-scope$)/.test(name);

const isSlot = (name: string): boolean => /^(#|v-slot(?![\w-])|slot-scope$)/.test(name);

/** `v-if` does not see the item of `v-for`, and only the children see a slot's names. */
const rankOf = ({ name: [name] }: Directive): number =>
  /^v-(else-)?if$/.test(name) ? 0 : name === "v-for" ? 1 : isSlot(name) ? 3 : 2;

const builtIn = /^v-(bind|on|slot|if|else|else-if|for|show|model|text|html|once|memo|pre|cloak)$/;

const camelize = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** `<my-title>` reads the variable `myTitle` or `MyTitle`. */
export function writeComponentName(script: Script, [tag, offset]: Stretch): void {
  const camel = camelize(tag);
  for (const name of new Set([camel, camel.charAt(0).toUpperCase() + camel.slice(1)]))
    script.guess([name, offset]);
}

/** Writes the variables that a directive's name reads: `:[name]`, `:name` with no value, and `vName` for `v-name`. */
function writeName(script: Script, { name: [name, offset], value }: Directive): void {
  const [open, close] = [name.indexOf("["), name.lastIndexOf("]")];
  if (open >= 0 && close > open) script.use([name.slice(open + 1, close), offset + open + 1]);
  const [, prefix = "", shorthand] = /^(v-bind:|[:.])([^.[]+)/.exec(name) ?? [];
  if (shorthand && !value?.[0].trim()) script.guess([camelize(shorthand), offset + prefix.length]);
  const directive = /^v-[^:.]+/.exec(name)?.[0];
  if (directive && !builtIn.test(directive)) script.guess([camelize(directive), offset]);
}

function openLoop(script: Script, [text, offset]: Stretch, isEncoded: boolean): string {
  const keyword = /\s(?:in|of)\s/.exec(text);
  if (!keyword) {
    script.giveUp([text, offset]);
    return "";
  }
  const names: Stretch = [text.slice(0, keyword.index).trimEnd(), offset];
  const parameters = /^\s*\(/.test(names[0]) ? [names] : ["(", names, ")"];
  const start = keyword.index + keyword[0].length;
  const list: Stretch = [text.slice(start), offset + start];
  if (!isEncoded && script.accepts(["(", list, ")"]))
    return script.statement(["__each(", list, ", ", ...parameters, " => {"], "});");
  // The loop's names still hide the variables around it.
  script.giveUp([text, offset]);
  return script.statement(["__scope(", ...parameters, " => {"], "});");
}

/** Returns what closes the scope that the value opens, if it opens one. */
function writeValue(script: Script, { name: [name], value, isEncoded = false }: Directive): string {
  if (!value?.[0].trim()) return "";
  if (name === "v-for") return openLoop(script, value, isEncoded);
  if (isEncoded) script.giveUp(value);
  if (isSlot(name)) return script.statement(["__scope((", value, ") => {"], "});");
  if (isEncoded) return "";
  // A handler is an expression, or else a list of statements.
  if (/^(@|v-on:)/.test(name) && !script.accepts(["(", value, "\n)"])) script.statement(["{", value, "\n}"]);
  else script.use(value);
  return "";
}

/** Writes an element's directives, and returns what closes the scopes that they open. */
export function writeDirectives(script: Script, directives: readonly Directive[]): string[] {
  const closings = directives
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .map((directive) => {
      script.quote = directive.quote;
      writeName(script, directive);
      return writeValue(script, directive);
    });
  script.quote = undefined;
  return closings.reverse();
}

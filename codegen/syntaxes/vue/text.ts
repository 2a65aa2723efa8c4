/** The placeholders, literals and links of Vue I18n. */
import type { Located } from "../../findings/place.js";
import type { ParseScope } from "../syntax.js";
import { namedFormat } from "../toolkit/named-format.js";
import { bareValue, fail, placeholder, replaceMatches, rewrite } from "../toolkit/parts.js";
import type { MessageTree, TreePart } from "../tree.js";
import type { Dialect } from "./dialect.js";

/** Stands between two forms. */
export interface Pipe {
  readonly type: "quoted";
  readonly text: string;
  readonly isPipe: true;
}

function unescaped(literal: string, index: number): string {
  return literal.replace(
    /\\(?:u([\da-fA-F]{4})|U(0[\da-fA-F]{5}|10[\da-fA-F]{4})|(.))/g,
    (_, short, long, other) => {
      if (other !== undefined)
        return /['\\]/.test(other) ? other : fail("In a literal, write a backslash as \\\\", index);
      // Vue I18n does not join two escapes into a surrogate pair.
      return String.fromCodePoint(Number.parseInt(short ?? long, 16)).replace(/\p{Cs}/u, "\ufffd");
    },
  );
}

const withLineFeeds = (text: string): string => text.replace(/\r\n|[\u2028\u2029]/g, "\n");

const modifiers = new Map([
  ["upper", "uppercase"],
  ["lower", "lowercase"],
]);

function linked(
  written: Located,
  modifier: string | undefined,
  start: number,
  { printsMissingKey }: Dialect,
  scope: ParseScope,
): MessageTree {
  // Vue I18n looks a key up without the white space around it, unless that is a plain or an ideographic space.
  const key = written.text.replace(/^[^\S \u3000]+|[^\S \u3000]+$/g, "");
  const name = { text: key, offset: written.offset + written.text.indexOf(key) };
  const target = scope.refer({ key, index: start, name });
  if (!target) {
    const advice = `@:${key} names no message, so it prints ${printsMissingKey ? "its key" : "nothing"}. Correct the key, or end it as in @:{'key'}.`;
    scope.warn("unsupported-construct", advice, start);
  }
  // Its placeholders' own places are in another text.
  const found = rewrite(target?.tree ?? [], (part) => [
    typeof part === "object" && "path" in part ? { ...part, start, end: start } : part,
  ]);
  // An empty part keeps a form that has only this link from counting as an empty one.
  if (found.length === 0 && !printsMissingKey) return [{ type: "quoted", text: "" }];
  const children = found.length > 0 ? found : [withLineFeeds(written.text)];
  if (modifier === undefined) return children;
  const formatName = scope.formats.includes(modifier) ? modifier : (modifiers.get(modifier) ?? modifier);
  const format = namedFormat(formatName, undefined, scope);
  if (format) return [{ type: "formatted", format, children }];
  const advice = `The modifier '${modifier}' is unknown, so it is ignored. Add it to the config's formats.`;
  scope.warn("unsupported-construct", advice, start);
  return children;
}

/** The message with a `Pipe` between its forms. */
export function vueText(text: string, dialect: Dialect, scope: ParseScope): MessageTree {
  return replaceMatches(text, dialect.token, ({ 0: source, index, groups = {} }): MessageTree => {
    const {
      escaped,
      blank,
      pipe,
      literal,
      name,
      link,
      modifier,
      wrapped,
      key = wrapped,
      key_literal,
      key_name,
    } = groups;
    if (escaped) return [escaped];
    if (blank) return [dialect.normalizesLineBreaks ? withLineFeeds(blank) : blank];
    const valueNamed = (step: string): TreePart =>
      bareValue(placeholder([step.replace(/^0+(?=\d+$)/, "")], index, index + source.length));
    if (name !== undefined) return [valueNamed(name)];
    if (literal !== undefined) return [{ type: "quoted", text: unescaped(literal, index) }];
    if (key_name !== undefined) {
      const advice = `'${source}' picks its key at run time, so the argument prints as it is. Pass the text.`;
      scope.warn("unsupported-construct", advice, index);
      scope.referAtRunTime(["", ""], index);
      return [valueNamed(key_name)];
    }
    const target = link && (key ?? (key_literal && unescaped(key_literal, index)));
    if (target)
      return linked(
        { text: target, offset: index + Math.max(source.lastIndexOf(target), 0) },
        modifier,
        index,
        dialect,
        scope,
      );
    if (pipe) return [{ type: "quoted", text: source, isPipe: true } satisfies Pipe as Pipe];
    return fail(`Write {name} or {0} for a value, and {'${source.charAt(0)}'} for this character`, index);
  });
}

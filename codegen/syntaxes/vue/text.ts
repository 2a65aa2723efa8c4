/** The placeholders, literals and links of Vue I18n. */
import type { Located } from "../../findings/place.js";
import type { ParseScope } from "../syntax.js";
import { namedFormat } from "../toolkit/named-format.js";
import { bareValue, fail, placeholder, replaceMatches, rewrite } from "../toolkit/parts.js";
import type { MessageTree, TreePart } from "../tree.js";

const braces = String.raw`\{\s*(?:'(?<literal>(?:[^'\\\n]|\\.)*)'|(?<name>[A-Za-z_][\w$-]*|\d+))\s*\}`;
/** Version 8 put a key in parentheses. An `@` that starts no link is text, as in an address. */
const link = String.raw`(?<link>@(?:\.(?<modifier>[A-Za-z_][\w$-]*))?:)(?:\((?<wrapped>[^()]+)\)|(?<key>[^{@|()\s]+)|(?=\{))`;
/** Any other white space beside a pipe, such as a no-break space, belongs to the form. */
const space = String.raw`[ \r\n\u2028\u2029]*`;
const token = new RegExp(
  String.raw`${link}(?:(?<=:)${braces.replaceAll("?<", "?<key_")})?|${braces}|[{}]|${space}\|${space}`,
  "g",
);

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
      if (other === undefined) return String.fromCodePoint(Number.parseInt(short ?? long, 16));
      return /['\\]/.test(other) ? other : fail("In a literal, write a backslash as \\\\", index);
    },
  );
}

const modifiers = new Map([
  ["upper", "uppercase"],
  ["lower", "lowercase"],
]);

function linked(
  written: Located,
  modifier: string | undefined,
  start: number,
  scope: ParseScope,
): MessageTree {
  const key = written.text;
  const target = scope.refer({ key, index: start, name: written });
  if (!target) {
    const advice = `@:${key} names no message, so it prints nothing. Correct the key, or end it as in @:{'key'}.`;
    scope.warn("unsupported-construct", advice, start);
    return [];
  }
  // Its placeholders' own places are in another text.
  const children = rewrite(target.tree, (part) => [
    typeof part === "object" && "path" in part ? { ...part, start, end: start } : part,
  ]);
  if (modifier === undefined) return children;
  const name = scope.formats.includes(modifier) ? modifier : (modifiers.get(modifier) ?? modifier);
  const format = namedFormat(name, undefined, scope);
  if (format) return [{ type: "formatted", format, children }];
  const advice = `The modifier '${modifier}' is unknown, so it is ignored. Add it to the config's formats.`;
  scope.warn("unsupported-construct", advice, start);
  return children;
}

/** The message with a `Pipe` between its forms. */
export function vueText(text: string, scope: ParseScope): MessageTree {
  return replaceMatches(text, token, ({ 0: source, index, groups = {} }): TreePart[] | MessageTree => {
    const { literal, name, link, modifier, wrapped, key = wrapped, key_literal, key_name } = groups;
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
        scope,
      );
    if (source.includes("|")) return [{ type: "quoted", text: source, isPipe: true } satisfies Pipe as Pipe];
    return fail(`Write {name} or {0} for a value, and {'${source.charAt(0)}'} for this character`, index);
  });
}

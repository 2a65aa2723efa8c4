/** Python's `str.format`, which a PO entry asks for with `python-brace-format`. */
import { toPath } from "../../src/syntax/reference.js";
import { trim } from "../../src/syntax/strings.js";
import { conversionPart } from "./printf.js";
import type { Syntax } from "./syntax.js";
import { bareValue, fail, placeholder, replaceMatches } from "./toolkit/parts.js";

const token = /\{\{|\}\}|\{(?<name>[^{}!:]*)(?<cast>![rsa])?(?::(?<spec>(?:[^{}]|\{[^{}]*\})*))?\}|[{}]/g;

/** The part of Python's format language that printf can say too. */
const specification =
  /^(?<align>[<>])?(?<flags>[+ ]?#?0?)(?<width>[1-9]\d*)?(?<group>,)?(?:\.(?<precision>\d+))?(?<letter>[deEfFgGosxX])?$/;

export const pythonBraces: Syntax = {
  name: "python",
  parse(text, scope) {
    let next = 0;
    return replaceMatches(text, token, ({ 0: source, index, groups = {} }) => {
      const { name, cast = "!s", spec = "" } = groups;
      if (name === undefined) {
        return source.length === 2
          ? [source.charAt(0)]
          : fail(`Write '${source}${source}' for a brace`, index);
      }
      const path = toPath(trim(name).replace(/\[([^\]]*)\]/g, ".$1") || String(next++));
      const place = placeholder(path ?? fail(`Give '${source}' a name`, index), index, index + source.length);
      const fields = cast === "!s" ? specification.exec(spec)?.groups : undefined;
      // Python pads `<05d` with zeros on the right, and writes `#o` as `0o`.
      if (!fields || (fields.precision && !fields.letter) || /^[<>][+ ]?#?0|#.*o$/.test(spec)) {
        const advice = `'${source}' is not supported, so the value prints as it is. Format it before you pass it.`;
        scope.warn("unsupported-construct", advice, index);
        return [bareValue(place)];
      }
      const { align, flags = "", group = "", letter = flags || group ? "g" : "s" } = fields;
      // With no letter, a number keeps its decimals.
      const precision = letter === "g" && !fields.letter ? "15" : fields.precision;
      const isLeft = align ? align === "<" : letter === "s";
      return [
        conversionPart({ ...fields, flags: (isLeft ? "-" : "") + flags + group, precision, letter }, place),
      ];
    });
  },
};

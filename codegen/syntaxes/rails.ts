/** Ruby's `%{name}` and `%<name>.2f`, as the i18n gem reads them. */

import { conversionPart } from "./printf.js";
import type { Syntax } from "./syntax.js";
import { bareValue, placeholder, replaceMatches } from "./toolkit/parts.js";

const token =
  /%%|%\{\p{Cf}*(?<name>[\p{L}\p{N}_|]+)\p{Cf}*\}|%<(?<formatted>\w+)>(?<flags>[-+ #0]{0,5})(?<width>[1-9]\d*)?(?:\.(?<precision>\d*))?(?<letter>[diouxXeEfgGcs])|%<\w+>/gu;

export const rails: Syntax = {
  name: "rails",
  parse: (text, scope) =>
    replaceMatches(text, token, ({ 0: source, index, groups = {} }) => {
      if (source === "%%") return ["%"];
      const { name, formatted } = groups;
      const end = index + source.length;
      if (name) return [bareValue(placeholder([name], index, end))];
      if (formatted) return [conversionPart(groups, placeholder([formatted], index, end))];
      scope.warn("unsupported-construct", `'${source}' prints as it is. End it with d, f or s.`, index);
      return [source];
    }),
};

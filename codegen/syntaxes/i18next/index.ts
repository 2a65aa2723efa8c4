import { trim } from "../../../src/syntax/strings.js";
import type { Syntax } from "../syntax.js";
import { bareValue, placeholder, replaceMatches } from "../toolkit/parts.js";
import { i18nextFormatPart } from "./formats.js";
import { pathOf } from "./path.js";
import { expandReference } from "./references.js";

const token =
  /\{\{\{(?<raw>[^{},]+)\}\}\}|\{\{-?(?<name>[^{},]+)(?:,(?<format>[^{}]*))?\}\}|\$t\((?<key>[^(),]+)(?:,(?<options>(?:[^()]|\([^()]*\))*))?\)/g;

/** Sections, filters, calls and conditions, as Handlebars, Go, Angular and Jinja write them. */
const engineTag = /^[#/^>!&]|[|(?]|^else$|\s[."$]|^\.$/;

export const i18next: Syntax = {
  name: "i18next",
  marks: /[{$]/,
  parse: (text, scope) =>
    replaceMatches(text, token, ({ 0: source, index, groups = {} }) => {
      // Handlebars writes `{{{name}}}` for a value that is not escaped, as none is here.
      const { raw = "", name = raw, format, key, options } = groups;
      const place = placeholder(pathOf(name), index, index + source.length);
      if (key?.includes("{{")) {
        const advice = `$t(${key.trim()}) picks its key at run time, so it prints the key. Pass the text as an argument.`;
        scope.warn("unsupported-construct", advice, index);
        scope.referAtRunTime(key.trim().split(/\{\{.*?(?:\}\}+|$)/s), index);
        return i18next.parse(key.trim(), scope);
      }
      if (key !== undefined)
        return expandReference(
          { text: trim(key), offset: text.indexOf(trim(key), index + 3) },
          options ?? "",
          text.includes("{{count"),
          place,
          scope,
        );
      if (name.trim() === "") return [source];
      if (engineTag.test(name.trim())) {
        scope.warn(
          "unsupported-construct",
          `'${source}' is no plain placeholder, so it prints as it is. Write {{name}}.`,
          index,
        );
        return [source];
      }
      return [format?.trim() ? i18nextFormatPart(format.trim(), place, scope) : bareValue(place)];
    }),
};

import { evaluate, parseArithmetic } from "../../common/arithmetic.js";
import { wellFormedLocale } from "../../common/locale-names.js";
import { categoriesOfCounts, everydayCounts } from "../../common/plural-categories.js";
import type { Located } from "../../findings/place.js";
import type { NamedSyntax, RawContents, RawHead, RawMessage } from "../raw.js";
import type { Convention, PluralRule, RawForms } from "../raw-content.js";
import { rawText } from "../raw-content.js";
import type { OpenFile } from "../reader.js";
import { headAt, ReadError } from "../reader.js";
import { type PoEntry, parsePo } from "./entries.js";

/** By the flag's name before `-format`. An entry with two flags takes the earlier one here. */
const flagSyntaxes: readonly [names: RegExp, syntax: NamedSyntax][] = [
  [/^(c|objc|python|javascript|perl|awk|lua|tcl|go|d|elisp)$/, "c-format"],
  [/^php$/, "php-format"],
  [/^java-printf$/, "java-printf-format"],
  [/^(python-brace|c\+\+|rust)$/, "python"],
  [/^csharp$/, "composite"],
  [/^java$/, "java"],
  [/^icu$/, "icu"],
  [/^(ruby|elixir)$/, "rails"],
  [/^(qt|qt-plural|kde|kde-kuit)$/, "qt"],
  [/^perl-brace$/, ["{", "}"]],
  [/^sh$/, "shell"],
];

function syntaxOf({ flags, fields, offset }: PoEntry, key: string, file: OpenFile): NamedSyntax | undefined {
  const names = flags.flatMap((flag) => /^(?:possible-)?(.+)-format$/.exec(flag)?.[1] ?? []);
  const given = names.filter((name) => !/^(no-|elixir-autogen)/.test(name));
  const syntax = flagSyntaxes.find(([pattern]) => given.some((name) => pattern.test(name)))?.[1];
  // Ruby takes either names or positions.
  if (given.includes("ruby") && !/%[{<]/.test(key + fields.get("msgid_plural")?.text)) return "c-format";
  if (!syntax && given[0]) {
    const advice = `${given[0]}-format is not supported, so this is plain text. Use a flag such as c-format.`;
    file.warn("unsupported-construct", advice, offset, key);
  }
  return syntax ?? (names.length > 0 ? "plain" : undefined);
}

function pluralRuleOf({ text, offset }: Located): PluralRule {
  const rule = parseArithmetic(text, (advice) => {
    throw new ReadError(`Cannot read the Plural-Forms rule '${text.slice(0, 80)}'. ${advice}.`, offset);
  });
  return { by: "rule", rule, formOfCount: everydayCounts.map((count) => evaluate(rule, count)) };
}

const linguiForm: Convention = { name: "lingui-form" };

const englishRule = pluralRuleOf({ text: "n != 1", offset: 0 });

function formsByRule(
  forms: readonly Located[],
  selector: PluralRule,
  offset: number,
  convention?: Convention,
): RawForms {
  const text = [...new Set(forms.map((form) => form.text))].join("\n");
  return {
    kind: "forms",
    text,
    offset,
    selector,
    forms: new Map(forms.map((form, index) => [`${index}`, rawText(form, convention)])),
  };
}

/** Warns of a count that the rule and CLDR put with different others. */
function compareWithCldr({ formOfCount }: PluralRule, locale: string, offset: number, file: OpenFile): void {
  const categories = categoriesOfCounts(locale);
  for (const [count, category] of categories.entries()) {
    const [sameForm, sameCategory] = [
      formOfCount.indexOf(formOfCount[count] ?? 0),
      categories.indexOf(category),
    ];
    if (sameForm === sameCategory) continue;
    const [verb, other] =
      sameForm < sameCategory ? ["the same form", sameForm] : ["different forms", sameCategory];
    const advice = `Plural-Forms gives ${other} and ${count} ${verb}, unlike CLDR's rule for ${locale}. The header is obeyed: correct it if that is not meant.`;
    file.warn("plural-rule-differs", advice, offset);
    return;
  }
}

function headerRule(header: string, locale: string | undefined, file: OpenFile): PluralRule {
  const text = /^\s*Plural-Forms:.*?\bplural\s*=\s*([^;\n]*)/im.exec(header)?.[1];
  const offset = Math.max(file.source.text.search(/Plural-Forms:/i), 0);
  // A template leaves the word EXPRESSION, and gettext then counts as in English.
  const rule = text === undefined || text === "EXPRESSION" ? englishRule : pluralRuleOf({ text, offset });
  if (locale) compareWithCldr(rule, locale, offset, file);
  return rule;
}

export function read(file: OpenFile): RawContents {
  const entries = parsePo(file.source.text);
  const isHeader = ({ fields }: PoEntry): boolean =>
    fields.get("msgid")?.text === "" && !fields.has("msgctxt");
  const header = entries.find(isHeader)?.fields.get("msgstr")?.text ?? "";
  const localeIn = (field: RegExp): string | undefined => wellFormedLocale(field.exec(header)?.[1] ?? "");
  const isTemplate = /\.pot$/i.test(file.source.path);
  const locale = file.locale ?? (isTemplate ? undefined : localeIn(/^Language: *(\S+)/m));

  let rule: PluralRule | undefined;
  const originals: RawMessage[] = [];
  const messages: RawMessage[] = [];
  for (const entry of entries.filter((one) => !isHeader(one))) {
    const { fields, flags, notes, offset, span } = entry;
    const blank = { text: "", offset };
    const [context, id = blank, plural, text = blank] = ["msgctxt", "msgid", "msgid_plural", "msgstr"].map(
      (name) => fields.get(name),
    );
    const key = context ? `${context.text}|${id.text}` : id.text;
    const syntax = syntaxOf(entry, key, file);
    const note = notes.filter((line) => !line.startsWith("js-lingui")).join("\n");
    const head: RawHead = { ...headAt(file.source, { text: key, offset, span }, note), syntax };
    const convention = notes.some((line) => line.startsWith("js-lingui:")) ? linguiForm : undefined;
    originals.push({
      ...head,
      ...(plural ? formsByRule([id, plural], englishRule, id.offset, convention) : rawText(id)),
    });

    const forms = [...fields.keys()]
      .filter((name) => name.startsWith("msgstr["))
      .map((_, index) => fields.get(`msgstr[${index}]`) ?? blank);
    if (flags.includes("fuzzy")) messages.push({ ...head, ...rawText(blank) });
    else if (!plural || forms.every((form) => !form.text)) messages.push({ ...head, ...rawText(text) });
    else {
      rule ??= headerRule(header, locale, file);
      messages.push({ ...head, ...formsByRule(forms, rule, (forms[0] ?? blank).offset, convention) });
    }
  }
  return {
    catalogs: [{ locale, messages }],
    originals,
    library: /X-Generator: *@lingui|^#\. js-lingui/m.test(file.source.text) ? "lingui" : undefined,
    sourceLocale: localeIn(/^X-Source-Language: *(\S+)/m),
  };
}

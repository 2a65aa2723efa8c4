/** A template as an expression that builds its function from `bracework/literal` and `bracework/runtime`. */
import { branchesOf, type ChoicePart } from "../../../src/render/choice.js";
import { defaultEngine } from "../../../src/render/engine.js";
import type * as pieces from "../../../src/render/literal.js";
import { type Names as ErrorNames, nameOf, namesIn } from "../../../src/render/placeholder.js";
import { compileText } from "../../../src/render/text.js";
import type * as runtime from "../../../src/runtime.js";
import type { Format, Message, Part, Placeholder } from "../../../src/tree/message.js";
import { shownCounts } from "../../../src/tree/shown-count.js";
import { allParts } from "../../../src/tree/walk.js";

/** The names that the code finds the two entries, and the template, under. */
export interface Names {
  readonly pieces: string;
  readonly runtime: string;
  readonly template: string;
}

const json = JSON.stringify;

function printerCode(format: Format, names: Names): string {
  const helper = (name: keyof typeof runtime): string => `${names.runtime}.${name}`;
  switch (format.type) {
    case "bare":
      return `${helper("dateOr")}(${helper("bareDatePrinter")}(), ${helper(format.numbers === "culture" ? "printValue" : "printText")})`;
    case "pattern":
      return `${helper(`${format.kind}Printer`)}(${json(format.pattern)})`;
    case "named":
      return format.name === "plain"
        ? helper("plainNumber")
        : `${helper(`${format.name}Printer` as keyof typeof runtime)}(${json(format.argument ?? "")})`;
    case "intl-number":
      return `${helper("intlNumberPrinter")}(${json(format.options)}, ${format.scale})`;
    case "intl-date":
      return `${helper("intlDatePrinter")}(${json(format.options)})`;
  }
}

const piece = (
  names: Names,
  name: keyof typeof pieces,
  ...parameters: (string | number | boolean)[]
): string => `${names.pieces}.${name}(${parameters.join(", ")})`;

function pickerCode(part: ChoicePart, named: string, names: Names): string {
  if (part.type === "test")
    return piece(
      names,
      "testPicker",
      `${names.runtime}.${part.by}Test(${json(part.keys)}, ${part.forms.length})`,
      named,
    );
  if (part.type === "select") return piece(names, "selectPicker", json([...part.branches.keys()]), named);
  const shown = shownCounts(part);
  if (part.type === "plural") {
    const parameters = [json([...part.branches.keys()]), named, part.offset, part.ordinal];
    return shown
      ? piece(names, "agreeingPluralPicker", ...parameters, json(shown))
      : piece(names, "pluralPicker", ...parameters);
  }
  const { forms, also, orPattern } = part;
  const pick = shown
    ? piece(names, "agreeingFormsPicker", json(shown), named)
    : piece(names, "formsPicker", forms.length, named);
  if (also === "array") return pick;
  return also
    ? piece(names, "shortPicker", pick, named, orPattern ? forms.length : 0)
    : piece(names, "nounPicker", pick, named);
}

function blockCode(part: Extract<Part, Placeholder>, outer: ErrorNames, names: Names): string {
  const named = json(nameOf(part, outer));
  if (part.type === "value") return piece(names, "printed", printerCode(part.format, names), named);
  const codeOf = (branches: readonly Message[]): string =>
    `[${branches.map((branch) => messageCode(branch, namesIn(part, outer), names))}]`;
  if (part.type === "list")
    return piece(names, "renderList", `${names.runtime}.printList`, codeOf(part.forms), named);
  const offset = part.type === "plural" ? part.offset : "void 0";
  return piece(
    names,
    "renderChoice",
    pickerCode(part, named, names),
    codeOf(branchesOf(part)),
    '() => ""',
    offset,
    json(part.type),
  );
}

function messageCode(message: Message, outer: ErrorNames, names: Names): string {
  const parts = message.map((part) => {
    if (typeof part === "string") return json(part);
    if (part.type === "quoted") return json(part.text);
    if (!("path" in part)) return `${names.pieces}.shownCount`;
    const { path, optional = [], start, width } = part;
    const block = blockCode(part, outer, names);
    const render = width ? piece(names, "aligned", block, width) : block;
    const from = path.length === 0 ? 3 : path[0]?.startsWith("[") ? 4 : 0;
    const reading = optional.length > 0 ? [`${names.pieces}.readOptional`, json(optional)] : [];
    return piece(names, "placeholder", names.template, start, from, json(path), render, ...reading);
  });
  return piece(names, "joined", parts.join(", "));
}

const isRelative = (part: Part): boolean =>
  typeof part === "object" &&
  part.type === "value" &&
  part.format.type === "named" &&
  part.format.name === "relative";

/** `undefined` for a template that `format` refuses, which is left to throw when it is called. */
export function literalCode(template: string, names: Names): string | undefined {
  let message: Message;
  try {
    message = defaultEngine.parse(template);
    compileText(message, { template, engine: defaultEngine });
  } catch {
    return undefined;
  }
  return piece(
    names,
    [...allParts(message)].some(isRelative) ? "timedLiteral" : "literal",
    messageCode(message, {}, names),
  );
}

/** A template as an expression that builds its function from `bracework/literal` and `bracework/runtime`. */
import { defaultEngine } from "../../../src/render/engine.js";
import type * as pieces from "../../../src/render/literal.js";
import { compileText } from "../../../src/render/text.js";
import type * as runtime from "../../../src/runtime.js";
import { pathName } from "../../../src/syntax/reference.js";
import type { Format, Message, Part, Placeholder } from "../../../src/tree/message.js";
import { shownCounts } from "../../../src/tree/shown-count.js";
import { childrenOf } from "../../../src/tree/walk.js";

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
      return `${helper("dateOr")}(${helper("datePrinter")}("G"), ${helper(format.numbers === "culture" ? "printValue" : "printText")})`;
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

/** `currentName` is how errors name `{}`. */
function blockCode(part: Extract<Part, Placeholder>, currentName: string, names: Names): string {
  const name = pathName(part.path) || currentName;
  const named = json(name);
  if (part.type === "value") return piece(names, "printed", printerCode(part.format, names), named);
  const innerName = part.type === "list" ? `${name}[]` : part.type === "forms" ? name : currentName;
  const branches = `[${childrenOf(part).map((branch) => messageCode(branch, innerName, names))}]`;
  if (part.type === "list") return piece(names, "list", branches, named);
  const choosing = (picker: string): string => piece(names, "select", picker, branches);
  if (part.type === "forms") {
    const shown = shownCounts(part);
    const picker = shown
      ? piece(names, "agreeingFormsPicker", json(shown), named)
      : piece(names, "formsPicker", part.forms.length, named);
    return piece(names, "forms", choosing(picker), named);
  }
  const keys = json([...part.branches.keys()]);
  if (part.type === "select") return choosing(piece(names, "selectPicker", keys, named));
  const shown = shownCounts(part);
  const picker = shown
    ? piece(names, "agreeingPluralPicker", keys, named, part.offset, part.ordinal, json(shown))
    : piece(names, "pluralPicker", keys, named, part.offset, part.ordinal);
  return piece(names, "plural", choosing(picker), part.offset);
}

function messageCode(message: Message, currentName: string, names: Names): string {
  const parts = message.map((part) => {
    if (typeof part === "string") return json(part);
    if (part.type === "quoted") return json(part.text);
    if (!("path" in part)) return `${names.pieces}.shownCount`;
    const block = blockCode(part, currentName, names);
    const render = part.width ? piece(names, "aligned", block, part.width) : block;
    return piece(names, "placeholder", names.template, part.start, json(part.path), render);
  });
  return piece(names, "joined", parts.join(", "));
}

/** `undefined` for a template that `format` refuses, which is left to throw when it is called. */
export function literalCode(template: string, names: Names): string | undefined {
  let message: Message;
  try {
    message = defaultEngine.parse(template);
    compileText(message, { template, engine: defaultEngine });
  } catch {
    return undefined;
  }
  return piece(names, "literal", messageCode(message, "", names));
}

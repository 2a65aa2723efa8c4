/** One accessor: a function that picks among the printed bodies of a message by the catalog. */
import { memoize } from "../../../src/memoize.js";
import type { Choices, CompiledMessage } from "../compiled.js";
import { memberAccess, textExpression } from "../escape.js";
import { switchArm } from "../print/block.js";
import { type Code, type Names, namesOf, type Printed } from "../print/code.js";
import { richText } from "../print/run.js";
import { headingOf, type Signature } from "../signatures.js";

export interface Accessor {
  /** The function, without `export` and a doc comment. */
  readonly text: string;
  /** The names that its module must have. */
  readonly names: Names;
}

export interface AccessorStyle {
  readonly isRich: boolean;
  readonly locales: readonly string[];
  /** Whether plain texts may stand in a list, which a bundler's output has a twentieth smaller than a case for each. */
  readonly listsTexts?: boolean;
}

/** The names that an accessor itself puts in scope. */
export const ownNames: readonly string[] = ["args", "tags", "options", "context"];

export const expressionOf = (code: string, isRich: boolean): string =>
  isRich ? richText(code) : textExpression(code);

/** The statements of a body, less the reads that have been made before it. */
export function statementsOf(code: Code, isRich: boolean, made: readonly string[] = []): readonly string[] {
  if (typeof code === "string") return [`return ${expressionOf(code, isRich)};`];
  if (typeof code.code === "string") return [`return ${code.code};`];
  return [...code.reads.filter((read) => !made.includes(read)), ...code.code];
}

/** The reads that every body with placeholders starts with. */
function commonReads(codes: readonly Code[]): readonly string[] {
  const first = codes.find((code): code is Printed => typeof code !== "string");
  return (first?.reads ?? []).filter((read) =>
    codes.every((code) => typeof code === "string" || code.reads.includes(read)),
  );
}

const caseFor = memoize((locale: string) => `case "${locale}":`);

function switchOnCatalog(
  { codes, picks }: Choices,
  catalog: string,
  style: AccessorStyle,
  lines: string[],
): void {
  const reads = commonReads(codes);
  const labels: string[] = ["default:"];
  for (let locale = 0; locale < picks.length; locale++) {
    const pick = picks[locale] as number;
    const label = caseFor(style.locales[locale] as string);
    if (pick > 0) labels[pick] = labels[pick] ? `${labels[pick]} ${label}` : label;
  }
  lines.push(...reads, `switch (${catalog}) {`);
  for (let step = 1; step <= codes.length; step++) {
    // The first code is the default, and so comes last.
    const pick = step % codes.length;
    const label = labels[pick] as string;
    const code = codes[pick] as Code;
    const expression = typeof code === "string" ? expressionOf(code, style.isRich) : code.code;
    if (typeof expression === "string") lines.push(`  ${label} return ${expression};`);
    else
      for (const line of switchArm(label, statementsOf(code, style.isRich, reads))) lines.push(`  ${line}`);
  }
  lines.push("}");
}

function listOfTexts({ codes, picks }: Choices, catalog: string): string {
  const texts = picks.map((pick) => textExpression(pick > 0 ? (codes[pick] as string) : ""));
  return `return [${texts.join(", ")}][locales.indexOf(${catalog})] || ${textExpression(codes[0] as string)};`;
}

function namesIn(codes: readonly Code[]): Set<string> {
  const names = new Set<string>();
  let last: Names | undefined;
  for (const code of codes) {
    const own = namesOf(code);
    if (own !== last) for (const name of own) names.add(name);
    last = own;
  }
  return names;
}

/** With no `signature`, the accessor is written as JavaScript. */
export function accessorOf(
  name: string,
  choices: Choices,
  signature: Signature | undefined,
  style: AccessorStyle,
): Accessor {
  const { codes } = choices;
  const { isRich } = style;
  const names = namesIn(codes);
  const usesContext = names.has("context");
  if (usesContext || codes.length > 1) names.add("options").add("getContext");
  const isListed =
    style.listsTexts &&
    !isRich &&
    codes.length > 2 &&
    codes.every((code) => typeof code === "string" && code);

  const lines = usesContext ? ["const context = getContext(options);"] : [];
  const catalog = usesContext ? "context.catalog" : "getContext(options).catalog";
  if (isListed) {
    names.add("locales");
    lines.push(listOfTexts(choices, signature ? `${catalog} as never` : catalog));
  } else if (codes.length > 1) switchOnCatalog(choices, catalog, style, lines);
  else for (const line of statementsOf(codes[0] as Code, isRich)) lines.push(line);

  const text = `${headingFor(name, names, signature, isRich)} {\n  ${lines.join("\n  ")}\n}`;
  return { text, names: [...names].filter((one) => !ownNames.includes(one)) };
}

function headingFor(
  name: string,
  used: ReadonlySet<string>,
  signature: Signature | undefined,
  isRich: boolean,
): string {
  if (signature) return headingOf(name, signature, (parameter) => used.has(parameter));
  const takesAny = used.has("args") || used.has("tags") || used.has("options");
  return `function ${name}(${takesAny ? (isRich ? "args, tags, options" : "args, options") : ""})`;
}

/** A rich accessor whose only part is what its plain twin returns. An empty text is no part. */
export function sharingAccessor(
  { local, exported, codes }: CompiledMessage,
  signature: Signature | undefined,
): Accessor {
  const heading = headingFor(local, new Set(["args", "options"]), signature, true);
  const parts = `[plain${memberAccess(exported)}(args, options)]`;
  return codes.every((code) => typeof code === "string" && code)
    ? { text: `${heading} {\n  return ${parts};\n}`, names: ["plain"] }
    : { text: `${heading} {\n  return joinRich(${parts});\n}`, names: ["joinRich", "plain"] };
}

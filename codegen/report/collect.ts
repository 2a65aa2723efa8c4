/** From a run's results to the data of the report. */
import { parentsOf } from "../../src/locale/parents.js";
import type { AssembledBundle } from "../assemble/assembled.js";
import type { CheckedMessage } from "../check/checked.js";
import type { Argument } from "../check/signature.js";
import { withSlashes } from "../common/slashes.js";
import { shortPath } from "../findings/describe.js";
import type { Finding } from "../findings/finding.js";
import type { Analysis } from "../pipeline.js";
import type { Field, FindingData, Input, MessageData, ReportData, Status } from "./data.js";

function inputOf(argument: Argument, name: string): Input {
  const { members, sorts, keys, isClosed, isDuration, isRead, specifiers, formats } = argument;
  const item = members.get("[]");
  if (item) return { kind: "list", item: fieldOf(name, item) };
  if (members.size > 0) return { kind: "object", fields: fieldsOf(argument) };
  if (keys.length > 0) return { kind: "choice", keys, isClosed };
  if (isDuration || sorts.length === 0) return { kind: "duration" };
  if (!isRead) return { kind: "boolean" };
  if (sorts.includes("string")) return { kind: sorts.includes("number") ? "value" : "text" };
  // A lone `D` or `g` suits a number too, but is seldom meant for one.
  if (sorts.includes("Date") && specifiers.every((one) => /^[dfg]$/i.test(one))) return { kind: "date" };
  if (sorts.includes("number"))
    return { kind: sorts.includes("numeral") || formats.length > 0 ? "number" : "count" };
  if (sorts.includes("array")) return { kind: "list", item: { kind: "text", name, isOptional: false } };
  return { kind: sorts.includes("Date") ? "date" : sorts.includes("boolean") ? "boolean" : "text" };
}

const fieldOf = (name: string, argument: Argument): Field => ({
  name,
  isOptional: argument.isOptional,
  ...inputOf(argument, name),
});

const fieldsOf = ({ members }: Argument): Field[] =>
  [...members].map(([name, member]) => fieldOf(name, member));

/** Whether some locale prints other than it is written. */
const needsPrinter = ({ base, wordings }: CheckedMessage, { catalogs }: AssembledBundle): boolean =>
  wordings
    .values()
    .some(
      ({ locale, tree }) => tree.length > 1 || (tree[0] ?? "") !== catalogs.get(locale)?.get(base.key)?.text,
    );

function messageOf(
  { base, signature, wordings }: CheckedMessage,
  bundle: AssembledBundle,
  locales: readonly string[],
): Omit<MessageData, "bundle"> {
  const texts = locales.map((locale) => bundle.catalogs.get(locale)?.get(base.key)?.text ?? null);
  const gaps: Record<number, [Status, number]> = {};
  for (const [index, locale] of locales.entries()) {
    const from = wordings.get(locale).locale;
    // Under the option `locales`, the parent that a text comes from may not be shown.
    if (!locales.includes(from)) texts[index] = bundle.catalogs.get(from)?.get(base.key)?.text ?? null;
    if (from === locale || !locales.includes(from)) continue;
    const isInherited = parentsOf(locale, locales).includes(from);
    const status = texts[index]
      ? "faulty"
      : isInherited
        ? "inherited"
        : base.text === "" || base.untranslatable
          ? "exempt"
          : "missing";
    gaps[index] = [status, locales.indexOf(from)];
  }
  const fields = signature.members.size > 0 ? fieldsOf(signature) : undefined;
  return { key: base.key, note: base.note, isHtml: base.html || undefined, fields, texts, gaps };
}

/** `printed` are the messages that need a function, in the order of their `printer`. */
export function collect(
  { assembled, checked, formats }: Analysis,
  findings: readonly Finding[],
): { data: ReportData; printed: CheckedMessage[] } {
  const locales = checked.coverage.map(({ locale }) => locale);
  const printed: CheckedMessage[] = [];
  const messages: MessageData[] = [];
  const byPlace = new Map<string, number>();
  for (const [position, bundle] of assembled.bundles.entries()) {
    for (const message of checked.bundles[position]?.messages ?? []) {
      const { key } = message.base;
      for (const catalog of bundle.catalogs.values())
        byPlace.set(`${catalog.get(key)?.source.path}\0${key}`, messages.length);
      const printer = needsPrinter(message, bundle) ? printed.push(message) - 1 : undefined;
      messages.push({ ...messageOf(message, bundle, locales), bundle: position, printer });
    }
  }
  const listed = findings.map(
    ({ code, severity, message, file, line, column, excerpt, key, locale }): FindingData => ({
      code,
      isError: severity !== "warning",
      text: message,
      place: `${withSlashes(shortPath(file))}:${line}:${column}`,
      // A missing key points at the base's line, which says nothing new.
      excerpt: code === "missing-key" ? "" : excerpt.trim(),
      key,
      locale,
      message: byPlace.get(`${file}\0${key}`),
    }),
  );
  const rankOf = ({ isError, code }: FindingData): number => (isError ? 0 : code === "missing-key" ? 2 : 1);
  return {
    printed,
    data: {
      locales,
      bundles: assembled.bundles.map(({ name }) => name),
      messages,
      findings: listed.sort((a, b) => rankOf(a) - rankOf(b)),
      formats: [...formats.values()].map(({ path }) => path),
    },
  };
}

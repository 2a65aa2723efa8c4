/** From a run's results to the data of the report. */

import { parentsOf } from "../../src/locale/parents.js";
import type { AssembledBundle, AssembledMessage } from "../assemble/assembled.js";
import type { CheckedMessage } from "../check/checked.js";
import type { Argument } from "../check/signature.js";
import { partsOfType } from "../check/templates.js";
import type { Finding } from "../findings/finding.js";
import { positionOf } from "../findings/place.js";
import type { Analysis } from "../pipeline.js";
import type { Field, FindingData, Input, MessageData, ReportData, Status } from "./data.js";
import { pack } from "./packed.js";
import { Places } from "./places.js";
import { variantsOf } from "./variants.js";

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
  if (sorts.includes("number") && specifiers.some((one) => /^[bdx]\d*$/i.test(one)))
    return { kind: "integer" };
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
  places: Places,
): Omit<MessageData, "bundle"> {
  const entries = locales.map((locale): AssembledMessage | undefined => {
    const from = wordings.get(locale).locale;
    // Under the option `locales`, the parent that a text comes from may not be shown.
    return bundle.catalogs.get(locales.includes(from) ? locale : from)?.get(base.key);
  });
  const texts = entries.map((entry) => entry?.text ?? null);
  // A template that serves every locale is in each one's language through its messages.
  const speaksEach = base.untranslatable && partsOfType(base.tree ?? [], "message") !== undefined;
  const gaps: Record<number, [Status, number]> = {};
  for (const [index, locale] of locales.entries()) {
    const from = wordings.get(locale).locale;
    if (from === locale || !locales.includes(from)) continue;
    if (speaksEach && !texts[index] && from === locales[0]) continue;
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
  const variants = entries.flatMap((entry, index) => {
    const own = entry?.tree && variantsOf(entry.tree, entry.html);
    return own === undefined || own === entry?.text ? [] : [[index, own] as const];
  });
  return {
    key: base.key,
    note: base.note,
    isHtml: base.html || undefined,
    fields,
    texts,
    variants: variants.length > 0 ? Object.fromEntries(variants) : undefined,
    files: locales.map((locale, index) =>
      places.fileOf(entries[index], speaksEach ? undefined : bundle.catalogs.get(locale)),
    ),
    lines: entries.map((entry) => (entry ? positionOf(entry.source, entry.keyOffset).line : 0)),
    gaps,
  };
}

/** `printed` are the messages that need a function, in the order of their `printer`. */
export function collect(
  { assembled, checked, formats }: Analysis,
  findings: readonly Finding[],
  input: string,
): { data: ReportData; printed: CheckedMessage[] } {
  const locales = checked.coverage.map(({ locale }) => locale);
  const places = new Places(input);
  const printed: CheckedMessage[] = [];
  const messages: MessageData[] = [];
  const byPlace = new Map<string, number>();
  for (const [position, bundle] of assembled.bundles.entries()) {
    for (const message of checked.bundles[position]?.messages ?? []) {
      const { key } = message.base;
      for (const catalog of bundle.catalogs.values())
        byPlace.set(`${catalog.get(key)?.source.path}\0${key}`, messages.length);
      const printer = needsPrinter(message, bundle) ? printed.push(message) - 1 : undefined;
      messages.push({ ...messageOf(message, bundle, locales, places), bundle: position, printer });
    }
  }
  const listed = findings.map(
    ({ code, severity, message, file, line, column, excerpt, key, locale }): FindingData => ({
      code,
      isError: severity !== "warning",
      text: places.withoutFolders(message),
      place: `${places.pathOf(file)}:${line}:${column}`,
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
      findings: pack(listed.sort((a, b) => rankOf(a) - rankOf(b))),
      files: places.files,
      formats: [...formats.values()].map(({ path }) => path),
    },
  };
}

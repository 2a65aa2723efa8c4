/** Decides, by its keys, about each file whose name stands among locales and is none. */

import { groupBy } from "../common/group-by.js";
import type { Stray } from "../discover/resource-file.js";
import { aliasAdvice } from "../discover/resource-file.js";
import type { Report } from "../findings/finding.js";
import { finding } from "../findings/finding.js";
import type { RawFile, RawMessage } from "../readers/raw.js";

/** With this many translations, a project is unlikely to keep a bundle in the base locale alone. */
const manyLocales = 8;

const messagesOf = ({ catalogs, originals = [] }: RawFile): RawMessage[] => [
  ...catalogs.flatMap(({ messages }) => messages),
  ...originals,
];

/** A table by the project's locales, or one of numbers, as `percentages.json` is. */
function isData(messages: readonly RawMessage[], others: readonly RawFile[]): boolean {
  const odd = messages.filter(
    ({ key, text }) =>
      others.some(({ file }) => file.locale === key.replace(/\..*/s, "").replace("_", "-")) ||
      !/\p{L}/u.test(text),
  );
  return odd.length * 10 >= messages.length * 8;
}

/** Why the file is not read. With no reason, it is a bundle of its own. */
function reasonToSkip(
  file: RawFile,
  { name, siblings }: Stray,
  byPath: ReadonlyMap<string, RawFile>,
): string | undefined {
  const own = messagesOf(file);
  const others = siblings.flatMap((path) => byPath.get(path) ?? []);
  if (own.length === 0 || others.length < 2 || others.some((other) => other.file.bundle === file.file.bundle))
    return undefined;
  const known = groupBy(others.flatMap(messagesOf), ({ key }) => key);
  if (own.filter(({ key }) => known.has(key)).length * 2 > own.length) {
    const hasOwnText = own.some(({ key, text }) => known.get(key)?.every((other) => other.text !== text));
    return hasOwnText || /pseudo|[A-Z]{2}/.test(name) ? aliasAdvice(name) : undefined;
  }
  if (file.file.locale || (others.length < manyLocales && !isData(own, others))) return undefined;
  return `'${name}' is no locale, and it has other keys than the files beside it. If it is a bundle, put the base locale in its name.`;
}

export function withoutStrays(files: readonly RawFile[], report: Report): RawFile[] {
  const byPath = new Map(files.map((one) => [one.file.path, one]));
  const byBundle = groupBy(files, ({ file }) => file.bundle);
  return files.filter((one) => {
    const { stray, bundle } = one.file;
    // A bundle that has translations of its own is no stray.
    const isAlone = byBundle.get(bundle)?.length === 1 && one.catalogs.length <= 1;
    const reason = stray && isAlone && reasonToSkip(one, stray, byPath);
    if (reason)
      report(finding("skipped-file", `This file is not read. ${reason}`, { source: one.source, offset: 0 }));
    return !reason;
  });
}

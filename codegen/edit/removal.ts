/** Takes entries out of their files, with each object or list that they leave empty. */

import { groupBy } from "../common/group-by.js";
import { chainOf, type Entry, identityOf, spellsKey, type Written } from "../entries/entries.js";
import type { KeptEntries } from "../entries/kept.js";
import type { Holder, Span } from "../readers/raw.js";
import type { Draft } from "./draft.js";
import { cuts } from "./text/cut.js";
import { isYaml, spellingOf } from "./text/spelling.js";
import { type Splice, spliced } from "./text/splice.js";

/** An item of a YAML list starts at its dash. */
function wholeSpanOf({ source, span }: Written): Span {
  const dash =
    isYaml(source.path) &&
    span.keyStart === span.keyEnd &&
    /-\s+$/.exec(source.text.slice(Math.max(span.start - 200, 0), span.start));
  return dash ? { start: span.start - dash[0].length, end: span.end } : span;
}

/** What to cut for a holder whose messages all go. It stays if it holds anything else, such as a comment. */
function emptiedSpan(holder: Holder, inside: readonly Span[]): Span | undefined {
  const { source, span, isEntry } = holder;
  const gone = inside.map((one): Splice => ({ ...one, text: "" }));
  const rest = spliced(source.text, gone, { start: span.keyEnd, end: span.end });
  if (isEntry || /^[\s:,{}[\]]*$/.test(rest)) return wholeSpanOf(holder);
  // To YAML, a key with only comments under it is a blank message.
  const isCommented = isYaml(source.path) && spellsKey(holder) && /^:(\s|#.*)*$/.test(rest);
  return isCommented ? { start: span.start, end: span.keyEnd + 1 } : undefined;
}

/** The spans to cut, by path. */
export function removalOf(going: readonly Written[], staying: KeptEntries): Map<string, Span[]> {
  const spans = new Map(
    going.map((one) => [identityOf(one), { path: one.source.path, ...wholeSpanOf(one) }]),
  );
  const inside = new Map<string, { holder: Holder; depth: number; members: Set<string> }>();
  for (const chain of going.map(chainOf)) {
    for (const [index, member] of chain.entries()) {
      for (const [above, holder] of chain.slice(index + 1).entries()) {
        const known = inside.get(identityOf(holder)) ?? {
          holder: holder as Holder,
          depth: chain.length - index - above,
          members: new Set<string>(),
        };
        if (member.source.path === holder.source.path) known.members.add(identityOf(member));
        inside.set(identityOf(holder), known);
      }
    }
  }
  for (const [identity, { holder, members }] of [...inside].sort(([, a], [, b]) => b.depth - a.depth)) {
    const span =
      !staying.objectionTo(holder) &&
      emptiedSpan(
        holder,
        [...members].flatMap((member) => spans.get(member) ?? []),
      );
    if (span) spans.set(identity, { path: holder.source.path, ...span });
  }
  return groupBy([...spans.values()], ({ path }) => path);
}

export async function removeEntries(
  draft: Draft,
  going: readonly Entry[],
  staying: KeptEntries,
): Promise<void> {
  for (const { source, isTemplate } of going) {
    await draft.open(source.path, source.text);
    if (isTemplate) draft.move(source.path, undefined);
  }
  for (const [path, spans] of removalOf(
    going.filter(({ isTemplate }) => !isTemplate),
    staying,
  ))
    draft.splice(path, cuts((await draft.open(path)).text, spans, spellingOf(path).hasCommas));
}

/** Reads the edited files again, and refuses an edit that changes more or less than it should. */

import { isDeepStrictEqual } from "node:util";
import { childrenOf } from "../../src/tree/walk.js";
import type { AssembledBundle, AssembledMessage } from "../assemble/assembled.js";
import { type Config, isSyntaxName } from "../config/config.js";
import { syntaxOptionFor } from "../config/syntax.js";
import { RefusedEdit, UsageError } from "../findings/errors.js";
import { isFatal } from "../findings/finding.js";
import { type Analysis, analyse, type Run, startRun } from "../pipeline.js";
import type { MessageName } from "../syntaxes/template-parts.js";
import { rewrite } from "../syntaxes/toolkit/parts.js";
import type { MessageTree, TreePart } from "../syntaxes/tree.js";
import type { Draft } from "./draft.js";

export interface Expectation {
  /** The key that a message is to have. With none, it is to be gone. */
  keyOf(bundle: AssembledBundle, locale: string, key: string): string | undefined;
  /** Whether a difference in what a message says is one that the edit means. */
  allows?(before: AssembledMessage, after: AssembledMessage): boolean;
}

/** A tree without the places and the spellings of its parts, which a renamed reference changes. */
function meaningOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(meaningOf);
  if (value instanceof Map) return new Map([...value].map(([key, inner]) => [key, meaningOf(inner)]));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([name, inner]) =>
      /^(start|end|kept|depth)$/.test(name) ? [] : [[name, meaningOf(inner)]],
    ),
  );
}

/** A template's tree with each partial read in place, and each `{{t}}` under the key that its message is to have. */
function asPrinted(
  tree: MessageTree | undefined,
  keyOf: (message: MessageName) => string | undefined,
): unknown {
  const renamed = (message: MessageName): MessageName => ({ ...message, key: keyOf(message) ?? message.key });
  const flat = (part: TreePart): MessageTree => {
    if (typeof part === "string") return [part];
    if (part.type === "partial" || part.type === "slot") return childrenOf(part)[0] ?? [];
    if (part.type === "message") return [{ ...part, message: renamed(part.message) }];
    if (part.type === "condition") return [{ ...part, unreached: [0, []] }];
    if (part.type !== "operand" || part.demand.kind !== "message") return [part];
    return [{ ...part, demand: { ...part.demand, message: renamed(part.demand.message) } }];
  };
  return tree && rewrite(tree, flat);
}

export const saysTheSame = (a: unknown, b: unknown): boolean =>
  isDeepStrictEqual(a, b) || isDeepStrictEqual(meaningOf(a), meaningOf(b));

/** With no `syntax` in the config, an edit may take away the message that showed which one the others are in. */
function adviceFor({ syntax }: Config, before: Analysis, after: Analysis): string {
  const changed = before.assembled.bundles.find((old) =>
    after.assembled.bundles.some(({ name, syntax: now }) => name === old.name && now !== old.syntax),
  );
  if (!changed || syntaxOptionFor(syntax, changed)) return "Make this edit by hand.";
  const setting = isSyntaxName(changed.syntax) ? `"syntax": "${changed.syntax}"` : '"syntax"';
  return `The messages that are left would no longer show that '${changed.name}' is in ${changed.syntax}. Set ${setting} in the config, and run the command again.`;
}

function compare(
  before: AssembledBundle,
  after: AssembledBundle | undefined,
  expectation: Expectation,
  advice: string,
  keyOfPrinted: (message: MessageName) => string | undefined,
): void {
  for (const locale of new Set([...before.catalogs.keys(), ...(after?.catalogs.keys() ?? [])])) {
    const rest = new Map(after?.catalogs.get(locale));
    for (const old of before.catalogs.get(locale)?.values() ?? []) {
      const key = expectation.keyOf(before, locale, old.key);
      if (key === undefined) continue;
      const now = rest.get(key);
      if (!now)
        throw new RefusedEdit(
          old.source.path,
          `Read again, it would have no '${key}'. Choose a key that its file format can hold, or make this edit by hand.`,
        );
      const isSame =
        saysTheSame(old.tree, now.tree) ||
        saysTheSame(
          asPrinted(old.tree, keyOfPrinted),
          asPrinted(now.tree, () => undefined),
        );
      if (!(isSame && old.html === now.html) && !expectation.allows?.(old, now))
        throw new RefusedEdit(old.source.path, `Read again, '${key}' would say something else. ${advice}`);
      rest.delete(key);
    }
    for (const { source, key } of rest.values())
      throw new RefusedEdit(source.path, `Read again, it would have a message '${key}'. ${advice}`);
  }
}

/** Returns what the edited files hold. `config` is as the edit leaves it. */
export async function verify(
  run: Run,
  before: Analysis,
  draft: Draft,
  config: Config,
  expectation: Expectation,
): Promise<Analysis> {
  run.onProgress?.("Reading the edited files");
  const again: Run = { ...startRun(config), overlay: draft.overlay(), readsEveryLocale: true };
  const after = await analyse(again).catch((error: Error) => {
    throw error instanceof UsageError
      ? new UsageError(`Nothing was changed, since the next run would fail. ${error.message}`)
      : error;
  });
  const advice = adviceFor(config, before, after);
  const fatal = again.findings.find(isFatal);
  if (fatal)
    throw new RefusedEdit(
      fatal.file,
      `Read again, it would have a fault on line ${fatal.line}: ${fatal.message} ${advice}`,
    );
  const { bundles, baseLocale } = before.assembled;
  const keyOfPrinted = ({ bundle, key }: MessageName): string | undefined => {
    const owner = bundles.find(({ name }) => name === bundle);
    return owner && expectation.keyOf(owner, baseLocale, key);
  };
  for (const bundle of bundles)
    compare(
      bundle,
      after.assembled.bundles.find(({ name }) => name === bundle.name),
      expectation,
      advice,
      keyOfPrinted,
    );
  return after;
}

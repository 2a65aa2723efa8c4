/** Lowers and prints each text once. Every layout is arranged from the result, which is plain data and can be cached. */

import { memoize } from "../../src/memoize.js";
import type { CheckedBundle, CheckedBundles, CheckedMessage } from "../check/checked.js";
import { type Argument, leavesOf } from "../check/signature.js";
import { hasBlockHelper, partsOfType } from "../check/templates.js";
import type { Wording } from "../check/wordings.js";
import type { Config } from "../config/config.js";
import type { UserFormats } from "../config/formats-module.js";
import { forgetful, type Recall } from "../findings/memory.js";
import type { Body } from "../lower/body.js";
import { lower, printsAlikeWhenRich } from "../lower/message.js";
import type { Setting } from "../lower/setting.js";
import { withMessagesOf } from "../lower/templates/messages.js";
import type { MessageName } from "../syntaxes/template-parts.js";
import type { MessageTree } from "../syntaxes/tree.js";
import type { Choices, CompiledBundles, CompiledMessage, CompiledModule } from "./compiled.js";
import { importableName, moduleNameOf } from "./emitted.js";
import { type AccessorName, accessorNames } from "./names.js";
import { type Code, isSameCode } from "./print/code.js";
import { printBody } from "./print/index.js";
import { Shared } from "./print/scope.js";

export interface Compiling {
  readonly config: Config;
  readonly formats: UserFormats;
  readonly locales: readonly string[];
  readonly shared: Shared;
  /** Gives a message that a template prints. */
  readonly messageNamed: (name: MessageName) => CheckedMessage | undefined;
}

export function messageFinder(bundles: readonly CheckedBundle[]): Compiling["messageNamed"] {
  const byKey = memoize((name: string) => {
    const messages = bundles.find((bundle) => bundle.name === name)?.messages ?? [];
    return new Map(messages.map((message) => [message.base.key, message]));
  }, Infinity);
  return ({ bundle, key }) => byKey(bundle).get(key);
}

const memos = new WeakMap<Argument, Map<string, Setting["memo"]>>();

/** Messages with one signature and the same `flags` lower a placeholder alike. The config is no part of the key, as each has its own signatures. */
function memoFor(signature: Argument, flags: readonly boolean[]): Setting["memo"] {
  const byFlags = memos.get(signature) ?? new Map<string, Setting["memo"]>();
  const memo = byFlags.get(`${flags}`) ?? { reads: new Map(), bare: new Map() };
  memos.set(signature, byFlags.set(`${flags}`, memo));
  return memo;
}

export function compileMessage(
  { base, signature, wordings, isPartial }: CheckedMessage,
  isRich: boolean,
  { config, formats, locales, shared, messageNamed }: Compiling,
): Choices {
  const own =
    wordings.positions.size === locales.length
      ? wordings.values()
      : locales.map((locale) => wordings.get(locale));
  // A function that settles no context takes the engine half the time to compile, and one text needs none to be chosen.
  const defersContext = own.every((wording) => wording === own[0]);
  const memo = memoFor(signature, [isRich, base.html, defersContext]);
  const printsMessages = own.some(({ tree }) => partsOfType(tree, "message"));
  // As a function, the template is written once for its callers, or for all the locales of its messages.
  const isFunction = isPartial || (printsMessages && locales.length > 1);
  const bodies = new Map<MessageTree, Body>();
  const codeOf = ({ locale, tree, rich }: Wording, reader: string): Code => {
    if (!isPartial && rich.length === 1 && rich === tree && typeof tree[0] === "string") return tree[0];
    const setting: Setting = {
      signature,
      locale,
      isBase: tree === wordings.base.tree,
      isRich,
      isHtml: base.html,
      keepsMissing: config.missing === "keep",
      isolates: config.isolate === true,
      defaults: config.defaults,
      formats,
      defersContext,
      placesErrors: false,
      messageOf(name) {
        const message = messageNamed(name);
        return message && { signature: message.signature, wording: message.wordings.get(reader) };
      },
      memo,
    };
    const whole = isRich ? rich : tree;
    if (!isFunction) return printBody(lower(whole, setting), isRich, shared);
    const partial = { type: "partial", key: base.key, locale, isHtml: base.html, forms: [whole] } as const;
    if (isPartial) return printBody(lower([{ ...partial, depth: 1 }], setting), isRich, shared);
    // At depth 0, the function holds all that the template prints but for its messages, whose locale alone differs.
    const known = bodies.get(whole);
    const body = known
      ? withMessagesOf(known, setting, lower)
      : lower([{ ...partial, depth: 0, isPrivate: true }], setting);
    bodies.set(whole, body);
    return printBody(body, isRich, shared);
  };
  const codes: Code[] = [];
  const picks: number[] = [];
  for (const wording of own) {
    let pick = printsMessages ? undefined : wording === own[0] ? picks[0] : picks[own.indexOf(wording)];
    if (pick === undefined) {
      const code = codeOf(wording, locales[picks.length] as string);
      // A translation that repeats the base's text or a neighbour's, as many do, needs no code of its own.
      if (typeof code === "string") pick = codes.indexOf(code);
      else pick = (printsMessages ? codes : codes.slice(0, 1)).findIndex((one) => isSameCode(code, one));
      if (pick < 0) pick = codes.push(code) - 1;
    }
    picks.push(pick);
  }
  return { codes, picks };
}

/** Whether the rich text is always the plain text as one part. A bare placeholder may be given an element. */
function sharesText({ signature, wordings }: CheckedMessage): boolean {
  if (wordings.values().some(({ tree }) => hasBlockHelper(tree))) return true;
  return (
    leavesOf(signature).every(([, { isBare }]) => !isBare) &&
    wordings.values().every(({ rich, dropsTags }) => !dropsTags && printsAlikeWhenRich(rich))
  );
}

function richTwinOf(plain: CompiledMessage, message: CheckedMessage, compiling: Compiling): CompiledMessage {
  const isShared = sharesText(message);
  const { codes, picks } = isShared ? plain : compileMessage(message, true, compiling);
  return { exported: plain.exported, local: plain.local, codes, picks, isShared };
}

/** All that a message's code depends on. A text that is parsed again gives new arrays, but mostly the same parts. */
function inputsOf({ signature, wordings }: CheckedMessage, { messageNamed }: Compiling): unknown[] {
  const printed = new Set<CheckedMessage | undefined>();
  const inputs: unknown[] = [signature];
  for (const { locale, tree, rich } of wordings.values()) {
    inputs.push(tree.length, locale);
    for (const part of tree) inputs.push(part);
    if (rich !== tree) inputs.push(rich);
    for (const { message } of partsOfType(tree, "message") ?? []) printed.add(messageNamed(message));
  }
  for (const message of printed) inputs.push(message?.signature, ...(message?.wordings.values() ?? []));
  return inputs;
}

function compileBundle(
  bundle: CheckedBundle,
  compiling: Compiling,
  recall: Recall,
  releases: boolean,
): CompiledModule[] {
  const names = accessorNames(bundle.messages.map(({ base }) => base.key));
  const twins = bundle.messages.map((message, index) => {
    const { exported, local } = names[index] as AccessorName;
    return recall(
      `compile ${bundle.name}\0${message.base.key}`,
      () => inputsOf(message, compiling),
      (): CompiledMessage[] => {
        const { codes, picks } = compileMessage(message, false, compiling);
        const plain = { exported, local, codes, picks, isShared: false };
        const both = compiling.config.rich ? [plain, richTwinOf(plain, message, compiling)] : [plain];
        // A template that is yet to come may print this message.
        if (releases && !bundle.referred.has(message.base.key)) message.wordings.release();
        return both;
      },
    );
  });
  return (compiling.config.rich ? ["", ".rich"] : [""]).map((ending, position) => ({
    name: moduleNameOf(bundle.name) + ending,
    plainName: moduleNameOf(bundle.name),
    loadedAs: importableName(bundle.name) + ending,
    isRich: ending !== "",
    messages: twins.map((both) => both[position] as CompiledMessage),
  }));
}

/** With `releases`, each message's trees are let go once it is printed, so that a large run never holds both. */
export function compileBundles(
  { locales, served, bundles }: CheckedBundles,
  config: Config,
  formats: UserFormats,
  recall: Recall = forgetful,
  releases = false,
): CompiledBundles {
  // Code that is recalled names the constants of the run that printed it.
  const shared = recall(
    "constants",
    () => [],
    () => new Shared(),
  );
  const compiling = { config, formats, locales, shared, messageNamed: messageFinder(bundles) };
  const modules = bundles.flatMap((bundle) => compileBundle(bundle, compiling, recall, releases));
  return { locales, served, modules, constants: shared.constants };
}

/** Lowers and prints each text once. Every layout is arranged from the result, which is plain data and can be cached. */
import type { CheckedBundle, CheckedBundles, CheckedMessage } from "../check/checked.js";
import { type Argument, leavesOf } from "../check/signature.js";
import type { Wording } from "../check/wordings.js";
import type { Config } from "../config/config.js";
import type { UserFormats } from "../config/formats-module.js";
import { forgetful, type Recall } from "../findings/memory.js";
import { lower, printsAlikeWhenRich } from "../lower/message.js";
import type { Setting } from "../lower/setting.js";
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
  { base, signature, wordings }: CheckedMessage,
  isRich: boolean,
  { config, formats, locales, shared }: Compiling,
): Choices {
  const own =
    wordings.positions.size === locales.length
      ? wordings.values()
      : locales.map((locale) => wordings.get(locale));
  // A function that settles no context takes the engine half the time to compile, and one text needs none to be chosen.
  const defersContext = own.every((wording) => wording === own[0]);
  const memo = memoFor(signature, [isRich, base.html, defersContext]);
  const codeOf = ({ locale, tree, rich }: Wording): Code => {
    if (rich.length === 1 && rich === tree && typeof tree[0] === "string") return tree[0];
    const body = lower(isRich ? rich : tree, {
      signature,
      locale,
      isRich,
      isHtml: base.html,
      isolates: config.isolate === true,
      defaults: config.defaults,
      formats,
      defersContext,
      placesErrors: false,
      memo,
    });
    return printBody(body, isRich, shared);
  };
  const codes: Code[] = [];
  const picks: number[] = [];
  for (const wording of own) {
    let pick = wording === own[0] ? picks[0] : picks[own.indexOf(wording)];
    if (pick === undefined) {
      const code = codeOf(wording);
      // A translation that repeats the base's text or a neighbour's, as many do, needs no code of its own.
      pick = typeof code === "string" ? codes.indexOf(code) : codes[0] && isSameCode(code, codes[0]) ? 0 : -1;
      if (pick < 0) pick = codes.push(code) - 1;
    }
    picks.push(pick);
  }
  return { codes, picks };
}

/** Whether the rich text is always the plain text as one part. A bare placeholder may be given an element. */
function sharesText({ signature, wordings }: CheckedMessage): boolean {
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
function inputsOf({ signature, wordings }: CheckedMessage): unknown[] {
  const inputs: unknown[] = [signature];
  for (const { locale, tree, rich } of wordings.values()) {
    inputs.push(tree.length, locale);
    for (const part of tree) inputs.push(part);
    if (rich !== tree) inputs.push(rich);
  }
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
      () => inputsOf(message),
      (): CompiledMessage[] => {
        const { codes, picks } = compileMessage(message, false, compiling);
        const plain = { exported, local, codes, picks, isShared: false };
        const both = compiling.config.rich ? [plain, richTwinOf(plain, message, compiling)] : [plain];
        if (releases) message.wordings.release();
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
  const modules = bundles.flatMap((bundle) =>
    compileBundle(bundle, { config, formats, locales, shared }, recall, releases),
  );
  return { locales, served, modules, constants: shared.constants };
}

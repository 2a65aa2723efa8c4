/** Renames a key in every locale, in references to it, in the config and in the app's code. */

import { isDeepStrictEqual } from "node:util";
import type { AssembledMessage } from "../../assemble/assembled.js";
import { counted } from "../../common/counted.js";
import type { Config } from "../../config/config.js";
import { keyTest } from "../../config/keys.js";
import { templatesBundleOf } from "../../discover/templates.js";
import { faultyReferrers } from "../../entries/faulty.js";
import { UsageError } from "../../findings/errors.js";
import { type Analysis, inputRoot, usageOf } from "../../pipeline.js";
import { argumentsOf } from "../../syntaxes/toolkit/parts.js";
import { bareTextOf } from "../../syntaxes/tree.js";
import type { Usage } from "../../usage/usage.js";
import { editConfig, type PatternChanges, patternsOf } from "../config-keys.js";
import type { Draft } from "../draft.js";
import { type EditOptions, type Plan, startEdit } from "../plan.js";
import { refuseSharedModules } from "../shared-modules.js";
import { type Expectation, saysTheSame, verify } from "../verify.js";
import { renameEntries } from "./keys.js";
import { renameReferences } from "./references.js";
import { type Renaming, renamingOf } from "./renaming.js";

/** A pattern that names just the key follows it. One with a `*` must fit the new key as it did the old. */
function patternChanges(config: Config, { bundle, keys }: Renaming, { checked }: Analysis): PatternChanges {
  const changes = new Map<string, string>();
  for (const pattern of patternsOf(config)) {
    const fits = keyTest(pattern);
    for (const [key, newKey] of keys) {
      if (fits(bundle, key) === fits(bundle, newKey)) continue;
      const isShared = checked.bundles.some(
        (other) => other.name !== bundle.name && other.messages.some(({ base }) => fits(other, base.key)),
      );
      if (isShared || ![key, `${bundle.name}:${key}`, `${bundle.path}:${key}`].includes(pattern))
        throw new UsageError(
          `Nothing was changed: the config's '${pattern}' fits only one of '${key}' and '${newKey}', and is not for that key alone. Make it fit both or neither.`,
        );
      changes.set(pattern, pattern.slice(0, -key.length) + newKey);
    }
  }
  return changes;
}

function expectationOf({ bundle: renamed, keys }: Renaming, draft: Draft): Expectation {
  const said = new Set<string>();
  const note = (message: string, { source, keyOffset: offset }: AssembledMessage): true => {
    if (!said.has(message)) draft.note(message, { source, offset });
    said.add(message);
    return true;
  };
  return {
    keyOf: (bundle, _, key) => (bundle === renamed ? (keys.get(key) ?? key) : key),
    allows(before, after) {
      // gettext and Xcode key a message by its text.
      const isOwnText =
        keys.has(before.key) &&
        before.text.split("\n")[0] !== after.text.split("\n")[0] &&
        after.key.includes(after.text.split("\n")[0] ?? "");
      if (
        isOwnText &&
        before.tree &&
        after.tree &&
        isDeepStrictEqual(argumentsOf(before.tree), argumentsOf(after.tree))
      )
        return note(`The key is this message's text too, so the text is now '${after.text}'.`, before);
      const [old, now] = [before, after].map(({ tree }) => bareTextOf(tree));
      const isStem = [...keys].flat().some((key) => key.startsWith(`${before.key}_`));
      return (
        isStem &&
        saysTheSame(old, now) &&
        note(
          `The contexts of '${before.key}' change with this key. Check the calls that pass one, or a count.`,
          before,
        )
      );
    },
  };
}

export async function planRename(
  given: Config,
  oldName: string,
  newName: string,
  options: EditOptions = {},
): Promise<Plan> {
  const start = await startEdit(given, options);
  const { run, before, draft } = start;
  const renaming = renamingOf(oldName, newName, before.assembled, before.raw);
  // References come first, so that an entry that moves takes its own with it.
  await renameReferences(draft, renaming);
  const { name } = renaming.bundle;
  const { input, templates } = run.config;
  await renameEntries(
    draft,
    renaming,
    templates && name === templatesBundleOf(run.config) ? templates : inputRoot(input),
  );
  const wanted = { bundle: name, keys: [...renaming.keys.keys(), `${renaming.from}.`] };
  const code = run.config.out === undefined ? undefined : await usageOf(run, before, options, wanted);
  await refuseSharedModules(start, options, code);
  const config = await editConfig(
    draft,
    run.config,
    options.configFile,
    patternChanges(run.config, renaming, before),
  );
  const after = await verify(run, before, draft, config, expectationOf(renaming, draft));
  const faultyAt = faultyReferrers(after.assembled.bundles);
  for (const [key, newKey] of renaming.keys)
    for (const place of faultyAt(key))
      draft.note(`This translation has a fault, and may refer to '${key}'. If so, write '${newKey}'.`, place);
  const actions = [...renaming.keys].map(([key, newKey]) => `'${key}' is now '${newKey}'.`);

  if (!code) draft.note("No code was changed, since no output folder is named. Pass --out for that.");
  else {
    const newKeys =
      after.checked.bundles.find((bundle) => bundle.name === name)?.messages.map(({ base }) => base.key) ??
      [];
    const { renameCallSites } = await import("./call-sites.js");
    actions.push(
      `${counted(await renameCallSites(draft, renaming, code.byBundle.get(name) as Usage, newKeys), "place")} in the code.`,
    );
  }
  return { ...start, config, after, actions };
}

/** A translation against its base. A fault that could fail in front of a user makes it fall back. */

import { type Misfit, misfitOf } from "../../src/contract/fit.js";
import type { PlaceholderPart } from "../../src/contract/sorts.js";
import { pathName } from "../../src/syntax/reference.js";
import { allParts } from "../../src/tree/walk.js";
import type { AssembledMessage } from "../assemble/assembled.js";
import type { UserFormats } from "../config/formats-module.js";
import { finding, type Report } from "../findings/finding.js";
import { didYouMean, quoted } from "../findings/suggest.js";
import type { MessageTree } from "../syntaxes/tree.js";
import type { CheckedMessage } from "./checked.js";
import { meetsDemand, type SignatureOf } from "./operands.js";
import { placeInText, placeOfPart } from "./place.js";
import { type Argument, argumentAt, leavesOf } from "./signature.js";
import { tagsOf } from "./tags.js";
import { asksNothing, countsOf, isLateUse, sortsTaken, type TreeUse, treeUses } from "./uses.js";

/** A message while its translations are being held to it. */
export interface Contract extends CheckedMessage {
  /** The arguments whose value the base shows. */
  readonly shown: ReadonlySet<string>;
  /** What `bareNames` gives for the base. */
  readonly bareNames: string | undefined;
  /** Not in an HTML template or a literal message, whose tags are text. */
  readonly readsTags: boolean;
}

/** The sorted names of a message that has only text and bare placeholders, or else `undefined`. */
export function bareNames(tree: MessageTree): string | undefined {
  const names: string[] = [];
  for (const part of tree) {
    if (typeof part === "string") continue;
    if (part.type !== "value" || part.format.type !== "bare" || part.optional || "isUnescaped" in part)
      return undefined;
    names.push(part.path.length === 1 ? (part.path[0] as string) : part.path.join("."));
  }
  return names.length > 1 ? names.sort().join() : (names[0] ?? "");
}

/** A plural shows its number only with `#`. An item is shown by its list, and its fields by themselves. */
export function shownArguments(uses: readonly TreeUse[]): Set<string> {
  const shows = ({ part }: TreeUse): boolean =>
    part.type === "plural"
      ? [...allParts([part])].some((inner) => typeof inner === "object" && inner.type === "count")
      : part.type === "operand"
        ? part.demand.kind === "parameter" || part.demand.kind === "message"
        : part.type === "value" || part.type === "call" || part.type === "list";
  return new Set(
    uses.filter((use) => shows(use) && !use.path.at(-1)?.startsWith("[")).map(({ path }) => pathName(path)),
  );
}

const misfitAdvice: Record<Exclude<Misfit, "sort">, string> = {
  "no-other-branch": "Add an 'other' branch: the base allows more keys than this select has",
  "no-last-form": "Add a last form for any other value: the base allows more keys than this has",
  "no-duration": "Use it as the base does: it holds no duration",
  "other-format": "Use the base's format: another may not take its objects",
  duration: "Use it as the base does: it holds a duration",
};

/** Why the placeholder cannot take what the base is given, if it cannot. */
function misfit({ part }: TreeUse, argument: Argument, formats: UserFormats): string | undefined {
  // The rule judges a part that only a resource file can say by its sorts alone.
  const reason = misfitOf(part as PlaceholderPart, sortsTaken(part, formats), argument);
  if (reason !== "sort") return reason && misfitAdvice[reason];
  return `Use it as the base does: it holds ${argument.sorts.filter((sort) => sort !== "numeral").join(" or ")}`;
}

function itemHint(name: string, known: readonly string[]): string {
  return known.some((leaf) => leaf.endsWith(`[].${name}`)) ? ` Write {.${name}} for the item's field.` : "";
}

/** Reports each difference, and returns whether the translation can be used. */
export function checkTranslation(
  message: AssembledMessage,
  tree: MessageTree,
  locale: string,
  contract: Contract,
  formats: UserFormats,
  report: Report,
  messageSignature?: SignatureOf,
): boolean {
  const uses = treeUses(tree);
  const used = new Set(uses.map(({ path }) => pathName(path)));
  const faulted = new Set<string>();
  for (const use of uses) {
    const name = pathName(use.path);
    if (
      faulted.has(name) ||
      asksNothing(use) ||
      isLateUse(use) ||
      use.path.some((step, index) => step === "[]" && faulted.has(pathName(use.path.slice(0, index))))
    )
      continue;
    if (use.part.type === "counted") {
      if (countsOf(use.part).some((count) => contract.signature.members.has(count))) continue;
      const text = `The base takes no '${name}' to pick one of these forms by. Give the base forms too, or declare it under 'extraArguments' in the config.`;
      report(finding("unsupported-construct", text, placeInText(message, locale, "|")));
      continue;
    }
    const argument = argumentAt(contract.signature, use.path);
    if (argument) {
      const fix =
        use.part.type === "operand"
          ? !meetsDemand(argument, use.part.demand, messageSignature) && "Pass it only where the base does"
          : misfit(use, argument, formats);
      if (!fix) continue;
      report(
        finding(
          "incompatible-argument",
          `This use of '${name}' does not fit the base. ${fix}.`,
          placeOfPart(message, locale, use.part),
        ),
      );
    } else {
      if (use.part.type === "optional-select") continue;
      const known = leavesOf(contract.signature).map(([leaf]) => leaf);
      const unused = known.filter((leaf) => !used.has(leaf));
      const hint = didYouMean(name, unused) || (unused.length === 1 ? ` Did you mean '${unused[0]}'?` : "");
      const fix =
        itemHint(name, known) || hint || " Remove it, or declare it under 'extraArguments' in the config.";
      const text = `The base has no argument '${name}'. It has ${quoted(known) || "none"}.${fix}`;
      report(finding("unknown-argument", text, placeOfPart(message, locale, use.part)));
    }
    faulted.add(name);
  }

  if (faulted.size > 0) return false;

  const tags = contract.readsTags ? Object.values(tagsOf(tree)).flat() : contract.tags;
  const shown = shownArguments(uses);
  const selects = (name: string): boolean =>
    uses.some(
      ({ path, part }) =>
        (part.type === "select" || part.type === "test" || (part.type === "variants" && !part.isPlural)) &&
        pathName(path) === name,
    );
  const dropped = [
    ...[...contract.shown].filter((name) => !shown.has(name) && !selects(name)),
    ...contract.tags.filter((tag) => !tags.includes(tag)).map((tag) => `<${tag}>`),
  ];
  if (dropped.length > 0) {
    const text = `The base shows ${quoted(dropped)}, and this translation does not. Add what is missing, unless that is meant.`;
    report(finding("dropped-placeholder", text, placeInText(message, locale, "")));
  }
  return true;
}

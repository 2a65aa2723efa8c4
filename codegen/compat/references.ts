/** The references that release 0.2 did not follow, or followed to another text, may require no new argument. */
import type { Reference, Target } from "../syntaxes/syntax.js";
import { keepingArguments } from "./former-arguments.js";

/** `withoutLocale` gives the target that the reference has when it names no locale, which 0.2 printed. */
export function compatibleTarget(
  target: Target,
  { bundle, locale }: Reference,
  bundleName: string,
  withoutLocale: () => Target | undefined,
): Target {
  if (locale)
    return { ...target, tree: keepingArguments(target.tree, withoutLocale()?.tree ?? []), isLate: true };
  // Release 0.2 found a bundle by its name alone, and not by its path.
  return bundle === undefined || bundle === bundleName ? target : { ...target, isLate: true };
}

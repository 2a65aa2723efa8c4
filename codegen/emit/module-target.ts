import type { CheckedBundles } from "../check/checked.js";
import type { TypeScriptSetup } from "../config/typescript.js";
import type { Report } from "../findings/finding.js";
import { isIdentifier } from "./escape.js";

/** Reports the settings of the user's project under which the output would not compile or load. */
export function checkModuleTarget(
  { bundles }: CheckedBundles,
  { oldModuleTarget, wrongPackageType }: TypeScriptSetup,
  report: Report,
): void {
  const hasQuotedName = bundles.some(({ messages }) => messages.some(({ base }) => !isIdentifier(base.key)));
  if (oldModuleTarget && hasQuotedName) report(oldModuleTarget);
  if (wrongPackageType) report(wrongPackageType);
}

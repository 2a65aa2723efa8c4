/** The `syntax` that `init` writes down, so that no later run rests on a guess. */
import type { AssembledBundle } from "../assemble/assembled.js";
import { groupBy } from "../common/group-by.js";
import { type Config, isSyntaxName, type SyntaxOption } from "../config/config.js";
import { type Finding, isFatal } from "../findings/finding.js";
import { analyse, fileFormatOf, startRun } from "../pipeline.js";

const canBeNamed = (syntax: string): boolean =>
  isSyntaxName(syntax) || /^(\W+name\W+|_+name_+)$/.test(syntax);

/** One name if all bundles share it. Otherwise an object, in which `*` has the commonest if every bundle has one. */
function optionOf(choices: ReadonlyMap<string, string>, bundles: number): Config["syntax"] {
  const [commonest] = [...groupBy(choices, ([, syntax]) => syntax)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  if (!commonest) return undefined;
  const [usual, sharing] = commonest;
  if (sharing.length === bundles) return usual as SyntaxOption;
  const hasRest = choices.size === bundles && sharing.length > 1;
  const rows = hasRest ? [["*", usual], ...[...choices].filter(([, syntax]) => syntax !== usual)] : choices;
  return Object.fromEntries(rows);
}

/** A dependency's syntax comes before the one that the messages vote for. A bundle that is left out is detected. */
export async function syntaxToWrite(config: Config): Promise<Config["syntax"]> {
  const detecting = startRun(config);
  const { files, assembled } = await analyse(detecting);
  const pathsOf = ({ name }: AssembledBundle): string[] =>
    files.flatMap(({ bundle, path }) => (bundle === name ? path : []));
  const choices = new Map(
    assembled.bundles.flatMap((bundle) => {
      const syntax = bundle.librarySyntax ?? bundle.syntax;
      // Naming `icu` would make an ARB file's apostrophes quote.
      const hasOwnRules = pathsOf(bundle).some((path) => fileFormatOf(path)?.hasOwnSyntax);
      return canBeNamed(syntax) && !hasOwnRules ? [[bundle.name, syntax] as const] : [];
    }),
  );
  if (choices.size === 0) return undefined;

  const naming = startRun({ ...config, syntax: optionOf(choices, assembled.bundles.length) });
  await analyse(naming);
  for (const bundle of assembled.bundles) {
    const paths = new Set(pathsOf(bundle));
    const [before = [], after = []] = [detecting, naming].map(({ findings }) =>
      findings.filter(({ file, code }) => paths.has(file) && code !== "guessed-syntax"),
    );
    const faultsIn = (some: readonly Finding[]): number =>
      some.filter(({ severity }) => severity !== "warning").length;
    // A named syntax is followed to the letter. With no library to say so, that must lose no apostrophe and no message.
    const readsAlike =
      !/^(icu|vue|polyglot|lingui|inlang|handlebars)$/.test(bundle.syntax) ||
      (before.length === after.length && faultsIn(before) === faultsIn(after));
    if (bundle.librarySyntax ? after.some(isFatal) : !readsAlike) choices.delete(bundle.name);
  }
  return optionOf(choices, assembled.bundles.length);
}

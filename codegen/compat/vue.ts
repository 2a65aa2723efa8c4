/** What keeps the accessors of older releases working, for catalogs of Vue I18n. */
import { FormatError } from "../../src/error.js";
import type { ParseScope, Syntax } from "../syntaxes/syntax.js";
import { argumentsOf, ifAbsent, placeholder, rewrite } from "../syntaxes/toolkit/parts.js";
import type { LateArgumentPart, MessageTree, TreePart } from "../syntaxes/tree.js";
import { vue, vueTree } from "../syntaxes/vue/index.js";
import { attempt, withLateArguments } from "./successor.js";

/** The version changes which arguments a message takes only through these: an escape, and where a link's key ends. */
const versionMarks = /\\[\\@{}|]|@[.:]/;

/** The scope of release 0.2, which knew no versions. */
const withoutVersion = (scope: ParseScope): ParseScope =>
  Object.create(scope, { vueI18nVersion: { value: undefined } });

/** A scope that reports nothing and records no reference, for a reading that is only compared. */
function silent(scope: ParseScope): ParseScope {
  const refer: ParseScope["refer"] = (reference) => scope.refer({ ...reference, name: undefined });
  return Object.create(scope, {
    warn: { value() {} },
    referAtRunTime: { value() {} },
    refer: { value: refer },
  });
}

/** Prints nothing, and lets a call pass a plain value for the argument or leave it out. */
const accepting = (name: string): LateArgumentPart => ({
  ...ifAbsent(
    placeholder([name]),
    [],
    [{ type: "test", ...placeholder([]), by: "choose", keys: [], forms: [[]] }],
  ),
  isLate: true,
});

/**
 * Release 0.2 read every version alike, and what it accepted must still compile. So an argument that only one of the
 * two readings takes is optional, and a message that only 0.2's reading accepts is read so, with a warning.
 */
function acceptingUnversioned(syntax: Syntax): Syntax {
  const parse: Syntax["parse"] = (text, scope) => {
    if (!scope.vueI18nVersion || !versionMarks.test(text)) return syntax.parse(text, scope);
    const before = attempt(syntax, text, withoutVersion(silent(scope)));
    if (before instanceof FormatError) return syntax.parse(text, scope);
    const tree = attempt(syntax, text, scope);
    if (tree instanceof FormatError) {
      const advice = `Your version of Vue I18n refuses this, so it is read as in version 10. ${tree.message}.`;
      scope.warn("unsupported-construct", advice, tree.index);
      return syntax.parse(text, withoutVersion(scope));
    }
    if (!scope.isBase) return tree;
    const [known, taken] = [argumentsOf(before), argumentsOf(tree)];
    const lost = [...known].filter((name) => !taken.has(name));
    return [...withLateArguments(tree, known, () => ""), ...lost.map(accepting)];
  };
  return { ...syntax, parse };
}

export const configuredVue = acceptingUnversioned(vue);

/** Release 0.1 printed `Home | Acme` whole, so a call with no count still does where the syntax is a guess. */
export const detectedVue = acceptingUnversioned({
  ...vue,
  parse: (text, scope) => vueTree(text, scope, true),
});

const inCulture = (part: TreePart): MessageTree => [
  typeof part === "object" && part.type === "value" && part.format.type === "bare"
    ? { ...part, format: { type: "bare", numbers: "culture" } }
    : part,
];

/** For what release 0.1 read as composite. A guess must not turn a French `1,5` into `1.5`. */
export const compositeVue: Syntax = {
  ...detectedVue,
  parse: (text, scope) => rewrite(detectedVue.parse(text, scope), inCulture),
};

/** From the content of a raw message to its tree. The syntax parses each text, and this joins what it gives. */

import type { Place } from "../../findings/place.js";
import { offsetIn } from "../../findings/place.js";
import type { RawMessage } from "../../readers/raw.js";
import type { RawContent, RawForms, RawReference, RawText } from "../../readers/raw-content.js";
import { markedArgument } from "../../readers/raw-content.js";
import { fluentSyntax } from "../../syntaxes/fluent/index.js";
import { variantsTree } from "../../syntaxes/inlang/variants.js";
import { withCountSigns } from "../../syntaxes/lingui.js";
import type { ParseScope } from "../../syntaxes/syntax.js";
import { fail } from "../../syntaxes/toolkit/parts.js";
import type { MessageTree } from "../../syntaxes/tree.js";
import { webExtension } from "../../syntaxes/web-extension.js";
import type { DeclaredArguments } from "../assembled.js";
import { appleTree, argumentKinds, selectorIn } from "./apple.js";
import { withArbCategories, withArbFormats } from "./arb.js";
import { deviceTree, pluralTree, ruleTree } from "./forms.js";
import { htmlTree, withoutLiteralElements } from "./html.js";
import { xliffTree } from "./xliff.js";

function textTree({ text, offset, convention }: RawText, scope: ParseScope): MessageTree {
  switch (convention?.name) {
    case undefined:
      return scope.parse(text, offset);
    case "template":
      return convention.isHtml && !scope.syntax.isEngine
        ? htmlTree(text, scope, offset)
        : scope.parse(text, offset);
    case "lingui-form":
      return withCountSigns(scope.parse(text, offset));
    case "inlang":
      return variantsTree(convention, scope);
    case "fluent":
      return scope.parse(text, offset, fluentSyntax(convention.pattern, offset));
    case "broken":
      return fail(convention.advice, convention.index);
    case "arb":
      return withArbCategories(scope.parse(text, offset), scope);
    case "web-extension":
      return scope.parse(text, offset, webExtension(convention.placeholders));
    case "xliff":
      return xliffTree(convention, offset, scope);
    case "apple":
      return appleTree(convention, offset, scope);
  }
}

function formsTree({ selector, forms }: RawForms, scope: ParseScope): MessageTree {
  const parseForm = (form: RawContent): MessageTree => treeOf(form, scope);
  switch (selector.by) {
    case "count":
      return pluralTree(forms, { ...selector, argument: "count" }, scope, parseForm);
    case "conversion": {
      const argument = selectorIn([selector.key, ...[...forms.values()].map(({ text }) => text)]);
      return pluralTree(forms, { argument, hasExactZero: true }, scope, parseForm);
    }
    case "device":
      return deviceTree(forms, scope, parseForm);
    case "rule":
      return ruleTree([...forms.values()], selector, scope, parseForm);
  }
}

function referenceTree({ style, target, written }: RawReference, scope: ParseScope): MessageTree {
  const found =
    target !== undefined &&
    scope.refer({
      key: target,
      hasCount: style === "symbol",
      name: { text: target, offset: written.lastIndexOf(target) },
    });
  if (found) return found.tree;
  const advice =
    style === "symbol"
      ? `'${target}' is no message, so its name is printed. Write the text`
      : `${written} is not in these files. Write its text here`;
  if (style === "android" && !scope.isBase) fail(advice);
  scope.warn("unsupported-construct", `${advice}.`);
  return [written];
}

/** Throws a `FormatError` for content that does not parse. */
export function treeOf(content: RawContent, scope: ParseScope): MessageTree {
  if (content.kind === "text") return textTree(content, scope);
  return content.kind === "forms" ? formsTree(content, scope) : referenceTree(content, scope);
}

/** The part of a message that its bundle's syntax reads, which is what that syntax is detected from. */
export function sampleOf(content: RawContent): string {
  const convention = content.kind === "text" ? content.convention : undefined;
  if (convention?.name === "template")
    return convention.isHandlebars
      ? ""
      : convention.isHtml
        ? withoutLiteralElements(content.text)
        : content.text;
  if (convention?.name === "fluent" || convention?.name === "inlang" || convention?.name === "broken")
    return "";
  if (convention?.name === "xliff")
    return convention.syntax ? "" : convention.marked.replace(markedArgument, "");
  return content.text;
}

export function declaredArguments({ parameters }: RawMessage): DeclaredArguments | undefined {
  if (parameters?.kind === "conversions") return argumentKinds(parameters.text);
  if (parameters?.kind === "names") return new Map(parameters.names.map((name) => [name, "value"]));
  return parameters && new Map([...parameters.placeholders].map(([name, { kind }]) => [name, kind]));
}

/** Gives each bare placeholder the format that `message` declares for it. */
export function withDeclaredFormats(
  tree: MessageTree,
  message: RawMessage | undefined,
  scope: ParseScope,
): MessageTree {
  return message?.parameters?.kind === "arb"
    ? withArbFormats(tree, message.parameters.placeholders, scope)
    : tree;
}

/** The first place of `found` in the message, or else its start. */
export function placeOfText(message: RawMessage, found: string): Place {
  const { source, key, text } = message;
  return { source, key, offset: offsetIn(source, message, Math.max(text.indexOf(found), 0)) };
}

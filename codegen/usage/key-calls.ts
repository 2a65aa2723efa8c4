/**
 * The keys that are given to another library, as in an app that is half moved over. Such a key may come in pieces: a
 * prefix in one place, the rest in another, and a suffix for its context or plural form.
 */
import { ts } from "ts-morph";
import type { Place, SourceText } from "../findings/place.js";
import { alternativesOf, operatorOf, textOfName } from "./code/nodes.js";
import { type Pattern, patternsOf, testFor } from "./code/patterns.js";
import type { Stretch } from "./components/script.js";
import { functionOf } from "./flow/functions.js";
import type { Tracker } from "./flow/tracker.js";
import { type CodeFile, noteDoubt, noteEscape, placeOf, type Site } from "./usage.js";

const translator = /^(\$?t[cem]?|t[A-Z]\w*|translate|instant)$/;

/** Whether the node is the first argument of a call that looks like a library's `t`, or a component's key. */
export function isKeyArgument(node: ts.Node): boolean {
  const { parent } = node;
  const attribute = ts.isJsxExpression(parent) ? parent.parent : parent;
  if (ts.isJsxAttribute(attribute)) return /^(i18nKey|keypath)$/.test(attribute.name.getText());
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== node) return false;
  const { expression } = parent;
  return translator.test(
    textOfName(ts.isPropertyAccessExpression(expression) ? expression.name : expression) ?? "",
  );
}

/** Most joined strings are sentences or addresses. A piece of a key has a separator between a name and a value. */
const keyPiece = /^[\w:/.-]*\w[._]$|^[._]\w[\w.-]*$/;

/** In a template, a string that ends in a separator, or has a value after one. */
const startOfKey = /["'`]([\w:/-][\w:/.-]{0,200}[._])(?=["'`]|[$#]\{|\{\{)/g;
const callInText = /(?<![\w$])\$?t[ (]\s*["'`]([^"'`\n]{1,200})["'`]/g;
const prefixInText = /\b(?:\w*prefix|read|scope)\s*[:=]\s*["'`]([\w.-]{1,200})["'`]/gi;

export class KeyCalls {
  private readonly calls = new Map<string, { readonly pattern: Pattern; readonly place: Place }>();
  private readonly prefixes = new Set<string>();
  /** The calls whose key can be anything. */
  private readonly open: Place[] = [];

  private add([start = "", ...rest]: Pattern, place: Place): void {
    // i18next writes a namespace first, Vue I18n an index between brackets, and Rails a dot for the view's own path.
    const first = start.replace(/^[\w/-]+:/, "").replace(/\[(\d+)\]/g, ".$1");
    const pattern = first.startsWith(".") ? ["", first, ...rest] : [first, ...rest];
    const identity = pattern.join("\0");
    if (/\p{L}/u.test(identity) && !this.calls.has(identity)) this.calls.set(identity, { pattern, place });
  }

  searchText(source: SourceText, [text, offset]: Stretch): void {
    const placeAt = (index: number): Place => ({ source, offset: offset + index });
    for (const { 1: start = "", index } of text.matchAll(startOfKey)) this.add([start, ""], placeAt(index));
    for (const { 1: key = "", index } of text.matchAll(callInText)) this.add([key], placeAt(index));
    for (const [, prefix = ""] of text.matchAll(prefixInText)) this.prefixes.add(prefix);
  }

  /** `site` is a string, or a piece of a template, that the search does not understand. */
  searchLiteral({ file, node }: Site & { node: ts.LiteralLikeNode }, tracker: Tracker): void {
    const { parent, text } = node;
    const taker = ts.isCallExpression(parent)
      ? parent.expression
      : ts.isPropertyAssignment(parent) && parent.name;
    if (taker && /prefix|translat|fixedT|namespace|scope/i.test(taker.getText().slice(-40)))
      this.prefixes.add(text);
    // A string may be a template, as an Angular component's is.
    this.searchText(file.source, [text, placeOf({ file, node }).offset]);
    if (!keyPiece.test(text)) return;
    const isJoin = (one: ts.Node): boolean =>
      ts.isTemplateExpression(one) ||
      ts.isTemplateSpan(one) ||
      (ts.isBinaryExpression(one) && operatorOf(one) === "+");
    let whole: ts.Node = node;
    while (isJoin(whole.parent)) whole = whole.parent;
    if (whole === node || tracker.readers.has(whole)) return;
    for (const pattern of patternsOf(whole as ts.Expression, file.checker))
      this.add(pattern, placeOf({ file, node: whole }));
  }

  /** With `hasLibrary`, another library is known to be there, so a key of which nothing is known counts too. */
  searchCalls(file: CodeFile, tracker: Tracker, hasLibrary: boolean): void {
    const { checker } = file;
    const { references, names } = tracker.indexOf(file);
    for (const name of [...[...references.values()].flat(), ...names]) {
      if (!translator.test(name.text) && !/^(i18nKey|keypath)$/.test(name.text)) continue;
      const holder = ts.isPropertyAccessExpression(name.parent) ? name.parent.parent : name.parent;
      const value = ts.isJsxAttribute(holder)
        ? holder.initializer
        : ts.isCallExpression(holder) && holder.arguments[0];
      const argument = value && ts.isJsxExpression(value) ? value.expression : value;
      if (!argument || !isKeyArgument(argument) || tracker.lookedUp.has(argument)) continue;
      // The body of a function of the project's own is searched where it is.
      const isOwn = ts.isCallExpression(holder) && functionOf(holder.expression, checker) !== undefined;
      for (const node of alternativesOf(argument).flatMap((one) =>
        ts.isArrayLiteralExpression(one) ? one.elements : one,
      )) {
        // A binding's `t` takes an accessor, which is no key.
        if (!ts.isLiteralExpression(node) && checker.getTypeAtLocation(node).getCallSignatures().length > 0)
          continue;
        const place = placeOf({ file, node });
        for (const pattern of patternsOf(node, checker)) {
          this.add(pattern, place);
          if (hasLibrary && !isOwn && pattern.length > 1 && !/\p{L}/u.test(pattern.join("")))
            this.open.push(place);
        }
      }
    }
  }

  /** Notes a doubt for each key that a call may name. */
  finish(tracker: Tracker): void {
    for (const usage of tracker.bundles) {
      for (const place of this.open) noteEscape(usage, place, "other-library");
      const groups = [...this.prefixes].filter((prefix) => tracker.keysFrom(usage, `${prefix}.`).length > 0);
      for (const prefix of ["", ...groups.map((group) => `${group}.`)]) {
        for (const { pattern, place } of this.calls.values()) {
          const [start = "", ...rest] = pattern;
          const fits = testFor([prefix + start, ...rest]);
          // A key also names its list's items and its attributes, its contexts and its ordinal forms.
          const isNamed = (key: string): boolean =>
            fits(key) || [...key.matchAll(/[._]/g)].some(({ index }) => fits(key.slice(0, index)));
          for (const key of tracker.keysFrom(usage, prefix + start))
            if (isNamed(key)) noteDoubt(usage, key, place, prefix !== "" && fits(key));
        }
      }
    }
  }
}

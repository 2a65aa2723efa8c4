/** The variables that Svelte reads through a name that is not an expression of their own. */
import { ts } from "ts-morph";
import type { Script, Stretch } from "../script.js";

/** `use:name` and `transition:name|local` call a variable, and `style:name` with no value shows one. */
export function writeDirectiveName(script: Script, [written, offset]: Stretch, hasValue: boolean): void {
  const [, kind = "", name] = /^(\w+:)([^\s=|]+)/.exec(written) ?? [];
  const readsName = hasValue ? /^(use|transition|in|out|animate):/ : /^(?!on:|let:)/;
  if (name && readsName.test(kind)) script.guess([name, offset + kind.length]);
}

/** `$name` is the value of the store `name`. TypeScript sees no tie between the two, so the store goes out of sight. */
export function writeStores(script: Script): void {
  if (!/\$[^\s${]/.test(script.text)) return;
  const file = ts.createSourceFile("script.ts", script.text, ts.ScriptTarget.Latest);
  const starts = new Map<string, number>();
  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isIdentifier(node)) starts.set(node.text, node.end - node.text.length);
    else if (ts.isPropertyAccessExpression(node)) pending.push(node.expression);
    else ts.forEachChild(node, (child) => void pending.push(child));
  }
  for (const [name, start] of starts) {
    // A rune such as `$state` has no variable behind it.
    if (!name.startsWith("$") || !starts.has(name.slice(1))) continue;
    const { offset, position } = script.pieceAt(start);
    script.guess([name.slice(1), offset + start - position + 1]);
  }
}

/** The expressions that `v-bind()` brings into a `<style>` of Vue. */
import type { Script, Stretch } from "../script.js";

/** The index of the parenthesis that closes the one before `start`, or else the end of the text. */
function closingParenthesis(css: string, start: number): number {
  let depth = 0;
  let quote: string | undefined;
  for (let at = start; at < css.length; at++) {
    const character = css[at];
    if (quote) quote = character === quote ? undefined : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === "(") depth++;
    else if (character === ")" && depth-- === 0) return at;
  }
  return css.length;
}

export function writeStyleBindings(script: Script, [source, offset]: Stretch): void {
  // Vue drops comments before it searches. Spaces keep the offsets, and an unclosed comment stays.
  const css = source.replace(/\/\*[\s\S]*?(\*\/|$)/g, (comment, end) =>
    end ? " ".repeat(comment.length) : comment,
  );
  const opening = /v-bind\s*\(\s*/g;
  while (opening.test(css)) {
    const start = opening.lastIndex;
    opening.lastIndex = closingParenthesis(css, start);
    const written = source.slice(start, start + css.slice(start, opening.lastIndex).trimEnd().length);
    script.quote = /^(["']).*\1$/s.exec(written)?.[1];
    script.use(script.quote ? [written.slice(1, -1), offset + start + 1] : [written, offset + start]);
    script.quote = undefined;
  }
}

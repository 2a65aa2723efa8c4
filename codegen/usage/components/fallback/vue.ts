/** Scans a single-file component of Vue that no compiler reads. */
import { isComponentTag, isForeignTemplate, writeOwnScript } from "../elements.js";
import { finderIn, scanMarkup, type Tag } from "../markup.js";
import { Script, slice } from "../script.js";
import { writeStyleBindings } from "../vue/styles.js";
import { isDirective, writeComponentName, writeDirectives } from "../vue/tags.js";

const voidElement = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

interface OpenElement {
  readonly name: string;
  readonly closings: readonly string[];
  /** Whether `v-pre` holds here. */
  readonly isVerbatim: boolean;
}

export function scanVue(text: string): Script[] {
  const script = new Script(/<script(?:(?!<script)[^>])*\slang=["']?[jt]sx/.test(text) ? ".tsx" : ".ts");
  const find = finderIn(text);
  const open: OpenElement[] = [];
  // The counts spare a stray closing tag the search through all open elements.
  const openCounts = new Map<string, number>();
  let guessedTo = 0;

  const closeLast = (): string | undefined => {
    const element = open.pop();
    if (!element) return undefined;
    openCounts.set(element.name, (openCounts.get(element.name) ?? 0) - 1);
    for (const closing of element.closings) script.close(closing);
    return element.name;
  };
  const onClosingTag = (name: string): void => {
    if (openCounts.get(name)) while (closeLast() !== name);
  };
  const onTag = ({ name: tag, attributes, content, isSelfClosing, end }: Tag): void => {
    const [name] = tag;
    if (name === "script" && (content || isSelfClosing))
      writeOwnScript(script, attributes, content ?? ["", end]);
    else if (content) writeStyleBindings(script, content);
    if (content) return;

    const isVerbatim = open.at(-1)?.isVerbatim === true || attributes.some((one) => one.name[0] === "v-pre");
    if (!isVerbatim && isComponentTag(name)) writeComponentName(script, tag);
    const directives = isVerbatim ? [] : attributes.filter((one) => isDirective(one.name[0]));
    open.push({ name, isVerbatim, closings: writeDirectives(script, directives) });
    openCounts.set(name, (openCounts.get(name) ?? 0) + 1);
    if (isSelfClosing || voidElement.test(name)) closeLast();
    if (end >= guessedTo && isForeignTemplate(name, attributes)) {
      const close = find("</template", end);
      guessedTo = close < 0 ? text.length : close;
      script.guess(slice(text, end, guessedTo));
    }
  };
  const onBraceInText = (start: number): number => {
    const end = text[start + 1] === "{" ? find("}}", start + 2) : -1;
    if (end < 0) return start + 1;
    if (!open.at(-1)?.isVerbatim) script.use(slice(text, start + 2, end));
    return end + 2;
  };
  scanMarkup(text, { onTag, onClosingTag, onBraceInText });
  while (open.length > 0) closeLast();
  return [script];
}

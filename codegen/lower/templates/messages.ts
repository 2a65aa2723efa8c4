/** The messages that a template prints with `{{t}}`. */
import { escapeHtml } from "../../../src/text/escape-html.js";
import { rewrite } from "../../syntaxes/toolkit/parts.js";
import type { MessageTree, TreePart } from "../../syntaxes/tree.js";
import type { Body, PrintedMessage } from "../body.js";
import type { Lowering, Setting } from "../setting.js";

const withTextEscaped = (tree: MessageTree): MessageTree =>
  rewrite(tree, (part): TreePart[] => {
    if (typeof part === "string") return [escapeHtml(part)];
    return [part.type === "quoted" ? { ...part, text: escapeHtml(part.text) } : part];
  });

/** A message escapes each value by itself, so that a helper's `raw` result stays as it is. */
export function printedMessage(
  { message, escapes }: Pick<PrintedMessage, "message" | "escapes">,
  setting: Setting,
  lower: Lowering["lowerMessage"],
): PrintedMessage {
  const { signature, wording } = setting.messageOf?.(message) ?? {};
  const { tree = [], locale = "" } = wording ?? {};
  const body = lower(escapes === "all" ? withTextEscaped(tree) : tree, {
    ...setting,
    signature,
    locale,
    isBase: false,
    isRich: false,
    isHtml: escapes !== "none",
    defersContext: false,
    memo: undefined,
    messageOf: undefined,
  });
  return { kind: "message", message, escapes, locale, body };
}

/** The call of a template's function, with its messages as `setting` gives them. The function is the same in every locale. */
export function withMessagesOf(body: Body, setting: Setting, lower: Lowering["lowerMessage"]): Body {
  if (typeof body === "string") return body;
  return body.map((node) => {
    if (typeof node === "string" || node.kind !== "include") return node;
    const values = node.values.map((one) =>
      one.kind === "message" ? printedMessage(one, setting, lower) : one,
    );
    return { ...node, values };
  });
}

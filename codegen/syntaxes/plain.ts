import type { Syntax } from "./syntax.js";

/** Text with no placeholders. */
export const plain: Syntax = { name: "plain text", parse: (text) => (text ? [text] : []) };

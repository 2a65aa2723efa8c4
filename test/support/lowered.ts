import { signatureOf } from "../../codegen/check/signature.js";
import { lower } from "../../codegen/lower/message.js";
import { composite } from "../../src/syntax/grammar.js";
import { parse } from "../../src/syntax/parse.js";
import { pairTags } from "../../src/syntax/tags.js";

const treeOf = (message) => (typeof message === "string" ? parse(message, composite) : message);

/** The body of a template or a tree, as an English accessor has it. `base` is what types the accessor. */
export function lowered(message, { base = message, ...setting } = {}) {
  const formats = new Map();
  const signature = signatureOf(
    { key: "", tree: treeOf(base) },
    { formats, types: new Map(), extraArguments: new Map() },
  );
  const tree = setting.isRich ? pairTags(treeOf(message), () => {}) : treeOf(message);
  return lower(tree, { signature, locale: "en", formats, ...setting });
}

/** JSON: flat, nested, or an object for each message. */

import { readEntryObjects } from "./data/entry-objects.js";
import { isGoCatalog } from "./data/go-entries.js";
import { nestedCatalogs } from "./data/nested.js";
import { parseJson } from "./data/parse-json.js";
import { parsePlainJson } from "./data/plain-json.js";
import { type Branch, child, scalarAt } from "./data/tree.js";
import type { RawContents } from "./raw.js";
import { type OpenFile, skipFile } from "./reader.js";

/** What tools keep beside the messages. */
export const toolKey = /^(\$schema|@metadata|@@(locale|last_modified))$/;

/** Angular and Nextcloud put the messages in `translations`, beside one field about their language. */
function unwrapped(root: Branch): Branch {
  const translations = child(root, "translations");
  const isWrapper = root.members.length === 2 && (scalarAt(root, "locale") ?? scalarAt(root, "pluralForm"));
  return isWrapper && translations?.type === "object" ? translations : root;
}

export function read(file: OpenFile): RawContents {
  const whole = parsePlainJson(file.source.text) ?? parseJson(file.source.text);
  if (whole.type === "scalar") return skipFile(file, "It holds no object of keys and messages.");
  const members = whole.members.filter(
    ({ key, value }) =>
      !toolKey.test(key.text) && !(key.text === "smartling" && child(value, "translate_paths")),
  );
  const root = unwrapped({ ...whole, members });
  const entries = readEntryObjects(file, root);
  if (entries) return entries;
  if (root.type === "array" && !isGoCatalog(file, root.members))
    return skipFile(file, "It holds no object of keys and messages.");
  const catalogs = nestedCatalogs(file, root);
  const isMediaWiki = child(child(whole, "@metadata"), "authors") !== undefined;
  if (isMediaWiki) return { catalogs, usual: "mediawiki", isFixed: true };
  return {
    catalogs,
    library: scalarAt(whole, "$schema")?.text.includes("inlang-message-format") ? "inlang" : undefined,
  };
}

/** Edits XLIFF 1.2 and 2.x. A new unit has plain text, and no inline elements. */
import { createHash } from "node:crypto";
import type { XmlElement } from "@rgrove/parse-xml";
import type { EditedFile, Editor, NewMessage } from "../editor.js";
import { elementsOf } from "../toolkit/xml.js";
import { toolOf } from "../xliff/index.js";
import { baseEditor, refuse } from "./toolkit/base.js";
import { flatInsert, type Setting } from "./toolkit/flat.js";
import { KeyWriter } from "./toolkit/key-writer.js";
import { XmlWriter, xmlLayout, xmlSpelling } from "./toolkit/xml.js";

/** What a file's units have in common. */
interface Dialect {
  /** Its last `<file>`. */
  readonly part: XmlElement | undefined;
  /** The namespace prefix of its elements, with its colon. */
  readonly prefix: string;
  readonly isVersion2: boolean;
  readonly hasTargets: boolean;
}

function dialectOf(root: XmlElement, text: string): Dialect {
  return {
    part: elementsOf(root, "file").at(-1),
    prefix: root.name.slice(0, root.name.indexOf(":") + 1),
    isVersion2: root.attributes.version?.startsWith("2") === true,
    hasTargets: /<([\w-]+:)?target\b|\s(target-language|trgLang)\s*=/.test(text),
  };
}

export function edit(file: EditedFile): Editor {
  const { text } = file.source;
  const keys = new KeyWriter(file, xmlSpelling);
  const xml = new XmlWriter(file, keys);
  let known: Dialect | undefined;
  const dialect = (): Dialect => (known ??= dialectOf(xml.root(), text));

  function keyAttributes(key: string, setting: Setting): string {
    const { part, isVersion2 } = dialect();
    const { model } = setting;
    // An id of XLIFF 2 must be a name token, and Symfony does not take the id for the key.
    const id =
      isVersion2 && !/^[\w.:-]+$/.test(key)
        ? createHash("sha256").update(key).digest("hex").slice(0, 12)
        : key;
    const isNamed =
      id !== key ||
      (part && toolOf(part) === "symfony") ||
      (model && !/\sid\s*=\s*$/.test(text.slice(model.start, model.keyStart)));
    const name = isNamed ? ` ${isVersion2 ? "name" : "resname"}=${xml.attribute(key, setting)}` : "";
    return `id=${xml.attribute(id, setting)}${name}`;
  }

  function unitOf({ key, text: message, original }: NewMessage, setting: Setting): string {
    const { prefix, isVersion2, hasTargets } = dialect();
    const element = (name: string, attributes: string, children: readonly string[], depth: number): string =>
      `<${prefix}${name}${attributes}>${children.map((child) => xml.breakTo(depth + 1, setting) + child).join("")}` +
      `${xml.breakTo(depth, setting)}</${prefix}${name}>`;
    // A file in one language has its texts in the sources.
    const sides =
      hasTargets || original !== undefined
        ? { source: original ?? key, target: message }
        : { source: message };
    const texts = Object.entries(sides).map(
      ([name, own]) => `<${prefix}${name}>${xml.content(own)}</${prefix}${name}>`,
    );
    const hasSpace = Object.values(sides).some((own) => /^\s|\s$|[\n\t]|\s\s/.test(own));
    const attributes = ` ${keyAttributes(key, setting)}${hasSpace ? ` xml:space=${xml.attribute("preserve", setting)}` : ""}`;
    return isVersion2
      ? element("unit", attributes, [element("segment", "", texts, 1)], 0)
      : element("trans-unit", attributes, texts, 0);
  }

  return {
    ...baseEditor(file, keys),
    insert: flatInsert(file, {
      ...xmlLayout,
      entryOf: unitOf,
      first(write) {
        const { part, isVersion2 } = dialect();
        const parent = isVersion2 ? part : elementsOf(part, "body")[0];
        return parent
          ? xml.appendTo(parent, write)
          : refuse(file, `Give it a <${isVersion2 ? "file" : "body"}> first.`);
      },
    }),
  };
}

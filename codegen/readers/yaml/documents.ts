/** Parses YAML as libyaml does, which Ruby and Python use and which is looser than the specification. */
import { type Document, isScalar, parseAllDocuments, parseDocument, visit } from "yaml";
import { limits } from "../../common/limits.js";

const options = {
  schema: "failsafe",
  uniqueKeys: false,
  prettyErrors: false,
  resolveKnownTags: false,
} as const;

/** A quoted text that ends its line, but for a comment. */
const quoted = /(?:'[^']*(?:''[^']*)*'|"[^"\\]*(?:\\[\s\S][^"\\]*)*")(?=[ \t]*(?:#.*)?$)/my;

/** Where the quoted text starts that the first error finds unclosed. */
function unclosedQuote(documents: readonly Document.Parsed[]): number | undefined {
  const document = documents.find(({ errors }) => errors.length > 0);
  const error = document?.errors[0];
  if (!document || error?.code !== "MISSING_CHAR") return undefined;
  let start: number | undefined;
  visit(document, {
    Scalar(_, { type, range }) {
      if (type?.startsWith("QUOTE") && range?.[1] === error.pos[0]) start = range[0];
    },
  });
  return start;
}

/**
 * libyaml reads, and writes, quoted texts whose later lines are not indented. Each is parsed on its own,
 * and stands in the file as one line of the same length, which keeps every offset.
 */
export function parseYaml(source: string): { documents: Document.Parsed[]; texts: Map<number, string> } {
  const texts = new Map<number, string>();
  for (let text = source, parsed = 0; ; parsed += source.length) {
    const documents = [...parseAllDocuments(text, options)];
    const start = parsed < limits.reparsedCharacters ? unclosedQuote(documents) : undefined;
    if (start === undefined || texts.has(start)) return { documents, texts };
    quoted.lastIndex = start;
    const [spelling = ""] = quoted.exec(text) ?? [];
    const { contents, errors } = parseDocument(spelling, options);
    if (errors.length > 0 || !isScalar(contents)) return { documents, texts };
    texts.set(start, String(contents.value));
    text = `${text.slice(0, start)}'${" ".repeat(spelling.length - 2)}'${text.slice(start + spelling.length)}`;
  }
}

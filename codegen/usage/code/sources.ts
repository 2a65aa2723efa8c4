/** Reads the files of a scope, and sorts what they hold into code and text that is not understood. */
import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { basename } from "node:path";
import { isReport, opensWithMark } from "../../common/generated-mark.js";
import { UsageError } from "../../findings/errors.js";
import type { SourceText } from "../../findings/place.js";
import { decode } from "../../readers/decode.js";
import { isComponent, readComponent } from "../components/index.js";
import { Script, type Stretch } from "../components/script.js";
import { isScript } from "./paths.js";

export interface Contents {
  readonly source: SourceText;
  /** The file is a script as it stands. */
  readonly isScript: boolean;
  /** The code in a file that is not all code. */
  readonly scripts: readonly Script[];
  /** What is not understood as code. */
  readonly texts: readonly Stretch[];
}

const lockFile =
  /^(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|\.pnp\..*|.*\.(lockb?|tsbuildinfo))$/;
const ownFile = /^(bracework\.config\.\w+|\.bracework-edit\..*|\..*\.bracework-\w+)$/;

/** These are settings, whose words name no message. */
const settingsFile = /^([jt]sconfig.*\.json|\.git(ignore|attributes|modules))$/;

export const isPassedOver = (path: string): boolean =>
  [lockFile, ownFile, settingsFile].some((pattern) => pattern.test(basename(path)));

/** Text has no NUL, unless it is UTF-16 or UTF-32. Those show in a byte order mark, or in every other byte. */
function isBinary(path: string): boolean {
  const start = Buffer.alloc(4096);
  const file = openSync(path, "r");
  try {
    const head = start.toString("latin1", 0, readSync(file, start));
    return head.includes("\0") && !/^(\xff\xfe|(\0\0)?\xfe\xff|\0?([\t-~]\0){4})/.test(head);
  } finally {
    closeSync(file);
  }
}

const quoted = String.raw`(?:"[^"\n]+"|'[^'\n]+')`;
const importStatement = new RegExp(
  String.raw`\bimport\s+([\w$\s,*{}]{1,2000}?)\s*from\s*${quoted}|(?<![\w$])([\w$]+|\{[\w$\s,:]{1,2000}\})\s*=\s*(?:await\s+)?(?:require|import)\s*\(\s*${quoted}\s*\)`,
  "g",
);

/** For a language that is not read, such as Marko: its imports, and a guess at each use of what they bind. */
export function guessedScripts(text: string): Script[] {
  if (!/\bfrom\s*["']|\b(require|import)\s*\(\s*["']/.test(text)) return [];
  const script = new Script(".ts");
  const bound = new Set<string>();
  const rest = text.replace(
    importStatement,
    (statement: string, clause = "", target = "", offset: number) => {
      const parts = [clause ? "" : "var ", [statement, offset] as const, ";"];
      if (!script.accepts(parts, "")) return statement;
      script.write(parts, true);
      for (const [name] of `${clause} ${target}`.matchAll(/[\w$]+(?![\w$]|\s+as\b|\s*:)/g)) bound.add(name);
      return " ".repeat(statement.length);
    },
  );
  bound.delete("as");
  for (const { 0: name, index } of rest.matchAll(/(?<![\w$]|[^.]\.|\w')[\w$]+/g)) {
    if (!bound.has(name)) continue;
    const use = /[\w$]+(\??\.[\w$]+|[[(]\s*("[^"\\\n]*"|'[^'\\\n]*')\s*[\]),])*/y;
    use.lastIndex = index;
    script.guess([use.exec(rest)?.[0] ?? name, index]);
  }
  return bound.size > 0 ? [script] : [];
}

/** The names of a manifest's fields are npm's, so only its values can be keys. */
const valuesIn = (json: string): Stretch[] =>
  [...json.matchAll(/"(?:\\.|[^"\\])*"(\s*:)?/g)].flatMap((match) =>
    match[1] ? [] : [[match[0], match.index] as const],
  );

/** Gives `undefined` for a file that is no text, or that Bracework wrote. */
export async function contentsOf(path: string): Promise<Contents | undefined> {
  let text: string;
  try {
    if (!isScript(path) && !isComponent(path) && isBinary(path)) return undefined;
    ({ text } = await decode(readFileSync(path), undefined));
  } catch (error) {
    throw new UsageError(
      `${path} cannot be searched (${(error as Error).message}). Make it readable, or have git ignore it.`,
    );
  }
  if (opensWithMark(text) || isReport(text)) return undefined;
  const source = { path, text };
  if (isScript(path) || /^#!.*\b(node|bun|deno|tsx|ts-node|zx)\b/.test(text))
    return { source, isScript: true, scripts: [], texts: [] };
  if (isComponent(path)) return { source, isScript: false, ...(await readComponent(path, text)) };
  if (basename(path) === "package.json")
    return { source, isScript: false, scripts: [], texts: valuesIn(text) };
  // What looks like code in a manual or a patch is a sample.
  const isProse = /\.(txt|rst|adoc|mdc|patch|diff|log|map)$/i.test(path);
  return { source, isScript: false, scripts: isProse ? [] : guessedScripts(text), texts: [[text, 0]] };
}

/** What an editor asks of TypeScript, put to the real servers: `tsserver` of 5.9, and the language server of 7. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { withSlashes } from "../../codegen/common/slashes.js";
import { root } from "./project.js";

export const compilers = ["5.9", "7"] as const;
export type Compiler = (typeof compilers)[number];

/** A stretch of a file. The path is relative to the project, and the offsets are in the text without its BOM. */
export interface Span {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
}

export interface Hover {
  /** The declaration, as code. */
  readonly signature: string;
  /** The doc comment, as Markdown. */
  readonly documentation: string;
}

/** `at` is a piece of the file's text, with `▌` for the cursor: `m.title({▌})`. The first match counts. */
export interface Editor {
  completions(file: string, at: string): Promise<string[]>;
  hover(file: string, at: string): Promise<Hover>;
  definition(file: string, at: string): Promise<Span[]>;
  /** The edits that the server proposes, which are not applied. There are none if it refuses. */
  rename(file: string, at: string, name: string): Promise<Edit[]>;
  close(): Promise<void>;
}

export interface Settings {
  /** VS Code's `useAliasesForRenames`, which is on by default: renaming an import gives `greeting as welcome`. */
  readonly useAliasesForRenames?: boolean;
}

// biome-ignore lint/suspicious/noExplicitAny: The servers' JSON has no published types that both protocols share.
type Json = any;

/** From 0, as the language server counts. */
interface Position {
  readonly line: number;
  readonly character: number;
}

/** A file's text as an editor holds it: decoded by its BOM, which is left out. */
export function textOf(path: string): string {
  const bytes = readFileSync(path);
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  return new TextDecoder(encoding).decode(bytes);
}

function cursorIn(path: string, at: string): Position {
  const text = textOf(path);
  const start = text.indexOf(at.replace("▌", ""));
  if (start < 0 || !at.includes("▌")) throw new Error(`${path} has no place like ${at}`);
  const lines = text.slice(0, start + at.indexOf("▌")).split("\n");
  return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
}

/** A position past the end of its line or of the file is taken for that end, as editors take it. */
function offsetIn(text: string, { line, character }: Position): number {
  const found = [...text.matchAll(/^.*$/gm)].filter(({ index }) => text[index - 1] + text[index] !== "\r\n")[
    line
  ];
  return found ? found.index + Math.min(character, found[0].length) : text.length;
}

function spanIn(folder: string, path: string, start: Position, end: Position): Span {
  const text = textOf(path);
  return {
    file: withSlashes(relative(folder, path)),
    start: offsetIn(text, start),
    end: offsetIn(text, end),
  };
}

/** Starts a server. Both servers put a `Content-Length` header before each message that they write. */
function startServer(args: readonly string[], folder: string, onMessage: (message: Json) => void) {
  const child = spawn(process.execPath, args, { cwd: folder, stdio: ["pipe", "pipe", "ignore"] });
  const ended = once(child, "close");
  const waiting = new Map<number, (message: Json) => void>();
  let unread = Buffer.alloc(0);
  child.stdout.on("data", (chunk: Buffer) => {
    unread = Buffer.concat([unread, chunk]);
    for (;;) {
      const header = /^\s*Content-Length: (\d+)\r\n\r\n/.exec(unread.toString("latin1", 0, 64));
      const end = header ? header[0].length + Number(header[1]) : Number.POSITIVE_INFINITY;
      if (!header || unread.length < end) return;
      const message = JSON.parse(unread.toString("utf8", header[0].length, end));
      unread = unread.subarray(end);
      if (message.method) onMessage(message);
      else waiting.get(message.request_seq ?? message.id)?.(message);
    }
  });
  const write = (text: string): void => void child.stdin.write(text);
  return {
    write,
    /** Sends the request that is written for the next id, and gives its response. */
    ask(request: (id: number) => string): Promise<Json> {
      const id = waiting.size + 1;
      const response = new Promise((resolve) => waiting.set(id, resolve));
      write(request(id));
      return Promise.race([response, ended.then(() => Promise.reject(new Error("The server has ended.")))]);
    },
    async close(): Promise<void> {
      child.stdin.end();
      await ended;
    },
  };
}

async function openTsserver(folder: string, { useAliasesForRenames = true }: Settings): Promise<Editor> {
  const script = join(root, "node_modules/@tsd/typescript/typescript/lib/tsserver.js");
  const server = startServer([script, "--disableAutomaticTypingAcquisition"], folder, () => {});
  const request = async (command: string, args: object): Promise<Json> => {
    const response = await server.ask(
      (seq) => `${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`,
    );
    if (!response.success && response.message !== "No content available.") throw new Error(response.message);
    return response.body;
  };
  const opened = new Set<string>();
  const requestAt = async (command: string, name: string, at: string): Promise<Json> => {
    const file = join(folder, name);
    if (!opened.has(file)) await request("updateOpen", { openFiles: [{ file, projectRootPath: folder }] });
    opened.add(file);
    const { line, character } = cursorIn(file, at);
    return request(command, { file, line: line + 1, offset: character + 1 });
  };
  const position = ({ line, offset }: Json): Position => ({ line: line - 1, character: offset - 1 });
  const span = (file: string, { start, end }: Json): Span =>
    spanIn(folder, file, position(start), position(end));
  await request("configure", { preferences: { providePrefixAndSuffixTextForRename: useAliasesForRenames } });
  return {
    completions: async (file, at) =>
      ((await requestAt("completionInfo", file, at))?.entries ?? []).map(({ name }: Json) => name),
    async hover(file, at) {
      const {
        displayString = "",
        documentation = "",
        tags = [],
      } = (await requestAt("quickinfo", file, at)) ?? {};
      const tagLines = tags.map(({ name, text }: Json) => `\n\n@${name} ${text}`);
      return { signature: displayString, documentation: documentation + tagLines.join("") };
    },
    definition: async (file, at) =>
      ((await requestAt("definitionAndBoundSpan", file, at))?.definitions ?? []).map((found: Json) =>
        span(found.file, found),
      ),
    async rename(file, at, name) {
      const { info, locs } = await requestAt("rename", file, at);
      return (info.canRename ? locs : []).flatMap((group: Json) =>
        group.locs.map((found: Json) => ({
          ...span(group.file, found),
          text: `${found.prefixText ?? ""}${name}${found.suffixText ?? ""}`,
        })),
      );
    },
    close: server.close,
  };
}

async function openLanguageServer(
  folder: string,
  { useAliasesForRenames = true }: Settings,
): Promise<Editor> {
  const framed = (message: object): string => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
  };
  const script = join(root, "node_modules/typescript/bin/tsc");
  const settings = { preferences: { useAliasesForRenames }, disableAutomaticTypeAcquisition: true };
  const server = startServer([script, "--lsp", "--stdio"], folder, ({ id, method, params }) => {
    const result = method === "workspace/configuration" ? params.items.map(() => settings) : null;
    if (id !== undefined) server.write(framed({ id, result }));
  });
  const request = (method: string, params: object): Promise<Json> =>
    server.ask((id) => framed({ id, method, params }));
  const opened = new Set<string>();
  const responseAt = (method: string, name: string, at: string, more = {}): Promise<Json> => {
    const path = join(folder, name);
    const uri = pathToFileURL(path).href;
    const textDocument = { uri, languageId: "typescript", version: 1, text: textOf(path) };
    if (!opened.has(uri)) server.write(framed({ method: "textDocument/didOpen", params: { textDocument } }));
    opened.add(uri);
    return request(`textDocument/${method}`, {
      textDocument: { uri },
      position: cursorIn(path, at),
      ...more,
    });
  };
  const requestAt = async (...args: Parameters<typeof responseAt>): Promise<Json> => {
    const { result, error } = await responseAt(...args);
    if (error) throw new Error(error.message);
    return result;
  };
  const span = (uri: string, { start, end }: Json): Span => spanIn(folder, fileURLToPath(uri), start, end);
  await request("initialize", {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: {
      workspace: { configuration: true },
      textDocument: {
        hover: { contentFormat: ["markdown"] },
        definition: { linkSupport: true },
        rename: { prepareSupport: true },
      },
    },
  });
  server.write(framed({ method: "initialized", params: {} }));
  return {
    completions: async (file, at) =>
      ((await requestAt("completion", file, at))?.items ?? []).map(
        // The label of an optional property ends in a question mark, which is not inserted.
        ({ label, filterText }: Json) => (label === `${filterText}?` ? filterText : label),
      ),
    async hover(file, at) {
      const markdown: string = (await requestAt("hover", file, at))?.contents.value ?? "";
      const [, signature = "", documentation = ""] = /^```\w*\n(.*?)\n```\s*(.*)$/s.exec(markdown) ?? [];
      return { signature, documentation: documentation.trimEnd() };
    },
    definition: async (file, at) =>
      ((await requestAt("definition", file, at)) ?? []).map(({ targetUri, targetSelectionRange }: Json) =>
        span(targetUri, targetSelectionRange),
      ),
    async rename(file, at, newName) {
      if (!(await responseAt("prepareRename", file, at)).result) return [];
      const changes: Record<string, Json[]> =
        (await requestAt("rename", file, at, { newName }))?.changes ?? {};
      return Object.entries(changes).flatMap(([uri, edits]) =>
        edits.map(({ range, newText }) => ({ ...span(uri, range), text: newText })),
      );
    },
    close: server.close,
  };
}

/** Opens a folder that has a `tsconfig.json`. A server is slow to start, so the tests of a file share one. */
export const openEditor = (compiler: Compiler, folder: string, settings: Settings = {}): Promise<Editor> =>
  (compiler === "7" ? openLanguageServer : openTsserver)(folder, settings);

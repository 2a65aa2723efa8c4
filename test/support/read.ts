import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import type { AssembledBundles } from "../../codegen/assemble/assembled.js";
import { assemble } from "../../codegen/assemble/index.js";
import type { Config } from "../../codegen/config/config.js";
import { discover } from "../../codegen/discover/index.js";
import type { Finding } from "../../codegen/findings/finding.js";
import { fileFormats } from "../../codegen/readers/file-formats.js";
import { readFiles } from "../../codegen/readers/index.js";
import type { MessageTree, TreePart } from "../../codegen/syntaxes/tree.js";
import { folders } from "./project.js";

export type Files = Readonly<Record<string, string | Uint8Array | object>>;

/** Writes the files to a new folder. An object is written as JSON. */
export function folderWith(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), "bracework read "));
  folders.push(folder);
  for (const [path, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), isRaw ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

/** `input` and `out` are relative to the folder. */
export function configFor(folder: string, { input = "", out, ...rest }: Partial<Config>): Config {
  return { ...rest, input: join(folder, input), out: out && join(folder, out) };
}

function showPart(part: TreePart): string {
  if (typeof part === "string") return part;
  if (part.type === "quoted") return part.text;
  if (part.type === "count") return "#";
  if (part.type === "tag") return `‹<${part.name}>${show(part.children)}›`;
  if (part.type === "formatted") return `‹${part.format.name}(${show(part.children)})›`;
  const name = part.path.join(".") + (part.width ? `,${part.width}` : "");
  if (part.type === "call")
    return `‹${[name, part.factory, ...part.parameters.filter((one) => typeof one === "string")].join(" ")}›`;
  if (part.type === "value")
    return part.format.type === "bare" ? `‹${name}›` : `‹${name} ${part.format.type}›`;
  const branches = "forms" in part ? [...part.forms.entries()] : [...part.branches];
  return `‹${name} ${part.type} ${branches.map(([key, branch]) => `${key}(${show(branch)})`).join(" ")}›`;
}

/** A message on one line, with each placeholder in angle quotes so that it cannot pass for text. */
export function show(message: MessageTree): string {
  return message.map(showPart).join("");
}

export interface Result extends AssembledBundles {
  readonly syntax: string | undefined;
  readonly findings: readonly Finding[];
  /** Each as `code file:line:column`. */
  readonly places: readonly string[];
  /** The messages of the first bundle. `undefined` is one that does not parse. */
  messages(locale?: string): Record<string, string | undefined>;
}

export async function read(files: Files, settings: Partial<Config> = {}): Promise<Result> {
  const folder = folderWith(files);
  const config = configFor(folder, settings);
  const findings: Finding[] = [];
  const report = (finding: Finding): void => void findings.push(finding);
  const raw = await readFiles(discover(config, fileFormats, report), config, report);
  const assembled = raw.some(({ isBroken }) => isBroken)
    ? { baseLocale: "en", bundles: [] }
    : assemble(raw, config, [], report);
  const [bundle] = assembled.bundles;
  return {
    ...assembled,
    syntax: bundle?.syntax,
    findings,
    places: findings.map(
      ({ code, file, line, column }) => `${code} ${relative(folder, file)}:${line}:${column}`,
    ),
    messages: (locale = assembled.baseLocale) =>
      Object.fromEntries(
        [...(bundle?.catalogs.get(locale) ?? [])].map(([key, { tree }]) => [key, tree && show(tree)]),
      ),
  };
}

/** From resource files to raw messages. Each file is read by itself, with the reader of its file format. */
import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { limits } from "../common/limits.js";
import { aliasesIn } from "../common/locale-names.js";
import type { Config } from "../config/config.js";
import { fileFor } from "../config/local-imports.js";
import type { Overlay, ResourceFile } from "../discover/resource-file.js";
import { finding, type Report } from "../findings/finding.js";
import { forgetful, type Recall } from "../findings/memory.js";
import type { Place, SourceText } from "../findings/place.js";
import { decode, encodingAdvice, isWestern, tidy } from "./decode.js";
import { fileFormatOf } from "./file-formats.js";
import type { RawContents, RawFile } from "./raw.js";
import { type OpenFile, ReadError, skipFile } from "./reader.js";

function readBytes(path: string, overlay: Overlay | undefined): Buffer {
  const edited = overlay?.get(path);
  if (edited) return edited;
  try {
    if (statSync(path).size <= limits.fileBytes) return readFileSync(path);
  } catch (error) {
    throw new ReadError(`Cannot open this file: ${(error as Error).message}`);
  }
  throw new ReadError(`This file is larger than ${limits.fileBytes / 2 ** 20} MiB. Split it into bundles.`);
}

/** Polish or Turkish can look like Windows-1252 and still be garbled by it. */
function checkGuess({ catalogs }: RawContents): void {
  for (const { locale, messages } of catalogs) {
    const doubtful =
      locale && !isWestern(locale) && messages.find(({ text }) => /[\u0080-\u017f]/.test(text));
    if (doubtful) throw new ReadError(encodingAdvice, doubtful.offset);
  }
}

/** A module's imports, which must be UTF-8 as for Node. Each is in `opened` by its path. */
function importer(opened: Map<string, SourceText>, overlay: Overlay | undefined): OpenFile["imported"] {
  return (specifier, from) => {
    const path = /^\.\.?(\/|$)/.test(specifier) ? fileFor(resolve(dirname(from.path), specifier)) : undefined;
    if (path === undefined || !/\.([cm]?[jt]sx?|json)$/i.test(path)) return undefined;
    const known = opened.get(path);
    if (known) return known;
    const bytes = readBytes(path, overlay);
    const source = { path, text: tidy(bytes.toString()) };
    if (!isUtf8(bytes) || bytes.includes(0)) throw new ReadError("Save this file as UTF-8.", 0, source);
    opened.set(path, source);
    return source;
  };
}

async function readFile(
  file: ResourceFile,
  { encoding, localeAliases }: Config,
  report: Report,
  recall: Recall,
  overlay: Overlay | undefined,
): Promise<RawFile> {
  const { path, locale } = file;
  let source: SourceText = { path, text: "" };
  try {
    const fileFormat = fileFormatOf(path);
    if (!fileFormat) throw new ReadError("Bracework does not read this file format.");
    const { text, fault, isGuess } = await decode(readBytes(path, overlay), encoding);
    source = { path, text };
    if (fault) throw new ReadError(fault.message, fault.offset);
    const opened = new Map([[path, source]]);
    const omissions: Place[] = [];
    const open: OpenFile = {
      source,
      locale,
      key: file.key,
      template: file.template,
      aliasOf: aliasesIn(localeAliases),
      warn: (code, message, offset, key, own = source) =>
        report(finding(code, message, { source: own, offset, key, locale })),
      omit(advice, offset, key, own = source) {
        omissions.push({ source: own, offset, key });
        open.warn("unsupported-construct", advice, offset, key, own);
      },
      imported: importer(opened, overlay),
    };
    const isEmpty = !fileFormat.isTemplate && text.trim() === "";
    const { read } = await fileFormat.load();
    // A module's text does not show whether what it imports has changed.
    const raw = (fileFormat.isModule ? forgetful : recall)(
      `read ${JSON.stringify(file)}`,
      () => [text, isGuess],
      (): RawFile => {
        const contents = isEmpty ? skipFile(open, "It is empty. Fill it or remove it.") : read(open);
        if (isGuess && !fileFormat.isLatin1) checkGuess(contents);
        if (contents.catalogs.length === 0 && !contents.originals) omissions.push({ source, offset: 0 });
        const imports = [...opened.keys()].slice(1);
        return { ...contents, file, fileFormat: fileFormat.extensions.join(), source, imports, omissions };
      },
    );
    for (const part of file.parts?.filter((one) => !opened.has(one)) ?? []) {
      const advice = `This file is not read, since ${basename(path)} takes no messages from it. Import it there.`;
      const place = { source: { path: part, text: "" }, offset: 0, locale };
      omissions.push(place);
      report(finding("skipped-file", advice, place));
    }
    return raw;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    source = error.source ?? source;
    const offset = Math.min(error.offset, source.text.length);
    report(finding("unreadable-file", error.message, { source, offset, locale }));
    return {
      file,
      fileFormat: fileFormatOf(path)?.extensions.join() ?? "",
      source,
      catalogs: [],
      imports: [],
      omissions: [],
      isBroken: true,
    };
  }
}

/** An optional file that cannot be read is left out. */
export async function readFiles(
  files: readonly ResourceFile[],
  config: Config,
  report: Report,
  recall: Recall = forgetful,
  overlay?: Overlay,
): Promise<RawFile[]> {
  const read: RawFile[] = [];
  for (const file of files) {
    const raw = await readFile(file, config, report, recall, overlay);
    if (!(raw.isBroken && file.isOptional)) read.push(raw);
  }
  return read;
}

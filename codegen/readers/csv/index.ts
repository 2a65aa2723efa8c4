/** CSV and TSV as spreadsheets save them: a column of keys, and a column for each locale. */
import { CsvError, type Options, parse } from "csv-parse/sync";
import type { Located } from "../../findings/place.js";
import type { EntrySpan, RawContents, RawMessage, Span } from "../raw.js";
import { entrySpan, type OpenFile, ReadError, skipFile, textMessage } from "../reader.js";
import { type Header, toHeader, unlocalizedColumns } from "./header.js";

interface Cell extends Located, Span {
  /** It opens with a quote, but is no well-formed quoted cell, so its quotes are text. */
  readonly isLoose: boolean;
}

type Row = readonly Cell[];

/** How far down a header is looked for, below titles and empty rows. */
const headerReach = 20;

interface RawRecord {
  readonly record: readonly string[];
  readonly raw: string;
}

function parseRows(text: string, from: number, delimiter: string, options: Options = {}): Row[] {
  const settings = {
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
    ...options,
  };
  let rowStart = from;
  // With `raw`, each record comes with its spelling, which the library's types do not tell.
  const records = parse(text.slice(from), { ...settings, raw: true }) as unknown as RawRecord[];
  return records.map(({ record, raw }) => {
    let cursor = rowStart;
    rowStart += raw.length;
    return record.map((cell) => {
      // The parser gives no position for a cell, but its spelling follows from its text.
      if (options.ltrim) while (text[cursor] === " ") cursor++;
      const quoted = `"${cell.replaceAll('"', '""')}"`;
      const isQuoted = text.startsWith(quoted, cursor);
      const start = cursor;
      const offset = start + (isQuoted ? 1 : 0);
      cursor += (isQuoted ? quoted : cell).length + 1;
      return {
        text: cell,
        offset,
        start,
        end: cursor - 1,
        isLoose: !isQuoted && cell.startsWith('"') && text[offset] === '"',
      };
    });
  });
}

/** A row is one entry, for every locale that has a column. */
const spanOf = (row: Row, key: Span): EntrySpan =>
  entrySpan({ start: row[0]?.start ?? key.start, end: row.at(-1)?.end ?? key.end }, key);

interface Table {
  readonly delimiter: string;
  readonly header: Header;
  readonly index: number;
  /** It was typed as `key, en, de`, so a space after a delimiter is no part of a text. */
  readonly isSpaced: boolean;
}

/** The delimiter and the row that give the most columns of messages, since a title may name a language too. */
function findTable(
  { source, locale, aliasOf }: OpenFile,
  start: number,
  delimiters: readonly string[],
): Table | undefined {
  let best: Table | undefined;
  for (const delimiter of delimiters) {
    const options = { to: headerReach, skip_records_with_error: true, ltrim: delimiter !== "\t" };
    const rows = parseRows(source.text, start, delimiter, options);
    const textsAt = (index: number): string[] => rows[index]?.map(({ text }) => text) ?? [];
    for (const [index, row] of rows.entries()) {
      const header = toHeader(textsAt(index), textsAt(index + 1), aliasOf);
      if (!header) continue;
      // A file that is named for its locale may have no header, and `German,Deutsch` is then a message.
      if (locale && !header.isKeyNamed && (index > 0 || ![...header.texts.values()].includes(locale)))
        continue;
      const isSpaced = row.slice(1).every(({ offset }) => / "?$/.test(source.text.slice(offset - 2, offset)));
      if (header.texts.size > (best?.header.texts.size ?? 0)) best = { delimiter, header, index, isSpaced };
      if (header.isKeyNamed || header.texts.size > 1) break;
    }
  }
  return best;
}

const quoteAdvice = "Close this quoted cell, and double each quote inside it.";

/** An unclosed quote runs on to the next one, and takes the rows between with it. */
function checkQuotes(rows: readonly Row[], delimiter: string, file: OpenFile): void {
  for (const { text, offset, isLoose } of rows.flat()) {
    if (isLoose && text.includes("\n")) throw new ReadError(quoteAdvice, offset);
    if (isLoose && /"\s*$/.test(text)) {
      const advice =
        "The quotes around this cell are read as text. Double each quote inside, and put nothing after the last.";
      file.warn("unsupported-construct", advice, offset);
    } else if (delimiter === "\t" && /\n[^\t\n]+\t/.test(text)) {
      file.omit("This cell seems to hold other rows. " + quoteAdvice, offset);
    }
  }
}

function readRows(text: string, start: number, delimiter: string, ltrim = false): Row[] {
  try {
    return parseRows(text, start, delimiter, { ltrim });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const lastCell = parseRows(text, start, delimiter, { ltrim, skip_records_with_error: true })
      .at(-1)
      ?.at(-1);
    const offset = text.indexOf('"', lastCell ? lastCell.offset + lastCell.text.length + 1 : start);
    throw new ReadError(quoteAdvice, Math.max(offset, 0));
  }
}

/** With the file named for its locale, two columns need no header. */
function headless(file: OpenFile, start: number, delimiters: readonly string[]): RawContents {
  for (const delimiter of file.locale ? delimiters : []) {
    const rows = readRows(file.source.text, start, delimiter).filter((row) => row.some(({ text }) => text));
    const messages = rows.flatMap((row) => {
      const [key, text, more] = row;
      return key && text && !more ? textMessage(file.source, { ...key, span: spanOf(row, key) }, text) : [];
    });
    if (messages.length < rows.length) continue;
    checkQuotes(rows, delimiter, file);
    return { catalogs: [{ locale: file.locale, messages }] };
  }
  return skipFile(file, "No row names its columns. Start it with a header such as key,en,de.");
}

export function read(file: OpenFile): RawContents {
  const { source } = file;
  const [declaration = "", declared] = /^"?sep=(.)"?[^\n]*\n/i.exec(source.text) ?? [];
  const delimiters = declared ? [declared] : [",", ";", "\t", "|"];
  const start = declaration.length;
  const table = findTable(file, start, delimiters);
  if (!table) return headless(file, start, delimiters);

  const { header, index, delimiter, isSpaced } = table;
  const [headings = [], ...rows] = readRows(source.text, start, delimiter, isSpaced).slice(index);
  checkQuotes(rows, delimiter, file);
  const { own, original, unused } = unlocalizedColumns(header, headings, file.locale);
  for (const column of [...header.unknown, ...unused]) {
    const { text = "", offset = 0 } = headings[column] ?? {};
    const cell = rows.find((row) => row[column]?.text.trim())?.[column];
    if (cell && !text.trim()) throw strayCell(cell, delimiter);
    const advice = `The column '${text.trim()}' is not read. Head it with a locale such as pt-BR or with 'notes', or name it in 'localeAliases'.`;
    if (cell) file.warn("unsupported-construct", advice, offset);
  }

  const columns = [...header.texts].map(([column, locale]) => ({
    column,
    locale,
    messages: [] as RawMessage[],
  }));
  for (const row of rows) {
    const stray = row.slice(headings.length).find(({ text }) => text.trim());
    if (stray) throw strayCell(stray, delimiter);
    const keyCell = row[header.key] ?? { text: "", offset: 0, start: 0, end: 0 };
    const { offset } = keyCell;
    const key = { text: keyCell.text.trim(), offset, span: spanOf(row, keyCell) };
    const filled = columns.map(({ column }) => row[column]).find((cell) => cell?.text.trim());
    if (!key.text && filled) file.omit("This row is left out. Give it a key.", filled.offset);
    const isComment = row.length === 1 || (!filled && /^(#|\/\/)/.test(key.text));
    if (row.length === 1 && /^[^\s#/,;]+[,;\t]\S/.test(key.text)) {
      const advice = `This row is left out. Part its cells with ${JSON.stringify(delimiter)}, as the header does.`;
      file.omit(advice, offset);
    }
    const isHeaderAgain = row.every((cell, column) => cell.text === headings[column]?.text);
    if (!key.text || isComment || isHeaderAgain) continue;
    const note = header.notes.flatMap((column) => row[column]?.text.trim() || []).join("\n");
    for (const { column, messages } of columns)
      messages.push(textMessage(source, key, row[column] ?? { text: "", offset }, note));
  }

  const catalogs = columns.flatMap((one) =>
    one.locale || one.column === own ? { locale: one.locale ?? file.locale, messages: one.messages } : [],
  );
  return { catalogs, originals: columns.find((one) => one.column === original)?.messages };
}

function strayCell({ offset }: Located, delimiter: string): ReadError {
  const advice = `This cell has no heading. Add one, or put quotes around a text that contains ${JSON.stringify(delimiter)}.`;
  return new ReadError(advice, offset);
}

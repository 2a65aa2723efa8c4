/** The diff of `--dry-run`. It is built from the edit's own splices, as comparing two texts takes quadratic time. */
import { diffLines } from "diff";
import { withSlashes } from "../common/slashes.js";
import { inOrder, lineStartOf, type Splice, spliced } from "../common/splice.js";
import type { TextChange } from "../edit/draft.js";
import { shortPath } from "../findings/describe.js";

const contextLines = 2;

/** Each line has its sign first, and its line break if it has one. */
const signed = (sign: string, text: string): string[] =>
  (text.match(/[^\n]*\n|[^\n]+/g) ?? []).map((line) => sign + line);

/** The whole text as signed lines. Only the lines around each splice are compared. */
function linesOf(text: string, splices: readonly Splice[]): string[] {
  const regions: { start: number; end: number; own: Splice[] }[] = [];
  for (const splice of inOrder(splices)) {
    const last = regions.at(-1);
    const isWholeLines =
      text[splice.end - 1] === "\n" && text[splice.start - 1] === "\n" && /(^|\n)$/.test(splice.text);
    const region =
      last && (splice.start < last.end || last.end === text.length)
        ? last
        : { start: lineStartOf(text, splice.start), end: -1, own: [] };
    if (region !== last) regions.push(region);
    region.own.push(splice);
    if (splice.end >= region.end)
      region.end =
        isWholeLines && region !== last ? splice.end : text.indexOf("\n", splice.end) + 1 || text.length;
  }
  const changed = regions.flatMap(({ start, end, own }, index) => [
    signed(" ", text.slice(regions[index - 1]?.end ?? 0, start)),
    ...diffLines(text.slice(start, end), spliced(text, own, { start, end })).map(
      ({ added, removed, value }) => signed(added ? "+" : removed ? "-" : " ", value),
    ),
  ]);
  return [...changed, signed(" ", text.slice(regions.at(-1)?.end ?? 0))].flat();
}

/** In each run of changed lines, the removed ones come first. */
function inUsualOrder(lines: readonly string[]): string[] {
  const ordered: string[] = [];
  const added: string[] = [];
  for (const line of [...lines, ""]) {
    if (line[0] === "+") added.push(line);
    else if (line[0] === "-") ordered.push(line);
    else for (const one of [...added.splice(0), line]) ordered.push(one);
  }
  return ordered.slice(0, -1);
}

function hunksOf(lines: readonly string[]): string[] {
  const isChange = (line: string): boolean => line[0] !== " ";
  const hunks: { from: number; to: number; lines: string[] }[] = [];
  let [from, to, wasShown] = [0, 0, false];
  for (const [index, line] of lines.entries()) {
    const isShown = lines.slice(Math.max(index - contextLines, 0), index + contextLines + 1).some(isChange);
    if (isShown && !wasShown) hunks.push({ from, to, lines: [] });
    if (isShown) hunks.at(-1)?.lines.push(line);
    [from, to, wasShown] = [from + Number(line[0] !== "+"), to + Number(line[0] !== "-"), isShown];
  }
  return hunks.flatMap((hunk) => {
    const range = (start: number, otherSign: string): string => {
      const count = hunk.lines.filter((line) => line[0] !== otherSign).length;
      return `${count ? start + 1 : start},${count}`;
    };
    return [
      `@@ -${range(hunk.from, "+")} +${range(hunk.to, "-")} @@`,
      ...hunk.lines.flatMap((line) =>
        line.endsWith("\n") ? line.slice(0, -1) : [line, "\\ No newline at end of file"],
      ),
    ];
  });
}

/** The lines of a unified diff. */
export function diffOf({ path, newPath, before, splices }: TextChange): string[] {
  const nameOf = (side: string, own: string | undefined): string =>
    own ? `${side}/${withSlashes(shortPath(own))}` : "/dev/null";
  const lines = newPath ? linesOf(before, splices) : signed("-", before);
  return [`--- ${nameOf("a", path)}`, `+++ ${nameOf("b", newPath)}`, ...hunksOf(inUsualOrder(lines))];
}

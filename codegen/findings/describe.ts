/** Findings as text, for a terminal or an overlay. */
import { isAbsolute, relative } from "node:path";
import type { Colors } from "picocolors/types.js";
import type { Finding } from "./finding.js";

export type Level = "error" | "warning";

export const levelBySeverity = ({ severity }: Finding): Level =>
  severity === "warning" ? "warning" : "error";

export interface Style {
  readonly colors: Colors;
  readonly levelOf: (finding: Finding) => Level;
}

/** A key or a message could otherwise move the cursor, retitle the window or reverse the line. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === "\n"
      ? "\\n"
      : character === "\t"
        ? " "
        : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function shortPath(path: string): string {
  const near = relative(process.cwd(), path);
  return isAbsolute(near) || near.length > path.length ? path : near || ".";
}

/** East Asian characters and emoji take two columns, and marks take none. */
const columnsOf = (text: string): number =>
  [
    ...text
      .replace(/[\p{M}\p{Cf}]/gu, "")
      .replace(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{EPres}\u3000-\u303f\uff01-\uff60ー]/gu, "  "),
  ].length;

export function codeFrame({ line, column, excerpt, excerptColumn }: Finding): string[] {
  if (!excerpt.trim()) return [];
  const lead = excerptColumn > 1 ? "…" : "";
  const before = lead + visible(excerpt.slice(0, column - excerptColumn));
  return [
    `${line} | ${lead}${visible(excerpt)}`,
    `${" ".repeat(`${line}`.length)} | ${" ".repeat(columnsOf(before))}^`,
  ];
}

export function subjectOf({ key, locale }: Finding): string {
  const shortKey = key !== undefined && key.length > 80 ? `${key.slice(0, 80)}…` : key;
  return [shortKey === undefined ? [] : `'${shortKey}'`, locale ? `(${locale})` : []].flat().join(" ");
}

export function describe(finding: Finding, { colors, levelOf }: Style): string {
  const level = levelOf(finding);
  const place = `${visible(shortPath(finding.file))}:${finding.line}:${finding.column}`;
  const heading = [
    colors.cyan(place),
    (level === "error" ? colors.red : colors.yellow)(level),
    colors.dim(finding.code),
    visible(subjectOf(finding)),
  ];
  return [
    heading.join(" ").trimEnd(),
    `  ${visible(finding.message)}`,
    ...codeFrame(finding).map((line) => colors.dim(`  ${line}`)),
    "",
  ].join("\n");
}

/** A workflow command, which GitHub shows beside the line. */
export function githubAnnotation(finding: Finding, level: Level): string {
  const data = (text: string): string => visible(text).replaceAll("%", "%25");
  const property = (text: string): string => data(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
  const file = relative(process.env.GITHUB_WORKSPACE ?? process.cwd(), finding.file).replaceAll("\\", "/");
  const message = [subjectOf(finding), finding.message].filter(Boolean).join(": ");
  return `::${level} file=${property(file)},line=${finding.line},col=${finding.column},title=${finding.code}::${data(message)}`;
}

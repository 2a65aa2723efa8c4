import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { askOurs } from "../../scripts/dotnet/ours.js";
import type { Answer, Question } from "../../scripts/dotnet/question.js";

type Row = [
  answer: Answer,
  kind: Question["kind"],
  value: string,
  format: string,
  locale: string,
  timeZone?: string,
];

// Written by `npm run compare:dotnet -- --record`.
const rows = readFileSync(new URL("../data/dotnet.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line) as Row);

test.each(["long", "double", "bigint", "decimal", "date", "plural", "list", "forms", "timespan"])(
  "recorded answers: %s",
  (wanted) => {
    const outcomes = rows
      .filter(([, kind]) => kind === wanted)
      .map(([theirs, kind, value, format, locale, timeZone]) => {
        const question = { kind, value, format, locale, timeZone };
        return { question, theirs, ours: askOurs(question) };
      });
    expect(outcomes.length).toBeGreaterThan(40);
    expect(outcomes.filter(({ theirs, ours }) => theirs !== ours)).toEqual([]);
  },
);

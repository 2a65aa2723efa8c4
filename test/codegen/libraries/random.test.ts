import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compareAtRandom, describeTally } from "../../../scripts/owners/random/compare.js";
import { jsonFiles, type Subject } from "../../../scripts/owners/random/subject.js";
import { subjects } from "../../../scripts/owners/random/subjects.js";
import { root } from "../../support/project.js";
import { seeded } from "../../support/runs.js";

describe.each(subjects)("$name", (subject) => {
  test("prints random messages as the library does", async () => {
    const { numRuns: cases, seed } = seeded(600);
    const tally = await compareAtRandom(subject, { cases, seed, batchSize: Math.ceil(cases / 4) });
    expect(tally.unexplained.length, describeTally(subject, tally)).toBe(0);
    expect(tally.equal).toBeGreaterThan(cases / 2);
  });

  test("has each listed difference in its reference", () => {
    const { page = "reference/syntaxes.md", heading } = subject.reference;
    const sections = readFileSync(join(root, "docs", page), "utf8").split(/^#+ /m);
    const section = sections.find((one) => one.startsWith(`${heading}\n`))?.replace(/\s+/g, " ");
    expect(section).toBeDefined();
    for (const { reason } of subject.listed) expect(section).toContain(reason);
  });
});

test("a difference needs a reason, or a finding on its message that is not routine", async () => {
  const scenarios = [
    { en: "Hi {name}", de: "Hallo {name}", expected: "Hallo Ada" },
    { en: "Hi {name}", de: "Hallo {nmae}", expected: "?" },
    { en: "Hi {name", de: "Hallo", expected: "?" },
    { en: "Hi {name}", de: "Listed {name}", expected: "?" },
    { en: "Hi {name}", de: "Dropped", expected: "?" },
  ];
  const subject: Subject = {
    name: "A library",
    reference: { heading: "" },
    listed: [{ reason: "It is meant.", applies: (_, actual) => actual === "Listed Ada" }],
    batch: () => ({
      config: { syntax: "composite" },
      files: jsonFiles,
      scenario(key) {
        const { expected, ...texts } = scenarios.shift() as (typeof scenarios)[0];
        return {
          entries: Object.entries(texts).map(([locale, text]) => ({ bundle: "app", locale, key, text })),
          calls: [{ bundle: "app", locale: "de", key, args: { name: "Ada" }, expected }],
        };
      },
    }),
  };
  expect(await compareAtRandom(subject, { cases: 5, seed: 1 })).toEqual({
    cases: 5,
    equal: 1,
    excused: new Map([
      ["unknown-argument", 1],
      ["invalid-message", 1],
    ]),
    listed: new Map([["It is meant.", 1]]),
    unexplained: [expect.stringContaining("de/app  k4x: Dropped")],
  });
});

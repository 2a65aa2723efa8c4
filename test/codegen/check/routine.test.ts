/** Missing and stale keys are worked out late, or only counted. None of that may show. */
import { expect, test } from "vitest";
import { check, generate } from "../../../codegen/index.js";
import { runCheck, runGeneration } from "../../../codegen/pipeline.js";
import { project } from "../../support/project.js";

function withGaps(more = {}) {
  const app = project({
    "locales/en.json": { title: "Title", bye: "Bye", ...more },
    "locales/de.json": { titel: "Titel", bye: "" },
    "locales/fr.json": { title: "Titre" },
  });
  return { ...app, config: { input: app.path("locales"), out: app.path("i18n") } };
}

function expectPlain(findings) {
  expect(findings.map(({ code }) => code)).toEqual(expect.arrayContaining(["missing-key", "stale-key"]));
  expect(findings).toStrictEqual(structuredClone(findings));
  expect(JSON.parse(JSON.stringify(findings))).toEqual(findings);
}

test("generate, a run from its cache and check give the same plain findings", async () => {
  const { config, path } = withGaps();
  const results = [await generate(config), await generate(config), await check(config)];
  for (const { findings } of results) {
    expectPlain(findings);
    expect(findings).toStrictEqual(results[0].findings);
  }
  expect({ ...results[0].findings.find(({ code }) => code === "stale-key") }).toEqual({
    code: "stale-key",
    severity: "warning",
    message: "The base has no such key. Did you mean 'title'?",
    file: path("locales/de.json"),
    line: 2,
    column: 3,
    key: "titel",
    locale: "de",
    excerpt: '  "titel": "Titel",',
    excerptColumn: 1,
  });
  expect(Object.keys(results[1]).sort().join()).toBe("bundles,coverage,findings,locales,removed,written");
});

test("the findings of a GenerateError are plain", async () => {
  const error = await generate(withGaps({ broken: "{n, plural, one {" }).config).catch((thrown) => thrown);
  expect(error.name).toBe("GenerateError");
  expectPlain(error.findings);
});

test("a finding that is worked out late has each field of the plain one", async () => {
  const { input } = withGaps({ long: "x".repeat(300) }).config;
  const [{ findings: late }, { findings: plain }] = [await runCheck({ input }), await check({ input })];
  const fields = Object.keys(plain[0]);
  expect(late.map((one) => Object.fromEntries(fields.map((field) => [field, one[field]])))).toEqual(plain);
});

test("a run that only counted them does not hide them from the next", async () => {
  const { config } = withGaps();
  const { result } = await runGeneration(config, { countsRoutine: true });
  expect([result.findings, result.unlisted]).toEqual([
    [],
    [
      { code: "missing-key", locale: "de", count: 2 },
      { code: "missing-key", locale: "fr", count: 1 },
      { code: "stale-key", locale: "de", count: 1 },
    ],
  ]);
  expect((await generate(config)).findings).toEqual((await check(config)).findings);
});

test("the command counts the same, whether the run before it listed them or not", () => {
  const app = withGaps();
  const printed = (...flags) =>
    app
      .cli("generate", "locales", "--out", "i18n", ...flags)
      .stderr.split("\n")
      .sort();
  const counted = printed();
  expect(counted).toEqual(expect.arrayContaining(["3 missing-key (de 2, fr 1)", "1 stale-key (de 1)"]));
  expect(printed("--all").join()).toContain("Did you mean 'title'?");
  expect(printed()).toEqual(counted);
});

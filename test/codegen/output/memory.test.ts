import fc from "fast-check";
import { expect, test } from "vitest";
import { Memory } from "../../../codegen/findings/memory.js";
import { runGeneration } from "../../../codegen/pipeline.js";
import { contentsOf } from "../../support/generate.js";
import { emptyFolder, project } from "../../support/project.js";
import { seeded } from "../../support/runs.js";

const text = fc.constantFrom(
  ...[
    "",
    "One",
    "Two {{x}}",
    "{{y}} and {{x}}",
    "$t(a)",
    "See $t(other:b)",
    "$t(nothing)",
    "<b>{{x, number}}</b>",
    "{{#if}}",
    "{x}",
  ],
);
const catalog = fc.dictionary(fc.constantFrom("a", "b", "c_one", "c_other", "a_male"), text, {
  noNullPrototype: true,
});
const edit = fc.record({
  locale: fc.constantFrom("en", "de", "de-AT", "fr"),
  bundle: fc.constantFrom("app", "other"),
  content: fc.oneof({ weight: 9, arbitrary: catalog }, { weight: 1, arbitrary: fc.constant("{") }),
  pseudo: fc.constantFrom(false, false, false, true),
});

const start = Object.fromEntries(
  ["en", "de", "de-AT"].flatMap((locale) =>
    ["app", "other"].map((bundle) => [
      `locales/${locale}/${bundle}.json`,
      { a: `${locale} {{x}}`, b: "$t(a)" },
    ]),
  ),
);

test("a run that remembers the last gives what a fresh one does", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 8, maxLength: 8 }), async (edits) => {
      const app = project(start);
      const memory = new Memory();
      const [kept, fresh] = [emptyFolder(), emptyFolder()];
      for (const { locale, bundle, content, pseudo } of edits) {
        app.write({ [`locales/${locale}/${bundle}.json`]: content });
        const outcome = (out, given) =>
          runGeneration({ input: app.path("locales"), out, rich: true, pseudo }, {}, given).then(
            ({ result }) => [result.findings, result.coverage, contentsOf(out)],
            (error) => error.findings ?? error.message,
          );
        expect(await outcome(kept, memory)).toEqual(await outcome(fresh));
      }
    }),
    seeded(15),
  );
});

test("it makes again only what has other inputs or settings", () => {
  const memory = new Memory();
  const made = [];
  for (const [settings, input] of ["a1", "a1", "a2", "b2", "b2"])
    memory.recallFor(settings, [], () => {})(
      "name",
      () => [input],
      () => made.push(settings + input),
    );
  expect(made).toEqual(["a1", "a2", "b2"]);
});

/** Every way that a text becomes code must print and throw as `format` does. */
import { serialize } from "node:v8";
import fc from "fast-check";
import { expect, test } from "vitest";
import { splitBundles } from "../../../codegen/emit/layouts/split.js";
import { analyse, previewOf, runGeneration, startRun } from "../../../codegen/pipeline.js";
import { compileLiterals } from "../../../codegen/plugin/literals/index.js";
import { casesOf } from "../../support/calls.js";
import { project } from "../../support/project.js";
import { seeded } from "../../support/runs.js";
import { wellShaped } from "../../syntax/random.js";

const written = [
  "{n, plural, offset:1 =0 {none} =1 {just {who}} one {{who} and # more} other {{who} and # more}} left",
  "{a} {n, plural, one {# {b}} other {# {b}s}} {c} {g, select, a {x} other {{a}}} {n:N1}",
  "{xs,20:list:{.sku} {.#} {a}{.tags:list:{}|+}|, | and } {n,-9:p:{:N1} star|{:N1} stars} {a}",
  `${"A long text that is too long to repeat in each case. ".repeat(2)}{n:p:one|many}${" And so is this one.".repeat(4)}`,
  Array.from({ length: 120 }, (_, index) => `{p${index % 70}}`).join(" "),
];

const program = `import { readFileSync } from "node:fs"; import { deserialize } from "node:v8";
  import { format } from "bracework"; import * as runtime from "bracework/runtime"; import { splitTexts } from "bracework/split";
  import * as bundle from "./bundle/messages.js"; import * as message from "./message/messages.js";
  import * as standalone from "./standalone/messages.js"; import * as en from "./bundle/messages/en.js"; import * as pl from "./bundle/messages/pl.js";
  import { state } from "./bundle/locale/state.js"; import literals from "./literals.js"; import preview from "./preview.js";
  const texts = splitTexts(state, "en", new Set([0]), (locale) => import("./texts-" + locale + ".js"));
  Object.assign(texts.helpers, runtime, { getContext: state.context });
  for (const locale of ["en", "pl"]) await state.texts.keep(locale);
  const previews = preview(runtime, {});

  // An accessor knows its argument's type, so it may ask for fewer kinds of value than format does.
  const outcome = (call) => { try { return call(); } catch ({ name, code, message }) { return [name, code, message.replace(/^Pass .* for '/, "")].join(); } };
  const differences = []; const seen = { printed: 0, thrown: 0 };
  for (const [index, { text, calls, isTranslated }] of deserialize(readFileSync("cases")).entries())
    for (const locale of isTranslated ? ["en", "pl"] : ["en"])
      for (const args of calls) {
        const key = "k" + index; const options = { locale, timeZone: "UTC", now: 1.7e12 };
        const expected = outcome(() => format((locale === "pl" ? "pl " : "") + text, args, options));
        seen[/^FormatError,/.test(expected) ? "thrown" : "printed"]++;
        const ways = {
          bundle: bundle[key], message: message[key], standalone: standalone[key], locale: { en, pl }[locale][key],
          split: texts.message(index), literal: literals[locale][index], preview: previews[index],
        };
        for (const [way, print] of Object.entries(ways)) {
          const got = outcome(() => print(args, options));
          if (got !== expected) differences.push({ way, text, locale, got, expected });
        }
      }
  done({ differences: differences.slice(0, 5), seen });`;

test("format, an accessor in each layout, a compiled literal and the report's preview agree", async () => {
  // Every third message has no translation, which gives its accessor another shape.
  const cases = casesOf([...written, ...written, ...fc.sample(wellShaped, seeded(700))]).map(
    (one, index) => ({
      ...one,
      isTranslated: index % 3 > 0,
    }),
  );
  const catalog = (prefix) =>
    Object.fromEntries(
      cases.flatMap(({ text, isTranslated }, index) =>
        prefix && !isTranslated ? [] : [[`k${index}`, prefix + text]],
      ),
    );
  const app = project({
    "locales/en.json": catalog(""),
    "locales/pl.json": catalog("pl "),
    cases: serialize(cases),
  });
  const config = { input: app.path("locales"), emit: "js", syntax: "composite" };
  const { result, compiled } = await runGeneration({ ...config, out: app.path("bundle") });
  expect(result.findings.filter(({ severity }) => severity !== "warning")).toEqual([]);
  await runGeneration({ ...config, out: app.path("message"), modules: "message", localeModules: false });
  await runGeneration({ ...config, out: app.path("standalone"), standalone: true, localeModules: false });

  const split = splitBundles(await compiled());
  const runs = [{ first: 0, numbers: cases.map((_, index) => index) }];
  const run = startRun(config);
  const analysis = await analyse(run);
  const literals = (prefix) => cases.map(({ text }) => `template(${JSON.stringify(prefix + text)})`);
  const compiledLiterals = compileLiterals(
    `import { template } from "bracework"; export default { en: [${literals("")}], pl: [${literals("pl ")}] };`,
  ).code;
  expect(compiledLiterals).not.toMatch(/[[,]template\(/);
  app.write({
    "texts-en.js": split.textFile("en", runs).text,
    "texts-pl.js": split.textFile("pl", runs).text,
    "preview.js": `export default ${await previewOf(run, analysis, analysis.checked.bundles[0].messages)}`,
    "literals.js": compiledLiterals,
  });

  const { differences, seen } = app.evaluate(program);
  expect(differences).toEqual([]);
  expect(Math.min(seen.printed, seen.thrown)).toBeGreaterThan(cases.length);
});

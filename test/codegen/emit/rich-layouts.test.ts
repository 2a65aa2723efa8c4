/** A rich accessor, whether or not it shares its plain twin's text, must give the parts that `formatRich` does. */
import { serialize } from "node:v8";
import fc from "fast-check";
import { expect, test } from "vitest";
import { splitBundles } from "../../../codegen/emit/layouts/split.js";
import { runGeneration } from "../../../codegen/pipeline.js";
import { formatRich } from "../../../src/index.js";
import { casesOf } from "../../support/calls.js";
import { project } from "../../support/project.js";
import { seeded } from "../../support/runs.js";
import { wellShaped } from "../../syntax/random.js";

/** The base's text, the translation, and whether the two accessors can share their text. */
const written = [
  ["Plain", "Zwykły", true],
  ["Plain", "Plain", true],
  ["Plain", undefined, true],
  ["1 < 2", "2 > 1", true],
  ["{n:N1} of {s:upper}", "{s:upper} {n:N1}", true],
  ["{n:N1}", undefined, true],
  ["{n:N1} left", "Zostało", true],
  ["{g, select, a {} other {x}}", "{g, select, a {y} other {}}", true],
  ["Press {icon}", "Naciśnij", false],
  ["<b>Bold</b>", "Bez", false],
  ["<b>Bold</b> {n:N1}", undefined, false],
  ["{n, plural, one {<b>one</b>} other {many}}", "{n, plural, other {<b>wiele</b>}}", false],
  ["{xs:list:{:N1}}", undefined, false],
];

/** An unpaired tag is text in a resource file, and a fault for `formatRich`. */
function hasPairedTags(text) {
  try {
    formatRich(text, {}, {});
    return true;
  } catch ({ code }) {
    return code !== "syntax";
  }
}

const program = `import { readFileSync } from "node:fs"; import { deserialize } from "node:v8"; import { isDeepStrictEqual } from "node:util";
  import { formatRich } from "bracework"; import * as runtime from "bracework/runtime"; import { splitTexts } from "bracework/split";
  import * as bundle from "./bundle/messages.rich.js"; import * as message from "./message/messages.rich.js";
  import * as standalone from "./standalone/messages.rich.js"; import { state } from "./bundle/locale/state.js";
  import * as en from "./bundle/messages.rich/en.js"; import * as pl from "./bundle/messages.rich/pl.js";
  const { cases, helpers } = deserialize(readFileSync("cases"));
  const texts = splitTexts(state, "en", new Set([0]), (locale) => import("./texts-" + locale + ".js"));
  for (const name of helpers) texts.helpers[name] = name === "getContext" ? state.context : runtime[name];
  for (const locale of ["en", "pl"]) await state.texts.keep(locale);

  const tags = Object.fromEntries(["b", "i", "br", "HR"].map((tag) => [tag, (children) => ({ [tag]: children })]));
  const outcome = (call) => { try { return call(); } catch ({ name, code }) { return [name, code].join(); } };
  const differences = []; const seen = { empty: 0, text: 0, elements: 0, thrown: 0 };
  for (const [index, { wordings, calls }] of cases.entries())
    for (const [locale, text] of Object.entries(wordings))
      for (const args of calls) {
        const key = "k" + index; const options = { locale, timeZone: "UTC", now: 1.7e12 };
        const expected = outcome(() => formatRich(text, args, tags, options));
        seen[typeof expected === "string" ? "thrown" : !expected.length ? "empty" : expected.some((part) => typeof part !== "string") ? "elements" : "text"]++;
        const ways = {
          bundle: bundle[key], message: message[key], standalone: standalone[key], locale: { en, pl }[locale][key],
          split: texts.message(index, true),
        };
        for (const [way, print] of Object.entries(ways)) {
          const got = outcome(() => print(args, tags, options));
          if (!isDeepStrictEqual(got, expected)) differences.push({ way, text, locale, args, got, expected });
        }
      }
  done({ differences: differences.slice(0, 5), seen });`;

test("formatRich and a rich accessor in each layout agree", async () => {
  const random = fc.sample(wellShaped, seeded(500)).filter(hasPairedTags);
  const cases = [
    ...written,
    ...random.map((text, index) => [text, index % 3 ? `pl ${text}` : undefined]),
  ].flatMap(([en, pl]) => casesOf([en]).map(({ calls }) => ({ wordings: { en, ...(pl && { pl }) }, calls })));
  const catalog = (locale) =>
    Object.fromEntries(cases.map(({ wordings }, index) => [`k${index}`, wordings[locale]]));
  const app = project({ "locales/en.json": catalog("en"), "locales/pl.json": catalog("pl") });
  const config = { input: app.path("locales"), emit: "js", syntax: "composite", rich: true };
  const { result, compiled } = await runGeneration({ ...config, out: app.path("bundle") });
  expect(result.findings.filter(({ severity }) => severity !== "warning")).toEqual([]);
  await runGeneration({ ...config, out: app.path("message"), modules: "message", localeModules: false });
  await runGeneration({ ...config, out: app.path("standalone"), standalone: true, localeModules: false });

  const bundles = await compiled();
  const sharing = bundles.modules[1].messages.map(({ isShared }) => isShared);
  expect(sharing.slice(0, written.length)).toEqual(written.map(([, , isShared]) => isShared));
  expect(new Set(sharing.slice(written.length))).toEqual(new Set([true, false]));

  // A route may use a rich accessor and not its plain twin, so the files hold only the rich ones.
  const split = splitBundles(bundles);
  const numbers = [...split.modules[1].messages.values()].map(({ number }) => number);
  app.write({
    "texts-en.js": split.textFile("en", [{ first: 0, numbers }]).text,
    "texts-pl.js": split.textFile("pl", [{ first: 0, numbers }]).text,
    cases: serialize({ cases, helpers: numbers.flatMap(split.helpersOf) }),
  });

  const { differences, seen } = app.evaluate(program);
  expect(differences).toEqual([]);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
});

test("a shared text is written once, and an empty one is no part in any layout", async () => {
  const app = project({
    "locales/en.json": { hi: "Hello there", none: "", some: "Some" },
    "locales/pl.json": { hi: "Cześć", none: "", some: "" },
  });
  const config = { input: app.path("locales"), emit: "js", rich: true, keepBlanks: true };
  await runGeneration({ ...config, out: app.path("message"), modules: "message" });
  const split = splitBundles(await (await runGeneration({ ...config, out: app.path("bundle") })).compiled());
  app.write({ "texts.js": split.textFile("pl", [{ first: 0, numbers: [3, 4, 5] }]).text });
  const { parts, source } =
    app.evaluate(`import { readFileSync } from "node:fs"; import texts from "./texts.js";
    const paths = ["./bundle/messages.rich.js", "./message/messages.rich.js", "./bundle/messages.rich/pl.js"];
    const modules = await Promise.all(paths.map((path) => import(path)));
    const ways = [...modules.map(({ hi, none, some }) => [hi, none, some]), texts({})[0].slice(1)];
    done({
      parts: ways.map((way) => way.map((print) => print({}, {}, { locale: "pl" }))),
      source: paths.map((path) => readFileSync(path, "utf8")).join(),
    });`);
  expect(parts).toEqual(Array(4).fill([["Cześć"], [], []]));
  expect(source).not.toMatch(/Hello there|Cześć/);
});

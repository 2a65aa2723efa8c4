/** Random and mangled texts, through `parseTemplate` and `withOverrides`. */
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { signatureOf } from "../../codegen/check/signature.js";
import { sampleOf } from "../../scripts/corpus/samples.js";
import { createFormatter, format, inspect } from "../../src/index.js";
import { composite } from "../../src/syntax/grammar.js";
import { parse } from "../../src/syntax/parse.js";
import { accessorsOf } from "../support/accessors.js";
import { casesOf } from "../support/calls.js";
import { seeded } from "../support/runs.js";
import { anyTemplate, wellShaped } from "../syntax/random.js";

const noAdjustments = { formats: new Map(), types: new Map(), extraArguments: new Map() };
const secret = "☢";
const names = ["a", "b", "c", "n", "xs", "0", "1", "12", "名", "#", "secret"];
// biome-ignore format: a list
const endings = [
  "", ".secret", ".length", ".constructor.name", ".__proto__", "?.secret", "[0]", "[7]", ":list", ":list:{.secret}", ":dump",
  ":list:{:dump}", ":isnull:|{}", ":cond:{}|{}", ":p:{}|{}", ":upper", ":url", ":N0", ",99999", ":choose(a):{}|{}",
];

/** A text near the literal, so that many pass: the literal with more placeholders, or with a piece cut out or moved. */
function textsFor(like) {
  const own = inspect(like).placeholders.map(({ name }) => name.replace(/\[\].*/, ""));
  const path = fc.constantFrom(...own, ...own, ...own.map((name) => name.replace(/[.[].*/, "")), ...names);
  const probe = fc.tuple(path, fc.constantFrom(...endings)).map(([start, ending]) => `{${start}${ending}}`);
  const mangled = fc.tuple(
    fc.nat(like.length),
    fc.nat(like.length),
    fc.oneof(probe, fc.string({ maxLength: 2 })),
  );
  return fc.oneof(
    { weight: 4, arbitrary: fc.tuple(fc.constantFrom("", like), probe).map((pieces) => pieces.join(" ")) },
    {
      weight: 2,
      arbitrary: mangled.map(([from, to, piece]) => like.slice(0, from) + piece + like.slice(to)),
    },
    anyTemplate.map(([text]) => text),
    fc.anything(),
  );
}

/** The arguments with markup in each string, and with a secret in each field and item that the literal does not read. */
function withSecrets(value, { members, isRead, keys }, isRoot = false) {
  if (value === null || value === undefined) return value;
  if (members.size === 0 && !isRoot) {
    if (Array.isArray(value)) return value.map(() => secret);
    return !isRead ? secret : typeof value === "string" && keys.length === 0 ? "x&☠" : value;
  }
  if (members.has("[]")) return value.map((item) => withSecrets(item, members.get("[]")));
  const read = [...members].map(([step, member]) => [step, withSecrets(value[step], member)]);
  const secrets = [...names, "7"].map((name) => [name, secret]);
  return Object.assign(Array.isArray(value) ? [] : {}, Object.fromEntries([...secrets, ...read]));
}

const { numRuns, seed } = seeded(800);
const cases = casesOf(fc.sample(wellShaped, { numRuns, seed })).flatMap(({ text: like }, index) => {
  const signature = signatureOf({ key: "", tree: parse(like, composite) }, noAdjustments);
  const calls = [0, 1, 2, 3].map((round) => withSecrets(sampleOf(signature, round), signature, true));
  try {
    if (signature.members.size === 0 || calls.some((args) => format(like, args).includes(secret))) return [];
  } catch {
    return [];
  }
  return { like, calls, texts: fc.sample(textsFor(like), { numRuns: 30, seed: seed + index }) };
});

const dump = (value) => JSON.stringify(value) ?? "";

function expectSafe(printed, place) {
  expect(printed, place).not.toMatch(/☢|%E2%98%A2|function|\[object/i);
  expect(printed.length, place).toBeLessThanOrEqual(100_000);
}

test("parseTemplate never throws, keeps each value escaped, and prints none that the literal does not read", () => {
  const formatter = createFormatter({ escape: "html", formats: { dump } });
  const tally = { accepted: 0, refused: 0 };
  for (const { like, calls, texts } of cases) {
    for (const text of texts) {
      const { template, problems } = formatter.parseTemplate(text, { like });
      tally[problems.length > 0 ? "refused" : "accepted"]++;
      const place = JSON.stringify([like, text]);
      for (const args of calls) {
        const printed = template(args);
        if (problems.length > 0) expect(printed, place).toBe(formatter.format(like, args));
        else expectSafe(printed, place);
        expect(printed, place).not.toContain("&☠");
      }
    }
  }
  expect(Math.min(tally.accepted, tally.refused)).toBeGreaterThan(cases.length * 3);
});

test("withOverrides does the same, and refuses the texts that check refuses", async () => {
  const catalog = (round) =>
    Object.fromEntries(
      cases
        .map(({ texts }, index) => [`k${index}`, texts[round]])
        .filter(([, text]) => typeof text === "string"),
    );
  const translated = ["de", "fr", "pl", "ja", "es"];
  const app = await accessorsOf(
    {
      "en.json": Object.fromEntries(cases.map(({ like }, index) => [`k${index}`, like])),
      ...Object.fromEntries(translated.map((locale, round) => [`${locale}.json`, catalog(round)])),
    },
    { overrides: true, syntax: "composite", formats: "formats.js", localeModules: false },
    { "formats.js": `export const dump = ${dump};` },
  );
  const { withOverrides } = await import(pathToFileURL(app.path("i18n/messages.overrides.js")).href);

  const { problems } = withOverrides(
    Object.fromEntries(translated.map((locale, round) => [locale, catalog(round)])),
  );
  const placesOf = (faults) => [...new Set(faults.map(({ locale, key }) => `${locale} ${key}`))].sort();
  const tooLong = placesOf(problems.filter(({ message }) => message.startsWith("Shorten")));
  expect(placesOf(problems).filter((place) => !tooLong.includes(place))).toEqual(
    placesOf(app.findings.filter(({ severity }) => severity === "error")),
  );

  let changed = 0;
  for (let round = 0; round < 30; round++) {
    const { m } = withOverrides({
      en: Object.fromEntries(cases.map(({ texts }, index) => [`k${index}`, texts[round]])),
    });
    for (const [index, { like, calls, texts }] of cases.entries()) {
      if (m[`k${index}`] === app.m[`k${index}`]) continue;
      changed++;
      for (const args of calls) expectSafe(m[`k${index}`](args), JSON.stringify([like, texts[round]]));
    }
  }
  expect(changed).toBeGreaterThan(cases.length * 3);
});

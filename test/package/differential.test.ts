/** Random number and date formats, through release 0.1 as git has it, and through today's `format`. */
import { spawnSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { dateCase } from "../../scripts/dotnet/date-cases.js";
import { numberCase } from "../../scripts/dotnet/number-cases.js";
import { Random } from "../../scripts/dotnet/random.js";
import { format } from "../../src/index.js";
import { project, root } from "../support/project.js";
import { seeded } from "../support/runs.js";

const release = "e4f8bb2";
const git = (...args) => spawnSync("git", args, { cwd: root, encoding: "utf8" }).stdout ?? "";
const paths = git("ls-tree", "-r", "--name-only", release, "src").split("\n").filter(Boolean);

function releasedFormat() {
  const copy = project(Object.fromEntries(paths.map((path) => [path, git("show", `${release}:${path}`)])));
  const built = buildSync({
    entryPoints: [copy.path("src/format.ts")],
    bundle: true,
    write: false,
    globalName: "old",
  });
  return new Function(`${built.outputFiles[0].text}; return old.format;`)();
}

function outcome(print, { kind, value, format: pattern, locale, timeZone }) {
  const given =
    { date: () => new Date(value), bigint: () => BigInt(value), decimal: () => value }[kind]?.() ??
    Number(value);
  try {
    return print(`{0:${pattern}}`, [given], { locale, timeZone });
  } catch (error) {
    return error;
  }
}

const freeField = /(?<![A-Za-z])[TZ]*[FHKMdfghmstyz][FHKMdfghmstyzTZ]*(?![A-Za-z])/;

/** The corrected results that docs/upgrading.md lists. */
function correction({ kind, format: pattern }, now) {
  if (/another library's date field/.test(now?.message)) return "foreign field";
  const bare = pattern.replace(/\\.|'[^']*'|"[^"]*"/g, " ");
  if (/[0#;]/.test(bare.replace(/['"].*/, ""))) return undefined;
  if (pattern.includes("|") && (kind !== "date" || !freeField.test(bare) || /[a-z]'[a-z]/i.test(pattern)))
    return "forms";
  return /^[^\d'"\\%]+([/:][^\d]+|\[.+\])$/.test(pattern) && !freeField.test(pattern.replace("[", ""))
    ? "nouns"
    : undefined;
}

// A copy of the source with no history has no release to compare with.
test.runIf(paths.length > 0)("they print as they did, but for the corrected results", () => {
  const old = releasedFormat();
  const { numRuns, seed } = seeded(20_000);
  const random = new Random(seed);
  const tally = { same: 0, printed: 0 };
  for (let run = 0; run < numRuns; run++) {
    const make = random.pick([numberCase, dateCase]);
    const locale = random.pick(["invariant", "en-US", "de-DE", "ru-RU", "ar-EG"]);
    const own = make(random, locale);
    const joint = random.pick(["", "", "", "|", "|", "/", ":", " | UTC", "[at]"]);
    const question = {
      ...own,
      format: joint ? own.format + joint + make(random, locale).format : own.format,
    };
    const [before, now] = [old, format].map((print) => outcome(print, question));
    if (typeof before !== "string") continue;
    tally.printed++;
    if (now === before) tally.same++;
    else expect(correction(question, now), JSON.stringify([question, before, `${now}`])).toBeDefined();
  }
  expect(tally.printed).toBeGreaterThan(numRuns / 2);
  expect(tally.same / tally.printed).toBeGreaterThan(0.9);
});

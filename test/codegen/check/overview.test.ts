/** How the commands tell many findings. */
import { expect, test } from "vitest";
import { project } from "../../support/project.js";

const locales = "ar bg ca cs da de el es fi fr he hu it ja ko nl pl pt ru sv".split(" ");
const texts = (text) => Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`k${index}`, text]));
const app = project({
  "bracework.config.json": { input: "locales", out: "i18n" },
  "locales/en/a.json": { ...texts("{name}"), shown: "{name}", lacking: "x" },
  "locales/en/b.json": { k0: "{name}" },
  ...Object.fromEntries(
    locales.flatMap((locale) => [
      [`locales/${locale}/a.json`, { shown: "x", ...texts("{nme}"), old: "x" }],
      [`locales/${locale}/b.json`, { k0: "{nme}" }],
    ]),
  ),
});

test("generate fits one screen, shows errors first, and calls them what check does", () => {
  const { status, output, stderr } = app.cli("generate");
  expect([status, output.trimEnd().split("\n").length <= 24]).toEqual([0, true]);
  expect(stderr).toMatch(/^locales.ar.a\.json:3:\d+ error unknown-argument 'k0' \(ar\)/);
  expect(stderr).toContain(
    "220 more unknown-argument\n20 dropped-placeholder\n20 missing-key\n20 stale-key\n",
  );
});

test("check tells one fault in many locales once, and ends with a count by kind", () => {
  const { stdout } = app.cli("check");
  expect(stdout.match(/unknown-argument 'k0'/g)).toHaveLength(2);
  expect(stdout).toContain("Also in bg, ca, cs, da, de, el, es, fi, fr, he, hu, it and 7 more.");
  expect(stdout.slice(stdout.indexOf("By kind"))).toBe(`By kind, in the order to fix them:
error   260 unknown-argument     13 faults in 20 locales
warning  20 dropped-placeholder  1 fault in 20 locales
warning  20 missing-key          1 fault in 20 locales
warning  20 stale-key            1 fault in 20 locales
260 errors, 60 warnings.
`);
});

test("--all and --format json list everything", () => {
  for (const command of ["check", "generate"])
    expect(app.cli(command, "--all").output.match(/^locales/gm)).toHaveLength(320);
  expect(JSON.parse(app.cli("check", "--format", "json").stdout).findings).toHaveLength(320);
});

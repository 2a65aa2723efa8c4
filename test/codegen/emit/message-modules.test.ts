import { expect, test } from "vitest";
import { check, generate } from "../../../codegen/index.js";
import { contentsOf, generated } from "../../support/generate.js";

const en = {
  hi: "Hi {name}",
  Hi: "Upper",
  hi2: "Second",
  con: "Device",
  default: "Default",
  then: "Then",
  "": "Empty",
  日本: "Japan",
  cart: { items: "{n, plural, one {# <b>item</b>} other {# <b>items</b>}}", sum: "{v:N2} {name:shout}" },
};
const catalogs = { en, de: { hi: "Hallo {name}", cart: { items: "{n} <b>Artikel</b>" } } };
const files = {
  "formats.ts": "export const shout = (text: string): string => `${text}!`;",
  "app.ts": `import * as m from "./i18n/messages.js"; import * as rich from "./i18n/messages.rich.js";
    export const texts = [m.hi({ name: "Ada" }), m.Hi(), m.default(), m["日本"](), rich["cart.items"]({ n: 1 }, { b: String })];`,
};
const everything = `[m, rich].map((module) => Object.entries(module).map(([key, accessor]) => [key, ...["en", "de"].map((tag) => {
  locale.setLocale(tag);
  return accessor({ name: "Ada", n: 2, v: 1234.5 }, module === rich ? { b: (parts) => ({ parts }) } : undefined);
})]))`;

test.each(["ts", "js"])(
  "with --emit %s, a module for each message prints as one for the bundle",
  async (emit) => {
    const config = { emit, rich: true, lookup: true, formats: "formats.ts" };
    const whole = await generated(catalogs, config, files);
    const split = await generated(catalogs, { ...config, modules: "message" }, files);
    const printed = (app) => app.value(everything, 'import * as rich from "./i18n/messages.rich.js";');
    expect(printed(split)).toEqual(printed(whole));
    expect(printed(split)[0]).toContainEqual(["hi", "Hi Ada", "Hallo Ada"]);
    expect(contentsOf(split.path("i18n"))[`messages.${emit}`]).not.toContain("Hallo");

    const options = {
      ...config,
      input: split.path("locales"),
      out: split.path("i18n"),
      formats: split.path("formats.ts"),
    };
    const { findings } = await check(
      { ...options, modules: "message" },
      { unused: split.path("tsconfig.json") },
    );
    expect(
      findings.flatMap(({ code, key }) => (/unused|undecidable|stale/.test(code) ? [key] : [])).sort(),
    ).toEqual(["", "cart.sum", "con", "hi2", "then"]);

    const { removed } = await generate(options);
    expect(removed.filter((name) => name.startsWith("locale/messages/"))).toHaveLength(20);
  },
);

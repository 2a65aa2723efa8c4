/** Random templates print as the handlebars package prints them, white space included. */
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import Handlebars from "handlebars";
import { expect, test } from "vitest";
import { generate } from "../../../codegen/index.js";
import { project } from "../../support/project.js";
import { seeded } from "../../support/runs.js";
import { catalogs, data, formats, randomFolder } from "./random-templates.js";

const isFilled = (value) => (Array.isArray(value) ? value.length > 0 : Boolean(value));

/** What an app would register with Handlebars for the helpers that are built in here. */
const helpersIn = (locale, own) => ({
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  not: (a) => !isFilled(a),
  and: (a, b) => isFilled(a) && isFilled(b),
  or: (a, b) => isFilled(a) || isFilled(b),
  t: (key, { hash }) =>
    catalogs[locale][key.split(":").at(-1)].replace(/\{(\w+)\}/g, (_, name) => hash[name]),
  join: own.join,
  above: own.above,
  bold: (text) => new Handlebars.SafeString(`<b>${text.length}</b>`),
  ifLong(text, { fn, inverse }) {
    return own.ifLong(text, { fn: () => fn(this), inverse: () => inverse(this) });
  },
});

/** Handlebars keeps inline partials on the template object, where they leak out of a layout that is used inside itself. */
function partialOf(text) {
  const compiled = new Function(`return ${Handlebars.precompile(text)}`)();
  return (context, options) => Handlebars.template(compiled)(context, options);
}

test("random templates, layouts and partials", async () => {
  const options = seeded(180);
  const perFolder = 30;
  const folders = Array.from({ length: Math.ceil(options.numRuns / perFolder) }, (_, round) =>
    randomFolder(perFolder, options.seed + round),
  );
  const files = folders.flatMap(({ shared, templates }, round) => [
    ...Object.entries(shared).map(([name, text]) => [`mail/f${round}/${name}.hbs`, text]),
    ...templates.map((text, index) => [`mail/f${round}/t${index}.hbs`, text]),
  ]);
  const app = project({
    ...Object.fromEntries(files),
    "locales/en.json": catalogs.en,
    "locales/de.json": catalogs.de,
    "formats.js": formats,
  });
  const { findings } = await generate({
    input: app.path("locales"),
    templates: app.path("mail"),
    formats: app.path("formats.js"),
    out: app.path("i18n"),
    syntax: "icu",
    emit: "js",
    localeModules: false,
  });
  expect(findings.filter(({ code }) => code !== "escaped-text" && code !== "missing-partial")).toEqual([]);

  const [mail, own] = await Promise.all(
    ["i18n/mail.js", "formats.js"].map((name) => import(pathToFileURL(app.path(name)).href)),
  );
  const samples = structuredClone(fc.sample(data(3), { seed: options.seed, numRuns: 6 }));
  let compared = 0;
  for (const [round, { shared, templates }] of folders.entries()) {
    const partials = Object.fromEntries(
      Object.entries(shared).map(([name, text]) => [name, partialOf(text)]),
    );
    for (const [index, text] of templates.entries()) {
      const owner = Handlebars.compile(text);
      for (const [position, args] of samples.entries()) {
        const locale = position % 2 ? "de" : "en";
        expect(mail[`f${round}/t${index}.hbs`](args, { locale }), JSON.stringify({ text, ...shared })).toBe(
          owner(args, { partials, helpers: helpersIn(locale, own) }),
        );
        compared++;
      }
    }
  }
  expect(compared).toBe(folders.length * perFolder * 6);
});

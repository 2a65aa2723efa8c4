/** Generated mail templates against the same templates, precompiled by Handlebars. */
import Handlebars from "handlebars";
import { race } from "./race.js";
import { cli, node, write } from "./workspace.js";

const styles = Array.from({ length: 60 }, (_, n) => `  .column${n} { padding: ${n}px; color: #333; }\n`).join(
  "",
);

const templates = {
  layout: `<html>\n<style>\n${styles}</style>\n<body>\n  <h1>{{title}}</h1>\n  {{> @partial-block}}\n  <footer>© {{year}} {{shop.name}}</footer>\n</body>\n</html>\n`,
  button: '<a class="button" href="{{url}}">{{label}}</a>\n',
  notice:
    "<p>Dear {{name}},</p>\n{{#if discount}}\n<p>Your code is {{discount.code}}.</p>\n{{/if}}\n<p>{{shop.name}}</p>\n",
  order: `{{#> layout title="Your order"}}
<p>Dear {{name}}, you ordered {{count}} {{plurality count "product" "products"}}.</p>
<table>
  {{#each lines}}
  <tr><td>{{quantity}} × {{title}}</td><td>{{money price}}</td></tr>
  {{/each}}
  {{#if (eq status "paid")}}
  <tr><td>Paid</td></tr>
  {{/if}}
</table>
{{> button url=shop.url label="See your order"}}
{{/layout}}
`,
};

const formats = `export const money = (/** @type {number} */ cents) => "$" + cents / 100;
export const plurality = (/** @type {number} */ n, /** @type {string} */ one, /** @type {string} */ other) =>
  n === 1 ? one : other;`;

const input = `{
  name: "Smith & Sons " + i, year: 2030, status: i % 2 ? "paid" : "open", count: 5,
  shop: { name: "Acme", url: "https://example.com/orders/" + i },
  discount: i % 3 ? { code: "SPRING" + i } : null,
  lines: Array.from({ length: 5 }, (_, n) => ({ title: "Lamp " + n, quantity: n + 1, price: 1999 + i })),
}`;

export function mail(): void {
  for (const [name, text] of Object.entries(templates)) write(`mail/templates/${name}.hbs`, text);
  write("mail/formats.js", formats);
  write("mail/bracework.config.json", { input: "templates", out: "out", emit: "js", formats: "formats.js" });
  node([cli, "generate"], "mail");
  const knownHelpers = { money: true, plurality: true, eq: true };
  const precompiled = Object.entries(templates).map(
    ([name, text]) =>
      `${name}: Handlebars.template(${Handlebars.precompile(text, { knownHelpers, knownHelpersOnly: true })})`,
  );
  const prelude = `import Handlebars from "handlebars/runtime.js";
    import * as formats from "./mail/formats.js";
    import * as m from "./mail/out/messages.js";
    const theirs = { ${precompiled.join(",\n")} };
    Handlebars.registerHelper({ ...formats, eq: (a, b) => a === b });
    Handlebars.registerPartial({ layout: theirs.layout, button: theirs.button });`;
  const titles = {
    notice: "A mail of three values and an if",
    order: "A mail with a 3 kB layout, a partial, helpers and five lines",
  };
  for (const [name, title] of Object.entries(titles)) {
    const contenders = { "Handlebars, precompiled": `theirs.${name}(a)`, Generated: `m["${name}.hbs"](a)` };
    race(prelude, { title, input, inputs: 100, contenders });
  }
}

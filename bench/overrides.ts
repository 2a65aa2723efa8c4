/** A text that arrives at run time, against `format` with the same text. */
import { race } from "./race.js";
import { cli, node, write } from "./workspace.js";

const messages = {
  "One placeholder": ["Servus, {name}!", '{ name: "user" + i }'],
  "Five placeholders": [
    "{a} schickt {b} an {c} aus {d} am {e}.",
    '{ a: "a" + i, b: "b" + i, c: "c" + i, d: "d" + i, e: "e" + i }',
  ],
  "A plural": ["Noch {n, plural, one {# Datei} other {# Dateien}}", "{ n: (i * 7) % 1000 }"],
  "A currency": ["Hallo {name}, es fehlen {total:C2}", '{ name: "user" + i, total: i * 1.37 }'],
  "A named format": ["Servus, {name:upper}!", '{ name: "user" + i }'],
  "A list of five rows": [
    "Im Korb: {rows:list:{.count:N0} × {.sku}|, }",
    '{ rows: Array.from({ length: 5 }, (_, n) => ({ count: i + n, sku: "sku" + n })) }',
  ],
} as const;

export function overrides(): void {
  const textsWith = (ending: string): Record<string, string> =>
    Object.fromEntries(Object.values(messages).map(([text], index) => [`k${index}`, text + ending]));
  for (const locale of ["en-US", "de"]) write(`overrides/locales/${locale}.json`, textsWith(` (${locale})`));
  const config = {
    input: "locales",
    baseLocale: "en-US",
    out: "out",
    emit: "js",
    syntax: "composite",
    overrides: true,
  };
  write("overrides/bracework.config.json", config);
  node([cli, "generate"], "overrides");

  for (const [index, [title, [text, input]]] of Object.entries(messages).entries()) {
    for (const [locale, options] of [
      ["en-US", "undefined"],
      ["de", "german"],
    ]) {
      race(
        `import { format, parseTemplate } from "bracework";
        import { withOverrides } from "./overrides/out/messages.overrides.js";
        const [text, german] = [${JSON.stringify(text)}, { locale: "de" }];
        const { m } = withOverrides({ "${locale}": ${JSON.stringify(textsWith(""))} });
        const { template } = parseTemplate(text, { like: text + "." });`,
        {
          title: `${title}, ${locale === "en-US" ? "in the current locale" : "with { locale }"}`,
          input,
          contenders: {
            format: `format(text, a, ${options})`,
            withOverrides: `m.k${index}(a, ${options})`,
            parseTemplate: `template(a, ${options})`,
          },
        },
      );
    }
  }
}

import { expect, test } from "vitest";
import { generated } from "../../support/generate.js";

const en = {
  hi: "Hi {name}",
  title: "Shop",
  then: "Then",
  errors: { 404: "Lost", 500: "Broken {id}" },
  steps: ["One", "Two {n}"],
  days: [null, "Mon"],
};
const imports =
  'import { type Deferred, has, list, type MessageArgs, type MessageKey, t } from "./i18n/messages.lookup.js";';

test.each(["ts", "js"])("with --emit %s, keys are data", async (emit) => {
  const source = `${imports}
    const queue: Deferred[] = [{ key: "hi", args: { name: "Ada" } }, { key: "title" }];
    const args: MessageArgs<"hi"> = { name: "Bo" };
    const ofCode = (code: number) => { const key = \`errors.\${code}\` as const; return has(key) ? t(key, { id: 7 }) : "?"; };
    const known = (key: string): MessageKey | undefined => (has(key) ? key : undefined);
    const refused = (call: () => unknown) => { try { return call(); } catch (error) { return (error as Error).message; } };
    export const printed = [
      queue.map((one) => t(one, { locale: "de" })), t("hi", args), t("then"), t("title", {}, { locale: "de" }),
      [404, 500, 418].map(ofCode), ["then", "then_", "constructor", "steps"].map(known),
      list("steps", { n: 2 }, { locale: "de" }), list("days"), refused(() => t("nope" as "title")),
    ];`;
  const app = await generated(
    { en, de: { hi: "Hallo {name}", title: "Laden", steps: ["Eins"] } },
    { lookup: true, emit },
    { "app.ts": source },
  );
  expect(app.value("printed", 'import { printed } from "./app.js";')).toEqual([
    ["Hallo Ada", "Laden"],
    "Hi Bo",
    "Then",
    "Laden",
    ["Lost", "Broken 7", "?"],
    ["then", null, null, null],
    ["Eins", "Two 2"],
    ["Mon"],
    "Pass the key of a message, not 'nope'",
  ]);

  const wrong = [
    't("hi")',
    't("hi", { nmae: "" })',
    't("nope", {}, {})',
    't("title", { locale: "de" })',
    't("hi" as "hi" | "title", {})',
    't({ key: "hi", args: {} })',
    'list("errors")',
    'list("steps")',
  ];
  app.write({ "app.ts": [imports, ...wrong].join(";\n") });
  const errors = app.tsc(["--noEmit", "--noUnusedLocals", "false"]).match(/^app\.ts\(\d+/gm);
  expect(errors).toEqual(wrong.map((_, index) => `app.ts(${index + 2}`));
});

test.each([
  [
    't("title"); lookup.list("steps", { n: 1 }); (key: "hi" | "then") => t(key, { name: "" });',
    ["errors.404", "errors.500", "days.1"],
  ],
  ["export const handed = { t };", [undefined]],
  ["Object.values(lookup);", [undefined]],
])("check --unused follows %s", async (code, keys) => {
  const app = await generated({ en }, { lookup: true });
  app.write({
    "app.ts": `import * as lookup from "./i18n/messages.lookup.js"; import { t } from "./i18n/messages.lookup.js"; ${code}`,
  });
  const { findings } = JSON.parse(
    app.cli("check", "locales", "--out", "i18n", "--lookup", "--unused", ".", "--format", "json").stdout,
  );
  expect(findings.map(({ key }) => key)).toEqual(keys);
});

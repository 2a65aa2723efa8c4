/** The first line of each error, as each compiler prints it. */
import { describe, expect, test } from "vitest";
import { compilers, openEditor } from "../support/editor.js";
import { project } from "../support/project.js";

const prelude = `import { createFormatter, createTranslator, format, formatRich, raw } from "bracework";
import * as m from "./i18n/messages.js";
import { t as lookUp } from "./i18n/messages.lookup.js";
import { useT } from "./i18n/react.js";
declare const user: { nick?: string; name: string }, text: string, tags: string[], anything: unknown;
const [t, own, literalOnly] = [useT(), createFormatter({ ignoreCase: true }), createFormatter({ literalOnly: true })];
const translate = createTranslator({ en: { hello: "Hi {name}", cart: { total: "Sum" } } }, { baseLocale: "en" });
const held = { name: user.nick, n: 1 }, widened = { hi: "Hi {name}" };`;

// biome-ignore format: a table
const mistakes = [
  ['format("Hi {name}", { name: user.nick })', "'name' may be undefined. Add a default, or write '{name:isnull:…|{}}'"],
  ['format("{name} {n}", held)', "'name' may be undefined. Add a default"],
  ['format("{user.nick}", { user })', "'user.nick' may be undefined"],
  ['format("{user.nick}", { user: null })', "'user' may be null. Add a default, or write '{user?.nick}'"],
  ['format("{xs:list}", { xs: [user.nick] })', "write '{xs:list:{:isnull:…|{}}}'"],
  ['format("{total:C2}", { total: text })', "Pass a number for '{total}', or decimal(text)"],
  ['format("{n, plural, other {#}}", { n: text })', "Pass a number for '{n}', as Number(text) gives"],
  ['format("{n, plural, other {#}}", { n: tags })', "Pass a number for '{n}', such as the length"],
  ['format("{d:yyyy}", { d: text })', "Pass a Date for '{d}', or date(text)"],
  ['format("{0} {1:t}", ["a", 5])', "Pass a Date for '{1}', as new Date(milliseconds) gives"],
  ['format("{x:G}", { x: text })', "Pass a number or a Date for '{x}', or decimal(text) or date(text)"],
  ['format("{s:upper}", { s: 1 })', "Pass a string for '{s}'"],
  ['format("{d:duration}", { d: 1 })', "Pass duration(milliseconds) for '{d}'"],
  ['format("{tags}", { tags })', "Write '{tags:list}' to print each item"],
  ['format("{tags}", { tags: new Set(tags) })', "Write '{tags:list}' to print each item"],
  ['format("{tags:list}", { tags: text })', "Pass an array for '{tags}'"],
  ['format("{user}", { user })', "Name a field of 'user', as in '{user.name}'"],
  ['format("{user.name}", { user: text })', "Pass an object for 'user': the template reads '{user.name}'"],
  ['format("{user}", { user: Promise.resolve(text) })', "The value for '{user}' is a promise: await it"],
  ['format("{user.name}", { user: Promise.resolve(user) })', "The value for '{user}' is a promise: await it"],
  ['format("{a}", { a: () => 1 })', "The value for '{a}' is a function: call it"],
  ['format("{a}", { a: anything })', "Narrow the value for '{a}'"],
  ['format("{a}", { a: raw(text) })', "only a formatter with 'escape' takes raw()"],
  ['format("{rows:list}", { rows: [{ sku: text }] })', "Name a field of 'rows[]', as in '{rows:list:{.sku}}'"],
  ['format("{rows:list:{.n:N0}}", { rows: [{ n: text }] })', "Pass a number for '{rows[].n}'"],
  ['format("{rows:list}", {})', "{ rows: Items<Printable>; }"],
  ['format("Hi {name}", { nmae: text })', "'nmae' does not exist in type '{ name: Printable; }'"],
  ['format("Hi", { name: text })', "the template has no placeholders"],
  ['format("{x:.2f}", { x: 1 })', "Write 'F2' in place of '.2f'"],
  ['format("{x:currency}", { x: 1 })', "Write 'C' in place of 'currency'"],
  ['format("{x:up}", { x: text })', "'up' is not a format"],
  ['format("{n plural, one {a} other {b}}", { n: 1 })', "Add the comma that '{n plural, one' lacks"],
  ['format("Hi %s", ["Ada"])', "a printf conversion such as %s is plain text. Write {0} in its place"],
  ['format("Hi %s", "Ada")', "a printf conversion such as %s is plain text"],
  ['format("{a}", ["x"])', "{ a: Printable; }"],
  ['format("{e}", { e: { ok: true } })', "as in '{e.ok}'"],
  ['format("{u[0]}", { u: [user] })', "as in '{u[0].name}'"],
  ['own.format("{Tags}", { TAGS: tags })', "Write '{TAGS:list}' to print each item"],
  ['formatRich("<b>{n:N0}</b>", { n: text }, { b: () => 1 })', "Pass a number for '{n}'"],
  ["literalOnly.format(widened.hi, { name: text })", "Add 'as const'"],
  ["t(m.greeting)", "Pass the message's arguments after it: { name }"],
  ['lookUp("greetng")', "No message has the key 'greetng'. Did you mean 'greeting'?"],
  ['lookUp("gereting", { name: text })', "Did you mean 'greeting'?"],
  ['lookUp("Title")', "Did you mean 'title'?"],
  ['lookUp("titles")', "Did you mean 'title'?"],
  ['lookUp("farewell")', `"No message has the key 'farewell'"`],
  ['lookUp({ key: "titel" })', `Did you mean '"title"'?`],
  ["lookUp(text)", "Narrow this string to a message's key"],
  ['lookUp("greeting")', "Pass the message's arguments after it: { name }"],
  ['translate("hello")', "Pass the message's arguments after it: { name }"],
  ['translate("helo", { name: text })', "Did you mean 'hello'?"],
  ['translate("total")', "Did you mean 'cart.total'?"],
];

const typing = `import { createFormatter, format, formatRich } from "bracework";
format("Hi {x:up} {y}", { x: "", y: "" });
format("{n, sel, other {}}");
createFormatter({ formats: { heat: String } }).format("{x:hea}", { x: 1 });
format("None", {});
formatRich("No tags", undefined, {  });
format("{total:N2} {who}", { total: "x",  });
import { t } from "./i18n/messages.lookup.js";
t("");
t("greeting");`;

const app = project({
  "locales/en.json": { greeting: "Hi {name}", title: "Shop" },
  "app.ts": [prelude, ...mistakes.map(([call]) => `${call};`)].join("\n"),
  "typing.ts": typing,
});
app.link("@types/react");
app.cli("generate", "locales", "--out", "i18n", "--lookup", "--framework", "react");
const firstLine = prelude.split("\n").length + 1;

describe.each(compilers)("TypeScript %s", (compiler) => {
  const flags = ["--noEmit", "--skipLibCheck", "--noErrorTruncation", "false", "--lib", "es2022,dom"];
  const output = app.tsc(flags, compiler === "7" ? "typescript" : "@tsd/typescript/typescript");
  const errors = [...output.matchAll(/^app\.ts\((\d+),\d+\): error (.*)/gm)];

  test.each(mistakes.map((row, index) => [...row, firstLine + index]))("%s", (_call, advice, line) => {
    const own = errors.filter(([, at]) => Number(at) === line).map(([, , text]) => text);
    expect(own).toEqual([expect.stringContaining(advice)]);
    expect(own[0]).not.toMatch(/Unprintable|ItemOf|Strict|DeferredOf|Advised|NoKeys|Parameters?</);
  });

  test("an editor completes a format, a keyword, an argument and a key, and offers no sentence", async () => {
    const editor = await openEditor(compiler, app.folder);
    const offered = async (at) => (await editor.completions("typing.ts", at)).sort();
    try {
      expect(await offered("{x:up▌}")).toEqual(["Hi {x:upper} {y}"]);
      expect(await offered("{n, sel▌,")).toEqual(["{n, select, other {}}", "{n, selectordinal, other {}}"]);
      expect(await offered("{x:hea▌}")).toEqual(["{x:heat}"]);
      expect(await offered('"None", {▌}')).toEqual([]);
      expect(await offered("undefined, { ▌ }")).toEqual([]);
      expect(await offered('total: "x", ▌')).toEqual(["who"]);
      expect(await offered('t("greeting▌")')).toEqual(["greeting", "title"]);
      expect(await offered('t("▌")')).toEqual(["greeting", "title"]);
    } finally {
      await editor.close();
    }
  });
});

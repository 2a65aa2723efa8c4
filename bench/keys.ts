/** What keys as data cost the compiler. */
import { diagnostic } from "../scripts/costs.js";
import { checkedBy } from "./types.js";
import { compilers, interleaved, node, report, write } from "./workspace.js";

/** A third of the messages have no placeholder, a third one, and a third two. Names come from 300. */
function messagesOf(size: number): { key: string; text: string; args: string }[] {
  return Array.from({ length: size }, (_, index) => {
    const names = [`name${index % 300}`, `count${index % 7}`].slice(0, index % 3);
    const text = `Text ${index} ${names.map((name) => `{${name}}`).join(" of ")}`;
    return { key: `key${index}`, text, args: `{ ${names.map((name) => `${name}: 1`).join(", ")} }` };
  });
}

const textsOf = (size: number): Record<string, string> =>
  Object.fromEntries(messagesOf(size).map(({ key, text }) => [key, text]));

/** 1,000 calls, spread over the keys. Each is in a function, as a long run of statements is slow to check by itself. */
const callsOf = (size: number): string =>
  messagesOf(size)
    .filter((_, index) => index % (size / 1000) === 0)
    .map(({ key, args }) => `export function ${key}() { return t("${key}", ${args}); }`)
    .join("\n");

function lookupApp(size: number): string {
  const folder = `lookup${size}`;
  write(`${folder}/locales/en.json`, textsOf(size));
  const flags = ["--out", "out", "--emit", "js", "--lookup"];
  node(["../node_modules/bracework/dist/codegen/cli/bin.js", "generate", "locales", ...flags], folder);
  write(`${folder}/app.ts`, `import { t } from "./out/messages.lookup.js";\n${callsOf(size)}`);
  return folder;
}

function translatorApp(size: number, translations: number): string {
  const folder = `translator${translations}`;
  const texts = JSON.stringify(textsOf(size));
  const others = Array.from(
    { length: translations },
    () => `de: translation(en, ${texts.replaceAll("Text", "Satz")})`,
  );
  write(
    `${folder}/app.ts`,
    `import { createTranslator, translation } from "bracework"; const en = ${texts} as const;
    const t = createTranslator({ en, ${others} }, { baseLocale: "en" });\n${callsOf(size)}`,
  );
  return folder;
}

export function keys(): void {
  const apps = {
    "--lookup, 1,000 keys": lookupApp(1000),
    "--lookup, 5,000 keys": lookupApp(5000),
    "--lookup, 10,000 keys": lookupApp(10_000),
    "createTranslator, 1,000 keys": translatorApp(1000, 0),
    "The same with a translation": translatorApp(1000, 1),
  };
  for (const [version, compiler] of Object.entries(compilers)) {
    const contenders = Object.entries(apps).map(([name, folder]) => [
      name,
      () => diagnostic(checkedBy(compiler, folder), "Check time") * 1000,
    ]);
    report(
      `1,000 calls of t on TypeScript ${version}: check time`,
      interleaved(Object.fromEntries(contenders), 3),
      "ms",
    );
  }
}

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { impossibleArgument, signatureOf } from "../../../codegen/check/signature.js";
import { sampleOf } from "../../../scripts/corpus/samples.js";
import { createFormatter } from "../../../src/index.js";
import { composite } from "../../../src/syntax/grammar.js";
import { parse } from "../../../src/syntax/parse.js";
import { generated } from "../../support/generate.js";
import { seeded } from "../../support/runs.js";
import { wellShaped } from "../../syntax/random.js";

describe("properties", () => {
  test.each(["composite", "rich"])("generated code prints what format prints: %s", async (mode) => {
    const formatter = createFormatter({ timeZone: "UTC" });
    const cases = fc.sample(wellShaped, seeded(900)).flatMap((text) => {
      if (!text || !formatter.inspect(text).ok) return [];
      const signature = signatureOf(
        { key: "", tree: parse(text, composite) },
        { formats: new Map(), types: new Map(), extraArguments: new Map() },
      );
      const isBalanced = mode !== "rich" || !/<\/?b>|<\/br>/.test(text.replaceAll("<b>x</b>", ""));
      return isBalanced && !impossibleArgument(signature)
        ? { text, calls: [0, 1, 2, 7].map((round) => sampleOf(signature, round)) }
        : [];
    });
    expect(cases.length).toBeGreaterThan(150);
    const catalog = Object.fromEntries(cases.map(({ text }, index) => [`k${index}`, text]));
    const { value, write } = await generated(
      { en: catalog, pl: catalog },
      { syntax: "composite", timeZone: "UTC", rich: mode === "rich" },
    );

    const tags = { b: (b) => ({ b }), i: () => "i", br: () => 0 };
    const attempt = (call) => {
      try {
        return call();
      } catch (error) {
        return error.code;
      }
    };
    write({ "calls.txt": JSON.stringify(cases.map(({ calls }) => calls)) });
    const before = `import { readFileSync } from "node:fs"; ${mode === "rich" ? 'import * as rich from "./i18n/messages.rich.js";' : ""}
      const attempt = ${attempt}; const tags = { b: (b) => ({ b }), i: () => "i", br: () => 0 };
      const calls = JSON.parse(readFileSync("calls.txt", "utf8"), (_, value) => (typeof value === "string" && /^2024-/.test(value) ? new Date(value) : value));`;
    const call =
      mode === "rich"
        ? 'rich["k" + index](args, tags, { locale: "pl" })'
        : 'm["k" + index](args, { locale: "pl" })';
    const printed = value(`calls.map((all, index) => all.map((args) => attempt(() => ${call})))`, before);
    const direct = (text, args) =>
      mode === "rich"
        ? formatter.formatRich(text, args, tags, { locale: "pl" })
        : formatter.format(text, args, { locale: "pl" });
    for (const [index, { text, calls }] of cases.entries()) {
      expect(printed[index], text).toEqual(calls.map((args) => attempt(() => direct(text, args))));
    }
  });

  test.each(["ts", "js"])("any key, text and note survive generation exactly: %s", async (emit) => {
    const piece = fc.oneof(
      fc.string({ unit: "binary", maxLength: 3 }),
      fc.constantFrom(
        "*/",
        "/*",
        "//",
        "`",
        "${",
        '"',
        "'",
        "\\",
        "\n",
        "\r",
        "\u2028",
        "\0",
        "@ts-nocheck",
        "</script>",
        "{",
        "}",
        "#__PURE__",
        "_",
        "$",
      ),
    );
    const text = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(""));
    const awkward = [
      "default",
      "then",
      "then_",
      "__proto__",
      "new",
      "Object",
      "printText",
      "getContext",
      "args",
      "_new",
      "$plural_en",
      "undefined",
      "Options",
      "Date",
      "0",
      "",
    ];
    const keys = [...new Set([...awkward, ...fc.sample(text, seeded(300))])];
    const texts = fc.sample(text, { ...seeded(), numRuns: keys.length }).map((one) => `<${one}`);
    const entries = keys.map(
      (key, index) =>
        `${JSON.stringify(key)}: ${JSON.stringify({ message: texts[index], description: texts.at(-index) })}`,
    );
    const { value } = await generated(
      { "en.json": `{${entries.join(",\n")}}` },
      { emit, literal: ["*"], syntax: "composite" },
    );
    const names = keys.map((key) => (key === "then" ? "then__" : key));
    const printed = value(
      `${JSON.stringify(names)}.map((name) => [m[name](), loaded[name]()])`,
      'const loaded = await locale.load("messages", "en-GB");',
    );
    expect(printed).toEqual(texts.map((one) => [one, one]));
  });
});

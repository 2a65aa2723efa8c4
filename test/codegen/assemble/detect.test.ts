import { describe, expect, test } from "vitest";
import type { Config } from "../../../codegen/config/config.js";
import { type Result, read } from "../../support/read.js";

const one = (text: string, syntax: Config["syntax"]): Promise<Result> =>
  read({ "en.json": { a: text } }, { syntax });

describe("detection", () => {
  test.each<[string[], string]>([
    [["Plain"], "composite"],
    [["Hi {name}", "Row {0}"], "composite"],
    [["{0}", "{0} of {1}"], "numbered"],
    [["{0, plural, other {{0}}}"], "numbered"],
    [["{n, plural, other {{n}}}", "{0}", "{1}", "${a}", "${b}"], "icu"],
    [["{0,choice,0#a|1#b}"], "java"],
    [["Hi {{name}}"], "i18next"],
    [["Hi %{name}", "%Y-%m-%d"], "rails"],
    [["%s of %d", "50% off"], "printf"],
    [["%ld%% of %u.%02u GB"], "printf"],
    [["Hi ${name}"], "${name}"],
    [["Hi %name% on %date%"], "%name%"],
  ])("%j is %s", async (texts, syntax) => {
    const result = await read({ "en.json": { ...texts } });
    expect([result.syntax, result.places]).toEqual([syntax, []]);
  });

  test("a close call stops, and names the option", async () => {
    const { findings } = await read({ "en.json": { a: "{name}", b: "{{name}}" } });
    expect(findings[0]).toMatchObject({ code: "ambiguous-syntax", key: "b", line: 3, message: /--syntax/ });
  });

  test("the dominant form wins, and the other is a warning unless it is literal", async () => {
    const files = { "en.json": { a: "{0}", b: "{1}", c: "Use {path}" } };
    const result = await read(files);
    expect([result.messages().c, result.places]).toEqual(["Use {path}", ["other-syntax en.json:4:13"]]);
    expect((await read(files, { literal: ["c"] })).places).toEqual([]);
  });

  test("a bundle with no evidence follows its siblings", async () => {
    const { bundles } = await read({ "en/a.json": { a: "}" }, "en/b.json": { a: "{{n}}" } });
    expect(bundles.map(({ syntax }) => syntax)).toEqual(["i18next", "i18next"]);
  });

  test.each(["a car | %count% cars", "See @:help.title"])("%j is reported", async (text) => {
    expect((await one(text, undefined)).findings).toMatchObject([{ code: "unsupported-construct" }]);
  });
});

import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { strictestOptions } from "../scripts/strictest.js";
import { contentsOf } from "../test/support/generate.js";
import { project, root } from "../test/support/project.js";

/** `tsd` brings its own compiler, so for the others its assertions are written as plain types. */
const tsd = `
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  export declare function expectType<Expected>(): <Found>(value: Found, ...same: Same<Expected, Found> extends true ? [] : [Found]) => void;
  export declare function expectAssignable<Expected>(value: Expected): void;
  export declare function expectNotAssignable<Other>(): <Found>(value: Found, ...apart: Found extends Other ? [Found] : []) => void;
  export declare function expectError(value: unknown): void;`;

function asPlainTypes(source) {
  return source
    .replace('"tsd"', '"./tsd.js"')
    .replace(/^expectError\(.*?\);$/gms, (call) => `// @ts-expect-error\n${call.replace(/\n\s*/g, " ")}`)
    .replace(/^(expect(?:Type|NotAssignable)<.*?>)\((?!\))/gms, "$1()(");
}

const typeTests = Object.fromEntries(
  Object.entries(contentsOf(join(root, "type-tests"))).map(([name, text]) => [
    name.replace(".test-d", ""),
    asPlainTypes(text),
  ]),
);

const compilers = [
  ["5.6", "../integration/node_modules/typescript-5.6"],
  ["5.9", "../integration/node_modules/typescript-5.9"],
  ["6.0", "../integration/node_modules/typescript-6.0"],
  ["7", "typescript"],
];

describe.each(compilers)("TypeScript %s", (_version, compiler) => {
  test("passes the type tests", () => {
    const app = project({
      ...typeTests,
      "tsd.ts": tsd,
      "wrong.ts": 'import { expectType } from "./tsd.js";\nexpectType<number>()("");',
    });
    expect(app.tsc(["--noEmit"], compiler).match(/^\S.*/gm)).toEqual([
      expect.stringMatching(/^wrong\.ts\(2/),
    ]);
  });

  test("checks a literal with 2,000 placeholders", () => {
    const names = Array.from({ length: 2000 }, (_, index) => `a${index}`);
    const call = (given) =>
      `format("${names.map((name, index) => (index % 4 ? `{${name}}` : `{${name}:N0}`)).join(" ")}", { ${given.map((name) => `${name}: 1`)} });`;
    const app = project({
      "long.ts": ['import { format } from "bracework";', call(names), call(names.slice(0, -1))].join("\n"),
    });
    expect(app.tsc(["--noEmit"], compiler).match(/^\S.{0,70}/gm)).toEqual([
      expect.stringMatching(/^long\.ts\(3/),
    ]);
  });

  test.each(readdirSync(join(root, "test/released")))("compiles the program of release %s", (release) => {
    expect(project(contentsOf(join(root, "test/released", release))).tsc(["--noEmit"], compiler)).toBe("");
  });

  test.each(["ts", "js"])("compiles generated code, with --emit %s", (emit) => {
    const app = project(contentsOf(join(root, "test/released/0.1")));
    expect(app.cli("generate", "--emit", emit).status).toBe(0);
    expect(app.tsc(["--noEmit"], compiler)).toBe("");
  });

  test.each(["ts", "js"])("declares whatever a consumer exports, with --emit %s", (emit) => {
    const app = project({
      "tsconfig.json": {
        compilerOptions: { ...strictestOptions, declaration: true, outDir: "built" },
        files: ["exported.ts"],
      },
      "locales/en.json": { title: "Shop", terms: "<b>{name}</b><br>" },
      "exported.ts": readFileSync(join(root, "integration/exported.ts.txt"), "utf8"),
    });
    // Through a link, the compiler could name any file by its relative path.
    rmSync(app.path("node_modules/bracework"));
    for (const name of ["dist", "package.json"])
      cpSync(join(root, name), app.path(`node_modules/bracework/${name}`), { recursive: true });
    app.cli("generate", "locales", "--out", "i18n", "--emit", emit, "--rich", "--lookup");
    expect(app.tsc([], compiler)).toBe("");
    expect(readFileSync(app.path("built/exported.d.ts"), "utf8")).not.toMatch(/node_modules|\bany\b(?!\[)/);
  });

  test("builds a CommonJS project that runs", () => {
    const app = project({
      "package.json": {},
      "tsconfig.json": {
        compilerOptions: { ...strictestOptions, module: "node16", verbatimModuleSyntax: false },
      },
      "locales/en.json": { a: { b: "{n:N1}" } },
      "main.ts":
        'import { format } from "bracework"; import * as m from "./i18n/messages.js"; declare const console: { log(...all: string[]): void }; console.log(format("{0}", [1]), m["a.b"]({ n: 2 }));',
    });
    app.cli("generate", "locales", "--out", "i18n");
    expect(app.tsc([], compiler) + app.node(["main.js"]).stdout).toBe("1 2.0\n");
  });
});

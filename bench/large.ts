/** Catalogs of thousands of keys: generating them, loading them, and type-checking an app that uses them. */
import { diagnostic } from "../scripts/costs.js";
import {
  bracework,
  type Catalogs,
  initialise,
  messageformat,
  paraglide,
  runBracework,
  runConfigured,
  runParaglide,
  writeCatalogs,
} from "./compile.js";
import { checkedBy } from "./types.js";
import {
  afresh,
  cli,
  compilers,
  interleaved,
  median,
  node,
  type Run,
  report,
  reportRuns,
  write,
} from "./workspace.js";

const twenty = "en de fr es it pt nl pl ru uk cs sv da fi nb tr ja ko zh ar".split(" ");
const hundred = twenty.flatMap((language) =>
  ["", "-AA", "-QM", "-QN", "-QO"].map((region) => language + region),
);

/** A third have no placeholder, a third one, and a third two. */
const namesOf = (index: number): string[] => ["name", "place"].slice(0, index % 3);

function catalogsOf(keys: number, locales: readonly string[] = twenty): Catalogs {
  const messagesIn = (locale: string): [string, string][] =>
    Array.from({ length: keys }, (_, index) => [
      `key${index}`,
      `Text ${index} in ${locale}${namesOf(index)
        .map((name) => `, with {${name}}`)
        .join("")}.`,
    ]);
  return Object.fromEntries(locales.map((locale) => [locale, Object.fromEntries(messagesIn(locale))]));
}

const appCalling = (keys: number): string =>
  Array.from(
    { length: keys },
    (_, index) => `m.key${index}({ ${namesOf(index).map((name) => `${name}: "x"`)} });`,
  ).join("\n");

export function generating(): void {
  const catalogs = catalogsOf(5000);
  bracework("large", catalogs);
  bracework("large-ts", catalogs, "--emit", "ts");
  initialise("large-init", catalogs);
  paraglide("large-paraglide", catalogs);
  const asTypeScript = (name: string): Run => runBracework(name, "--emit", "ts");
  reportRuns(
    "Generating 5,000 keys in 20 locales",
    {
      Paraglide: afresh("large-paraglide", runParaglide),
      "Bracework, as init sets it up": afresh("large-init", runConfigured),
      "Bracework --emit js": afresh("large", runBracework),
      "Bracework --emit ts": afresh("large-ts", asTypeScript),
    },
    3,
  );
  reportRuns(
    "The same with nothing changed",
    { Paraglide: () => runParaglide("large-paraglide"), Bracework: () => runBracework("large") },
    3,
  );

  for (const name of ["large", "large-ts", "large-paraglide"])
    write(`${name}/app.ts`, `import * as m from "./out/messages.js";\n${appCalling(5000)}`);
  for (const [version, compiler] of Object.entries(compilers)) {
    const total = (name: string) => (): number =>
      diagnostic(checkedBy(compiler, name, { allowJs: true }), "Total time");
    report(
      `tsc ${version} on an app that calls all 5,000`,
      interleaved(
        {
          Paraglide: total("large-paraglide"),
          "Bracework --emit js": total("large"),
          "Bracework --emit ts": total("large-ts"),
        },
        3,
      ),
      "s",
    );
  }
}

/** `flags` follow `generate`, in the folder `name`. */
function watchEdits(title: string, name: string, flags: readonly string[]): void {
  const full = median(
    [1, 2, 3].map(() => afresh(name, () => node([cli, "generate", ...flags], name))().seconds),
  );
  // The time runs from the save to the line that says that the files are written.
  write(
    `${name}/watch.js`,
    `import { spawn } from "node:child_process"; import { readFileSync, rmSync, writeFileSync } from "node:fs";
    rmSync("out", { recursive: true });
    const watcher = spawn(process.execPath, ${JSON.stringify([cli, "generate", "--watch", ...flags])});
    const line = (pattern) => new Promise((seen) => watcher.stdout.on("data", (text) => pattern.test(text) && seen()));
    await line(/Watching/);
    const times = [];
    for (let edit = 0; edit < 7; edit++) {
      await new Promise((later) => setTimeout(later, 500));
      const start = performance.now();
      writeFileSync("locales/de.json", readFileSync("locales/de.json", "utf8").replace("Text", "Satz"));
      await line(/written/);
      times.push((performance.now() - start) / 1000);
    }
    watcher.kill(); console.log(JSON.stringify(times));`,
  );
  const edited = median(JSON.parse(node(["watch.js"], name).stdout));
  report(title, { "A full run": full, "--watch, after editing one text": edited }, "s");
}

export function watching(): void {
  const catalogs = catalogsOf(5000);
  writeCatalogs("watched/locales", catalogs);
  watchEdits("5,000 keys in 20 locales, with --emit js", "watched", [
    "locales",
    "--out",
    "out",
    "--emit",
    "js",
  ]);
  initialise("watched-init", catalogs);
  watchEdits("The same as init sets it up", "watched-init", []);
}

export function loading(): void {
  const { en = {} } = catalogsOf(5000, ["en"]);
  bracework("loading", { en });
  paraglide("loading-paraglide", { en });
  messageformat("loading-compiled", "en", en);
  const importing =
    (path: string, pick = "module") =>
    (): number => {
      write(
        "load.js",
        `const start = performance.now(); const module = await import("${path}"); const m = ${pick}; const args = { name: "a", place: "b" };
      let sum = 0; for (let index = 0; index < 5000; index++) sum += m["key" + index](args).charCodeAt(2);
      console.log(sum && performance.now() - start);`,
      );
      return Number(node(["load.js"]).stdout);
    };
  const contenders = {
    "@messageformat/core": importing("./loading-compiled.js", "module.default"),
    Bracework: importing("./loading/out/messages.js"),
    Paraglide: importing("./loading-paraglide/out/messages.js"),
  };
  report("Loading 5,000 messages and calling each once", interleaved(contenders, 9), "ms");
}

export function scaling(): void {
  const sizes = {
    "5,000 keys × 20 locales": catalogsOf(5000),
    "50,000 keys × 20 locales": catalogsOf(50_000),
    "5,000 keys × 100 locales": catalogsOf(5000, hundred),
  };
  reportRuns(
    "Generating more, as init sets it up",
    Object.fromEntries(
      Object.entries(sizes).map(([name, catalogs], index) => [
        name,
        () => {
          initialise(`scale${index}`, catalogs);
          return runConfigured(`scale${index}`);
        },
      ]),
    ),
    1,
  );

  const firstCall = (kilobytes: number) => (): number => {
    write(
      "template.js",
      `import { format, unformat } from "bracework";
      const run = (count) => {
        const template = Array.from({ length: count }, (_, n) => "Some text here {a" + n + "} and {b" + n + ", plural, one {# x} other {# y}}. ").join("");
        const args = Object.fromEntries(Array.from({ length: count }, (_, n) => [["a" + n, "v"], ["b" + n, n]]).flat());
        const start = performance.now();
        if (!unformat(template, format(template, args))) throw new Error("No match");
        return performance.now() - start;
      };
      run(20); console.log(run(${kilobytes * 16}));`,
    );
    return Number(node(["template.js"]).stdout);
  };
  report(
    "Parsing, formatting and reading back one template",
    interleaved({ "10 kB": firstCall(10), "100 kB": firstCall(100) }, 5),
    "ms",
  );

  const checkTime = (bundles: number): (() => number) => {
    const { en } = catalogsOf(167, ["en"]);
    const names = Array.from({ length: bundles }, (_, index) => `bundle${index}`);
    bracework(
      `bundles${bundles}`,
      Object.fromEntries(names.map((name) => [`en/${name}`, en ?? {}])),
      "--emit",
      "ts",
    );
    const sites = Array.from(
      { length: 500 },
      (_, index) => `${names[index % bundles]}.key${(index % 55) * 3 + 1}({ name: "x" });`,
    );
    write(
      `bundles${bundles}/app.ts`,
      [...names.map((name) => `import * as ${name} from "./out/${name}.js";`), ...sites].join("\n"),
    );
    return () => diagnostic(checkedBy(compilers[7], `bundles${bundles}`), "Total time");
  };
  report(
    "tsc 7 on --emit ts, with 500 call sites",
    interleaved(
      { "2,500 keys in 15 bundles": checkTime(15), "25,000 keys in 150 bundles": checkTime(150) },
      3,
    ),
    "s",
  );
}

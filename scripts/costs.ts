/** The costs that do not vary between runs. The benchmark reports them, and a test guards them. */
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

export function gzippedSize(contents: string, resolveDir: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length;
}

export const smallCatalog = { hello: "Hello {name}", items: "{n, plural, one {# item} other {# items}}" };

export const smallApp = (messages: string): string =>
  `import * as m from "${messages}"; console.log(m.hello({ name: globalThis.who }), m.items({ n: globalThis.count }));`;

export const formatApp =
  'import { format } from "bracework"; console.log(format(globalThis.text, globalThis.args));';

export const literalApp = (template: string): string =>
  formatApp.replace("globalThis.text", JSON.stringify(template));

const words = "name user count total city file date item group owner size level team role title query".split(
  " ",
);

/**
 * 1,000 calls of `format`, each with a text of its own: 60% with one or two placeholders, 25% with three to
 * five, and 15% with a plural or select. Names come from 320, as a large app's do.
 */
export function typedCalls(): string {
  return Array.from({ length: 1000 }, (_, index) => {
    const nameAt = (place: number): string =>
      `${words[(index + place * 3) % words.length]}${(index * 7 + place) % 20 || ""}`;
    const share = index % 20;
    if (share >= 17) {
      const [selector, other] = [nameAt(0), nameAt(1)];
      return share === 19
        ? `format("Note ${index}: {${selector}, select, a {she ${index}} b {he ${index}} other {they}} met {${other}}", { ${selector}: "a", ${other}: "x" });`
        : `format("Note ${index}: {${selector}, plural, one {# thing ${index}} other {# things ${index}}} left", { ${selector}: 2 });`;
    }
    const names = Array.from({ length: share < 12 ? 1 + (index % 2) : 3 + (index % 3) }, (_, place) =>
      nameAt(place),
    );
    return `format("Message ${index} ${names.map((name) => `for {${name}}`).join(" and ")}, number ${index}.", { ${names.map((name) => `${name}: "x"`).join(", ")} });`;
  }).join("\n");
}

/** A figure from the output of `tsc --extendedDiagnostics`. */
export function diagnostic(output: string, name: string): number {
  if (/error TS/.test(output)) throw new Error(output);
  return Number(new RegExp(`^${name}:\\s+([\\d.]+)`, "m").exec(output)?.[1]);
}

/** Bytes and instantiations do not vary between runs. Each ceiling is a little above today's figure. */
import { expect, test } from "vitest";
import { compileLiterals } from "../../codegen/plugin/literals/index.js";
import {
  diagnostic,
  formatApp,
  gzippedSize,
  literalApp,
  smallApp,
  smallCatalog,
  typedCalls,
} from "../../scripts/costs.js";
import { project } from "../support/project.js";

test("bundle sizes", () => {
  const app = project({ "locales/en.json": smallCatalog });
  app.cli("generate", "locales", "--out", "i18n");
  expect(gzippedSize(smallApp("./i18n/messages.js"), app.folder)).toBeLessThan(1450);
  expect(gzippedSize(formatApp, app.folder)).toBeLessThan(20_310);
  const literal = (template) => gzippedSize(compileLiterals(literalApp(template)).code, app.folder);
  expect(literal(smallCatalog.items)).toBeLessThan(1570);
  expect(literal(smallCatalog.hello)).toBeLessThan(4445);
});

test("one small export brings nothing else with it", () => {
  const contents =
    'import { raw } from "bracework"; import { pad } from "bracework/runtime"; import { normalizeNewlines } from "bracework/text"; console.log(raw, pad, normalizeNewlines);';
  expect(gzippedSize(contents, project().folder)).toBeLessThan(200);
});

test("1,000 typed calls take at most 0.6 of the 325,667 instantiations of the best peer", () => {
  const app = project({ "app.ts": `import { format } from "bracework";\n${typedCalls()}` });
  const output = app.tsc(["--noEmit", "--skipLibCheck", "--singleThreaded", "--extendedDiagnostics"]);
  expect(diagnostic(output, "Instantiations")).toBeLessThan(0.6 * 325_667);
});

/** One page that needs no server and no network. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { type Summary, summarise } from "../check/summary.js";
import { reportStart } from "../common/generated-mark.js";
import type { Config } from "../config/config.js";
import { analyse, type GenerateOptions, previewOf, startRun } from "../pipeline.js";
import { collect } from "./collect.js";

/** The build bundles `page` into these. */
function asset(name: string): string {
  const root = dirname(createRequire(import.meta.url).resolve("bracework/package.json"));
  return readFileSync(join(root, "dist/report", name), "utf8");
}

/** A script element ends at `</script`, and `<!--` changes how it is read. In code, both can only be in strings. */
const inScript = (code: string): string => code.replace(/<(?=\/script|!--)/gi, "\\u003c");

export async function buildReport(
  config: Config,
  options?: GenerateOptions,
): Promise<{ html: string; summary: Summary }> {
  const run = startRun({ ...config, pseudo: undefined }, options);
  const analysis = await analyse(run);
  const summary = summarise(analysis.checked, run.findings);
  const { data, printed } = collect(analysis, summary.findings, config.input);
  const script = inScript(`${asset("page.js")}\nreport.start(${await previewOf(run, analysis, printed)});`);
  // The frames of HTML templates inherit this, so they load nothing either.
  const policy = `default-src 'none'; script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'`;
  const html = `${reportStart}
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Message report</title>
<link rel="icon" href="data:,">
<style>${asset("page.css")}</style>
<body>
<noscript>This report needs JavaScript.</noscript>
<script type="application/json" id="data">${inScript(JSON.stringify(data))}</script>
<script>${script}</script>
</html>
`;
  return { html, summary };
}

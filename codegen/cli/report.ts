import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { counted } from "../common/counted.js";
import { isReport } from "../common/generated-mark.js";
import { loadConfig } from "../config/load.js";
import { shortPath, visible } from "../findings/describe.js";
import { UsageError } from "../findings/errors.js";
import { isFatal } from "../findings/finding.js";
import { buildReport } from "../report/index.js";
import type { Invocation } from "./arguments.js";
import { print, withProgress } from "./terminal.js";

export async function runReport({ flags, source }: Invocation): Promise<number> {
  const { config } = await loadConfig(source);
  const path = resolve(flags.out ?? "report.html");
  const present = statSync(path, { throwIfNoEntry: false });
  if (present && (!present.isFile() || (present.size > 0 && !isReport(readFileSync(path, "utf8")))))
    throw new UsageError(
      `${path} is there, and is no report. Give --out the name of a new file, such as report.html.`,
    );
  const folder = [config.input, config.templates].find((one) => one && path.startsWith(one + sep));
  if (folder)
    throw new UsageError(
      `In ${folder}, the report would be read as a template. Give --out a file elsewhere.`,
    );

  const { html, summary } = await withProgress((onProgress) => buildReport(config, { onProgress }));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, html);
  const { bundles, locales, findings } = summary;
  const messages = bundles.reduce((sum, bundle) => sum + bundle.messages, 0);
  print(process.stdout, [
    `${visible(shortPath(path))}: ${counted(messages, "message")} in ${counted(locales.length, "locale")}, ${counted(findings.length, "finding")}.`,
  ]);
  if (!findings.some(isFatal)) return 0;
  print(process.stderr, ["Some messages could not be read. The report's findings say why."]);
  return 1;
}

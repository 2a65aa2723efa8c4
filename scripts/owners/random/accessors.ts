/** Generates the accessors of many scenarios in one run, and calls them. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Finding, GenerateError, generate } from "../../../codegen/index.js";
import { moduleNameOf } from "../../../codegen/pipeline.js";
import type { Batch, Call, Scenario } from "./subject.js";

type Accessors = Record<string, (args: object, options: { locale: string }) => string>;

export interface Generated {
  /** The findings, by the prefix of their scenario. */
  readonly findings: ReadonlyMap<string, readonly Finding[]>;
  /** Throws what the accessor throws. */
  print(call: Call): string;
}

// Generated code imports `bracework/runtime`, which resolves only inside this package.
const scratch = fileURLToPath(new URL("../../../.scratch/owners", import.meta.url));

export const prefixOf = (index: number): string => `k${index}x`;

const prefixIn = ({ key }: Finding): string => /k\d+x/.exec(key ?? "")?.[0] ?? "";

function write(folder: string, files: Record<string, string>): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** A scenario with a fatal finding would stop the run for all, so it is left out and the rest are generated again. */
export async function generateAll(
  batch: Batch,
  scenarios: ReadonlyMap<string, Scenario>,
): Promise<Generated> {
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, "random-"));
  const [input, out] = [join(folder, "locales"), join(folder, "i18n")];
  const findings = new Map<string, Finding[]>();
  const remaining = new Map(scenarios);
  const modules = new Map<string, Accessors>();
  const note = (one: Finding): void => {
    findings.set(prefixIn(one), [...(findings.get(prefixIn(one)) ?? []), one]);
  };
  try {
    while (remaining.size > 0) {
      write(input, batch.files([...remaining.values()].flatMap(({ entries }) => entries)));
      try {
        const settings = { input, out, baseLocale: "en", emit: "js", localeModules: false } as const;
        const result = await generate({ ...settings, ...batch.config });
        result.findings.forEach(note);
        for (const { name } of result.bundles)
          modules.set(name, await import(pathToFileURL(join(out, `${moduleNameOf(name)}.js`)).href));
        break;
      } catch (error) {
        if (!(error instanceof GenerateError)) throw error;
        const fatal = error.findings.filter(({ severity }) => severity === "fatal");
        fatal.forEach(note);
        if (fatal.filter((one) => remaining.delete(prefixIn(one))).length === 0) throw error;
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  return {
    findings,
    print({ bundle, key, args, locale }) {
      const accessor = modules.get(bundle)?.[key];
      if (!accessor) throw new Error("There is no accessor.");
      return accessor(args, { locale });
    },
  };
}

/** The command line: its flags, and the help that is written from them. */
import { parseArgs } from "node:util";
import { frameworks, syntaxNames } from "../config/config.js";
import type { ConfigSource } from "../config/load.js";
import { UsageError } from "../findings/errors.js";
import { didYouMean } from "../findings/suggest.js";

const commands = {
  generate: "Write typed accessors for the resource files",
  check: "Report faults in the resource files, and stale output. Writes nothing",
  init: "Find the resource files, and write bracework.config.json",
  rename: "Rename a key in every locale, in the config and in the code",
  prune: "Remove the keys that the base locale no longer has",
  report: "Write one HTML page with coverage, findings and every message",
};

const afterInit: readonly Command[] = ["generate", "check", "rename", "prune", "report"];

export type Command = keyof typeof commands;

interface Flag {
  /** The name of its value in the help. A flag with none is a switch. */
  readonly value?: string;
  readonly short?: string;
  /** The commands that take it, if not all. */
  readonly only?: readonly Command[];
  readonly help: string;
}

const flags = {
  out: { value: "folder", short: "o", help: "Where the generated modules go. For report, its file" },
  "base-locale": { value: "tag", help: "The locale that defines keys and arguments (default: English)" },
  locales: { value: "de,fr", help: "Compile and check only these locales and the base" },
  syntax: {
    value: "name",
    help: `${syntaxNames.join(", ").replace(" vue", "\nvue")},\nor a sample such as '%name%' (default: detected)`,
  },
  emit: { value: "ts|js", help: "TypeScript (default), or .js with .d.ts" },
  encoding: { value: "name", help: "Of files that are not UTF-8 and declare none" },
  rich: { help: "Also write <bundle>.rich modules, whose tags take handlers" },
  lookup: { help: "Also write <bundle>.lookup modules, for keys that are data" },
  modules: { value: "bundle|message", help: "A module for each bundle (default), or for each message" },
  standalone: { help: "Write the needed helpers too, and import nothing from bracework" },
  framework: { value: "name", help: `Also write the binding for ${frameworks.join(", ")}` },
  pseudo: { help: "Add a pseudo-locale with accented, longer text" },
  config: {
    value: "file",
    short: "c",
    only: afterInit,
    help: "The config (default: bracework.config.json, .js or .ts)",
  },
  all: { only: ["generate", "check"], help: "List every finding, however many there are" },
  watch: { short: "w", only: ["generate"], help: "Run again whenever a resource file changes" },
  strict: { only: ["check"], help: "Fail on warnings too" },
  format: { value: "text|json|github", only: ["check"], help: "How findings are printed (default: text)" },
  unused: {
    value: "tsconfig",
    only: ["check", "prune"],
    help: "Also the keys that no code can use",
  },
  project: {
    value: "tsconfig",
    only: ["check", "rename", "prune"],
    help: "The code to search (default: the whole workspace or repository)",
  },
  force: { only: ["prune"], help: "Also empty a bundle, and remove templates that the base lacks" },
  "dry-run": { only: ["rename", "prune"], help: "Print the diff, and write nothing" },
  help: { short: "h", help: "Show this help" },
  version: { short: "v", help: "Show the version" },
} satisfies Record<string, Flag>;

type Flags = {
  readonly [Name in keyof typeof flags]?: (typeof flags)[Name] extends { value: string } ? string : boolean;
};

export interface Invocation {
  readonly command: Command | undefined;
  /** The old and the new key of `rename`. */
  readonly keys: readonly string[];
  readonly flags: Flags;
  readonly source: ConfigSource;
}

const flagList: [string, Flag][] = Object.entries(flags);

/** The commands that the help lists a flag under. */
const scopeOf = ({ only }: Flag): string | undefined =>
  only === afterInit ? undefined : only && new Intl.ListFormat("en-GB").format(only);

export function helpText(): string {
  const row = (left: string, right: string): string =>
    `  ${left.padEnd(30)}${right.replaceAll("\n", `\n${" ".repeat(32)}`)}`;
  const flagRows = (scope: string | undefined): string[] =>
    flagList
      .filter(([, flag]) => scopeOf(flag) === scope)
      .map(([name, { value, short, help }]) =>
        row(`${short ? `-${short}, ` : ""}--${name}${value ? ` <${value}>` : ""}`, help),
      );
  return [
    "Usage: bracework <command> [folder, file or pattern] [options]\n       bracework rename <old> <new> [folder, file or pattern] [options]\n\nCommands:",
    ...Object.entries(commands).map(([name, help]) => row(name, help)),
    "\nOptions:",
    ...flagRows(undefined),
    ...[...new Set(flagList.flatMap(([, flag]) => scopeOf(flag) ?? []))].flatMap((scope) => [
      `\nOptions of ${scope}:`,
      ...flagRows(scope),
    ]),
    "\nExamples:",
    "  bracework generate locales --out src/i18n",
    "  bracework generate 'lang/{locale}/{bundle}.json' --out src/i18n --watch",
    "  bracework check --strict --format github",
    "  bracework rename cart.title cart.heading --dry-run",
    "\nExit codes: 0 clean, 1 findings or a failed write, 2 wrong usage.",
  ].join("\n");
}

export function parseInvocation(written: string[]): Invocation {
  // `--unused` may go without its value.
  const args = written.map((one, index) =>
    one === "--unused" && /^-|^$/.test(written[index + 1] ?? "") ? "--unused=" : one,
  );
  const options = Object.fromEntries(
    flagList.map(([name, { value, short }]) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  // Node's own errors suggest nothing, so the tokens are checked here.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const keys = positionals[0] === "rename" ? positionals.splice(1, 2) : [];
  const [name, input, extra] = positionals;
  const command = Object.keys(commands).find((known): known is Command => known === name);
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value, inlineValue } = token;
    const [, flag] = flagList.find(([known]) => known === token.name) ?? [];
    if (!flag)
      throw new UsageError(
        `${rawName} is not an option.${
          didYouMean(
            rawName,
            flagList.map(([known]) => `--${known}`),
          ) || " See 'bracework --help'."
        }`,
      );
    if (
      flag.value &&
      !(token.name === "unused" && value === "") &&
      (!value || (!inlineValue && value.startsWith("-")))
    )
      throw new UsageError(`Give ${rawName} a value: ${rawName} <${flag.value}>.`);
    if (!flag.value && value !== undefined)
      throw new UsageError(`${rawName} takes no value. Remove '=${value}'.`);
    if (command && flag.only && !flag.only.includes(command))
      throw new UsageError(
        `${rawName} is an option of ${new Intl.ListFormat("en-GB").format(flag.only)}, not of ${command}.`,
      );
  }
  if (name !== undefined && name !== "help" && !command) {
    throw new UsageError(
      `'${name}' is not a command.${didYouMean(name, Object.keys(commands)) || " See 'bracework --help'."}`,
    );
  }
  if (extra !== undefined)
    throw new UsageError(`Pass one folder, file or pattern, not also '${extra}'. Put a pattern in quotes.`);

  const given: Flags = { ...values, ...(name === "help" && { help: true }) };
  if (command === "rename" && keys.length < 2 && !given.help && !given.version)
    throw new UsageError("Name the old key and the new one: 'bracework rename <old> <new>'.");
  const { out, syntax, emit, encoding, rich, lookup, modules, standalone, framework, pseudo } = given;
  // The config's schema checks these values.
  const overrides = {
    input,
    out: command === "report" ? undefined : out,
    baseLocale: given["base-locale"],
    locales: given.locales?.split(",").map((name) => name.trim()),
    syntax,
    emit,
    encoding,
    rich,
    lookup,
    modules,
    standalone,
    framework,
    pseudo,
  } as ConfigSource["overrides"];
  return {
    command,
    keys,
    flags: given,
    source: { folder: process.cwd(), configFile: given.config, overrides },
  };
}

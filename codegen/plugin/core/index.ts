/** What a bundler's plugin does, with no bundler in it: it generates, watches, serves modules and compiles literals. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import MagicString from "magic-string";
import type { Config } from "../../config/config.js";
import { findConfigFile, loadConfig } from "../../config/load.js";
import { scriptName, stateModule } from "../../emit/file.js";
import { byMessage, inOneLocale, type LazyFiles, onlyIn } from "../../emit/layouts/in-memory.js";
import { Memory } from "../../findings/memory.js";
import { type Generation, runGeneration } from "../../pipeline.js";
import { type Polling, type Watched, type WatchedRun, type Watcher, watchInputs } from "../../watch.js";
import { bypassLoad, mayImportLocale, type SyntaxNode } from "./load-imports.js";
import { byModuleId } from "./unwritten.js";

export interface CoreOptions {
  readonly configFile?: string | undefined;
  readonly locale?: string | undefined;
  readonly compile?: boolean | undefined;
  /** The generator's options, which are laid over the config file. */
  readonly overrides: Partial<Config>;
}

/** What the core asks of a bundler while it transforms a module. */
export interface Host {
  /** The id of the module that an import names, if it is part of the build. */
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  parse(code: string): SyntaxNode;
}

/** One run in a watcher, which outlives a half-saved file. */
export type Attempt = { readonly generation: Generation } | { readonly error: Error };

export interface Watching {
  /** Told of each run before it writes a file. */
  onStart?(config: Config, running: Promise<Generation>): void;
  onEnd(attempt: Attempt): void;
  /** Told when the system refuses to watch a file. */
  warn?(advice: string): void;
  readonly polling?: Polling | undefined;
}

const versionAt = (manifest: string): string => JSON.parse(readFileSync(manifest, "utf8")).version;

export class PluginCore {
  private readonly memory = new Memory();
  /** With the option `locale`, the modules that stand in for those on disk, by id. */
  private singleLocale: LazyFiles = new Map();
  /** The id of the state's module, by that of `locale.ts`. It is empty where that has no `load`. */
  private stateIds: ReadonlyMap<string, string> = new Map();

  constructor(private readonly options: CoreOptions) {}

  loadConfig(root: string): Promise<Watched> {
    const { configFile, overrides } = this.options;
    return loadConfig({ folder: root, configFile, overrides });
  }

  /** Whether the app has no resource files, and only wants its literals compiled. */
  onlyCompiles(root: string): boolean {
    const { compile, configFile, overrides } = this.options;
    return compile === true && !configFile && Object.keys(overrides).length === 0 && !findConfigFile(root);
  }

  /** A watcher keeps each run in memory for the next. A single build caches its code on disk instead. */
  async generate(config: Config, isWatching: boolean): Promise<Generation> {
    const options = { countsRoutine: true, cachesCode: !isWatching };
    const generation = await runGeneration(config, options, isWatching ? this.memory : undefined);
    const { emitting } = generation;
    const { locale } = this.options;
    if (locale !== undefined)
      this.singleLocale = byModuleId(
        await inOneLocale(await generation.compiled(), locale, emitting),
        emitting.out,
      );
    const [from, to] = [scriptName("locale", emitting), scriptName(stateModule, emitting)];
    const ids = config.localeModules === false ? [] : byModuleId(new Map([[from, to]]), emitting.out).keys();
    this.stateIds = new Map([...ids].map((id) => [id, id.slice(0, -from.length) + to]));
    return generation;
  }

  /** Generates now, and with `follows` again after each change. Only a config that cannot be loaded at first throws. */
  async watch(root: string, follows: boolean, watching: Watching): Promise<Watcher | undefined> {
    const { onStart, onEnd, warn = console.warn, polling } = watching;
    const attempt = async (): Promise<WatchedRun | undefined> => {
      let loaded: Watched | undefined;
      let outcome: Attempt;
      try {
        loaded = await this.loadConfig(root);
        const running = this.generate(loaded.config, true);
        onStart?.(loaded.config, running);
        outcome = { generation: await running };
      } catch (error) {
        outcome = { error: error as Error };
      }
      onEnd(outcome);
      return (
        loaded && { ...loaded, files: "generation" in outcome ? outcome.generation.result.files : undefined }
      );
    };
    const first = await this.loadConfig(root);
    if (follows) return watchInputs(first, { run: attempt, warn, polling });
    await attempt();
    return undefined;
  }

  /** A module for each message, so that a bundler gives each route only its own. */
  async messageModules({ compiled, emitting }: Generation): Promise<LazyFiles> {
    const { locale } = this.options;
    return byMessage(locale === undefined ? await compiled() : onlyIn(await compiled(), locale), emitting);
  }

  /** The text of a generated module under the option `locale`. */
  inOneLocale(path: string): string | undefined {
    return this.singleLocale.get(path)?.().text;
  }

  /** Keeps a JavaScript module that does not use `load` from bringing in the locale modules. `edited` may hold other edits. */
  async bypassLoad(
    code: string,
    id: string,
    host: Host,
    edited?: MagicString,
  ): Promise<MagicString | undefined> {
    if (this.stateIds.size === 0 || !mayImportLocale(code)) return edited;
    let program: SyntaxNode;
    try {
      program = host.parse(code);
    } catch {
      // The bundler reports a module that does not parse, in its own words.
      return edited;
    }
    const result = edited ?? new MagicString(code);
    await bypassLoad(result, program, async (specifier) =>
      this.stateIds.get((await host.resolve(specifier, id)) ?? ""),
    );
    return result;
  }

  /** Turns a JavaScript module's literal `format` calls into code that needs no parser. */
  async compileLiterals(
    code: string,
    id: string,
    host: Host,
    edited?: MagicString,
  ): Promise<MagicString | undefined> {
    if (this.options.compile === false || !/\bfrom\s*["']bracework["']/.test(code)) return edited;
    // A dependency may have another version of Bracework, with other helpers.
    const manifest = await host.resolve("bracework/package.json", id).catch(() => undefined);
    const own: string = createRequire(import.meta.url)("bracework/package.json").version;
    if (!manifest || versionAt(manifest) !== own) return edited;
    const { addLiterals } = await import("../literals/index.js");
    return addLiterals(edited ?? new MagicString(code));
  }
}

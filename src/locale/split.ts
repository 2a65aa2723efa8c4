/** What the Vite plugin's `split` runs in the browser: texts that are fetched by locale and route. */
import { FormatError } from "../error.js";
import { memoize } from "../memoize.js";
import type { Context, Options } from "../values/context.js";
import { type LocaleState, peek } from "./state.js";

type Body =
  string | ((context: Context, args: unknown, tags: unknown, options: Options | undefined) => unknown);

/** A fetched file. Each run is the number of its first message, and then the bodies in order. */
export interface TextFile {
  readonly default: (helpers: object) => readonly (readonly [first: number, ...bodies: Body[]])[];
}

/** The routes that the page has asked for. Chunks reach it as a global, since one may run before this module. */
export interface Routes extends Set<number> {
  open?: (chunk?: string) => Promise<void>;
}

export interface LoadedCatalog {
  readonly locale: string;
  readonly bodies: Body[];
  /** By route: its fetch, or after a failure the query for the next. */
  readonly files: (Promise<void> | string | undefined)[];
  /** How many routes the page had when it was last whole. */
  covers?: number;
  /** How many keep it up with new routes, though it may not be current. */
  keepers: number;
}

export interface SplitTexts {
  /** What the bodies call. Each module adds those of its own messages. */
  readonly helpers: object;
  readonly message: (number: number, isRich?: unknown) => (...parameters: never[]) => unknown;
  readonly catalogOf: (options?: Options) => LoadedCatalog;
  /** `then` runs before any other route can be asked for. */
  readonly load: (catalog: LoadedCatalog, then?: () => void) => Promise<void>;
  readonly kept: Set<LoadedCatalog>;
}

/** As much of a browser as is needed, since the library is compiled without its types. */
interface Page {
  readonly head: { append(element: object): void };
  createElement(name: string): object;
  querySelector(selector: string): { readonly nonce?: string } | null;
}

/** Fetches a route's code beside its texts. Importing it would also run it, and it may print as it loads. */
function preload(href: string): void {
  const page = (globalThis as { document?: Page }).document;
  const nonce = page?.querySelector("meta[property=csp-nonce]")?.nonce;
  page?.head.append(Object.assign(page.createElement("link"), { rel: "modulepreload", href, nonce }));
}

export function rejectUnloaded({ locale }: Context): never {
  throw new FormatError(
    "invalid-option",
    `Load the locale first, with await loadLocale("${locale}"). A static import runs before startLocale()`,
  );
}

export function splitTexts(
  state: LocaleState,
  baseLocale: string,
  routes: Routes,
  fetchFile: (locale: string, route: number, query: string) => Promise<TextFile>,
): SplitTexts {
  const helpers = {};
  const kept = new Set<LoadedCatalog>();
  const catalogs = memoize(
    (locale: string): LoadedCatalog => ({ locale, bodies: [], files: [], keepers: 0 }),
  );
  const catalogOf = (options?: Options): LoadedCatalog =>
    catalogs(peek(state, options).catalog ?? baseLocale);
  let changes = 0;
  let failures = 0;
  let settled: Promise<void> | undefined;

  function fileOf({ locale, bodies, files }: LoadedCatalog, route: number): Promise<void> {
    const known = files[route] ?? "";
    if (typeof known === "object") return known;
    files[route] = fetchFile(locale, route, known)
      .then((file) => {
        for (let [number, ...run] of file.default(helpers)) for (const body of run) bodies[number++] = body;
      })
      .catch((error) => {
        // A browser remembers that an address failed, and does not ask for it again.
        files[route] = `?${++failures}`;
        throw error;
      });
    return files[route];
  }

  async function load(catalog: LoadedCatalog, then?: () => void): Promise<void> {
    let count: number;
    do {
      count = routes.size;
      await Promise.all([...routes].map((route) => fileOf(catalog, route)));
    } while (count < routes.size);
    catalog.covers = count;
    then?.();
  }

  routes.open = async (chunk) => {
    if (chunk) preload(chunk);
    if (catalogOf().covers === undefined) await settled;
    const wanted = [...kept, catalogOf()].filter(({ covers }) => covers !== undefined);
    await Promise.all(wanted.map((catalog) => load(catalog)));
  };

  // A locale that is set overtakes one that is still loading.
  state.hooks.push(() => changes++);
  state.texts = {
    async change(locale, apply) {
      const catalog = catalogOf({ locale });
      const own = ++changes;
      const loading = load(catalog, () => own === changes && apply());
      let awaited: Promise<void> | undefined;
      settled = loading.catch(() => {});
      await loading.catch((error) => {
        if (own === changes) throw error;
      });
      // A change that was overtaken ends with the last, so that what follows it finds a locale loaded.
      while (awaited !== settled) {
        awaited = settled;
        await awaited;
      }
    },
    keep(locale) {
      const catalog = catalogOf({ locale });
      return load(catalog, () => kept.add(catalog) && catalog.keepers++);
    },
  };

  const accessors: ReturnType<SplitTexts["message"]>[] = [];
  const message: SplitTexts["message"] = (number, isRich) =>
    (accessors[number] ??= (args: unknown, second?: Options, third?: Options) => {
      const options = isRich ? third : second;
      const context = state.context(options);
      const body = catalogs(context.catalog ?? baseLocale).bodies[number] ?? rejectUnloaded(context);
      return typeof body === "string" ? body : body(context, args, second, options);
    });
  return { helpers, message, catalogOf, load, kept };
}

/** `split` under the dev server, which holds every text and only refuses what a build would not have loaded. */
import type { Options } from "../values/context.js";
import { type Routes, rejectUnloaded, type SplitTexts, splitTexts } from "./split.js";
import type { LocaleState } from "./state.js";

type Accessor = (...parameters: unknown[]) => unknown;

export interface Rehearsal extends SplitTexts {
  readonly guarded: (accessor: Accessor, optionsAt: number) => Accessor;
  /** Any module of the app may be a new route, which a locale that was left behind does not follow. */
  readonly noteModule: () => void;
}

export function rehearsedTexts(state: LocaleState, baseLocale: string): Rehearsal {
  const routes: Routes = new Set();
  const texts = splitTexts(state, baseLocale, routes, async () => ({ default: () => [] }));
  const { catalogOf, kept } = texts;
  return {
    ...texts,
    guarded(accessor, optionsAt) {
      // A worker's build keeps every locale.
      if (!("document" in globalThis)) return accessor;
      return (...parameters) => {
        const options = parameters[optionsAt] as Options | undefined;
        if (catalogOf(options).covers !== routes.size) rejectUnloaded(state.context(options));
        return accessor(...parameters);
      };
    },
    noteModule() {
      for (const catalog of [...kept, catalogOf()]) if (catalog.covers === routes.size) catalog.covers++;
      routes.add(routes.size);
    },
  };
}

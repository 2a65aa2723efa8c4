import { useEffect } from "react";
import type { LoadedCatalog, SplitTexts } from "../../locale/split.js";

/** In milliseconds. React renders again at once after an error, which must meet the same error and not a new fetch. */
const failureLasts = 1000;

/** Under `split`: the hook by which a provider waits for its locale, and keeps it up with new routes while it is shown. */
export function localeLoadingHook({ catalogOf, load, kept }: SplitTexts): (locale: string) => void {
  /** What a render throws: the load to wait for, or its error. */
  const obstacles = new Map<LoadedCatalog, unknown>();

  function startLoading(catalog: LoadedCatalog): Promise<void> {
    const loading = load(catalog, () => {
      kept.add(catalog);
      obstacles.delete(catalog);
    }).catch((error) => {
      obstacles.set(catalog, error);
      setTimeout(() => obstacles.delete(catalog), failureLasts);
    });
    obstacles.set(catalog, loading);
    return loading;
  }

  return function useLoadedLocale(locale) {
    const catalog = catalogOf({ locale });
    useEffect(() => {
      kept.add(catalog);
      catalog.keepers++;
      return () => {
        if (--catalog.keepers === 0) kept.delete(catalog);
      };
    }, [catalog]);
    const isCurrent = catalog === catalogOf() && catalog.covers !== undefined;
    if (!isCurrent && !kept.has(catalog)) throw obstacles.get(catalog) ?? startLoading(catalog);
  };
}

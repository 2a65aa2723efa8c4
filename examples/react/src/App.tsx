import { lazy, type ReactNode, Suspense, useSyncExternalStore } from "react";
import { changeLocale, locales } from "./i18n/locale";
import * as m from "./i18n/messages";
import { useLocale, useT } from "./i18n/react";

const Shop = lazy(() => import("./Shop"));
const About = lazy(() => import("./About"));

function onHashChange(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

export function App(): ReactNode {
  const t = useT();
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  return (
    <>
      <header>
        <h1>{t(m.title)}</h1>
        <nav>
          <a href="#shop">{t(m["nav.shop"])}</a>
          <a href="#about">{t(m["nav.about"])}</a>
        </nav>
        <select
          aria-label={t(m.language)}
          value={useLocale()}
          onChange={(event) => changeLocale(event.target.value)}
        >
          {locales.map((tag) => (
            <option key={tag} value={tag}>
              {new Intl.DisplayNames(tag, { type: "language" }).of(tag)}
            </option>
          ))}
        </select>
      </header>
      <main>
        <Suspense>{hash === "#about" ? <About /> : <Shop />}</Suspense>
      </main>
    </>
  );
}

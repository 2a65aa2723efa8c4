import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./App";
import { startLocale } from "./i18n/locale";
import { LocaleProvider } from "./i18n/react";

await startLocale();

createRoot(document.getElementById("app") as HTMLElement).render(
  <StrictMode>
    <LocaleProvider>
      <App />
    </LocaleProvider>
  </StrictMode>,
);

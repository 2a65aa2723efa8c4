import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { open } from "./browser.js";

export const config = { "bracework.config.json": { input: "locales", currency: "EUR" } };
export const shop = {
  ...config,
  "locales/en/shop.json": {
    "cart.files": "{name} has {count, plural, one {# file} other {# files}}",
    "cart.title": "Your cart",
    "cart.total": "Total: {total:C2}, due {due:D}",
    "order.lines": "{rows:list:{.sku} × {.qty:N0}|, } in {t:duration}",
    "order.plan": "{plan, select, free {Free} pro {Pro}}",
  },
  "locales/pl/shop.json": {
    "cart.files": "{name} ma {count, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}",
    "cart.title": "Twój koszyk",
    "cart.total": "Razem: {totl:C2}",
  },
  "locales/ar/shop.json": {
    "cart.files":
      "لدى {name} {count, plural, zero {لا ملفات} one {ملف واحد} two {ملفان} few {# ملفات} many {# ملفًا} other {# ملف}}",
    "cart.title": "سلتك",
    old: "x",
  },
  "locales/de/shop.json": {
    "cart.files": "{name} hat {count, plural, one {# Datei} other {# Dateien}}",
    "cart.title": "Ihr Warenkorb",
    "cart.total": "Summe: {total:C2}, fällig am {due:D}",
    "order.lines": "{rows:list:{.sku} × {.qty:N0}|, } in {t:duration}",
  },
  ...Object.fromEntries(
    ["en", "de", "pl"].map((locale) => [`locales/${locale}/site.json`, { home: "Start" }]),
  ),
};

export const phone = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };

/** Writes the project's report, and returns its URL. */
export function writeReport(app) {
  expect(app.cli("report", "--out", "report.html").status).toBe(0);
  return pathToFileURL(app.path("report.html")).href;
}

/** A new reader of the report, with the network off. */
export async function openReport(url, hash = "", options = {}) {
  const requests = [];
  const reader = await open(
    url + hash,
    { offline: true, viewport: { width: 1180, height: 640 }, ...options },
    async (page) => {
      page.setDefaultTimeout(30_000);
      page.on("response", (response) => requests.push(response.url()));
    },
  );
  const { page, shows } = reader;
  return {
    ...reader,
    requests,
    printed: (locale) => shows(`[data-locale=${locale}] .printed`),
    field: (label) => page.getByLabel(label, { exact: true }),
    link: (name) => page.getByRole("link", { name }).first(),
    entries: () => page.evaluate(() => history.length),
  };
}

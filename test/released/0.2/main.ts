/// <reference lib="dom" />
import * as app from "./i18n/app.js";
import * as rich from "./i18n/app.rich.js";
import { t } from "./i18n/app.lookup.js";
import { changeLocale, direction, startLocale, subscribe } from "./i18n/locale.js";
import * as next from "./i18n/next.rich.js";

const lines = [
  app.stars({ n: 1 }),
  app.hours({ n: 1.2 }),
  app.note({ text: null }),
  app.lines({}, { locale: "es-MX" }),
  JSON.stringify(rich.lines({}, { br: () => 0 })),
  JSON.stringify(next.mine({ name: "Tom" })),
];
subscribe((locale) => lines.push(`${locale} ${direction()} ${t("lines")}`));
await startLocale();
await changeLocale("es");
console.log(lines.join("\n"));

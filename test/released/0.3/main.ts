/// <reference lib="dom" />
import { changeLocale, locales, subscribe } from "./i18n/locale.js";
import * as player from "./i18n/views/player.js";
import * as rich from "./i18n/views/player.rich.js";

const lines = [
  locales.join(),
  player.title({}, { locale: "fr" }),
  JSON.stringify(rich.left({ n: 2 }, { b: (children) => ({ b: children }) })),
];
subscribe((locale) => lines.push(`${locale} ${player.hi({ name: "Ida" })} ${JSON.stringify(rich.title())}`));
await changeLocale("de-AT");
console.log(lines.join("\n"));

/// <reference lib="dom" />
import * as mail from "./fluent-i18n/messages.js";
import { changeLocale, locales, subscribe } from "./i18n/locale.js";
import * as player from "./i18n/views/player.js";
import * as rich from "./i18n/views/player.rich.js";
import * as cars from "./libraries-i18n/cars.js";
import * as shop from "./libraries-i18n/shop.js";

const lines = [
  [cars.cars({ count: "1,200" }), mail.mail({ n: "one" }), shop.price({ v: 5, code: "JPY" })].join(),
  locales.join(),
  player.title({}, { locale: "fr" }),
  JSON.stringify(rich.left({ n: 2 }, { b: (children) => ({ b: children }) })),
];
subscribe((locale) => lines.push(`${locale} ${player.hi({ name: "Ida" })} ${JSON.stringify(rich.title())}`));
await changeLocale("de-AT");
console.log(lines.join("\n"));

/// <reference lib="dom" />
import { duration } from "bracework";
import * as app from "./i18n/app.js";
import * as rich from "./i18n/app.rich.js";
import { t } from "./i18n/app.lookup.js";
import * as forms from "./i18n/forms.js";
import * as isolated from "./isolate-i18n/next.js";
import { changeLocale, direction, startLocale, subscribe } from "./i18n/locale.js";
import * as fluent from "./fluent-i18n/messages.js";
import * as vue from "./libraries-i18n/vue.js";
import * as mail from "./mail-i18n/messages.js";
import * as standalone from "./standalone-i18n/next.js";
import * as next from "./i18n/next.rich.js";

const lines = [
  app.stars({ n: 1 }),
  app.hours({ n: 1.2 }),
  app.note({ text: null }),
  app.lines({}, { locale: "es-MX" }),
  JSON.stringify(rich.lines({}, { br: () => 0 })),
  JSON.stringify(next.mine({ name: "Tom" })),
  forms.order({ rows: [{ sku: "tea", qty: 2, note: "hot", gift: { to: "Ida" } }, { sku: "jam", qty: 1 }] }),
  forms.tests({ on: true, n: 2, k: "b", d: new Date(0) }),
  forms.times({ at: new Date(0), t: duration(60_000), when: new Date(0), n: 1 }, { now: 7_200_000 }),
  escape(isolated.mine({ name: "Tom" }, { locale: "he" })),
  vue.cars({ count: 1 }),
  vue.cars({ count: 22 }, { locale: "ru" }),
  fluent.mails({ count: 1200 }),
  JSON.stringify(mail["order.hbs"]({ lines: [{ sku: "a&b" }, { sku: "c" }], note: "<hr>" })),
  standalone.mine({ name: "Tom" }),
];
subscribe((locale) => lines.push(`${locale} ${direction()} ${t("lines")}`));
await startLocale();
await changeLocale("es");
console.log(lines.join("\n"));

/// <reference lib="dom" />
import * as mail from "./fluent-i18n/messages.js";
import { changeLocale, locales, subscribe } from "./i18n/locale.js";
import * as player from "./i18n/views/player.js";
import * as rich from "./i18n/views/player.rich.js";
import * as cars from "./libraries-i18n/cars.js";
import * as shop from "./libraries-i18n/shop.js";
import { getOptions } from "./tenant-i18n/locale.js";
import { type Deferred, t } from "./tenant-i18n/messages.lookup.js";
import { withOverrides } from "./tenant-i18n/messages.overrides.js";
import * as templates from "./templates/i18n/mail.js";

const tenant = withOverrides({ en: { hi: "Yo <b>{name}</b>", rows: "#{rows:list:{.n}}", plan: "{plan:t}" } });
const unnamed: Deferred<"hi"> = { key: "hi", args: {} as { name: string } };
const lines = [
  [tenant.m.rows({ rows: [{ n: 1 }] }, { locale: "de" }), tenant.m.hi({ name: "Ida" }, { locale: "de" })].join(),
  JSON.stringify([tenant.rich.hi({ name: "Ida" }, { b: (b) => ({ b }) }), tenant.problems.map(({ code }) => code)]),
  [t(unnamed), getOptions().locale].join(),
  [cars.cars({ count: "1,200" }), mail.mail({ n: "one" }), shop.price({ v: 5, code: "JPY" })].join(),
  locales.join(),
  player.title({}, { locale: "fr" }),
  JSON.stringify(rich.left({ n: 2 }, { b: (children) => ({ b: children }) })),
];
subscribe((locale) => lines.push(`${locale} ${player.hi({ name: "Ida" })} ${JSON.stringify(rich.title())}`));
await changeLocale("de-AT");
const order = { id: 7, name: "A&B", prices: { desk: 199 } };
lines.push([templates["order.hbs"](order, { locale: "de" }), templates["order.hbs.subject"](order), templates["sms.hbs"](order)].join());
console.log(lines.join("\n"));

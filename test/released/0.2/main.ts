import * as app from "./i18n/app.js";
import * as rich from "./i18n/app.rich.js";
import * as next from "./i18n/next.rich.js";

declare const console: { log(text: string): void };

const lines = [
  app.stars({ n: 1 }),
  app.hours({ n: 1.2 }),
  app.note({ text: null }),
  app.lines({}, { locale: "es-MX" }),
  JSON.stringify(rich.lines({}, { br: () => 0 })),
  JSON.stringify(next.mine({ name: "Tom" })),
];
console.log(lines.join("\n"));

/** In V8, a slice keeps alive the string that it was cut from. */
import { expect, test } from "vitest";
import { project } from "../support/project.js";

test.each([
  ["format", 'format(cut(`Item ${index}, for {name}`), { name: "A" })'],
  ["formatRich", 'formatRich(cut(`Item ${index}, for {name}`), { name: "A" }, {})'],
  ["unformat", 'unformat(cut(`Item ${index}, for {name}`), "")'],
  ["the locale", 'format("{n}", { n: 1 }, { locale: cut(`en-US-x-tenant-${index}`) })'],
  ["a translator's key", "t(cut(keyOf(index)))"],
])("the cache of %s keeps none of the 40 MB that its keys were cut from", (_, call) => {
  const app = project({
    "main.js": `import { createTranslator, format, formatRich, unformat } from "bracework";
      const cut = (text) => (text + " ".repeat(200_000)).slice(0, text.length);
      const keyOf = (index) => "a_long_key_number_" + index;
      const en = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [keyOf(index), "A"]));
      const t = createTranslator({ en }, { baseLocale: "en" });
      const used = () => (gc(), process.memoryUsage().heapUsed);
      const before = used();
      for (let index = 0; index < 200; index++) ${call};
      console.log(used() - before, typeof t);`,
  });
  expect(Number.parseInt(app.node(["--expose-gc", "main.js"]).output, 10)).toBeLessThan(5e6);
});

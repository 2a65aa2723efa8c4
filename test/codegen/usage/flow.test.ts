/** How a bundle is followed through code. Each row has a bundle of its own, so that one search judges them all. */
import { beforeAll, describe, expect, test } from "vitest";
import { planned, texts } from "../../support/unused.js";

/** The bundle stays in sight: `KEY` is kept, and every other key goes. `¦` parts a second module from the first. */
const followed = [
  "const a = m, b = a; b.KEY();",
  "const { KEY: taken, ...rest } = m; taken(); void rest;",
  "const { ...rest } = m; rest.KEY();",
  "(m as any).KEY(); (m! satisfies object);",
  "let cache; async function f() { cache ??= await import('./i18n/BUNDLE'); return cache.KEY(); }",
  "const o = { deep: { m } }; o.deep.m.KEY();",
  "const o = { m, f() { return this.m.KEY(); } }; o.f();",
  "const o = { get texts() { return m; } }; o.texts.KEY();",
  "const all = { ...m, extra: 1 }; all.KEY();",
  "const [, second] = [1, m]; second.KEY();",
  "for (const one of [m]) one.KEY();",
  "function show(texts) { return texts.KEY(); } show(m);",
  "const get = async () => m; get().then(({ KEY }) => KEY()).catch(() => {});",
  "const [a] = await Promise.all([load('BUNDLE', 'de'), 1]); a.KEY();",
  "(await load('BUNDLE.rich', 'de')).KEY();",
  "class A { #m = m; private own = m; f() { return this.#m.KEY(); } } new A().f();",
  "class A { constructor() { this.texts = m; } } new A().texts.KEY();",
  "const Title = ({ texts }) => texts.KEY(); <Title texts={m} />;",
  "<m.KEY />;",
  "useMemo(() => t('KEY'), [t]);",
  "const Title = memo(({ say }) => say('KEY')); <Title say={t} />;",
  "const get = cache((locale) => load('BUNDLE', locale)); (await get('de')).KEY();",
  "vi.spyOn(m, 'KEY'); jest.mock('./i18n/BUNDLE', () => ({ ...m }));",
  "(await (await fetch(`/locales/en/BUNDLE.json`)).json()).KEY;",
  "if (m && typeof m === 'object' && 'KEY' in m) console.log(1);",
  "const name = 'KEY'; m[name]();",
  "for (const name of ['KEY']) m[name]();",
  "let name: 'KEY' | 'x' = 'x'; const set = () => { name = input; }; set(); m[name]();",
  "enum Names { A = 'KEY' } const f = (name: Names) => m[name]();",
  "const f = (rest: string) => m[`KEY${rest}`]();",
  "const f = (rest: string) => t('KEY' + rest);",
  "const f = (key: `KEY${string}`) => t(key);",
  "const key = 'KEY'; t({ key });",
  "const { t: say } = await import('./i18n/BUNDLE.lookup'); say('KEY');",
  "import all from './i18n/BUNDLE'; all.KEY();",
  "import all = require('./i18n/BUNDLE'); all.KEY();",
  "require('./i18n/BUNDLE/de').KEY();",
  "jest.requireActual('./i18n/BUNDLE').KEY();",
  "(await import(`./i18n/BUNDLE/${input}.js`)).KEY();",
  "import data from '../locales/en/BUNDLE.json'; data.KEY;",
  "import { all } from './OTHER'; all.KEY(); ¦ export * as all from './i18n/BUNDLE';",
  "import * as all from './OTHER'; all.KEY(); all.own(); ¦ export * from './i18n/BUNDLE'; export const own = () => 1;",
  "import get from './OTHER'; get().KEY(); ¦ export default () => m;",
  "import get from './OTHER'; get(); ¦ export default function get() { return m; } get().KEY();",
  "require('./OTHER').texts.KEY(); ¦ module.exports = { texts: m };",
  "import { show } from './OTHER'; show(m); ¦ export const show = (texts: any) => texts.KEY();",
  "import { t as say } from './OTHER'; say('KEY'); ¦ export { t, has, list } from './i18n/BUNDLE.lookup';",
];

/** Any key may be used: none goes, and a note says where. */
const lost = [
  "m[input]();",
  "m[input as 'KEY']();",
  "const name = input as 'KEY'; t(name);",
  "let name = 'KEY'; name = input; m[name]();",
  "const { [input]: one } = m;",
  "const f = (key: MessageKey) => t(key);",
  "const f = (key: string) => has(key);",
  "const message = { key: 'KEY' }; message.key = input; t(message);",
  "Object.values(m);",
  "const state = { name: null }; state.name = input; m[state.name]();",
  "let name = false; name = input; t(name);",
  "const toast = { key: null }; t(toast);",
  "JSON.parse(readFileSync(join(root, 'en', 'BUNDLE.json'), 'utf8'))[input];",
  "export * from './i18n/BUNDLE';",
  "export { t };",
  "for (const name in m) console.log(name);",
  "input in m;",
  "globalThis.texts = m;",
  "leaked = m;",
  "const o = {}; o.texts = m;",
  "let one; ({ KEY: one } = m);",
  "new Map([[1, m]]);",
  "[m].map((one) => one.KEY());",
  "['KEY'].map(t);",
  "t.call(null, 'KEY');",
  "const o = { __proto__: m }; o[input]();",
  "function f(key) { return this.m[key](); } const o = { m, f }; o.f(input);",
  "function f(texts) { return arguments[0][input](); } f(m);",
  "const f = (...all) => all; f(m);",
  "let f = (texts) => texts.KEY(); f = input; f(m);",
  "const f = (props: { show(texts: typeof m): void }) => props.show(m);",
  "function* all() { yield m; }",
  "throw m;",
  "String.raw`${m}`;",
  "eval(input);",
  "const f = () => f; const g = () => ({ g, m }); g();",
  "class A { #m = m; static f(one) { return one.#m[input](); } }",
  "vi.importActual('./i18n/BUNDLE').then(input);",
  "require('./OTHER'); ¦ exports.texts = m; exports.f = () => exports.texts[input]();",
  "@Component({}) class A { readonly m = m; }",
  "class A extends Base { texts = m; }",
  "class A { constructor(public texts = m) {} }",
  "<input.Provider value={m} />;",
  "<my-element texts={m} />;",
  "const A = (props) => <B {...props} />; <A texts={m} />;",
  "load('BUNDLE', 'de').then(input);",
  "import.meta.glob('./i18n/BUNDLE/*.ts');",
  "import data from '../locales/en/BUNDLE.json'; data[input];",
  "import data from '../locales/en/BUNDLE.json'; input.init({ resources: data });",
  "namespace N { export const texts = m; }",
  "export const loader = async () => ({ texts: m });",
  "export * as all from './i18n/BUNDLE';",
  "export default m;",
  "import { get } from './OTHER'; input(get); ¦ export const get = () => m;",
];

describe("a bundle", () => {
  const rows = [...followed, ...lost];
  const nameOf = (row) => `b${100 + rows.indexOf(row)}`;
  let result = { removed: [], notes: [], reported: async () => [] };
  beforeAll(async () => {
    const files = rows.flatMap((row) => {
      const name = nameOf(row);
      const head = `import * as m from "./i18n/BUNDLE"; import { t, has, type MessageKey } from "./i18n/BUNDLE.lookup";
        ${row.includes("load(") ? 'import { load } from "./i18n/locale";' : ""} const input: any = JSON.parse("1");\n`;
      const modules = row
        .split("¦")
        .map((code, index) => [
          `src/${name}${index ? "-other" : ""}.tsx`,
          (head + code)
            .replaceAll("BUNDLE", name)
            .replaceAll("OTHER", `${name}-other`)
            .replaceAll("KEY", `live${name}`),
        ]);
      return [[`locales/en/${name}.json`, texts(`live${name}`, `dead${name}`)], ...modules];
    });
    result = await planned(Object.fromEntries(files));
  });
  const about = (lines, row) => lines.filter((line) => line.includes(nameOf(row)));

  test.each(followed)("is followed in %s", (row) => {
    expect(about(result.removed, row)).toEqual([`${nameOf(row)}:dead${nameOf(row)}`]);
  });

  test.each(lost)("is lost in %s", (row) => {
    expect(about(result.removed, row)).toEqual([]);
    expect(about(result.notes, row)).toContainEqual(expect.stringMatching(/^src.b\d+.*Any key of/));
  });

  test("gets the same answer from check", async () => {
    expect(await result.reported()).toEqual(result.removed.map((name) => name.replace(/.*:/, "")));
  });
});

test("a key that is built uses the keys that can match, and no others", async () => {
  const { removed, notes } = await planned({
    "locales/en.json": {
      time: texts("hour", "day"),
      size: texts("small", "large"),
      timer: "x",
      a: texts("end", "other"),
    },
    "src/app.ts": `import * as m from "./i18n/messages"; import { t } from "./i18n/messages.lookup";
      export const f = (unit: string, size: "small") => [m[\`time.\${unit}\`](), t(\`size.\${size}\`), t(unit + ".end")];`,
  });
  expect([removed, notes]).toEqual([["size.large", "timer", "a.other"], []]);
});

test("a string that one bundle's lookup takes keeps no namesake in another", async () => {
  const { removed } = await planned({
    "locales/en/a.json": texts("one", "two"),
    "locales/en/b.json": texts("one", "two"),
    "src/app.ts": 'import { t } from "./i18n/a.lookup"; import * as b from "./i18n/b"; t("one"); b["two"]();',
  });
  expect(removed).toEqual(["a:two", "b:one"]);
});

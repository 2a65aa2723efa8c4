/** What `readComponent` makes of a file. In the samples, `m.yes…` reads the import and `m.no…` does not. */
import { join } from "node:path";
import { Project, ts } from "ts-morph";
import { describe, expect, test } from "vitest";
import { isComponent, readComponent } from "../../../codegen/usage/components/index.js";
import { project, root } from "../../support/project.js";

const imports = 'import * as m from "./messages.js";';
const installed = (name) => join(root, "node_modules", name);

function withPackages(...names) {
  const app = project();
  for (const name of names) app.link(name);
  return app;
}

const bare = project();
const compiled = withPackages("vue", "svelte", "@astrojs/compiler-rs");
const withGo = withPackages("@astrojs/compiler");
const checking = new Project({ useInMemoryFileSystem: true, compilerOptions: { lib: ["lib.es2015.d.ts"] } });

/** Lists each read of the import `m`: `name` for a member, `*` for the whole, with a `?` if it is a guess. */
async function read(app, name, text) {
  const { scripts, texts } = await readComponent(app.path(name), text);
  const uses: string[] = [];
  const types = {};
  for (const script of scripts) {
    expect(script.parses(script.text)).toBe(true);
    const file = checking.createSourceFile(`script${script.extension}`, script.text, { overwrite: true });
    for (const node of file.getDescendantsOfKind(ts.SyntaxKind.Identifier)) {
      if (node.getText().startsWith("typed")) types[node.getText()] = node.getType().getText();
      const parent = node.getParent().compilerNode;
      if (node.getText() !== "m" || ts.isNamespaceImport(parent)) continue;
      if (!node.getSymbol()?.getDeclarations()[0]?.isKind(ts.SyntaxKind.NamespaceImport)) continue;
      const { position, offset, isGuess } = script.pieceAt(node.getStart());
      const member = ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined;
      const written = member ? `m.${member}` : "m";
      expect(text.slice(offset + node.getStart() - position).slice(0, written.length)).toBe(written);
      uses.push((member ?? "*") + (isGuess ? "?" : ""));
    }
  }
  const isWholeText = texts.some(([stretch]) => stretch === text);
  return { uses: uses.sort(), texts: texts.map(([stretch]) => stretch.trim()), isWholeText, scripts, types };
}

const marked = (text) => [...text.matchAll(/m\.(yes\w*)/g)].map(([, name]) => name).sort();
const vue = (template, rest = "") =>
  `<script setup>${imports}</script><template>${template}</template>${rest}`;
const svelte = (template) => `<script>${imports}</script>${template}`;
const astro = (template) => `---\n${imports} const é = "😀";\n---\n${template}`;

describe.each([
  ["its compiler", compiled],
  ["no compiler", bare],
])("with %s", (_, app) => {
  test("Vue's expressions land in their scopes", async () => {
    const text = vue(
      `<!-- {{ m.no1 }} --><p title="<!--" :a="m.yes1" :[m.yes2]="1" @click="m.yes3(); n++">é😀 m.no2 {{ m.yes4 }}</p>
      <i v-if="m.yes5" v-for="(m, i) in m.yes6" :key="m.no3"><i>{{ m.no4 }}</i><br>{{ m.no5 }}</i>{{ a < m.yes7 }}
      <A v-slot="{ m }" :b="m.yes8">{{ m.no6 }}</A><A><template #row="{ x = m.yes9 }" /></A><b v-pre>{{ m.no7 }}</b>`,
      `<style>/* v-bind(m.no8) */ p { color: v-bind(\n'm.yes10(")")'\n); top: v-bind(m.yes11) }</style>`,
    );
    expect(await read(app, "A.vue", text)).toMatchObject({ uses: marked(text), isWholeText: app === bare });
  });

  test("Svelte's expressions land in their scopes", async () => {
    const text =
      svelte(`<!-- {m.no1} --><p title="<!-- {m.yes1}" {...m.yes2} class:a={m.yes3}>é😀 m.no2 {"}" + m.yes4}</p>
      {#each m.yes5 as m, i (m.no3)}{m.no4}{:else}{m.yes6}{/each}
      {#if m.yes7}{@const m = 1}{m.no5}{:else if m.yes8}{@html m.yes9}{/if}{#key m.yes10}{await m.yes11}{/key}
      {#await m.yes12 then m}{m.no6}{/await}{#snippet row(m)}{m.no7}{/snippet}{@render row(m.yes13)}
      <svelte:element this={m.yes14} {@attach m.yes15} /><style>p { color: red }</style>`);
    expect(await read(app, "A.svelte", text)).toMatchObject({
      uses: marked(text),
      isWholeText: app === bare,
    });
  });

  test.each([
    ["A.vue", vue("<m.title/>"), ["title?"]],
    ["A.vue", vue("<A :m />"), ["*?"]],
    ["A.vue", vue('<A @click="m" />'), ["*"]],
    ["A.vue", vue('<A><template #m /></A><p v-m.m @m.stop="" />'), []],
    ["A.svelte", svelte("<m.title/><p use:m.a transition:m.b|local={1} on:m />"), ["a?", "b?", "title?"]],
    ["A.svelte", svelte("<A {m} />"), ["*"]],
    ["A.svelte", svelte("<p style:m />"), ["*?"]],
    ["A.svelte", svelte("{$m.a}"), ["*?"]],
    ["A.svelte", svelte("{a.$m} {'$m'}"), []],
    ["A.astro", astro("<m.title/><A {m} />"), ["*", "title?"]],
  ])("a name in the markup of %s counts: %s", async (name, text, uses) => {
    expect((await read(app, name, text)).uses).toEqual(uses);
  });

  test("Vue's names in kebab case read variables in camel case", async () => {
    const { scripts } = await read(app, "A.vue", vue("<my-title :my-texts v-my-tip />"));
    for (const name of ["myTitle", "MyTitle", "myTexts", "vMyTip"])
      expect(scripts[0].text).toContain(`__use(${name})`);
  });

  test("a loop's variable has the type of its list's items", async () => {
    const list = 'const list = ["a", "b"] as const; const ref = { value: list };';
    const loops = '<p v-for="typed in list" /><p v-for="typedRef of ref" />';
    const inVue = await read(
      app,
      "A.vue",
      `<script setup lang="ts">${list}</script><template>${loops}</template>`,
    );
    const inSvelte = await read(
      app,
      "A.svelte",
      `<script lang="ts">${list}</script>{#each list as typed}{/each}`,
    );
    expect(inVue.types).toEqual({ typed: '"a" | "b"', typedRef: '"a" | "b"' });
    expect(inSvelte.types).toEqual({ typed: '"a" | "b"' });
  });

  test("a piece in an attribute of Vue knows its quote", async () => {
    const [script] = (await read(app, "A.vue", vue(`<p :a="one" :b='two'>{{ three }}</p>`))).scripts;
    const quotes = ["one", "two", "three"].map((name) => script.pieceAt(script.text.lastIndexOf(name)).quote);
    expect(quotes).toEqual(['"', "'", undefined]);
  });

  test.each([
    ["A.vue", '<script src="./a.ts"></script><template><p /></template>'],
    ["A.astro", '<script src="./a.ts"></script><script src="https://example.com/b.js"></script>'],
    ["a.html", '<script type="module" src="a.ts"></script>'],
  ])("a script's source in %s is imported, and out of sight", async (name, text) => {
    const { scripts } = await read(app, name, text);
    expect(scripts[0].text).toMatch(/import \* as (\w+) from "\.\/a\.ts"; __use\(\1\);\s*;?\s*$/);
  });
});

describe("Vue's compiler", () => {
  test("leaves static values, a component's text and custom blocks to the text search", async () => {
    const text = vue(
      `<A k="a" j=b>c<template #x>d</template><p title="e&amp;f">prose</p></A><!-- comment -->prose`,
      '<i18n>{ "g": 1 }</i18n><style>p { color: red }</style>',
    );
    const { texts } = await read(compiled, "A.vue", text);
    expect(texts).toEqual(["a", "b", "c", "d", "e&amp;f", "e&f", '{ "g": 1 }']);
  });

  test.each([
    ['<p :a="m.a(&quot;b&quot;)" />', "m.a(&quot;b&quot;)"],
    ["{{ m.a('&lt;') }}", "m.a('&lt;')"],
    ['<p :a="{ ...m.a + }" />', "{ ...m.a + }"],
    [`<p v-for="m in m.a('&lt;')">{{ m.no }}</p>`, "m in m.a('&lt;')"],
  ])("gives up on %s", async (template, code) => {
    const { uses, texts } = await read(compiled, "A.vue", vue(template));
    expect(uses.filter((use) => use !== "*?")).toEqual(["a?"]);
    expect(texts).toEqual([code]);
  });

  test("gives up on pug, and takes no part of a built key for the key", async () => {
    const pug = 'p= m.a(t("time." + unit), t("whole"))';
    const text = `<script setup>${imports}</script><template lang="pug">\n${pug}\n</template>`;
    const { uses, texts, scripts } = await read(compiled, "A.vue", text);
    expect({ uses, texts }).toEqual({ uses: ["a?"], texts: [pug] });
    expect(scripts[0].text).toMatch(/__use\(t\);.*__use\(t\("whole"\)\);/s);
  });

  test("puts the script's variables out of sight for a template in another file", async () => {
    const text = `<script setup>${imports}</script><template src="./a.html"></template>`;
    expect((await read(compiled, "A.vue", text)).uses).toEqual(["*?"]);
  });
});

describe("Svelte's compiler", () => {
  test("has the scopes of `let:` and `:catch`, and the code in options and in the head", async () => {
    const text = svelte(`<svelte:options customElement={{ tag: "a-b", extend: m.yes1 }} />
      <A let:m a={m.yes2}>{m.no1}<p slot="b">{m.yes3}</p><p slot="c" let:row={{ m }} title={m.no2}>{m.no3}</p></A>
      {#await p}{m.yes4}{:then m}{m.no4}{:catch m}{m.no5}{/await}{#each l}{let m = 1}{m.no6}{/each}
      <svelte:head><script>${imports} m.yes5();</script></svelte:head><svelte:element this="m" />`);
    expect(await read(compiled, "A.svelte", text)).toMatchObject({ uses: marked(text), isWholeText: false });
  });

  test("leaves static values and a component's text to the text search, and needs no preprocessor", async () => {
    const pug = '<template lang="pug">+if("m.a")</template>';
    const text = svelte(`<A k="a" j="b{c}">d{#if e}f{/if}<p>prose</p></A>prose<!-- comment -->${pug}
      <style lang="scss">// it's SCSS\n$a: 1;</style>`);
    const { uses, texts } = await read(compiled, "A.svelte", text);
    expect({ uses, texts }).toEqual({ uses: ["a?"], texts: ["a", "b", "d", "f", pug] });
  });

  test("hides no code in a node or a field of an unknown kind", async () => {
    const text = svelte("{#new m.a}{m.b}");
    const [block, tag] = [text.indexOf("{#new"), text.indexOf("{m.b")];
    const tree = {
      instance: { type: "Script", start: 0, end: block, content: { start: 8, end: 8 + imports.length } },
      fragment: {
        type: "Fragment",
        nodes: [
          { type: "NewBlock", start: block, end: tag },
          { type: "IfBlock", novel: { list: [{ type: "MemberExpression", start: tag + 1, end: tag + 4 }] } },
        ],
      },
    };
    const app = project({
      "node_modules/svelte/package.json": { name: "svelte", version: "5.999.0" },
      "node_modules/svelte/compiler.js": `exports.parse = () => (${JSON.stringify(tree)});`,
    });
    expect(await read(app, "A.svelte", text)).toMatchObject({ uses: ["a?", "b"], texts: ["{#new m.a}"] });
  });
});

describe.each([
  ["Rust", compiled],
  ["Go", withGo],
])("Astro's compiler in %s", (_, app) => {
  test("has each expression in its scope", async () => {
    const text =
      astro(`<!-- é {m.no1} --><p a={m.yes1} {...m.yes2} b=\`\${m.yes3}\` c="{m.no2}">é😀 m.no3 {/* m.no4 */}</p>
      {m.yes4.map((m) => <br><b {é}>it's {m.no5}<!-- c --></b>)}{l.map(() => { return <i>{m.yes5}</i>; })}
      <table>{l.map(() => <tr><td>{m.yes6}</td></tr>)}</table><p is:raw>{m.no6}</p>
      <script define:vars={{ a: m.yes7 }}>m.no7;</script><script>${imports} m.yes8();</script>`);
    expect(await read(app, "A.astro", text)).toMatchObject({ uses: marked(text), isWholeText: false });
  });

  test("leaves static values, a component's text and data to the text search", async () => {
    const text = astro(
      `<A k="é" j=b>c{d && <>e</>}<p>prose</p></A>prose<script type="application/json">"f"</script>`,
    );
    expect((await read(app, "A.astro", text)).texts).toEqual(["é", "b", "c", "e", "application/json", '"f"']);
  });
});

describe("the compiler", () => {
  const samples = { vue: vue("{{ m.a }}"), svelte: svelte("{m.a}"), astro: astro("{m.a}") };
  const isFound = async (app, path) => !(await read(app, path, samples[path.split(".").at(-1)])).isWholeText;

  test("is found from the file's own package", async () => {
    const app = project();
    app.link("../apps/web/node_modules/vue", installed("vue"));
    expect([await isFound(app, "apps/web/src/A.vue"), await isFound(app, "apps/A.vue")]).toEqual([
      true,
      false,
    ]);
  });

  test.each([
    ["A.vue", "nuxt", "vue"],
    ["A.astro", "astro", "@astrojs/compiler"],
    ["A.astro", "astro", "@astrojs/compiler-rs"],
  ])("of %s is found where pnpm keeps it for %s: %s", async (file, holder, name) => {
    const store = `.pnpm/${holder}@1/node_modules`;
    const app = project({
      [`node_modules/${store}/${holder}/package.json`]: { version: "1.0.0", dependencies: { [name]: "*" } },
    });
    app.link(holder, app.path(`node_modules/${store}/${holder}`));
    app.link(`${store}/${name}`, installed(name));
    expect(await isFound(app, file)).toBe(true);
  });

  test("is not used for Vue 2, or if it does not load", async () => {
    const app = project({
      "node_modules/vue/package.json": { version: "2.7.16" },
      "node_modules/svelte/package.json": { version: "5.0.0" },
    });
    app.link("@vue/compiler-sfc");
    expect([await isFound(app, "A.vue"), await isFound(app, "A.svelte")]).toEqual([false, false]);
  });

  test.each([
    ["A.vue", vue("<p>{{ m.a }}")],
    ["A.svelte", svelte("{#if b}{m.a}")],
    ["A.astro", astro("{m.a}{b +}")],
  ])("leaves %s to the scanner if it finds an error", async (name, text) => {
    expect(await read(compiled, name, text)).toMatchObject({ uses: ["a"], isWholeText: true });
  });

  test("in Go is spared a file on which it would run out of memory", async () => {
    const { texts } = await readComponent(withGo.path("A.astro"), "<p>{a}</p>\n".repeat(3000));
    expect(texts).toHaveLength(1);
  });

  test("proves nothing if a script's syntax error swallows the template", async () => {
    const text = "<script setup>/*</script><template>{{ m.a }}</template>";
    expect((await readComponent(compiled.path("A.vue"), text)).texts).toEqual([[text, 0]]);
  });
});

test("thousands of unclosed blocks give a script that TypeScript can parse", async () => {
  const [script] = (await readComponent(bare.path("A.svelte"), "{#each a as b}".repeat(5000))).scripts;
  expect(script.parses(script.text)).toBe(true);
});

describe("a page", () => {
  test.each([
    ["a.htm", `<p title="<!--"><script>${imports} m.yes1</script><!-- <script>${imports} m.no</script> -->`],
    ["a.md", `<script setup>${imports}</script>\n\n\`\`\`\`\n\`\`\`\n{{ m.no }}\n\`\`\`\`\n{{ m.yes1 }}`],
    ["a.svx", `<script>${imports}</script>\n\na <b and {m.yes1}\n\n~~~\n{m.no}\n~~~`],
  ])("%s is scanned, and is text as a whole", async (name, text) => {
    expect(isComponent(name)).toBe(true);
    expect(await read(compiled, name, text)).toMatchObject({ uses: ["yes1"], isWholeText: true });
  });

  test("of MDX has blocks and braces that go on after a blank line", async () => {
    const text = `import * as m\n\n  from "./messages.js"\n\nexport function f() {\n  m.a();\n\n  return m.b;\n}
\nimport duties are prose\n\nm.no \`{m.no}\` <m.c /> {"}" +\n\n m.d\n\n}\n\n~~~js\nexport const no = m.no\n~~~`;
    expect(await read(bare, "a.mdx", text)).toMatchObject({
      uses: ["a", "b", "c?", "d?"],
      isWholeText: true,
    });
  });
});

describe("the time is linear", () => {
  /** Each of these takes about a second at most, and a quadratic pass takes many times the limit. */
  const limit = 10_000;

  test.each([
    ["a.html", 50_000, '<p a="b"><!-- c -->'],
    ["a.html", 300_000, "<!-- "],
    ["a.html", 200_000, "<script>"],
    ["a.html", 100_000, "<p a='b "],
    ["a.vue", 1_000_000, "{{ a "],
    ["a.vue", 100_000, "<p></i>"],
    ["a.vue", 5_000, '<template lang="pug">'],
    ["a.svelte", 10_000, "{a "],
    ["a.svelte", 10_000, "{a +}"],
    ["a.astro", 10_000, "{a +}"],
    ["a.mdx", 5_000, "export const a = {\n\n"],
    ["a.md", 300_000, "`"],
  ])("for %s with %i of %j", async (name, count, piece) => {
    const start = performance.now();
    await readComponent(bare.path(name), piece.repeat(count));
    expect(performance.now() - start).toBeLessThan(limit);
  });

  test("for the way back from each piece", async () => {
    const count = 30_000;
    const [script] = (await readComponent(bare.path("A.svelte"), "{a}".repeat(count))).scripts;
    const start = performance.now();
    const offsets = new Set();
    for (let position = 0; position < script.text.length; position++)
      offsets.add(script.pieceAt(position).offset);
    expect(performance.now() - start).toBeLessThan(limit);
    expect(offsets.size).toBe(count + 1);
  });
});

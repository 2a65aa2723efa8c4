/** The React, Vue and Svelte examples, with the packed package, in Chromium. */
import { beforeAll, describe, expect, test } from "vitest";
import { contentsOf } from "../test/support/generate.js";
import { installedExample, servedByVite } from "./support/app.js";
import { open } from "./support/browser.js";

async function expectItSwitches(name, url) {
  const { page, errors, shows, loads, screenshot } = await open(url, {
    locale: "de-AT",
    timezoneId: "Asia/Tokyo",
  });
  const html = () => page.evaluate("[document.documentElement.lang, document.documentElement.dir]");
  await shows("#terms").toBe("Mit der Bestellung akzeptierst du unsere Bedingungen.");
  await shows("#terms a strong").toBe("Bedingungen");
  for (let click = 0; click < 3; click++) await page.click("button");
  await shows("#basket").toBe("3 Äpfel für 1,35 €");
  expect(await html()).toEqual(["de", "ltr"]);

  await page.selectOption("select", "en");
  await shows("#basket").toBe("3 apples for €1.35");
  await shows("#terms").toBe("By ordering you accept our terms.");
  expect(await page.innerText("body")).not.toMatch(/Obststand|Laden|Über|Apfel/);
  await screenshot(name);
  await page.click("nav a:last-child");
  await shows("#story").toBe("We have picked our own apples since Monday, September 21, 1998.");

  await page.selectOption("select", "ar");
  await shows("#story").toContain("نقطف");
  await page.click("nav a:first-child");
  await shows("#terms a").toBe("شروطنا");
  expect([await html(), loads()]).toEqual([["ar", "rtl"], 1]);
  await screenshot(`${name}-ar`);

  await page.reload();
  await shows("h1").toBe("كشك الفاكهة");
  expect(errors).toEqual([]);
}

/** Each renders `Shop` for overlapping requests, which wait before and while they render. */
const serverRenders = {
  vue: `import { createSSRApp, defineAsyncComponent } from "vue"; import { renderToString } from "vue/server-renderer";
    import Shop from "./Shop.vue";
    const render = () => renderToString(createSSRApp(defineAsyncComponent(() => pause().then(() => Shop))));`,
  svelte: `import { render as renderNow } from "svelte/server"; import Shop from "./Shop.svelte";
    const render = () => pause().then(() => renderNow(Shop)).then(({ body }) => body);`,
};

describe.each([
  ["react", "src/Shop.tsx", ["b: <strong />", "i: <strong />"]],
  ["vue", "src/Shop.vue", ["#b=", "#i="]],
  ["svelte", "src/Shop.svelte", ["snippet b(", "snippet i("]],
])("%s", (name, shop, wrongTag) => {
  let app: ReturnType<typeof installedExample>;
  beforeAll(() => {
    app = installedExample(name);
  });

  test("the built app switches with no reload and no stale text", async () => {
    expect(app.run("build")).toMatchObject({ status: 0 });
    if (name === "react")
      expect(Object.values(contentsOf(app.path("dist"))).join()).toMatch(
        /\]===Symbol\.for\(.react\.memo_cache_sentinel/,
      );
    await expectItSwitches(name, await servedByVite(app, "preview"));
  });

  test.each(["preview", "dev"])("and with split, under %s", async (command) => {
    app.edit("vite.config.ts", (text) => text.replace("bracework()", "bracework({ split: true })"));
    if (command === "preview") expect(app.run("build")).toMatchObject({ status: 0 });
    const url = await servedByVite(app, command);
    await expectItSwitches(name, url);
    if (command === "dev") return;
    const { shows, downloaded } = await open(url, { locale: "de" });
    await shows("#basket").toBe("Dein Korb ist leer");
    expect(await downloaded()).not.toMatch(/Fruit stand|كشك|pflücken/);
  });

  test.runIf(name === "react")(
    "with split, a provider loads its locale, and a failure reaches the boundary",
    async () => {
      app.edit("vite.config.ts", (text) => text.replace("bracework()", "bracework({ split: true })"));
      app.edit(
        "src/main.tsx",
        () => `import { Component, useState } from "react"; import { createRoot } from "react-dom/client";
      import { App } from "./App"; import { LocaleProvider } from "./i18n/react";
      class Boundary extends Component {
        state = { failed: false }; static getDerivedStateFromError = () => ({ failed: true });
        render() { return this.state.failed ? <h1 onClick={() => this.setState({ failed: false })}>Failed</h1> : this.props.children; }
      }
      function Root() { const [locale, set] = useState("de"); globalThis.show = set; return <Boundary><LocaleProvider locale={locale}><App /></LocaleProvider></Boundary>; }
      createRoot(document.getElementById("app")).render(<Root />);`,
      );
      expect(app.run("build")).toMatchObject({ status: 0 });
      const { page, shows, downloaded } = await open(await servedByVite(app, "preview"));
      await shows("#basket").toBe("Dein Korb ist leer");
      await page.evaluate('show("ar")');
      await shows("#basket").toBe("سلتك فارغة");
      await page.click("nav a:last-child");
      await shows("#story").toContain("نقطف");
      expect(await downloaded()).not.toMatch(/Fruit stand|pflücken/);

      await page.route(/\/en-/, (route) => route.abort());
      await page.evaluate('show("en")');
      await shows("h1").toBe("Failed");
      await page.unrouteAll();
      await page.waitForTimeout(1100);
      await page.click("h1");
      await shows("h1").toBe("Fruit stand");
    },
  );

  test("so does the dev page", async () => {
    await expectItSwitches(name, await servedByVite(app, "dev"));
  });

  test.each(["ts", "js"])("with --emit %s it type-checks, and a wrong argument or tag does not", (emit) => {
    app.edit("bracework.config.json", (text) => ({ ...JSON.parse(text), emit }));
    expect(app.run("check")).toMatchObject({ status: 0 });
    app.edit(shop, (text) => text.replace("total:", "totl:").replace(...wrongTag));
    const { status, output } = app.run("check");
    expect(status).not.toBe(0);
    expect(output).toMatch(/'totl' does not exist/);
    expect(output).toMatch(/'"?i"?' does not exist/);
  });

  test.runIf(name in serverRenders)("overlapping server renders each keep their locale", () => {
    app.write({
      "src/entry.js": `import { withLocale } from "./i18n/server"; ${serverRenders[name]}
        let calls = 0; const pause = () => new Promise((later) => setTimeout(later, (calls++ * 7) % 20));
        const pages = await Promise.all(Array.from({ length: 30 }, (_, index) => withLocale(["en", "de", "ar"][index % 3], render)));
        console.log(JSON.stringify(pages.map((page) => page.replace(/<!--.*?-->/g, "").match(/(?<=basket">)[^<]+|(?<=<strong>)[^<]+/g))));`,
    });
    expect(app.run("build", "--ssr", "src/entry.js", "--outDir", "server")).toMatchObject({ status: 0 });
    const texts = [
      ["Your basket is empty", "terms"],
      ["Dein Korb ist leer", "Bedingungen"],
      ["سلتك فارغة", "شروطنا"],
    ];
    expect(JSON.parse(app.node(["server/entry.js"]).output)).toEqual(
      Array.from({ length: 30 }, (_, index) => texts[index % 3]),
    );
  });

  test.runIf(name === "react")(
    "the dev page follows the resource files, and shows their faults in the overlay",
    async () => {
      const { page, shows } = await open(await servedByVite(app, "dev"), { locale: "de" });
      const german = app.read("locales/de.json");
      const overlays = () =>
        expect.poll(() => page.locator("vite-error-overlay").count(), { timeout: 30_000 });
      await shows("h1").toBe("Obststand");

      app.edit("locales/de.json", () => german.replace("Obststand", "Obstladen"));
      await shows("h1").toBe("Obstladen");
      app.write({ "locales/de.json": german.slice(0, 30) });
      await shows("vite-error-overlay .file").toContain("locales/de.json");
      app.write({ "locales/de.json": german.replace("Obststand", "Obstladen") });
      await overlays().toBe(0);
      await shows("#basket").toContain("Korb");

      app.write({ "locales/de.json": german.replace("Obststand", "{frucht}") });
      await shows("h1").toBe("Fruit stand");
      await shows("vite-error-overlay .message-body").toContain("The base has no argument 'frucht'");
    },
  );
});

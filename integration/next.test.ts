/** The Next.js example with the packed package, and a few more routes. The server's zone is UTC. */
import { rmSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { contentsOf } from "../test/support/generate.js";
import { installedExample } from "./support/app.js";
import { open } from "./support/browser.js";

const imports = 'import * as m from "@/i18n/messages"; import { getT, useT } from "@/i18n/react";\n';
const titleHandler = `${imports}export const GET = async () => new Response((await getT())(m.title));`;
const routes = {
  "app/[locale]/slow/page.tsx": `${imports}import { connection } from "next/server"; import { Since } from "./Since";
    const pause = () => new Promise((later) => setTimeout(later, Math.random() * 80));
    async function Inner() { await pause(); return <p id="inner">{(await getT())(m["nav.about"])}</p>; }
    export default async function Slow() { await connection(); await pause(); return <><Inner /><Since /></>; }`,
  "app/[locale]/slow/Since.tsx": `"use client";\n${imports}export const Since = () => <p id="since">{useT()(m["about.story"], { since: new Date("1998-09-20T23:30:00Z") })}</p>;`,
  "app/[locale]/links/page.tsx":
    'import Link from "next/link"; export default function Links() { return <Link id="bare" href="/about">a</Link>; }',
  "app/[locale]/title/route.ts": titleHandler,
  "app/api/title/route.ts": titleHandler,
  "app/[locale]/bare/route.ts": `${imports}export function GET() { try { return new Response(m.title()); } catch (error) { return new Response(String(error)); } }`,
};
const titles = { en: "Fruit stand", de: "Obststand", ar: "كشك الفاكهة" };

let app: ReturnType<typeof installedExample>;
beforeAll(() => {
  app = installedExample("next");
  app.write(routes);
});

const textAt = async (url, headers = {}) => (await fetch(url, { headers })).text();

describe.each(["start", "dev"])("next %s", (command) => {
  let server: Awaited<ReturnType<typeof app.serve>>;
  beforeAll(async () => {
    if (command === "start") expect(app.run("build")).toMatchObject({ status: 0 });
    server = await app.serve("next/dist/bin/next", command, "--hostname", "127.0.0.1", "--port", "0");
    await vi.waitUntil(() => server.log().includes("Ready"), 60_000);
  });
  afterAll(() => server.stop());

  test.runIf(command === "start")(
    "each static page is in one language, and the client has no server-only message",
    async () => {
      const { routes: prerendered } = JSON.parse(app.read(".next/prerender-manifest.json"));
      expect(Object.keys(prerendered)).toEqual(expect.arrayContaining(["/en", "/de", "/de/about"]));
      const [english, german] = await Promise.all(
        ["en", "de"].map((locale) => textAt(`${server.url}/${locale}`)),
      );
      expect(german).toMatch(/<title>Obststand<.*Dein Korb ist leer.*Bedingungen/s);
      expect(english).toMatch(/<title>Fruit stand<.*Your basket is empty.*>terms</s);
      expect(german).not.toMatch(/Fruit|basket is|By ordering|\p{sc=Arab}{8}|Äpfel für|pflücken/u);
      expect(english).not.toMatch(/Obst|Korb|Bestell|Über/);

      const client = Object.values(contentsOf(app.path(".next/static"))).join();
      expect(client).toContain("Dein Korb ist leer");
      expect(client).not.toMatch(/on its way|unterwegs|Obststand|By ordering/);
    },
  );

  test("40 overlapping requests each get their own locale", async () => {
    const about = { en: "About", de: "Über uns", ar: "من نحن" };
    const locales = Array.from({ length: 40 }, (_, index) => Object.keys(titles)[index % 3]);
    const pages = await Promise.all(locales.map((locale) => textAt(`${server.url}/${locale}/slow`)));
    expect(
      pages.map((page) => [
        /<title>(.*?)</.exec(page)[1],
        /id="inner">(.*?)</.exec(page)[1],
        /id="since">(...)/.exec(page)[1],
      ]),
    ).toEqual(
      locales.map((locale) => [titles[locale], about[locale], { en: "We ", de: "Wir", ar: "نقط" }[locale]]),
    );
  });

  test("route handlers find the locale, and an accessor with none is refused", async () => {
    expect(await textAt(`${server.url}/de/title`, { "accept-language": "ar" })).toBe(titles.de);
    expect(await textAt(`${server.url}/api/title`, { "accept-language": "ar" })).toBe(titles.ar);
    expect(await textAt(`${server.url}/de/bare`)).toContain("Call the accessor through t");
    expect((await fetch(`${server.url}/fr`)).status).toBe(404);
  });

  test("soft navigation, a Server Action and the switch, with no reload", async () => {
    const { page, errors, shows, loads, screenshot } = await open(server.url, {
      locale: "de-CH",
      timezoneId: "Asia/Tokyo",
    });
    await page.waitForLoadState("networkidle");
    await page.click("button");
    await shows("#basket").toBe("1 Apfel für 0,45 €");
    await page.click("#order");
    await shows("#answer").toBe("Danke. Deine Bestellung ist unterwegs.");
    await screenshot("next");
    await page.click("#terms a");
    await shows("#story").toBe("Wir pflücken unsere Äpfel seit Sonntag, 20. September 1998 selbst.");

    await page.selectOption("select", "ar");
    await shows("#story").toContain("نقطف");
    await expect.poll(() => page.title()).toBe(titles.ar);
    await page.click("nav a:first-child");
    await shows("#basket").toBe("سلتك فارغة");
    await screenshot("next-ar");
    expect([await page.getAttribute("html", "dir"), loads(), errors]).toEqual(["rtl", 1, []]);
  });

  test("a link with no locale leads to the reader's, and so does the root for any client", async () => {
    const { page, shows } = await open(`${server.url}/de/links`, { locale: "de" });
    await page.waitForLoadState("networkidle");
    await page.click("#bare");
    await shows("#story").toContain("Wir pflücken");
    expect(page.url()).toBe(`${server.url}/de/about`);
    for (const method of ["GET", "HEAD"])
      expect((await fetch(server.url, { method })).url).toBe(`${server.url}/en`);
  });

  test("a date in a Client Component hydrates in another zone", async () => {
    const { page, errors, shows } = await open(`${server.url}/en/slow`, { timezoneId: "Asia/Tokyo" });
    await page.waitForLoadState("networkidle");
    await shows("#since").toContain("Sunday, September 20, 1998");
    expect(errors).toEqual([]);
  });

  test.runIf(command === "dev")("with no proxy, getT() in a route handler says what to add", async () => {
    rmSync(app.path("proxy.ts"));
    await expect
      .poll(async () => (await fetch(`${server.url}/de/title`)).status + server.log(), { timeout: 60_000 })
      .toMatch(/^500.*pass getT a locale or add the proxy/s);
  });
});

test("a wrong argument fails in tsc", () => {
  app.edit("app/[locale]/Basket.tsx", (text) => text.replace("total:", "totl:"));
  expect(app.run("check").output).toMatch(/Basket\.tsx.*'totl' does not exist/);
});

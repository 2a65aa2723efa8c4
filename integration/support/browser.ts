import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

let browser: Browser;
beforeAll(async () => {
  const onPath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath,
    args: ["--disable-background-networking", "--disable-quic"],
  });
});
afterAll(() => browser.close());

/** A new reader at `url`. `options` are Playwright's, such as `locale` and `timezoneId`. */
export async function open(url, options = {}, prepare = async (_page) => {}) {
  const page = await browser.newPage({ viewport: { width: 760, height: 360 }, ...options });
  onTestFinished(() => page.close());
  const [scripts, errors] = [[], []];
  let loads = 0;
  page.on("load", () => loads++);
  page.on(
    "response",
    (response) => response.url().endsWith(".js") && scripts.push(response.text().catch(() => "")),
  );
  page.on("console", (message) => /error|warning/.test(message.type()) && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));
  await prepare(page);
  await page.goto(url, { timeout: 120_000 });
  return {
    page,
    errors,
    loads: () => loads,
    shows: (selector) =>
      expect.poll(async () => (await page.locator(selector).first().textContent())?.trim(), {
        timeout: 60_000,
      }),
    downloaded: async () => (await Promise.all(scripts)).join(),
    /** With `SCREENSHOTS` set to a folder, saves the page there. */
    screenshot: async (name) =>
      process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) }),
  };
}

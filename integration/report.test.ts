/** The report, opened from a file with the network off. */
import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { project, root } from "../test/support/project.js";
import { config, openReport, shop, writeReport } from "./support/report.js";

const reportOf = (app, options = {}) => openReport(writeReport(app), "", options);

let shopReport: string;
beforeAll(() => {
  shopReport = writeReport(project(shop));
});

test("coverage leads to messages, findings lead to theirs, and arguments can be edited", async () => {
  const { page, shows, printed, errors, requests, screenshot } = await openReport(shopReport);
  await shows("tbody tr:nth-child(4)").toMatch(/^plPolish50%3 to do40%3 to do100%complete$/);
  await screenshot("report-coverage");
  await page.locator("tbody tr:nth-child(4) a").nth(1).click();
  await shows("[role=status]").toBe("3 messages");

  await page.getByRole("link", { name: "Findings" }).click();
  await screenshot("report-findings");
  await page.locator(".findings a").first().click();
  await shows("h2 bdi").toBe("cart.total");
  await shows("[data-locale=pl] .finding").toContain("unknown-argument");
  await printed("de").toBe("Summe: 1,00 €, fällig am Freitag, 14. März 2025");

  await page.getByRole("link", { name: "order.lines" }).click();
  await page.getByRole("button", { name: "Add an item" }).click();
  await page.getByLabel("rows 3 sku").fill("Z");
  await printed("en").toBe("sku × 1, sku × 2, Z × 3 in 1 hour, 30 minutes");
  await screenshot("report-list");

  await page.getByRole("link", { name: "cart.files" }).click();
  await page.getByLabel("name", { exact: true }).fill("Ola");
  for (const [count, word] of [
    [1, "plik"],
    [2, "pliki"],
    [5, "plików"],
  ]) {
    await page.getByRole("button", { name: `Set count to ${count}`, exact: true }).click();
    await printed("pl").toBe(`Ola ma ${count} ${word}`);
  }
  const directionOf = (locale) =>
    page.locator(`[data-locale=${locale}] .printed`).evaluate((one) => getComputedStyle(one).direction);
  expect([await directionOf("ar"), await directionOf("pl")]).toEqual(["rtl", "ltr"]);
  await screenshot("report-messages");
  expect([errors, requests.length]).toEqual([[], 1]);
});

test("it works by keyboard, in dark colours too", async () => {
  const { page, shows, printed, screenshot } = await openReport(shopReport, "", { colorScheme: "dark" });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await page.keyboard.press("/");
  await page.keyboard.type("twoj");
  await shows("[role=status]").toBe("1 message");
  for (const key of ["Control+a", "Delete", "Tab", "Tab", "Tab", "Tab", "ArrowDown", "Tab"])
    await page.keyboard.press(key);
  await shows("h2 bdi").toBe("cart.title");
  for (const key of ["/", "Tab", "Tab", "Tab", "Tab", "ArrowUp", "Tab"]) await page.keyboard.press(key);
  await page.keyboard.type("Ada");
  await printed("en").toBe("Ada has 1 file");
  await screenshot("report-dark");
  const dark = await background();
  await page.getByLabel("Colours").selectOption("light");
  expect([dark, await background()]).toEqual(["rgb(20, 23, 28)", "rgb(255, 255, 255)"]);
});

test("catalog text stays text, and runs nothing", async () => {
  const attack =
    '</script><!--<script>top.document.title="ran"</script><img src=x onerror="top.document.title=`ran`">';
  const app = project({
    ...config,
    "locales/en/app.json": { [attack]: `${attack} {x}`, plain: attack },
    "locales/de/app.json": { plain: `${attack} {y}` },
  });
  const { page, shows, printed, requests } = await reportOf(app);
  await page.getByRole("link", { name: "Findings" }).click();
  await shows(".findings pre").toContain("onerror");
  await page.getByRole("link", { name: "Messages", exact: true }).click();
  await printed("en").toBe(`${attack} x`);
  expect(await page.locator("img").count()).toBe(0);
  expect([await page.title(), requests.length]).toEqual(["Message report", 1]);
});

test("an HTML template is shown in a frame, and runs nothing", async () => {
  const mail = `<b>{x}</b><img src=x onerror="top.document.title='ran'"><script>top.document.title="ran"</script>`;
  const { page, requests } = await reportOf(project({ ...config, "locales/en/mail.html": mail }));
  await page.getByRole("link", { name: "Messages", exact: true }).click();
  await page.getByLabel("x", { exact: true }).fill("<i>");
  await expect
    .poll(() => page.frameLocator("[data-locale=en] iframe").locator("b").textContent())
    .toBe("<i>");
  expect(await page.locator("iframe").first().getAttribute("sandbox")).toBe("");
  expect([await page.title(), requests.length]).toEqual(["Message report", 1]);
});

test("an e-mail is previewed with its lines, in each language", async () => {
  const app = project();
  for (const name of ["locales", "mail", "formats.ts", "bracework.config.json"])
    cpSync(join(root, "examples/email", name), app.path(name), { recursive: true });
  const { page, screenshot, errors } = await reportOf(app);
  await page.getByRole("link", { name: "Messages", exact: true }).click();
  await page.getByRole("link", { name: "order.html.hbs" }).first().click();
  await expect
    .poll(() => page.frameLocator("[data-locale=en] iframe").locator("tr").count())
    .toBeGreaterThan(1);
  await expect
    .poll(() => page.frameLocator("[data-locale=de] iframe").locator("main").innerText())
    .toContain("Guten Tag");
  await screenshot("report-email");
  expect(errors).toEqual([]);
});

test("5,000 keys in 20 locales put few elements on the page", async () => {
  const locales = "en de fr es it pt nl sv da fi pl cs ru uk tr ja ko zh ar he".split(" ");
  const catalog = (locale) =>
    Object.fromEntries(
      Array.from({ length: locale === "he" ? 100 : 5000 }, (_, index) => [
        `key${index}`,
        `${locale} text number ${index}${index % 3 ? "" : " for {name}"}`,
      ]),
    );
  const { page, shows, printed } = await reportOf(
    project({
      ...config,
      ...Object.fromEntries(locales.map((locale) => [`locales/${locale}.json`, catalog(locale)])),
    }),
  );
  const size = () => page.locator("*").count();
  await page.getByRole("link", { name: "Findings" }).click();
  await shows("[role=status]").toBe("4,900 findings");
  expect(await size()).toBeLessThan(1500);
  await page.getByRole("link", { name: "Messages", exact: true }).click();
  await shows("[role=status]").toBe("5,000 messages");
  expect(await size()).toBeLessThan(1500);
  await page.getByRole("searchbox").pressSequentially("uk text number 4998");
  await printed("ja").toBe("ja text number 4998 for name");
  await page.evaluate(() => location.assign("#view=messages&message=messages:key4999"));
  await shows("h2 bdi").toBe("key4999");
  expect(await size()).toBeLessThan(1500);
});

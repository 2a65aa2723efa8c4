/** A message in the report: its arguments, its places, its direction, and how it is found. */
import { beforeAll, describe, expect, test } from "vitest";
import { project } from "../test/support/project.js";
import { openReport, phone, shop, writeReport } from "./support/report.js";

let url: string;
beforeAll(() => {
  url = writeReport(
    project({
      ...shop,
      "locales/en/more.json": {
        all: "{size:N1} {files, plural, one {file} other {files}} {price:C2} {id:D3} {due:D} {took:duration} {rows:list:{.qty:N0}|+} {user.age:N0} {count}",
        choices:
          "{plan, select, free {Free} other {Paid}} {isNew:cond:new|old} {tags:list:{}|+} {user?.age:N0}",
        terms: "Read <b>the terms</b> of {site}",
      },
      "locales/ar/more.json": { terms: "اقرأ <b>الشروط</b> في {site}" },
    }),
  );
});

const openMessage = (name, options = {}) => openReport(url, `#view=messages&message=${name}`, options);

describe("arguments", () => {
  test("that are empty or bad have a message at their field, and print nothing", async () => {
    const { page, field, screenshot, errors } = await openMessage("more:all");
    const texts = () => page.locator(".printed").allTextContents();
    const good = await texts();
    expect(good[0]).toBe("1.0 file €1.00 001 Friday, March 14, 2025 1 hour, 30 minutes 1+2 1 1");
    for (const [label, message, ...values] of [
      ["size", "a number", "", " ", "three", "1,5", "0x10", "1e999"],
      ["files", "a number", "", "three"],
      ["price", "a number", "", "€5"],
      ["id", "a whole number", "", "1.5"],
      ["due", "date", ""],
      ["took", "minutes", "", "long"],
      ["rows 2 qty", "a number", "", "x"],
      ["user age", "a number", "", "x"],
      ["count", "a number", ""],
    ]) {
      const input = field(label);
      const first = await input.inputValue();
      const problem = page.locator(`#${await input.getAttribute("aria-describedby")}`);
      for (const value of values) {
        await input.fill(value);
        expect(await problem.textContent(), `${label}: ${value}`).toContain(message);
        expect([await input.getAttribute("aria-invalid"), (await texts()).join("")]).toEqual(["true", ""]);
      }
      if (label === "files") await screenshot("report-bad-value");
      await input.fill(first);
      expect([await problem.textContent(), await texts()]).toEqual(["", good]);
    }
    await field("Remove the last: rows").click({ clickCount: 2 });
    expect(await page.locator("fieldset").first().textContent()).toContain("The list is empty.");
    expect(errors).toEqual([]);
  });

  test("of every kind stay through another locale, another message and a reload, until they are reset", async () => {
    const { page, field, link, printed } = await openMessage("more:choices");
    const first = await page.locator(".printed").first().textContent();
    await field("plan").selectOption("other");
    await field("Add an item: tags").click();
    await field("tags 3").fill("c");
    await field("Pass user").uncheck();
    const typed = await page.locator(".printed").first().textContent();
    expect(typed).toMatch(/^Paid \w+ tags 1\+tags 2\+c $/);
    await field("Locale").selectOption("de");
    await printed("en").toBe(typed.trim());
    await link("cart.files").click();
    await field("count").fill("three");
    await link("choices").click();
    await printed("en").toBe(typed.trim());
    await page.reload();
    await printed("en").toBe(typed.trim());
    await field("Reset the arguments").click();
    await printed("en").toBe(first);
    await link("cart.files").click();
    expect([await field("count").inputValue(), await field("count").getAttribute("aria-invalid")]).toEqual([
      "three",
      "true",
    ]);
  });
});

test("a message has its place in each locale", async () => {
  const { page } = await openMessage("shop:cart.total");
  expect(await page.locator(".place").allTextContents()).toEqual([
    "locales/en/shop.json:4",
    "not in locales/ar/shop.json",
    "locales/de/shop.json:4",
    "locales/pl/shop.json:4",
  ]);
});

test("a search shows its hit in the language that matched", async () => {
  const { page, shows, screenshot } = await openReport(url, "#view=messages");
  for (const [query, key, summary, match] of [
    ["your cart ", "cart.title", "Your cart", "Your cart"],
    ["read the terms", "terms", "Read the terms of {site}", "Read the terms"],
    ["ma 5 plikow ", "cart.files", "pl{name} ma # plików", "ma # plików"],
  ]) {
    await page.getByRole("searchbox").fill(query);
    await shows("[role=status]").toBe("1 message");
    await shows("h2 bdi").toBe(key);
    await shows(".keys .summary").toBe(summary);
    await shows(".keys mark").toBe(match);
  }
  await shows(".wordings > :nth-child(2).picked b").toBe("pl");
  await screenshot("report-search");
});

/** Whether each character of `piece` is drawn to the right of the one before it. */
const readsLeftToRight = (locator, piece) =>
  locator.first().evaluate((root, piece) => {
    const lefts = [];
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode())
      for (let at = 0; at < walker.currentNode.length; at++) {
        const range = new Range();
        range.setStart(walker.currentNode, at);
        range.setEnd(walker.currentNode, at + 1);
        lefts.push(range.getBoundingClientRect().left);
      }
    const start = root.textContent.indexOf(piece);
    const own = lefts.slice(start, start + piece.length);
    return start >= 0 && own.every((left, index) => index === 0 || left > own[index - 1]);
  }, piece);

test("tags and syntax keep their order in right-to-left text", async () => {
  const { page, link, screenshot } = await openMessage("more:terms");
  const [printed, written] = [".printed", "pre"].map((part) => page.locator(`[data-locale=ar] ${part}`));
  for (const piece of ["<b>", "</b>"]) expect(await readsLeftToRight(printed, piece), piece).toBe(true);
  for (const piece of ["<b>", "</b>", "{site}"])
    expect(await readsLeftToRight(written, piece), piece).toBe(true);
  expect(await written.textContent()).toBe("اقرأ <b>الشروط</b> في {site}");
  await screenshot("report-arabic");
  await link("cart.files").click();
  for (const piece of ["{count, plural, zero {", "} one {"])
    expect(await readsLeftToRight(written, piece), piece).toBe(true);
  expect(await written.textContent()).toBe(shop["locales/ar/shop.json"]["cart.files"]);
});

test.each(["light", "dark"])(
  "at 390 px in %s colours, each view fits and the arguments stay in sight",
  async (colorScheme) => {
    const { page, link, field, screenshot } = await openReport(url, "", { ...phone, colorScheme });
    const overflow = () =>
      page.evaluate(() =>
        [...document.querySelectorAll("html, header, nav, .filters, .scrolls")]
          .filter((one) => one.scrollWidth > one.clientWidth || one.clientWidth > 390)
          .map((one) => one.className || one.tagName),
      );
    for (const view of ["Coverage", "Findings", "Messages"]) {
      await link(view).tap();
      expect(await overflow()).toEqual([]);
      await screenshot(`report-phone-${view.toLowerCase()}-${colorScheme}`);
    }
    expect((await page.locator("header").boundingBox()).height).toBeLessThan(60);
    expect((await page.locator(".keys").boundingBox()).y).toBeLessThan(150);
    for (const [key, label] of [
      ["cart.files", "count"],
      ["order.lines", "rows 1 sku"],
    ]) {
      await link(key).tap();
      await screenshot(`report-phone-${key}-${colorScheme}`);
      await page.locator(".wordings > li").last().scrollIntoViewIfNeeded();
      const [input, form, last] = await Promise.all(
        [field(label), page.locator(".arguments"), page.locator(".printed").last()].map((one) =>
          one.boundingBox(),
        ),
      );
      expect(input.y).toBeGreaterThan(40);
      expect(last.y).toBeGreaterThan(form.y + form.height);
      expect(await overflow()).toEqual([]);
      await link("Back to the list").tap();
    }
  },
);

test("every control has a name", async () => {
  const { page, link } = await openMessage("more:choices");
  for (const view of [undefined, "Findings", "Coverage"]) {
    if (view) await link(view).click();
    const controls = (await page.locator("body").ariaSnapshot()).match(/- '?(link|button|\w+box)\b.*/g);
    expect(controls.filter((one) => !/^- '?\w+ "/.test(one))).toEqual([]);
  }
});

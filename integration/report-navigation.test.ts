/** The report's history, links and keyboard. */
import { beforeAll, describe, expect, test } from "vitest";
import { project } from "../test/support/project.js";
import { config, openReport, phone, writeReport } from "./support/report.js";

const numbered = Object.fromEntries(
  Array.from({ length: 300 }, (_, n) => [`key${n}`, `Text ${n} for {name}`]),
);
const locales = "de fr es it pt nl sv da fi pl cs ru uk tr ja ko".split(" ");

const mail = `<p>Hello <b>{name}</b></p><a href="page.html">Link</a> <a href="#top">Top</a>
        <svg height="20"><a xlink:href="page.html"><text y="15">Drawn</text></a></svg>
        <form action="page.html"><button>Send</button></form>`;

let url: string;
let mailUrl: string;
beforeAll(() => {
  mailUrl = writeReport(project({ ...config, "locales/en/mail.html": mail }));
  url = writeReport(
    project({
      ...config,
      "locales/en/app.json": numbered,
      "locales/en/site.json": { home: "Home" },
      ...Object.fromEntries(locales.map((locale) => [`locales/${locale}/app.json`, { key0: "Null {name}" }])),
    }),
  );
});

/** All that a step through the history must bring back. */
const stateOf = (page) =>
  page.evaluate(() => ({
    hash: location.hash,
    heading: document.querySelector("h2")?.textContent,
    values: [...document.querySelectorAll("main :is(input, select)")].map((one) => one.value),
    rows: document.querySelectorAll("main li").length,
    scrolls: [...document.querySelectorAll("main, main *")].map((one) => one.scrollTop).filter(Boolean),
    focus: document.activeElement.ariaLabel ?? document.activeElement.textContent.slice(0, 40),
  }));

describe("the history", () => {
  test("has an entry for each message that is clicked", async () => {
    const { page, link, shows, entries } = await openReport(url, "#view=messages");
    const before = await entries();
    for (const key of ["key3 ", "key5 ", "key5 "]) await link(key).click();
    expect(await entries()).toBe(before + 2);
    await page.goBack();
    await shows("h2 bdi").toBe("key3");
    await shows(":focus .key").toBe("key3");
    await page.goForward();
    await shows("h2 bdi").toBe("key5");
  });

  test("brings back each view's scroll, focus, filters and search, after a reload too", async () => {
    const { page, link, field, errors } = await openReport(url);
    const states = [];
    const leaveBy = async (target) => {
      await target.focus();
      states.push(await stateOf(page));
      await page.keyboard.press("Enter");
    };
    await leaveBy(link("uk, app"));
    await field("Search keys and texts").fill("text");
    await page.getByRole("button", { name: "Show more" }).click();
    await page.keyboard.press("ArrowDown");
    await page.locator(".detail").evaluate((one) => one.scrollTo(0, 400));
    await leaveBy(link("Findings"));
    await field("Locale").selectOption("fr");
    await field("Search findings").fill("key ");
    await page.getByRole("button", { name: "Show more" }).click();
    await leaveBy(page.locator(".findings a").nth(199));
    states.push(await stateOf(page));
    expect(states.map(({ scrolls }) => scrolls.length)).toEqual([1, 2, 1, 0]);

    for (const state of states.slice(0, -1).reverse()) {
      await page.goBack();
      await expect.poll(() => stateOf(page)).toEqual(state);
    }
    for (const state of states.slice(1)) {
      await page.reload();
      await page.goForward();
      await expect.poll(() => stateOf(page)).toEqual(state);
    }
    expect(errors).toEqual([]);
  });

  test("gains nothing from typing, in a template's argument or elsewhere", async () => {
    const { page, link, field, shows, entries } = await openReport(mailUrl);
    await link("Messages").click();
    const before = await entries();
    await field("Search keys and texts").pressSequentially("hello");
    await field("name").clear();
    for (const [index, letter] of [..."Amelia"].entries()) {
      await page.keyboard.type(letter);
      await expect
        .poll(() => page.frameLocator("[data-locale=en] iframe").locator("b").textContent(), {
          timeout: 30_000,
        })
        .toBe("Amelia".slice(0, index + 1));
    }
    expect(await entries()).toBe(before);
    await page.goBack();
    await shows("nav [aria-current]").toBe("Coverage");
  });
});

test("a link or a form in a preview does nothing", async () => {
  const { page, errors, entries } = await openReport(mailUrl, "#view=messages");
  const frame = page.frameLocator("[data-locale=en] iframe");
  const before = await entries();
  for (const text of ["Link", "Top", "Drawn", "Send"]) await frame.getByText(text).click({ force: true });
  expect(await frame.locator("b").textContent()).toBe("name");
  expect(await frame.getByText("Link").getAttribute("title")).toBe("page.html");
  expect([errors, await entries()]).toEqual([[], before]);
});

describe("a link to what is gone", () => {
  test("says so of a key, and offers the same key in another bundle", async () => {
    const { page, shows, link } = await openReport(url, "#view=messages&message=app:home");
    await shows(".detail [role=alert]").toContain("no message “app:home”");
    expect(await page.locator(".wordings, .keys [aria-current]").count()).toBe(0);
    await link("site:home").click();
    await shows("h2 bdi").toBe("home");
  });

  test.each([
    ["view=messages&bundle=old", "no bundle “old”", "301 messages"],
    ["view=messages&locale=tlh&show=untranslated", "no locale “tlh”", "300 messages"],
    ["view=findings&show=old-code&locale=fr", "no filter “old-code”", "300 findings"],
  ])("says so of %s, and lists the rest", async (hash, notice, total) => {
    const { page, shows } = await openReport(url, `#${hash}`);
    await shows(".notice:visible").toContain(notice);
    await shows("[role=status]").toBe(total);
    await page.getByRole("searchbox").fill("key");
    expect(await page.locator(".notice:visible").count()).toBe(0);
    expect(page.url()).not.toMatch(/=old|=tlh/);
  });

  test("is told from a link whose filters leave its message out", async () => {
    const { shows } = await openReport(url, "#view=messages&bundle=site&message=app:key7");
    await shows("h2 bdi").toBe("key7");
  });
});

test("the arrow keys lead from the search box through each list, and add no entry", async () => {
  const { page, shows, link, entries } = await openReport(url, "#view=messages");
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const before = await entries();
  await press("/", ..."key2", "ArrowDown");
  await shows(":focus .key").toBe("key2");
  await press("ArrowDown");
  await shows("h2 bdi").toBe("key20");
  await press("End", "ArrowDown");
  await shows("h2 bdi").toBe("key289");
  await press("Home", "ArrowUp");
  expect([(await stateOf(page)).focus, await entries()]).toEqual(["Search keys and texts", before]);

  await link("Findings").click();
  await press("/", ..."key299", "ArrowDown", "ArrowDown", "Enter");
  await shows("h2:focus bdi").toBe("key299");
});

test("a phone shows the list or a message, and Back returns to the same row", async () => {
  const { page, shows, link, screenshot } = await openReport(url, "#view=messages", phone);
  await link("key60 ").focus();
  const state = await stateOf(page);
  await link("key60 ").tap();
  await shows("h2:visible bdi").toBe("key60");
  expect(await page.locator(".keys").isVisible()).toBe(false);
  await page.goBack();
  await expect.poll(() => stateOf(page)).toEqual(state);
  await page.goForward();
  await link("Back to the list").tap();
  await shows(":focus .key").toBe("key60");
  await page.goto(`${url}#view=messages&message=app:gone`);
  await shows(".notice:visible").toContain("app:gone");
  await screenshot("report-phone-gone");
  await link("Back to the list").tap();
  await shows(".keys:visible .key").toBe("key0");
});

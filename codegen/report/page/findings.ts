/** The findings, each with a link to its message. */

import { counted } from "../../common/counted.js";
import { groupBy } from "../../common/group-by.js";
import type { FindingData } from "../data.js";
import { type Choice, element } from "./dom.js";
import { filtersOf, type Menu, menuOf } from "./filters.js";
import { addArrowKeys, fillList, pageAround, type Rows } from "./list.js";
import type { Model } from "./model.js";
import { linkTo } from "./navigation/route.js";
import type { Visit } from "./navigation/visit.js";
import { isolateLine } from "./text/bidi.js";
import { fold, wordsOf } from "./text/fold.js";

export const badgeOf = ({ isError, code }: FindingData): HTMLElement =>
  element(
    "span",
    { class: `badge ${isError ? "error" : "warning"}` },
    `${isError ? "error" : "warning"}: ${code}`,
  );

function rowOf({ nameOf, locales }: Model, finding: FindingData): HTMLElement {
  const { key, locale = "", text, place, excerpt, message } = finding;
  const href =
    message !== undefined &&
    linkTo({ view: "messages", message: nameOf(message), locale: locales.includes(locale) ? locale : "" });
  const link = { href, "aria-label": locale && href ? `${key} in ${locale}` : undefined };
  return element(
    "li",
    // The arrow keys stop at a row's link, or at the row itself if it has none.
    { tabindex: !href && -1 },
    element(
      "p",
      { class: "heading" },
      badgeOf(finding),
      key !== undefined && element(href ? "a" : "span", { ...link, class: "key" }, element("bdi", {}, key)),
      locale && element("span", { class: "badge" }, locale),
      element("small", {}, place),
    ),
    element("p", {}, text),
    excerpt && element("pre", {}, ...isolateLine(excerpt)),
  );
}

const foldedTexts = new WeakMap<FindingData, string>();

function textOf(finding: FindingData): string {
  const { code, key = "", text, place, excerpt } = finding;
  const folded = foldedTexts.get(finding) ?? fold(`${code} ${key} ${text} ${place} ${excerpt}`);
  foldedTexts.set(finding, folded);
  return folded;
}

export function findingsView(model: Model, visit: Visit): HTMLElement {
  const codes = [...groupBy(model.findings, ({ code }) => code)].map(
    ([code, { length }]): Choice => [code, `${code} (${length.toLocaleString("en")})`],
  );
  const kinds: Menu = { name: "show", label: "Kind", choices: [["", "Every kind"], ...codes] };
  const menus = [kinds, menuOf("locale", "Locale", model.locales)];
  const filters = filtersOf("Search findings", menus, visit.route, (changes) => {
    route = { ...route, ...changes };
    visit.navigation.replace(route);
    update(pageAround(0));
    list.scrollTop = 0;
  });
  let { route } = filters;
  const list = element("ul", { class: "findings scrolls", "aria-label": "Findings" });
  const update = (rows: Rows): void => {
    const { locale, show } = route;
    const words = wordsOf(route.search);
    const found = model.findings.filter(
      (one) =>
        (!locale || one.locale === locale) &&
        (!show || one.code === show) &&
        words.every((word) => textOf(one).includes(word)),
    );
    filters.total.textContent = counted(found.length, "finding");
    fillList(list, found, (finding) => rowOf(model, finding), rows);
  };
  addArrowKeys(filters.search, list);
  update(visit.rows ?? pageAround(0));
  return element("section", { class: "listing", "aria-label": "Findings" }, filters.view, list);
}

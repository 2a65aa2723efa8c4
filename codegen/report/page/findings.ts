/** The findings, each with a link to its message. */

import { counted } from "../../common/counted.js";
import { groupBy } from "../../common/group-by.js";
import type { FindingData } from "../data.js";
import { type Choice, element, paged, searchBox, select } from "./dom.js";
import type { Model } from "./model.js";
import { linkTo, type Route, remember } from "./route.js";

export const badgeOf = ({ isError, code }: FindingData): HTMLElement =>
  element(
    "span",
    { class: `badge ${isError ? "error" : "warning"}` },
    `${isError ? "error" : "warning"}: ${code}`,
  );

export function findingsView({ findings, locales, messages, bundles }: Model, first: Route): HTMLElement {
  const rowOf = (finding: FindingData): HTMLElement => {
    const { key, locale = "", text, place, excerpt } = finding;
    const message = messages[finding.message ?? -1];
    const href =
      message && linkTo({ view: "messages", message: `${bundles[message.bundle]}:${message.key}`, locale });
    return element(
      "li",
      {},
      element(
        "p",
        { class: "heading" },
        badgeOf(finding),
        key !== undefined && element(href ? "a" : "span", { href, class: "key" }, element("bdi", {}, key)),
        locale && element("span", { class: "badge" }, locale),
        element("small", {}, place),
      ),
      element("p", {}, text),
      excerpt && element("pre", {}, excerpt),
    );
  };
  const [list, total] = [element("ul", { class: "findings" }), element("span", { role: "status" })];
  const update = ({ search, locale, show }: Route): void => {
    const wanted = search.toLowerCase();
    const found = findings.filter(
      (one) =>
        (!locale || one.locale === locale) &&
        (!show || one.code === show) &&
        (!wanted || `${one.key} ${one.text} ${one.place}`.toLowerCase().includes(wanted)),
    );
    total.textContent = counted(found.length, "finding");
    paged(list, found, rowOf);
  };
  const codes = [...groupBy(findings, ({ code }) => code)].map(
    ([code, { length }]): Choice => [code, `${code} (${length.toLocaleString("en")})`],
  );
  update(first);
  return element(
    "section",
    { "aria-label": "Findings" },
    element(
      "div",
      { class: "filters" },
      searchBox("Search findings", first.search, (search) => update(remember({ search }))),
      select("Kind", [["", "Every kind"], ...codes], first.show, (show) => update(remember({ show }))),
      select(
        "Locale",
        [["", "Every locale"], ...locales.map((locale): Choice => [locale, locale])],
        first.locale,
        (locale) => update(remember({ locale })),
      ),
      total,
    ),
    list,
  );
}

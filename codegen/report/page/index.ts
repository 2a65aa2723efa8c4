/** The report's page. */

import { counted } from "../../common/counted.js";
import { coverageView } from "./coverage.js";
import { element, select } from "./dom.js";
import { findingsView } from "./findings.js";
import { messagesView } from "./messages.js";
import { type Compiled, type Model, modelOf } from "./model.js";
import { currentRoute, linkTo, type Route } from "./route.js";

const views: readonly (readonly [
  name: string,
  label: string,
  view: (model: Model, route: Route) => HTMLElement,
])[] = [
  ["coverage", "Coverage", coverageView],
  ["findings", "Findings", findingsView],
  ["messages", "Messages", messagesView],
];

export function start(compiled: Compiled): void {
  const model = modelOf(JSON.parse(document.getElementById("data")?.textContent ?? ""), compiled);
  const errors = model.findings.filter(({ isError }) => isError).length;
  const totals = [
    counted(model.messages.length, "message"),
    counted(model.locales.length, "locale"),
    counted(errors, "error"),
    counted(model.findings.length - errors, "warning"),
  ];
  const links = views.map(([view, label]) => element("a", { href: linkTo({ view }) }, label));
  const colours = select(
    "Colours",
    [
      ["", "System colours"],
      ["light", "Light"],
      ["dark", "Dark"],
    ],
    "",
    (scheme) => {
      document.documentElement.style.colorScheme = scheme;
    },
  );
  const main = element("main", { tabindex: -1 });
  document.body.append(
    element(
      "header",
      {},
      element("h1", {}, "Message report", element("small", {}, totals.join(" · "))),
      element("nav", { "aria-label": "Views" }, ...links),
      colours,
    ),
    main,
  );

  const show = (): void => {
    const route = currentRoute();
    const shown = Math.max(
      views.findIndex(([name]) => name === route.view),
      0,
    );
    for (const [index, link] of links.entries()) link.ariaCurrent = index === shown ? "page" : null;
    main.replaceChildren(views[shown]?.[2](model, route) ?? "");
    // The link that led here is gone, and the keyboard must not start again from the top.
    if (document.activeElement === document.body && route.view)
      ((route.message && main.querySelector("h2")) || main).focus();
  };
  addEventListener("hashchange", show);
  addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    if (!main.querySelector("[type=search]")) {
      history.pushState(null, "", linkTo({ view: "messages" }));
      show();
    }
    main.querySelector<HTMLElement>("[type=search]")?.focus();
  });
  show();
}

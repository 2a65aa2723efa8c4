/** The report's page. */

import { counted } from "../../common/counted.js";
import { coverageView } from "./coverage.js";
import { element, isShown, select } from "./dom.js";
import { findingsView } from "./findings.js";
import { messagesView } from "./messages.js";
import { type Compiled, type Model, modelOf } from "./model.js";
import { startNavigation } from "./navigation/history.js";
import { linkTo, routeOf } from "./navigation/route.js";
import { restore } from "./navigation/snapshot.js";
import type { Visit } from "./navigation/visit.js";

const views: readonly (readonly [
  name: string,
  label: string,
  view: (model: Model, visit: Visit) => HTMLElement,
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
      ["", "Auto"],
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

  const navigation = startNavigation((route, navigation, snapshot) => {
    const shown = Math.max(
      views.findIndex(([name]) => name === route.view),
      0,
    );
    for (const [index, link] of links.entries()) link.ariaCurrent = index === shown ? "page" : null;
    main.replaceChildren(views[shown]?.[2](model, { route, navigation, rows: snapshot?.rows }) ?? "");
    main.scrollTo(0, 0);
    if (snapshot) restore(snapshot);
    // The link that led here is gone, and the keyboard must not start again from the top.
    if (document.activeElement === document.body && route.view)
      ((route.message && main.querySelector("h2")) || main).focus({ preventScroll: true });
  });
  addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof HTMLInputElement && event.target.type !== "checkbox";
    if (event.key !== "/" || event.ctrlKey || event.metaKey || isTyping) return;
    event.preventDefault();
    const searchBox = (): HTMLInputElement | null => main.querySelector("[type=search]");
    const box = searchBox();
    if (!box || !isShown(box)) navigation.go({ ...routeOf(location.hash), view: "messages", message: "" });
    searchBox()?.focus();
    searchBox()?.select();
  });
}

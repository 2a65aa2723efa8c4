/** The list of messages beside the one that is open. A narrow screen shows the list or the message. */

import { counted } from "../../common/counted.js";
import { detailView } from "./detail.js";
import { element, isPlainClick, isShown } from "./dom.js";
import { filtersOf, menuOf } from "./filters.js";
import { addArrowKeys, fillList, pageAround, type Rows } from "./list.js";
import { linkOf, matching, showMenu } from "./message-list.js";
import type { Model } from "./model.js";
import { linkTo, type Route, routeOf } from "./navigation/route.js";
import type { Visit } from "./navigation/visit.js";
import type { Hit } from "./text/search.js";

/** For a link that was made before its message was renamed, moved or removed. */
function goneView({ messages, nameOf }: Model, name: string): HTMLElement {
  const key = name.slice(name.indexOf(":") + 1);
  const namesakes = [...messages.keys()].filter((position) => messages[position]?.key === key).map(nameOf);
  return element(
    "article",
    {},
    element("h2", { tabindex: -1 }, "No such message"),
    element(
      "p",
      { class: "notice", role: "alert" },
      "This report has no message “",
      element("bdi", {}, name),
      "”. It may have been renamed or removed since the link was made.",
    ),
    ...namesakes.map((message) =>
      element(
        "p",
        {},
        "The same key is at ",
        element("a", { href: linkTo({ view: "messages", message }) }, message),
        ".",
      ),
    ),
  );
}

export function messagesView(model: Model, { route: asked, navigation, rows }: Visit): HTMLElement {
  const { messages, bundles, locales, nameOf } = model;
  const menus = [showMenu, menuOf("locale", "Locale", locales), menuOf("bundle", "Bundle", bundles)];
  const filters = filtersOf("Search keys and texts", menus, asked, (changes) => {
    route = { ...route, ...changes };
    hits = matching(model, route);
    if (!hits.some(isAskedFor)) route = { ...route, message: "" };
    navigation.replace(route);
    showList();
    revealOpenRow();
  });
  let { route } = filters;
  let hits = matching(model, route);
  const list = element("ul", { class: "keys scrolls", "aria-label": "Keys" });
  const detail = element("div", { class: "detail scrolls" });
  const view = element(
    "section",
    { class: "messages", "aria-label": "Messages" },
    filters.view,
    list,
    detail,
  );
  const back = element("a", { class: "back" }, "Back to the list");
  const links = new Map<number, HTMLElement>();

  const isAskedFor = ({ position }: Hit): boolean => nameOf(position) === route.message;
  const openRow = (): HTMLElement | null => list.querySelector("[aria-current]");
  const revealOpenRow = (): void => openRow()?.scrollIntoView({ block: "nearest" });

  const showDetail = (): void => {
    // A link may name a message that its own filters leave out of the list.
    const hit = route.message
      ? (hits.find(isAskedFor) ?? messages.map((_, position): Hit => ({ position })).find(isAskedFor))
      : hits[0];
    const open = links.get(hit?.position ?? -1);
    // The list is one stop for Tab, and the arrows move inside it.
    const stop = open ?? list.querySelector("a");
    for (const link of links.values()) {
      link.tabIndex = link === stop ? 0 : -1;
      link.ariaCurrent = link === open ? "true" : null;
    }
    const picked = [hit?.locale || -1, locales.indexOf(route.locale)].filter((locale) => locale >= 0);
    view.classList.toggle("open", route.message !== "");
    back.href = linkTo({ ...route, message: "" });
    detail.replaceChildren(
      back,
      hit
        ? detailView(model, hit.position, picked)
        : route.message
          ? goneView(model, route.message)
          : element("p", { class: "note" }, "No message fits."),
    );
    detail.scrollTop = 0;
  };
  const showList = (shown: Rows = pageAround(Math.max(hits.findIndex(isAskedFor), 0))): void => {
    filters.total.textContent = counted(hits.length, "message");
    links.clear();
    const rowOf = (hit: Hit): HTMLElement => {
      const link = linkOf(model, hit, route);
      links.set(hit.position, link);
      return element("li", {}, link);
    };
    fillList(list, hits, rowOf, shown);
    showDetail();
  };
  const routeAt = (link: HTMLElement): Route => routeOf((link as HTMLAnchorElement).hash);

  list.addEventListener("click", (event) => {
    const link = (event.target as Element).closest("a");
    // On a narrow screen the message takes the list's place, so its link is followed as any other is.
    if (!link || !isPlainClick(event) || !isShown(detail)) return;
    event.preventDefault();
    // Going back must put the focus on the message that is open then.
    openRow()?.focus({ preventScroll: true });
    route = routeAt(link);
    navigation.push(route);
    link.focus({ preventScroll: true });
    showDetail();
  });
  back.addEventListener("click", (event) => {
    const row = openRow();
    if (!row || !isPlainClick(event)) return;
    event.preventDefault();
    route = routeAt(back);
    navigation.push(route);
    showDetail();
    row.focus();
  });
  addArrowKeys(filters.search, list, (link) => {
    if (!isShown(detail) || link === openRow()) return;
    route = routeAt(link);
    navigation.replace(route);
    showDetail();
  });
  showList(rows);
  // The rows have no positions until the view is on the page.
  if (!rows) queueMicrotask(revealOpenRow);
  return view;
}

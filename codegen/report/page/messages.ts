/** The list of messages, with its search and its filters, beside the one that is open. */

import { counted } from "../../common/counted.js";
import type { MessageData } from "../data.js";
import { detailView } from "./detail.js";
import { type Choice, element, paged, searchBox, select } from "./dom.js";
import { fallsBack, type Model } from "./model.js";
import { currentRoute, linkTo, type Route, remember } from "./route.js";

const folded = (text: string): string => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");

const searchTexts = new WeakMap<MessageData, string>();

function holds(message: MessageData, wanted: string): boolean {
  if (!searchTexts.has(message))
    searchTexts.set(message, folded([message.key, message.note, ...message.texts].join("\n")));
  return searchTexts.get(message)?.includes(wanted) === true;
}

function matching(model: Model, { search, bundle, locale, show }: Route): number[] {
  const { messages, bundles, locales } = model;
  const looked = locale ? [locales.indexOf(locale)] : [...locales.keys()];
  const wanted = folded(search);
  return [...messages.keys()].filter((position) => {
    const message = messages[position] as MessageData;
    if (bundle && bundles[message.bundle] !== bundle) return false;
    if (show === "untranslated" && !looked.some((one) => fallsBack(message, one))) return false;
    if (show === "arguments" && !message.fields) return false;
    if (
      show === "findings" &&
      !model
        .findingsOf(position)
        .some((one) => one.code !== "missing-key" && (!locale || one.locale === locale))
    )
      return false;
    return !wanted || holds(message, wanted);
  });
}

const showing: readonly Choice[] = [
  ["", "All messages"],
  ["untranslated", "Untranslated"],
  ["findings", "With findings"],
  ["arguments", "With arguments"],
];

export function messagesView(model: Model, first: Route): HTMLElement {
  const { messages, bundles, locales } = model;
  const nameOf = (position: number): string =>
    `${bundles[messages[position]?.bundle ?? 0]}:${messages[position]?.key}`;
  const [list, detail, total] = [
    element("ul", { class: "keys", "aria-label": "Keys" }),
    element("div", { class: "detail" }),
    element("span", { role: "status" }),
  ];
  const links = new Map<number, HTMLElement>();

  // The list is one stop for Tab, and the arrows move inside it.
  const open = (position: number | undefined): void => {
    for (const [own, link] of links) {
      link.tabIndex = own === position ? 0 : -1;
      link.ariaCurrent = own === position ? "true" : null;
    }
    detail.replaceChildren(
      position === undefined
        ? element("p", { class: "note" }, "No message fits.")
        : detailView(model, position, currentRoute().locale),
    );
    detail.scrollTop = 0;
  };
  const rowOf = (position: number): HTMLElement => {
    const message = messages[position] as MessageData;
    const lacking = locales.filter((_, locale) => fallsBack(message, locale)).length;
    const link = element(
      "a",
      { href: linkTo({ view: "messages", message: nameOf(position) }), tabindex: -1 },
      element("bdi", { class: "key" }, message.key),
      lacking > 0 && element("span", { class: "badge missing" }, `${lacking} to do`),
      element("small", { dir: "auto" }, message.texts[0]?.slice(0, 120)),
    );
    link.addEventListener("click", (event) => {
      event.preventDefault();
      remember({ message: nameOf(position) });
      open(position);
    });
    links.set(position, link);
    return element("li", {}, link);
  };
  const update = (route: Route): void => {
    const found = matching(model, route);
    const at = Math.max(
      found.findIndex((position) => nameOf(position) === route.message),
      0,
    );
    total.textContent = counted(found.length, "message");
    links.clear();
    paged(list, found, rowOf, at);
    open(found[at]);
    requestAnimationFrame(() => links.get(found[at] ?? -1)?.scrollIntoView({ block: "nearest" }));
  };
  list.addEventListener("keydown", (event) => {
    const row = (event.target as HTMLElement).closest("li");
    const next =
      event.key === "ArrowDown"
        ? row?.nextElementSibling
        : event.key === "ArrowUp"
          ? row?.previousElementSibling
          : undefined;
    const target = next?.firstElementChild as HTMLElement | undefined;
    if (!target) return;
    event.preventDefault();
    target.focus();
    target.click();
    if (target.tagName === "BUTTON") (document.activeElement as HTMLElement).click();
  });

  const filter =
    (name: keyof Route) =>
    (value: string): void =>
      update(remember({ [name]: value }));
  const every = (label: string, names: readonly string[]): Choice[] => [
    ["", label],
    ...names.map((name): Choice => [name, name]),
  ];
  update(first);
  return element(
    "section",
    { class: "messages", "aria-label": "Messages" },
    element(
      "div",
      { class: "filters" },
      searchBox("Search keys and texts", first.search, filter("search")),
      select("Show", showing, first.show, filter("show")),
      select("Locale", every("Every locale", locales), first.locale, filter("locale")),
      bundles.length > 1 && select("Bundle", every("Every bundle", bundles), first.bundle, filter("bundle")),
      total,
    ),
    list,
    detail,
  );
}

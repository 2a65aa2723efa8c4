/** Which messages the list holds, and how each row looks. */
import { directionOf } from "../../../src/locale/direction.js";
import type { MessageData } from "../data.js";
import { element } from "./dom.js";
import type { Menu } from "./filters.js";
import { fallsBack, type Model } from "./model.js";
import { linkTo, type Route } from "./navigation/route.js";
import { isolateSyntax } from "./text/bidi.js";
import { excerptOf, type Hit, search } from "./text/search.js";

export const showMenu: Menu = {
  name: "show",
  label: "Show",
  choices: [
    ["", "All messages"],
    ["untranslated", "Untranslated"],
    ["findings", "With findings"],
    ["arguments", "With arguments"],
  ],
};

export function matching(model: Model, route: Route): Hit[] {
  const { messages, bundles, locales } = model;
  const { bundle, locale, show } = route;
  const looked = locale ? [locales.indexOf(locale)] : [...locales.keys()];
  const positions = [...messages.keys()].filter((position) => {
    const message = messages[position] as MessageData;
    if (bundle && bundles[message.bundle] !== bundle) return false;
    if (show === "untranslated") return looked.some((one) => fallsBack(message, one));
    if (show === "arguments") return message.fields !== undefined;
    return (
      show !== "findings" ||
      model
        .findingsOf(position)
        .some((one) => one.code !== "missing-key" && (!locale || one.locale === locale))
    );
  });
  return search(messages, positions, route.search, looked[0] ?? 0);
}

function summaryOf({ locales }: Model, message: MessageData, { locale = 0, pattern }: Hit): HTMLElement {
  const tag = locales[locale] ?? "";
  const [before, match, after] = pattern
    ? excerptOf(message, locale, pattern)
    : [message.texts[0]?.slice(0, 120) ?? "", "", ""];
  return element(
    "span",
    { class: "summary" },
    locale > 0 && element("span", { class: "badge" }, tag),
    element(
      "small",
      { lang: tag, dir: directionOf(tag) },
      ...isolateSyntax(before),
      match && element("mark", {}, ...isolateSyntax(match)),
      ...isolateSyntax(after),
    ),
  );
}

/** The link keeps the route's filters, so that a new tab shows the same list. */
export function linkOf(model: Model, hit: Hit, route: Route): HTMLAnchorElement {
  const message = model.messages[hit.position] as MessageData;
  const lacking = model.locales.filter((_, locale) => fallsBack(message, locale)).length;
  return element(
    "a",
    { href: linkTo({ ...route, message: model.nameOf(hit.position) }), tabindex: -1 },
    element("bdi", { class: "key" }, message.key),
    lacking > 0 && element("span", { class: "badge missing" }, `${lacking} to do`),
    summaryOf(model, message, hit),
  );
}

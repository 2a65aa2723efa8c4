/** The grid of locales and bundles. Each cell leads to what it lacks. */
import { counted } from "../../common/counted.js";
import { element } from "./dom.js";
import { fallsBack, languageName, type Model } from "./model.js";
import { linkTo } from "./navigation/route.js";

export function coverageView({ locales, bundles, messages }: Model): HTMLElement {
  const cellOf = (locale: number, bundle: number | undefined): HTMLElement => {
    const own = bundle === undefined ? messages : (byBundle[bundle] ?? []);
    const lacking = own.filter((message) => fallsBack(message, locale)).length;
    // Rounded down, so that 100% means that nothing is missing.
    const share = own.length > 0 ? Math.floor(((own.length - lacking) * 100) / own.length) : 100;
    const href = linkTo({
      view: "messages",
      locale: locales[locale] ?? "",
      bundle: bundles[bundle ?? -1] ?? "",
      show: lacking > 0 ? "untranslated" : "",
    });
    const state = lacking > 0 ? `${lacking.toLocaleString("en")} to do` : "complete";
    const bar = element(
      "span",
      { class: `bar ${share === 100 ? "full" : share >= 80 ? "most" : "few"}` },
      element("span", { style: `width:${share}%` }),
    );
    return element(
      "td",
      {},
      element(
        "a",
        {
          href,
          class: "cell",
          "aria-label": `${locales[locale]}, ${bundles[bundle ?? -1] ?? "all bundles"}: ${share}%, ${state}`,
        },
        element("b", {}, `${share}%`),
        element("small", {}, state),
        bar,
      ),
    );
  };
  const byBundle = bundles.map((_, index) => messages.filter(({ bundle }) => bundle === index));
  const columns = bundles.length > 1 ? [undefined, ...bundles.keys()] : [...bundles.keys()];
  const heading = (bundle: number | undefined): HTMLElement =>
    element(
      "th",
      { scope: "col" },
      bundle === undefined ? "All bundles" : bundles[bundle],
      element(
        "small",
        {},
        counted((bundle === undefined ? messages : (byBundle[bundle] ?? [])).length, "message"),
      ),
    );
  const rows = locales.map((locale, index) =>
    element(
      "tr",
      {},
      element(
        "th",
        { scope: "row" },
        locale,
        element("small", {}, languageName(locale) + (index === 0 ? ", the base" : "")),
      ),
      ...columns.map((bundle) => cellOf(index, bundle)),
    ),
  );
  return element(
    "section",
    { class: "coverage", "aria-label": "Coverage" },
    element(
      "table",
      {},
      element(
        "thead",
        {},
        element("tr", {}, element("th", { scope: "col" }, "Locale"), ...columns.map(heading)),
      ),
      element("tbody", {}, ...rows),
    ),
  );
}

/** The search box and the menus above a list. */
import { type Choice, element, select } from "./dom.js";
import type { Route } from "./navigation/route.js";

export interface Menu {
  readonly name: "show" | "locale" | "bundle";
  readonly label: string;
  /** The first choice filters nothing, and its value is empty. */
  readonly choices: readonly Choice[];
}

export interface Filters {
  readonly view: HTMLElement;
  readonly search: HTMLInputElement;
  readonly total: HTMLElement;
  /** The route that was asked for, less the filters that this report does not have. */
  readonly route: Route;
}

export const menuOf = (name: "locale" | "bundle", label: string, values: readonly string[]): Menu => ({
  name,
  label,
  choices: [["", `Every ${name}`], ...values.map((value): Choice => [value, value])],
});

export function filtersOf(
  label: string,
  menus: readonly Menu[],
  asked: Route,
  onChange: (changes: Partial<Route>) => void,
): Filters {
  const gone = menus.filter(({ name, choices }) => !choices.some(([value]) => value === asked[name]));
  const route: Route = { ...asked, ...Object.fromEntries(gone.map(({ name }) => [name, ""])) };
  const notice = element(
    "p",
    { class: "notice", role: "alert", hidden: gone.length === 0 },
    ...gone.flatMap(({ name }) => [
      `This report has no ${name === "show" ? "filter" : name} “`,
      element("bdi", {}, asked[name]),
      "”, so the list is not limited to it. ",
    ]),
  );
  const change = (changes: Partial<Route>): void => {
    notice.hidden = true;
    onChange(changes);
  };
  const search = element("input", {
    type: "search",
    "aria-label": label,
    "aria-keyshortcuts": "/",
    placeholder: `${label}  ( / )`,
    value: route.search,
    dir: "auto",
  });
  search.addEventListener("input", () => change({ search: search.value }));
  const total = element("span", { role: "status" });
  const selects = menus
    .filter(({ name, choices }) => name !== "bundle" || choices.length > 2)
    .map(({ name, label, choices }) =>
      select(label, choices, route[name], (value) => change({ [name]: value })),
    );
  const view = element("div", { class: "filters", role: "search" }, search, ...selects, total, notice);
  return { view, search, total, route };
}

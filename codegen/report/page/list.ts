/** A long list that is shown a page at a time, so that thousands of rows cost no more than a hundred. */
import { button, element } from "./dom.js";

/** The positions of the first row that is shown, and of the one after the last. */
export type Rows = readonly [start: number, end: number];

const pageSize = 100;

export function pageAround(position: number): Rows {
  const start = position - (position % pageSize);
  return [start, start + pageSize];
}

export const rowsOf = (list: HTMLElement | null): Rows | undefined =>
  list?.dataset.rows ? JSON.parse(list.dataset.rows) : undefined;

const stopOf = (row: Element | null | undefined): HTMLElement | undefined =>
  (row?.querySelector<HTMLElement>("a, button") ?? row ?? undefined) as HTMLElement | undefined;

export function fillList<Item>(
  list: HTMLElement,
  items: readonly Item[],
  rowOf: (item: Item) => HTMLElement,
  rows: Rows,
): void {
  // Rows that were stored before the report was written again may be past its end.
  let [start, end] = rows[0] < items.length ? rows : pageAround(0);
  const offer = (side: "earlier" | "more"): HTMLElement[] => {
    list.dataset.rows = JSON.stringify([start, end]);
    const isMore = side === "more";
    const left = isMore ? items.length - end : start;
    if (left <= 0) return [];
    const row = element("li", { class: "more" });
    const show = (): void => {
      if (isMore) end += pageSize;
      else start -= pageSize;
      const first = isMore ? end - pageSize : start;
      const added = items.slice(first, first + pageSize).map(rowOf);
      row.replaceWith(...(isMore ? [...added, ...offer(side)] : [...offer(side), ...added]));
      stopOf(added.at(isMore ? 0 : -1))?.focus();
    };
    row.append(button(`Show ${side} (${left.toLocaleString("en")})`, show));
    return [row];
  };
  list.replaceChildren(...offer("earlier"), ...items.slice(start, end).map(rowOf), ...offer("more"));
}

/** Lets the arrow keys move from the search box into the list and through it. `onMove` gets what has the focus then. */
export function addArrowKeys(
  search: HTMLElement,
  list: HTMLElement,
  onMove: (target: HTMLElement) => void = () => {},
): void {
  const moveTo = (event: KeyboardEvent, target: HTMLElement | undefined): void => {
    if (!target || event.altKey || event.metaKey || event.isComposing) return;
    event.preventDefault();
    target.focus();
    if (target === search) return;
    if (target instanceof HTMLButtonElement) target.click();
    onMove(document.activeElement as HTMLElement);
  };
  const rows = (): Element[] => [...list.querySelectorAll(":scope > li:not(.more)")];
  search.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown" || event.key === "Enter")
      moveTo(event, list.querySelector<HTMLElement>("[aria-current]") ?? stopOf(rows()[0]));
  });
  list.addEventListener("keydown", (event) => {
    const row = (event.target as HTMLElement).closest("li");
    if (event.key === "ArrowDown") moveTo(event, stopOf(row?.nextElementSibling));
    if (event.key === "ArrowUp") moveTo(event, stopOf(row?.previousElementSibling) ?? search);
    if (event.key === "Home") moveTo(event, stopOf(rows()[0]));
    if (event.key === "End") moveTo(event, stopOf(rows().at(-1)));
  });
}

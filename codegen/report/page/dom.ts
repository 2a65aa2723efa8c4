/** Elements are only ever built, never parsed, so catalog text stays text. */

export type Child = Node | string | false | null | undefined;

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined && value !== false) made.setAttribute(name, value === true ? "" : `${value}`);
  made.append(...children.flatMap((child) => child || []));
  return made;
}

export function button(label: string, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", onClick);
  return made;
}

export type Choice = readonly [value: string, label: string];

export function select(
  label: string,
  choices: readonly Choice[],
  value: string,
  onChange: (value: string) => void,
): HTMLSelectElement {
  const made = element(
    "select",
    { "aria-label": label },
    ...choices.map(([own, text]) => element("option", { value: own, selected: own === value }, text)),
  );
  made.addEventListener("change", () => onChange(made.value));
  return made;
}

export function searchBox(label: string, value: string, onInput: (value: string) => void): HTMLInputElement {
  const made = element("input", {
    type: "search",
    "aria-label": label,
    placeholder: `${label}  ( / )`,
    value,
    dir: "auto",
  });
  made.addEventListener("input", () => onInput(made.value));
  return made;
}

const pageSize = 100;

/** Fills `list` with the page that holds `position`, and others on request, so that thousands of rows cost no more than a hundred. */
export function paged<Item>(
  list: HTMLElement,
  items: readonly Item[],
  rowOf: (item: Item) => HTMLElement,
  position = 0,
): void {
  const offer = (start: number, side: "earlier" | "more"): HTMLElement[] => {
    const left = side === "more" ? items.length - start : start + pageSize;
    if (left <= 0) return [];
    const row = element("li", { class: "more" });
    const show = (): void => {
      const rows = pageAt(start);
      row.replaceWith(
        ...(side === "more"
          ? [...rows, ...offer(start + pageSize, side)]
          : [...offer(start - pageSize, side), ...rows]),
      );
      rows
        .at(side === "more" ? 0 : -1)
        ?.querySelector("a")
        ?.focus();
    };
    row.append(button(`Show ${side} (${left.toLocaleString("en")})`, show));
    return [row];
  };
  const pageAt = (start: number): HTMLElement[] => items.slice(start, start + pageSize).map(rowOf);
  const first = position - (position % pageSize);
  list.replaceChildren(
    ...offer(first - pageSize, "earlier"),
    ...pageAt(first),
    ...offer(first + pageSize, "more"),
  );
}

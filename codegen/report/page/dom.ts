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

/** Fills `list` a page at a time, far enough to hold `reach`, so that thousands of rows cost no more than a hundred. */
export function paged<Item>(
  list: HTMLElement,
  items: readonly Item[],
  rowOf: (item: Item) => HTMLElement,
  reach = 0,
): void {
  let shown = 0;
  const more = element("li", { class: "more" });
  const show = (count: number): HTMLElement | undefined => {
    const rows = items.slice(shown, shown + count).map(rowOf);
    shown += rows.length;
    more.remove();
    list.append(...rows);
    more.replaceChildren(
      button(`Show more (${(items.length - shown).toLocaleString("en")} left)`, () =>
        show(pageSize)?.querySelector<HTMLElement>("a")?.focus(),
      ),
    );
    if (shown < items.length) list.append(more);
    return rows[0];
  };
  list.replaceChildren();
  show(reach + pageSize);
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Where the reader is in a view. The browser cannot restore that, because each visit builds the view anew. */
import { type Rows, rowsOf } from "../list.js";

/** An element's position among its siblings, at each level below the body. */
type Path = readonly number[];

export interface Snapshot {
  readonly rows: Rows | undefined;
  readonly unfolded: readonly Path[];
  readonly scrolls: readonly (readonly [path: Path, left: number, top: number])[];
  readonly focus: Path;
}

function pathOf(target: Element | null): Path {
  const parent = target?.parentElement;
  return !target || !parent || target === document.body
    ? []
    : [...pathOf(parent), [...parent.children].indexOf(target)];
}

const elementAt = (path: Path): HTMLElement | undefined =>
  path.reduce<Element | undefined>((parent, index) => parent?.children[index], document.body) as
    | HTMLElement
    | undefined;

export const takeSnapshot = (): Snapshot => ({
  rows: rowsOf(document.querySelector("[data-rows]")),
  unfolded: [...document.querySelectorAll("details[open]")].map(pathOf),
  scrolls: [...document.querySelectorAll("main, .scrolls")].map((one) => [
    pathOf(one),
    one.scrollLeft,
    one.scrollTop,
  ]),
  focus: pathOf(document.activeElement),
});

/** The view must have been built with the snapshot's `rows`. */
export function restore({ unfolded, scrolls, focus }: Snapshot): void {
  for (const path of unfolded) elementAt(path)?.setAttribute("open", "");
  elementAt(focus)?.focus({ preventScroll: true });
  for (const [path, left, top] of scrolls) elementAt(path)?.scrollTo(left, top);
}

/** The browser's history. Following a link adds an entry. Typing, filters and the arrow keys change the current one. */
import { isPlainClick } from "../dom.js";
import { linkTo, type Route, routeOf } from "./route.js";
import { sessionMap } from "./session.js";
import { type Snapshot, takeSnapshot } from "./snapshot.js";

export interface Navigation {
  /** Shows the route, in a new entry. */
  go(route: Route): void;
  /** Adds an entry for a route that the caller is about to show. */
  push(route: Route): void;
  /** Gives the current entry a route that the caller shows. */
  replace(route: Route): void;
}

/** `show` is called at once, and for each link and each step through the history. */
export function startNavigation(
  show: (route: Route, navigation: Navigation, snapshot?: Snapshot) => void,
): Navigation {
  let entry = "";
  // This listener comes before the map's own, which stores the snapshots.
  addEventListener("pagehide", () => leave());
  const snapshots = sessionMap<Snapshot>("snapshots");
  const leave = (): void => void snapshots.set(entry, takeSnapshot());
  const newEntry = (): string => Math.random().toString(36).slice(2);
  const arrive = (): void => {
    entry = typeof history.state === "string" ? history.state : newEntry();
    history.replaceState(entry, "");
    show(routeOf(location.hash), navigation, snapshots.get(entry));
  };
  const navigation: Navigation = {
    go(route) {
      navigation.push(route);
      show(route, navigation);
    },
    push(route) {
      if (linkTo(route) === linkTo(routeOf(location.hash))) return;
      leave();
      entry = newEntry();
      history.pushState(entry, "", linkTo(route));
    },
    replace(route) {
      try {
        history.replaceState(entry, "", linkTo(route));
      } catch {
        // Safari throws after 100 calls in a few seconds, as when an arrow key is held. The view must still move.
      }
    },
  };
  history.scrollRestoration = "manual";
  // The page still shows the entry that is being left when this event comes.
  addEventListener("popstate", () => {
    leave();
    arrive();
  });
  addEventListener("click", (event) => {
    const link = (event.target as Element).closest("a");
    if (!link?.hash || event.defaultPrevented || !isPlainClick(event)) return;
    event.preventDefault();
    // Safari gives a clicked link no focus, and the snapshot needs to know the link.
    link.focus({ preventScroll: true });
    navigation.go(routeOf(link.hash));
  });
  arrive();
  return navigation;
}

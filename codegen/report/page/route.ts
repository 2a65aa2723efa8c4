/** What is shown is in the address, so that links, the back button and a reload all work. */

const names = ["view", "search", "bundle", "locale", "show", "message"] as const;

export type Route = Record<(typeof names)[number], string>;

export function currentRoute(): Route {
  const given = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(names.map((name) => [name, given.get(name) ?? ""])) as Route;
}

export const linkTo = (route: Partial<Route>): string =>
  `#${new URLSearchParams(Object.entries(route).filter(([, value]) => value))}`;

/** Changes the address and shows nothing anew. */
export function remember(changes: Partial<Route>): Route {
  const route = { ...currentRoute(), ...changes };
  history.replaceState(null, "", linkTo(route));
  return route;
}

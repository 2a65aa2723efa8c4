/** What is shown is in the address, so that links, the back button and a reload all work. */

const names = ["view", "search", "bundle", "locale", "show", "message"] as const;

export type Route = Readonly<Record<(typeof names)[number], string>>;

export function routeOf(hash: string): Route {
  const given = new URLSearchParams(hash.slice(1));
  return Object.fromEntries(names.map((name) => [name, given.get(name) ?? ""])) as Route;
}

export const linkTo = (route: Partial<Route>): string =>
  `#${new URLSearchParams(names.flatMap((name) => (route[name] ? [[name, route[name]]] : [])))}`;

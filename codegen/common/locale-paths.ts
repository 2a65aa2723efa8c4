/** The path of a resource file's twin in another locale, if the path has the locale as a folder or a part of a name. */
export function pathInLocale(path: string, from: string, to: string): string | undefined {
  const name = new RegExp(`(?<![a-z\\d])${from.replaceAll("-", "[-_]")}(?![a-z\\d])`, "gi");
  const last = [...path.matchAll(name)].at(-1);
  if (!last) return undefined;
  const spelled = last[0].includes("_") ? to.replaceAll("-", "_") : to;
  return path.slice(0, last.index) + spelled + path.slice(last.index + last[0].length);
}

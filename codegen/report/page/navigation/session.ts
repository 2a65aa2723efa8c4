/** Maps that last as long as the browser's tab, so that a reload loses nothing. */

export function sessionMap<Value>(name: string): Map<string, Value> {
  const key = `bracework ${name} ${location.pathname}`;
  let map = new Map<string, Value>();
  try {
    map = new Map(JSON.parse(sessionStorage.getItem(key) ?? "[]"));
  } catch {
    // A viewer of attachments may forbid storage. The map then lasts as long as the page.
  }
  addEventListener("pagehide", () => {
    try {
      sessionStorage.setItem(key, JSON.stringify([...map]));
    } catch {
      // Storage is forbidden or full, and the next load starts afresh.
    }
  });
  return map;
}

/** Which messages go in which file, once the bundler has made its chunks. */
import { groupBy } from "../../common/group-by.js";
import type { MessageRun } from "../../emit/layouts/split.js";

export interface Chunk {
  readonly fileName: string;
  readonly isEntry: boolean;
  readonly imports: readonly string[];
  readonly dynamicImports: readonly string[];
  /** The messages that its code names, in order. */
  readonly messages: readonly number[];
}

export interface Plan {
  /** What each used message is numbered in the build. Those that travel together are in a row. */
  readonly places: ReadonlyMap<number, number>;
  /** The messages of each route. */
  readonly routes: readonly (readonly MessageRun[])[];
  /** The route of each entry and each target of an `import()`, if it needs a message that may not be there yet. */
  readonly routeOf: ReadonlyMap<string, number>;
}

/** An entry, or the target of an `import()`, with all that it imports. */
interface Root {
  readonly chunk: Chunk;
  readonly messages: ReadonlySet<number>;
  /** The roots that can import it. */
  readonly parents: Root[];
  /** Those of the build's messages that are there before it, on every way to it. */
  inherited: ReadonlySet<number>;
}

function rootsOf(chunks: readonly Chunk[]): Root[] {
  const byName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const lazy = new Set(chunks.flatMap(({ dynamicImports }) => dynamicImports));
  const everything = new Set(chunks.flatMap(({ messages }) => messages));
  const children = new Map<Root, Set<string>>();
  for (const chunk of chunks.filter(({ isEntry, fileName }) => isEntry || lazy.has(fileName))) {
    const closure = new Set([chunk]);
    for (const { imports } of closure)
      for (const imported of imports.flatMap((name) => byName.get(name) ?? [])) closure.add(imported);
    const messages = new Set([...closure].flatMap((one) => one.messages));
    children.set(
      { chunk, messages, parents: [], inherited: chunk.isEntry ? new Set() : everything },
      new Set([...closure].flatMap((one) => one.dynamicImports)),
    );
  }
  for (const [parent, names] of children)
    for (const root of children.keys()) if (names.has(root.chunk.fileName)) root.parents.push(parent);
  return [...children.keys()];
}

/** Routes may import each other in a ring, so each starts with everything and loses what some parent lacks. */
function settleInheritance(roots: readonly Root[]): void {
  for (let isChanging = true; isChanging; ) {
    isChanging = false;
    for (const root of roots) {
      const left = [...root.inherited].filter((number) =>
        root.parents.every(({ messages, inherited }) => messages.has(number) || inherited.has(number)),
      );
      isChanging ||= left.length < root.inherited.size;
      root.inherited = new Set(left);
    }
  }
}

export function planFiles(chunks: readonly Chunk[]): Plan {
  const roots = rootsOf(chunks);
  settleInheritance(roots);
  const routesOf = new Map<number, number[]>();
  const routeNumbers = new Map<string, number>();
  const routeOf = new Map<string, number>();
  for (const { chunk, messages, inherited } of roots) {
    const own = [...messages].filter((number) => !inherited.has(number));
    if (own.length === 0) continue;
    const signature = [...own].sort().join();
    const route = routeNumbers.get(signature) ?? routeNumbers.size;
    routeOf.set(chunk.fileName, route);
    if (route < routeNumbers.size) continue;
    routeNumbers.set(signature, route);
    for (const number of own) routesOf.set(number, [...(routesOf.get(number) ?? []), route]);
  }

  const places = new Map<number, number>();
  const routes = Array.from(routeNumbers, (): MessageRun[] => []);
  for (const numbers of groupBy([...routesOf.keys()], (number) => `${routesOf.get(number)}`).values()) {
    const run = { first: places.size, numbers };
    for (const route of routesOf.get(numbers[0] as number) ?? []) routes[route]?.push(run);
    for (const number of numbers) places.set(number, places.size);
  }
  return { places, routes, routeOf };
}

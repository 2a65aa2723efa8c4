import { detached } from "../engine/detached.js";

/** In characters. Each template counts 200 more, for the closures that it keeps alive. */
const budget = 4_000_000;

/** Remembers compiled templates, and starts again once they weigh too much. */
export function templateCache<Compiled extends object>(
  compile: (template: string) => Compiled,
): (template: string) => Compiled {
  const cache = new Map<string, Compiled>();
  let weight = 0;
  return (template) => {
    let compiled = cache.get(template);
    if (compiled === undefined) {
      // What is no string goes on as it is, for `compile` to refuse.
      const own = typeof template === "string" ? detached(template) : template;
      compiled = compile(own);
      weight += template.length + 200;
      if (weight > budget) {
        cache.clear();
        weight = template.length;
      }
      cache.set(own, compiled);
    }
    return compiled;
  };
}

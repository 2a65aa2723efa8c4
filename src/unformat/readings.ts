import { FormatError } from "../error.js";
import { memoize } from "../memoize.js";
import { templateCache } from "../render/cache.js";
import type { Engine } from "../render/engine.js";
import type { Context, Options } from "../values/context.js";
import { argumentsOf } from "./result.js";
import { Search } from "./search.js";
import { stepsOf } from "./steps.js";
import { survey } from "./survey.js";

export type ReadAll = (
  template: string,
  text: string,
  options?: Options,
) => Generator<object, void, undefined>;

/** Text that the template prints is read first. Only if there is no such reading may it be text as people type it. */
export function templateReader(engine: Engine): ReadAll {
  const fold = (step: string): string => (engine.ignoreCase ? step.toLowerCase() : step);
  const prepare = templateCache((template) => {
    const message = engine.parse(template);
    const surveyed = survey(message, template, fold);
    const passes = [true, false].map((exact) =>
      memoize(
        (context: Context) => ({
          first: stepsOf(message, { ...surveyed, engine, context, exact, fold, current: [] }, undefined),
        }),
        20,
      ),
    );
    return { passes, surveyed };
  });

  // The generator is inside, so that a malformed template throws at the call.
  return (template, text, options) => {
    if (typeof text !== "string")
      throw new FormatError("invalid-argument", "Pass a string as the text to read", template);
    const { passes, surveyed } = prepare(template);
    const context = engine.context(options);
    return (function* () {
      for (const pass of passes) {
        let found = false;
        for (const trail of new Search(template, text).readings(pass(context).first)) {
          const args = argumentsOf(trail, surveyed);
          found ||= args !== undefined;
          if (args) yield args;
        }
        if (found) return;
      }
    })();
  };
}

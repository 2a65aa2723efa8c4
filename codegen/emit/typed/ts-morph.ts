import { createRequire } from "node:module";

/** An `import` would have Node scan ts-morph for its exports first, which adds a third to the time that it takes to load. */
export const morph: typeof import("ts-morph") = createRequire(import.meta.url)("ts-morph");

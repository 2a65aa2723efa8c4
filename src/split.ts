/** What the Vite plugin's `split` generates code against. Nothing on disk imports it. */
export { splitTexts } from "./locale/split.js";
export { rehearsedTexts } from "./locale/split-rehearsal.js";

/** `npm run bench -- [part…]`. Each table's ratios are to its first row. */
import { cpus } from "node:os";
import { calls, text } from "./calls.js";
import { catalog } from "./catalog.js";
import { keys } from "./keys.js";
import { generating, loading, scaling, watching } from "./large.js";
import { mail } from "./mail.js";
import { next } from "./next.js";
import { overrides } from "./overrides.js";
import { routes } from "./routes.js";
import { sizes } from "./sizes.js";
import { types } from "./types.js";
import { unused } from "./unused.js";
import { resetWorkspace } from "./workspace.js";

const parts: Record<string, () => void> = {
  calls,
  text,
  overrides,
  mail,
  sizes,
  routes,
  next,
  types,
  keys,
  loading,
  generating,
  watching,
  scaling,
  unused,
  catalog,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
resetWorkspace();
for (const name of chosen) {
  const part = parts[name];
  if (!part) throw new Error(`'${name}' is no part. Use ${Object.keys(parts).join(", ")}.`);
  part();
}

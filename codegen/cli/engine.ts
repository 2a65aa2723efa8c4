/** V8's settings for a command that runs once and ends. A watcher, and a bundler that runs the plugin, keep their own. */
import { setFlagsFromString } from "node:v8";

export function tuneForOneRun(): void {
  // Other engines have no such flags.
  if (process.versions.bun || process.versions.deno) return;
  // Each stage is over in about a second. With inlining, the optimizing compiler finishes its code only after that.
  setFlagsFromString("--no-turbo-inlining");
  // On a machine with much memory, V8 would let the heap grow to four times what is in use before it collects.
  setFlagsFromString("--heap-growing-percent=50");
}

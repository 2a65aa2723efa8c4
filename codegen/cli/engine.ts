/** V8's settings for a command that runs once and ends. A watcher, and a bundler that runs the plugin, keep their own. */
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** Bun and Deno do not take V8's flags as Node does. */
const isV8 = !process.versions.bun && !process.versions.deno;

export function tuneForOneRun(): void {
  if (!isV8) return;
  // Each stage is over in about a second. With inlining, the optimizing compiler finishes its code only after that.
  setFlagsFromString("--no-turbo-inlining");
  // On a machine with much memory, V8 would let the heap grow to four times what is in use before it collects.
  setFlagsFromString("--heap-growing-percent=50");
}

const largeHeapBytes = 400_000_000;

/**
 * Returns the function to call between two steps. It collects the garbage once, at the first call with a large heap:
 * reading leaves much behind, and V8 would grow the heap by half before it noticed.
 */
export function collectorOnce(): () => void {
  let isDone = !isV8;
  return () => {
    if (isDone || process.memoryUsage().heapUsed < largeHeapBytes) return;
    isDone = true;
    setFlagsFromString("--expose-gc");
    runInNewContext("gc()");
  };
}

/** Loading ts-morph is a tenth of a large run and most of a small one, so another thread does it while this one reads. */
import { Worker } from "node:worker_threads";
import type { OutputFile } from "../emit/file.js";
import type { WriteTyped } from "../emit/typed/index.js";
import { UsageError } from "../findings/errors.js";
import { loadTypedWriter } from "../pipeline.js";

export type Answer = { readonly files: readonly OutputFile[] } | { readonly advice: string };

/** Starts the thread. `worker` is the built file of `typed-worker.ts`. */
export function typedThread(worker: URL): WriteTyped {
  let thread: Worker;
  try {
    thread = new Worker(worker);
  } catch {
    // Node's permission model may forbid threads.
    return loadTypedWriter();
  }
  const answered = new Promise<Answer | undefined>((settle) => {
    thread.once("message", settle).once("error", () => settle(undefined));
  });
  // A run that stops on a finding never asks, and must still end.
  thread.unref();
  return async (request) => {
    thread.ref();
    thread.postMessage(request);
    const answer = await answered;
    void thread.terminate();
    // What failed in the thread is done again here, where an error has its stack.
    if (!answer) return loadTypedWriter()(request);
    if ("advice" in answer) throw new UsageError(answer.advice);
    return answer.files;
  };
}

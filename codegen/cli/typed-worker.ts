/** The thread of `typed-thread.ts`. It answers one request. */
import { parentPort } from "node:worker_threads";
import { UsageError } from "../findings/errors.js";
import { loadTypedWriter } from "../pipeline.js";
import type { Answer } from "./typed-thread.js";

const write = loadTypedWriter();

parentPort?.once("message", async (request) => {
  const answer: Answer = await write(request).then(
    (files) => ({ files }),
    (error) => {
      if (error instanceof UsageError) return { advice: error.message };
      throw error;
    },
  );
  parentPort?.postMessage(answer);
});

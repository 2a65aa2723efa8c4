#!/usr/bin/env node
import { createRequire } from "node:module";
import { helpText, parseInvocation } from "./arguments.js";
import { printFault } from "./fault.js";
import { print } from "./terminal.js";

async function main(args: string[]): Promise<number> {
  const invocation = parseInvocation(args);
  const { command, flags } = invocation;
  if (flags.version) {
    print(process.stdout, [createRequire(import.meta.url)("bracework/package.json").version]);
    return 0;
  }
  if (flags.help || !command) {
    print(flags.help ? process.stdout : process.stderr, [helpText()]);
    return flags.help ? 0 : 2;
  }
  // Each command loads only its own code.
  if (command === "generate")
    return (await import("./generate.js")).runGenerate(
      invocation,
      new URL("./typed-worker.js", import.meta.url),
    );
  if (command === "check") return (await import("./check.js")).runCheck(invocation);
  if (command === "rename" || command === "prune") return (await import("./edit.js")).runEdit(invocation);
  if (command === "report") return (await import("./report.js")).runReport(invocation);
  return (await import("./init.js")).runInit(invocation);
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});
main(process.argv.slice(2))
  .catch(printFault)
  .then((code) => {
    process.exitCode = code;
  });

/** The way from an accessor of `--emit ts` to its resource file. `--emit js` has declaration maps for that. */
import { posix } from "node:path";
import type { AssembledMessage } from "../../assemble/assembled.js";
import { docComment, linksFrom } from "../doc-comment.js";
import type { Emitting } from "../file.js";
import type { Signature } from "../signatures.js";
import { messagesFolder } from "./by-message.js";

/**
 * The signatures for the accessors that hold every locale, each with a link in its comment. The locale modules go
 * without, as they would repeat each link for every locale.
 */
export function linkedSignatures(
  module: string,
  signatures: readonly Signature[],
  bases: readonly AssembledMessage[],
  { config, out }: Emitting,
): Signature[] {
  const linkTo = linksFrom(
    out,
    config.modules === "message" ? messagesFolder(module) : posix.dirname(module),
  );
  return signatures.map((signature, index) => {
    const base = bases[index] as AssembledMessage;
    return { ...signature, doc: docComment(base, linkTo(base.source.path)) };
  });
}

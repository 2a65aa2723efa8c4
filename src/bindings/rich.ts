/** What every framework's `<Rich>` shares. */

import { FormatError } from "../error.js";
import type { Options } from "../values/context.js";

/** An accessor of a `<bundle>.rich` module. */
export type RichAccessor = (args: never, tags: never, options?: Options) => unknown[];

/** The `args` prop, which a message with no placeholders can do without. */
export type ArgsProp<Of extends RichAccessor> = undefined extends Parameters<Of>[0]
  ? { args?: Parameters<Of>[0] }
  : { args: Parameters<Of>[0] };

/** A `Handler` for each of the message's tags. */
export type TagsOf<Of extends RichAccessor, Handler> = {
  [Name in keyof NonNullable<Parameters<Of>[1]>]: Handler;
};

/** Calls the accessor with a handler for each of `tags` that is given. */
export function richParts<Tag>(
  of: RichAccessor,
  args: unknown,
  tags: Readonly<Record<string, Tag | undefined>>,
  apply: (tag: Tag, children: unknown[]) => unknown,
  options?: Options,
): unknown[] {
  const handlers = Object.entries(tags).flatMap(([name, tag]) =>
    tag === undefined ? [] : [[name, (children: unknown[]) => apply(tag, children)]],
  );
  const parts = of(args as never, Object.fromEntries(handlers) as never, options);
  if (Array.isArray(parts)) return parts;
  throw new FormatError(
    "invalid-argument",
    "Pass <Rich> an accessor of a .rich module, which --rich generates",
  );
}

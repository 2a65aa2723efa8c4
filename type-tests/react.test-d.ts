import type { T } from "bracework/react";
import type { NoArgs, Options } from "bracework/runtime";
import { expectError } from "tsd";

declare const t: T;
declare function greeting(args: { name: string }, options?: Options): string;
declare function title(args?: NoArgs, options?: Options): string;

t(title);
t(greeting, { name: "Ada" }, { locale: "de" });
t<typeof greeting>(greeting, { name: "Ada" });
expectError(t(greeting));
expectError(t(greeting, {}));

export const byUser = <User extends { name: string }>(user: User) => t(greeting, user);
export const unchecked = (args: unknown) => t(greeting, args as never);
export const spy: T = (message, ...rest) => t(message, ...rest);
export const standIn: T = (message, ...rest) => message(rest[0] as never, rest[1]);
export const spread = <A extends typeof greeting>(...given: Parameters<typeof t<A>>) => t(...given);

declare function remembered<Given extends unknown[]>(
  work: (...given: Given) => string,
): (...given: Given) => string;
remembered(t)(greeting, { name: "Ada" });

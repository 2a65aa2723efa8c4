/** The types of `formatRich`. */
import type { TagUse } from "../syntax/use.js";
import type { NoKeys } from "./accessor.js";
import type { Unknown } from "./parsed.js";

/**
 * Receives the tag's content: strings, and what inner handlers returned.
 * If `children` depended on the handlers' own result, TypeScript could infer neither.
 */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type TagHandler<Element = unknown> = (children: any[]) => Element;

export type TagNames<Uses, Optional> =
  Uses extends TagUse<infer Name extends string, Optional> ? Name : never;

export type WithoutTags<Uses> = Exclude<Uses, TagUse<unknown, boolean>>;

/** A handler for each tag, and for no other. `Given` is inferred from the first branch, which is never taken. */
export type Handlers<Names extends string, Given> = [Given] extends [never]
  ? Given
  : [Names] extends [never]
    ? NoKeys<"the template has no tags"> & object
    : { [Name in Names]: Name extends keyof Given ? Given[Name] & TagHandler : TagHandler };

export type HandlersOf<Uses, Given> = Handlers<
  Unknown extends Uses ? string : TagNames<Uses, false> | Extract<TagNames<Uses, true>, keyof Given>,
  Given
>;

/** What the handlers return. With no handler to tell, it is whatever the result is assigned to. */
export type ElementOf<Given, Otherwise> = [keyof Given] extends [never]
  ? Otherwise
  : { [Name in keyof Given]: Given[Name] extends TagHandler<infer Element> ? Element : never }[keyof Given];

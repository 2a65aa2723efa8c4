/** What `--framework svelte` generates code against. */
import type { Snippet } from "svelte";
import { createSubscriber } from "svelte/reactivity";
import type { LocaleState } from "../locale/state.js";
import type { ArgsProp, RichAccessor, TagsOf } from "./rich.js";
import { richParts } from "./rich.js";
import type { ScopedState } from "./scoped.js";
import { trackedState } from "./scoped.js";

export type { RichAccessor } from "./rich.js";

export function svelteState(state: LocaleState): ScopedState {
  let update: (() => void) | undefined;
  const track = createSubscriber((notify) => {
    update = notify;
  });
  return trackedState(state, track, () => update?.());
}

type TagSnippet = Snippet<[children: Snippet]>;

export type RichProps<Of extends RichAccessor> = { of: Of } & ArgsProp<Of> & TagsOf<Of, TagSnippet>;

/** Text, or a tag with its content. */
export type RichNode = string | { readonly tag: TagSnippet; readonly nodes: readonly RichNode[] };

/** A snippet that is passed as an argument renders in its place. */
const toNode = (part: unknown): RichNode =>
  typeof part === "function" ? { tag: part as TagSnippet, nodes: [] } : (part as RichNode);

export function richNodes({ of, args, ...tags }: { of: RichAccessor; args?: unknown }): RichNode[] {
  return richParts(of, args, tags as Record<string, TagSnippet>, (tag, parts) => ({
    tag,
    nodes: parts.map(toNode),
  })).map(toNode);
}

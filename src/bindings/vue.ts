/** What `--framework vue` generates code against. */
import { Fragment, h, type PublicProps, shallowRef, triggerRef, type VNode, type VNodeChild } from "vue";
import type { LocaleState } from "../locale/state.js";
import type { ArgsProp, RichAccessor, TagsOf } from "./rich.js";
import { richParts } from "./rich.js";
import type { ScopedState } from "./scoped.js";
import { trackedState } from "./scoped.js";

export function vueState(state: LocaleState): ScopedState {
  const changes = shallowRef();
  return trackedState(
    state,
    () => changes.value,
    () => triggerRef(changes),
  );
}

/** What a tag's slot is given. */
export interface TagSlotProps {
  /** For `<component :is="children" />`. */
  readonly children: VNode;
  /** The content's own text, without that of inner tags. */
  readonly text: string;
}

type TagSlot = (props: TagSlotProps) => VNodeChild;

type RichProps<Of extends RichAccessor> = { of: Of } & ArgsProp<Of> & PublicProps;

/** A constructor's type, as `vue-tsc` types the slots by the props only for one. */
export type RichComponent = new <Of extends RichAccessor>(
  props: RichProps<Of>,
) => { $props: RichProps<Of>; $slots: TagsOf<Of, TagSlot> };

const renderRich = (
  { of, args }: { of: RichAccessor; args?: unknown },
  { slots }: { slots: object },
): VNodeChild =>
  richParts(of, args, slots as Record<string, TagSlot>, (slot, parts) =>
    slot({
      children: h(Fragment, parts as VNode[]),
      text: parts.filter((part) => typeof part === "string").join(""),
    }),
  ) as VNodeChild;

export const Rich: RichComponent = /* @__PURE__ */ Object.assign(renderRich, {
  props: ["of", "args"],
  displayName: "Rich",
}) as unknown as RichComponent;

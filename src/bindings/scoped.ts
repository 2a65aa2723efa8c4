/** A generated folder's locale, for frameworks that find out by themselves what a render has read. */
import type { LocaleState } from "../locale/state.js";
import type { Context, Options } from "../values/context.js";

export interface ScopedState extends LocaleState {
  /** On a server, the options of the request in hand. They stand between a call's own and those that were set. */
  scope?: () => Options | undefined;
}

/** `over`, with what it leaves out taken from `under`. */
export const mergeOptions = (over: Options | undefined, under: Options): Options => ({
  locale: over?.locale ?? under.locale,
  timeZone: over?.timeZone ?? under.timeZone,
  currency: over?.currency ?? under.currency,
  now: over?.now ?? under.now,
});

/** `track` is called whenever the locale is read, and `trigger` once it has changed. */
export function trackedState(state: LocaleState, track: () => void, trigger: () => void): ScopedState {
  const peek = (options?: Options): Context => {
    const scope = tracked.scope?.();
    return state.context(scope ? mergeOptions(options, scope) : options);
  };
  state.hooks.push(trigger);
  const tracked: ScopedState = {
    ...state,
    peek,
    context(options) {
      track();
      return peek(options);
    },
  };
  return tracked;
}

import { FormatError } from "../error.js";
import type { LocaleState } from "./state.js";

/** Requests share a server's modules, so until a locale is set, a call that names none is refused and not guessed at. */
export function explicitState(state: LocaleState): LocaleState {
  let isSet = false;
  state.hooks.push((source) => {
    isSet = source !== undefined;
  });
  return {
    ...state,
    context(options) {
      if (isSet || options?.locale) return state.context(options);
      throw new FormatError(
        "invalid-option",
        "Call the accessor through t, from useT() or await getT(), or pass it a locale",
      );
    },
  };
}

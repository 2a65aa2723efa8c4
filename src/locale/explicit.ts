import { FormatError } from "../error.js";
import type { LocaleState } from "./state.js";

/** Requests share a server's modules, so until a locale is set, a call that names none is refused and not guessed at. */
export function explicitState({ context, set }: LocaleState): LocaleState {
  let isSet = false;
  return {
    context(options) {
      if (isSet || options?.locale) return context(options);
      throw new FormatError(
        "invalid-option",
        "Call the accessor through t, from useT() or await getT(), or pass it a locale",
      );
    },
    set(source) {
      set(source);
      isSet = source !== undefined;
    },
  };
}

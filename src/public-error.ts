/** The class as users import it. It is apart so that an app that never tests an error ships no such test. */
import { FormatError as OwnError } from "./error.js";
import { recognisedAcrossBuilds } from "./recognised.js";

/** A malformed template, or a value or option that does not fit it. The message names the fix. */
export const FormatError: typeof OwnError = /* @__PURE__ */ recognisedAcrossBuilds(OwnError, "FormatError", [
  "code",
  "template",
  "index",
]);

/** A malformed template, or a value or option that does not fit it. The message names the fix. */
export type FormatError = OwnError;

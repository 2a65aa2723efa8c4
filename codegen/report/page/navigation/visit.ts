/** What a view is built from. */
import type { Rows } from "../list.js";
import type { Navigation } from "./history.js";
import type { Route } from "./route.js";

export interface Visit {
  readonly route: Route;
  readonly navigation: Navigation;
  /** The rows that the view's list had, if the reader is coming back to it. */
  readonly rows: Rows | undefined;
}

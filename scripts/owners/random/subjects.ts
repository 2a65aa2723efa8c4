import { fluent } from "./fluent.js";
import { i18next } from "./i18next/index.js";
import type { Subject } from "./subject.js";
import { vue } from "./vue.js";

export const subjects: readonly Subject[] = [i18next, vue, fluent];

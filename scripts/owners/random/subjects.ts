import { i18next } from "./i18next.js";
import type { Subject } from "./subject.js";

export const subjects: readonly Subject[] = [i18next];

export { proxy } from "./i18n/proxy";

import { mount } from "svelte";
import App from "./App.svelte";
import { startLocale } from "./i18n/locale";

await startLocale();

mount(App, { target: document.getElementById("app") as HTMLElement });

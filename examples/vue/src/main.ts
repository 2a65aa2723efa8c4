import { createApp } from "vue";
import App from "./App.vue";
import { startLocale } from "./i18n/locale";

await startLocale();

createApp(App).mount("#app");

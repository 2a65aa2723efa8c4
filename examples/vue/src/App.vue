<script setup lang="ts">
import { computed, defineAsyncComponent, ref } from "vue";
import { changeLocale, getLocale, locales } from "./i18n/locale";
import * as m from "./i18n/messages";

const Shop = defineAsyncComponent(() => import("./Shop.vue"));
const About = defineAsyncComponent(() => import("./About.vue"));

const hash = ref(location.hash);
addEventListener("hashchange", () => {
  hash.value = location.hash;
});

const locale = computed({ get: getLocale, set: changeLocale });
</script>

<template>
  <header>
    <h1>{{ m.title() }}</h1>
    <nav>
      <a href="#shop">{{ m["nav.shop"]() }}</a>
      <a href="#about">{{ m["nav.about"]() }}</a>
    </nav>
    <select v-model="locale" :aria-label="m.language()">
      <option v-for="tag in locales" :key="tag" :value="tag">
        {{ new Intl.DisplayNames(tag, { type: "language" }).of(tag) }}
      </option>
    </select>
  </header>
  <main>
    <About v-if="hash === '#about'" />
    <Shop v-else />
  </main>
</template>

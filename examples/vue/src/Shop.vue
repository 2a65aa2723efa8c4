<script setup lang="ts">
import { computed, ref } from "vue";
import * as m from "./i18n/messages";
import * as rich from "./i18n/messages.rich";
import { Rich } from "./i18n/vue";

const count = ref(0);
const basket = computed(() => m["shop.basket"]({ count: count.value, total: count.value * 0.45 }));
</script>

<template>
  <p id="basket">{{ basket }}</p>
  <button type="button" @click="count++">{{ m["shop.add"]() }}</button>
  <p id="terms">
    <Rich :of="rich['shop.terms']">
      <template #link="{ children }"><a href="#about"><component :is="children" /></a></template>
      <template #b="{ text }"><strong>{{ text }}</strong></template>
    </Rich>
  </p>
</template>

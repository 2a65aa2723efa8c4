<script setup lang="ts">
import * as m from "./i18n/messages";

const since = new Date("1998-09-20T23:30:00Z");
</script>

<template>
  <p id="story">{{ m["about.story"]({ since }) }}</p>
</template>

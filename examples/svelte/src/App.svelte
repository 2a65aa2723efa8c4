<script lang="ts">
  import { changeLocale, getLocale, locales } from "./i18n/locale";
  import * as m from "./i18n/messages";

  let hash = $state(location.hash);
  const route = $derived(hash === "#about" ? import("./About.svelte") : import("./Shop.svelte"));
</script>

<svelte:window onhashchange={() => (hash = location.hash)} />

<header>
  <h1>{m.title()}</h1>
  <nav>
    <a href="#shop">{m["nav.shop"]()}</a>
    <a href="#about">{m["nav.about"]()}</a>
  </nav>
  <select aria-label={m.language()} bind:value={getLocale, changeLocale}>
    {#each locales as tag}
      <option value={tag}>{new Intl.DisplayNames(tag, { type: "language" }).of(tag)}</option>
    {/each}
  </select>
</header>
<main>
  {#await route then { default: Page }}<Page />{/await}
</main>

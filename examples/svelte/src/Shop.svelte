<script lang="ts">
  import * as m from "./i18n/messages";
  import * as rich from "./i18n/messages.rich";
  import { Rich } from "./i18n/svelte";

  let count = $state(0);
  const basket = $derived(m["shop.basket"]({ count, total: count * 0.45 }));
</script>

<p id="basket">{basket}</p>
<button type="button" onclick={() => count++}>{m["shop.add"]()}</button>
<p id="terms">
  <Rich of={rich["shop.terms"]}>
    {#snippet link(children)}<a href="#about">{@render children()}</a>{/snippet}
    {#snippet b(children)}<strong>{@render children()}</strong>{/snippet}
  </Rich>
</p>

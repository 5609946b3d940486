<!-- What the guide says of Svelte's ways. -->
<script lang="ts">
  // The typings refuse this value.
  const off = false as true;
</script>

<ui-combobox id="attribute" label="Town" free-text={off}></ui-combobox>
<ui-combobox id="property" label="Town" freeText={off}></ui-combobox>
<ui-combobox id="bare" label="Town" freeText clearable></ui-combobox>

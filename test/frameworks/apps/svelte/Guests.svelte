<script lang="ts">
  import { columns, guests } from '../guests';

  let rows = $state.raw(guests);
  let shown = $state<unknown>();
</script>

<ui-table label="Guests" {columns} {rows} onui-activate={(event) => (shown = event.detail.key)}></ui-table>
<ui-dialog label="Guest" open={shown !== undefined} onui-close={() => (shown = undefined)}>
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
  <ui-button onclick={() => (rows = rows.filter(({ id }) => id !== shown))}>Check out</ui-button>
</ui-dialog>

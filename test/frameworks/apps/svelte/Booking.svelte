<script lang="ts">
  const { book }: { book: (data: FormData) => void } = $props();
  let booking = $state({ name: 'Ada', room: 'double', breakfast: true });
  const clear = () => (booking = { name: '', room: 'single', breakfast: false });
</script>

<form
  onsubmit={(event) => {
    event.preventDefault();
    book(new FormData(event.currentTarget));
  }}
>
  <ui-input label="Name" name="name" required value={booking.name} oninput={(e) => (booking.name = e.currentTarget.value)}
  ></ui-input>
  <ui-select label="Room" name="room" value={booking.room} onchange={(e) => (booking.room = e.currentTarget.value)}>
    <ui-option value="single">Single</ui-option>
    <ui-option value="double">Double</ui-option>
  </ui-select>
  <ui-checkbox name="breakfast" checked={booking.breakfast} onchange={(e) => (booking.breakfast = e.currentTarget.checked)}>
    Breakfast
  </ui-checkbox>
  <ui-button variant="primary">Book</ui-button>
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
  <ui-button type="button" id="clear" onclick={clear}>Clear</ui-button>
  <output id="state">{JSON.stringify(booking)}</output>
</form>

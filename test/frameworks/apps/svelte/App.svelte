<script lang="ts">
  import { store } from '@org/widgets/store';
  import Booking from './Booking.svelte';
  import Guests from './Guests.svelte';
  import Member from './Member.svelte';
  import Traps from './Traps.svelte';

  let sent = $state('');
</script>

<Booking book={(data) => (sent = [...data].join(' '))} />
<output id="sent">{sent}</output>
<Guests />
<Member />
<ui-input id="member" label="Member" bind="member.name"></ui-input>
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
<ui-button id="sign-in" onclick={() => (store.member = { name: 'Grace' })}>Sign in</ui-button>
<Traps />

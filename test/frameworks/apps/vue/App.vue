<script setup lang="ts">
import { store } from '@org/widgets/store';
import { ref } from 'vue';
import Booking from './Booking.vue';
import Guests from './Guests.vue';
import Member from './Member.vue';
import Traps from './Traps.vue';

const sent = ref('');
const signIn = () => (store.member = { name: 'Grace' });
</script>

<template>
  <Booking @book="sent = [...$event].join(' ')" />
  <output id="sent">{{ sent }}</output>
  <Guests />
  <Member />
  <ui-input id="member" label="Member" bind="member.name" />
  <ui-button id="sign-in" @click="signIn">Sign in</ui-button>
  <Traps />
</template>

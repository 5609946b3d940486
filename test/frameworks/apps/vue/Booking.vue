<script setup lang="ts">
import { reactive } from 'vue';

const emit = defineEmits<{ book: [data: FormData] }>();
const booking = reactive({ name: 'Ada', room: 'double', breakfast: true });
const clear = () => Object.assign(booking, { name: '', room: 'single', breakfast: false });
const submit = (event: Event) => emit('book', new FormData(event.target as HTMLFormElement));
</script>

<template>
  <form @submit.prevent="submit">
    <ui-input v-model="booking.name" label="Name" name="name" required />
    <ui-select v-model="booking.room" label="Room" name="room">
      <ui-option value="single">Single</ui-option>
      <ui-option value="double">Double</ui-option>
    </ui-select>
    <ui-checkbox v-model="booking.breakfast" type="checkbox" name="breakfast">Breakfast</ui-checkbox>
    <ui-button variant="primary">Book</ui-button>
    <ui-button id="clear" type="button" @click="clear">Clear</ui-button>
    <output id="state">{{ JSON.stringify(booking) }}</output>
  </form>
</template>

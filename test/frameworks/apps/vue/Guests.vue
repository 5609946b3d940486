<script setup lang="ts">
import { ref } from 'vue';
import { columns, guests } from '../guests';

const rows = ref(guests);
const shown = ref<unknown>();
</script>

<template>
  <ui-table label="Guests" :columns="columns" :rows="rows" @ui-activate="shown = $event.detail.key" />
  <ui-dialog label="Guest" :open="shown !== undefined" @ui-close="shown = undefined">
    <ui-button @click="rows = rows.filter(({ id }) => id !== shown)">Check out</ui-button>
  </ui-dialog>
</template>

<script setup lang="ts">
import { store } from '@org/widgets/store';
import { useStore } from './use-store';

const member = useStore(() => store.member);
</script>

<template>
  <p id="greeting">Hello, {{ member?.name ?? 'guest' }}</p>
</template>

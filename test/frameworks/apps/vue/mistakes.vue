<script setup lang="ts">
import { ref } from 'vue';

const isOn = ref(false);
</script>

<template>
  <ui-date-picker label="Day" name="day" min="2027-01-01" range required />
  <ui-card span-m="16" :span="8" slot="aside" class="wide" />
  <ui-input readonly maxlength="20" form="booking" aria-label="Name" />
  <ui-table page-size="20" @ui-sort="(event) => event.detail.sort + event.currentTarget.rowKey" />
  <discussion-area @ui-post="(event) => event.detail.comment.text" />

  <ui-button variant="loud" /><!-- wrong: "loud" -->
  <ui-format-date date-style="tiny" /><!-- wrong: "tiny" -->
  <ui-table page-size="many" /><!-- wrong: "many" -->
  <ui-table rows="none" /><!-- wrong: Row\[\] -->
  <ui-input lable="Name" /><!-- wrong: lable -->
  <ui-input v-model="isOn" /><!-- wrong: boolean -->
  <ui-checkbox v-model="isOn" /><!-- wrong: modelValue -->
  <ui-table @ui-sort="(event) => event.detail.order" /><!-- wrong: 'order' -->
  <ui-input @input="(event) => event.currentTarget.checked" /><!-- wrong: 'checked' -->
  <ui-buton /><!-- wrong: ui-buton -->
</template>

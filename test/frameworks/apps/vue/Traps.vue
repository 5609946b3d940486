<!-- What the guide says of Vue's ways. -->
<script setup lang="ts">
import { reactive } from 'vue';

const stay = reactive({ nights: 1, extras: ['cot'], days: ['Friday'], view: 'sea', late: false });
</script>

<template>
  <ui-input id="nights" v-model="stay.nights" label="Nights" type="number" />
  <ui-checkbox id="bike" v-model="stay.extras" type="checkbox" value="bike">Bike</ui-checkbox>
  <ui-switch id="late" v-model="stay.late" type="checkbox">Late arrival</ui-switch>
  <ui-select id="days" label="Days" multiple :values="stay.days" @change="stay.days = $event.currentTarget.values">
    <ui-option>Friday</ui-option>
    <ui-option>Saturday</ui-option>
  </ui-select>
  <ui-radio-group v-model="stay.view" label="View">
    <ui-radio value="sea">Sea</ui-radio>
    <ui-radio id="garden" value="garden">Garden</ui-radio>
  </ui-radio-group>
  <ui-combobox id="attribute" label="Town" :free-text="false" />
  <ui-combobox id="property" label="Town" :freeText="false" />
  <output id="stay">{{ JSON.stringify(stay) }}</output>
</template>

import '@org/widgets';
import '@org/widgets/types/vue';

import { createApp } from 'vue';
import App from './App.vue';

createApp(App).mount('#app');

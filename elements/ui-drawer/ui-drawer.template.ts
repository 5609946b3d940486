export { modalTemplate as template } from '../../src/overlay/modal.template.js';

export { FormControl, type FormControlElement } from '../forms/form-control.js';
export { safeImage, safeLink } from '../url/safe-url.js';
export { define } from './define.js';
export { integer, oneOf } from './rules.js';
export { WidgetElement } from './widget-element.js';

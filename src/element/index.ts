export { FormControl, type FormControlElement } from '../forms/form-control.js';
export { define } from './define.js';
export { integer, oneOf } from './rules.js';
export { WidgetElement } from './widget-element.js';

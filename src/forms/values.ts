// A form's controls as JSON data, by their names. `address.city`, `address[city]` and `items[0].name` nest.
import type { Data } from '../store/json.js';
import { writePath } from '../store/path.js';
import type { Field } from './field.js';
import { controlsOf } from './stand-in.js';

/** A native control or a custom one, with only what is asked of either. */
export type Control = HTMLInputElement &
  Partial<Pick<Field, 'requestUpdate' | 'error' | 'label'>> & { storedValue?: unknown; receive?(value: unknown): void };

const NO_VALUE = /^(submit|reset|button|image|fieldset|output)$/;

/** The controls that hold a value, by name. Those with no name stand alone, under the control itself. */
export function groupsOf(form: HTMLFormElement): Map<string | Control, Control[]> {
  return groupsAmong(controlsOf(form) as Control[]);
}

export function groupsAmong(controls: Control[]): Map<string | Control, Control[]> {
  const groups = new Map<string | Control, Control[]>();
  for (const control of controls) {
    if (NO_VALUE.test(control.type) || control.localName === 'object') continue;
    const key = control.getAttribute('name') || control;
    groups.set(key, [...(groups.get(key) ?? []), control]);
  }
  return groups;
}

export function keysOf(name: string): string[] {
  const keys = name
    .replace(/\[\]$/, '')
    .replace(/\[([^\]]+)\]/g, '.$1')
    .split('.');
  return keys.every(Boolean) ? keys : [name];
}

function isList(controls: Control[]): boolean {
  return controls.length > 1 || controls[0]!.getAttribute('name')!.endsWith('[]');
}

function readOne(control: Control): unknown {
  if (control.receive) return control.storedValue;
  if (control instanceof HTMLSelectElement && control.multiple)
    return [...control.selectedOptions].map(({ value }) => value);
  if (control.type === 'number' || control.type === 'range') return control.value ? Number(control.value) : null;
  return control.value;
}

/** A lone checkbox is `true` or `false`, several are a list of values, and a number is a number or `null`. */
export function read(controls: Control[], include: (control: Control) => boolean = () => true): unknown {
  // A hidden field that only sends "0" for an unticked box is not a second value.
  const boxes = controls.filter(({ type }) => type === 'checkbox' || type === 'radio');
  const used = (boxes.length ? boxes : controls).filter((one) => include(one) && (one.receive || one.type !== 'file'));
  if (!used.length) return undefined;
  if (!boxes.length) return isList(controls) ? used.flatMap(readOne) : readOne(used[0]!);
  const chosen = used.filter(({ checked }) => checked).map(({ value }) => value);
  if (boxes[0]!.type === 'radio') return chosen[0] ?? '';
  return isList(boxes) ? chosen : chosen.length > 0;
}

/** Shows a value of any shape, and fires no event. */
export function write(controls: Control[], value: unknown): void {
  const texts = [value ?? []].flat().map(String);
  const hasBoxes = controls.some(({ type }) => type === 'checkbox');
  controls.forEach((control, index) => {
    const own: unknown =
      isList(controls) && Array.isArray(value) && !Array.isArray(readOne(control)) ? value[index] : value;
    if (control.type === 'checkbox' || control.type === 'radio') {
      control.checked = control.type === 'radio' || Array.isArray(value) ? texts.includes(control.value) : !!value;
    } else if (control.receive) {
      control.receive(own);
      control.requestUpdate!();
    } else if (control instanceof HTMLSelectElement && control.multiple) {
      for (const option of control.options) option.selected = texts.includes(option.value);
    } else if (control.type !== 'file' && !hasBoxes && readOne(control) !== own) {
      control.value = typeof own === 'object' || own === undefined ? '' : String(own);
    }
  });
}

/** What the form would submit, leaving out disabled controls and files. */
export function valuesOf(form: HTMLFormElement): Data {
  const values: Data = {};
  for (const [name, controls] of groupsOf(form)) {
    const value = typeof name === 'string' ? read(controls, (control) => !control.matches(':disabled')) : undefined;
    if (value !== undefined) writePath(values, keysOf(name as string), value);
  }
  return values;
}

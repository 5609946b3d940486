import { expect, fixture } from '@open-wc/testing';
import '../../elements/index.generated.js';
import { engine } from '../support/capabilities.js';
import { settled } from '../support/inspect.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a scenario treats a native control and ours alike */
export interface Stage {
  form: HTMLFormElement;
  /** An element by its id. */
  $(id: string): any;
  /** Adds to what is compared. */
  note(...values: unknown[]): void;
  /** Notes the form's data and the state of every control with an id, at this very moment. */
  look(): void;
  isOurs: boolean;
  /** The engine, while its own controls are on stage. Where one departs from the others, a scenario puts it right. */
  native?: typeof engine;
}

const EVENTS = ['click', 'input', 'change', 'submit', 'reset', 'invalid'];
const STATE = ['value', 'checked', 'indeterminate', 'defaultChecked', 'disabled', 'willValidate', 'validationMessage'];
const TAGS: Record<string, string> = {
  'input[type=checkbox]': 'ui-checkbox',
  'input[type=radio]': 'ui-radio',
  'input[type=range]': 'ui-slider',
  input: 'ui-input',
  textarea: 'ui-textarea',
  button: 'ui-button',
  select: 'ui-select',
  option: 'ui-option',
  optgroup: 'ui-option-group',
  '[role=radiogroup]': 'ui-radio-group',
};

/** Writes native markup with our tags. What has the class `native` stays, and `data-as` chooses another tag. */
function translate(markup: string): string {
  const { content } = Object.assign(document.createElement('template'), { innerHTML: `<div>${markup}</div>` });
  for (const native of [...content.querySelectorAll<HTMLElement>(Object.keys(TAGS).join())].reverse()) {
    if (native.closest('.native')) continue;
    const tag = native.dataset.as ?? Object.entries(TAGS).find(([selector]) => native.matches(selector))![1];
    const ours = content.ownerDocument.createElement(tag);
    for (const { name, value } of native.attributes) if (name !== 'role') ours.setAttribute(name, value);
    if (!/input|button/.test(tag)) ours.removeAttribute('type');
    // A native select starts empty only as a list box.
    if (tag === 'ui-select') ours.removeAttribute('size');
    if (tag === 'ui-textarea') ours.setAttribute('value', native.textContent);
    else ours.append(...native.childNodes);
    for (const radio of tag === 'ui-radio-group' ? ours.querySelectorAll('ui-radio') : []) {
      for (const name of ['name', 'required'])
        if (radio.hasAttribute(name)) ours.setAttribute(name, radio.getAttribute(name)!);
    }
    // A native one with no label is only its box.
    if (tag === 'ui-button' || tag === 'ui-radio') ours.textContent ||= '·';
    native.replaceWith(ours);
  }
  return content.firstElementChild!.innerHTML;
}

function stateOf(control: any): unknown {
  if (control.matches('[type=radio], ui-radio')) return [control.id, control.checked];
  if (control.matches('option, ui-option')) return [control.id, control.selected];
  if (!control.validity || control.matches('fieldset, button, ui-button, ui-radio-group')) return undefined;
  const isBox = control.type === 'checkbox';
  const names = STATE.filter((name) => isBox || !/checked|indeterminate/i.test(name));
  const flags = Object.keys(ValidityState.prototype).filter((flag) => control.validity[flag]);
  // Firefox's date field calls the old text in its boxes bad input, when script empties it through the attribute.
  if (engine === 'firefox' && control.matches('input[type=date]') && control.validity.badInput) {
    const others = flags.filter((flag) => flag !== 'badInput');
    const shown = names.map((name) => (name === 'validationMessage' && !others.length ? '' : control[name]));
    return [control.id, ...shown, others.length ? others : ['valid']];
  }
  return [control.id, ...names.map((name) => control[name] ?? false), flags];
}

async function play(markup: string, scenario: (stage: Stage) => unknown, isOurs: boolean): Promise<string[]> {
  const root = await fixture<HTMLElement>(`<div>${isOurs ? translate(markup) : markup}</div>`);
  await settled(root);
  const log: string[] = [];
  const form = root.querySelector('form')!;
  const note = (...values: unknown[]): void => void log.push(JSON.stringify(values));
  const entries = (data: FormData): unknown => [...data].map(([name, value]) => `${name}=${value as string}`);
  const look = (): void =>
    note(
      ...[...root.querySelectorAll('form')].map((one) => entries(new FormData(one))),
      ...[...root.querySelectorAll('[id]')].map(stateOf).filter(Boolean),
    );
  for (const type of EVENTS) {
    const hear = (event: Event): void => {
      const target = event.target as HTMLFormElement;
      // Our group speaks for its radio buttons, and a stand-in for its button.
      const source =
        (type !== 'click' && target.closest('[role=radiogroup], ui-radio-group')) ||
        Element.prototype.closest.call(target, '[id]');
      const line = JSON.stringify([type, source?.getAttribute('id')]);
      if (type !== 'invalid' || line !== log.at(-1)) log.push(line);
      if (type !== 'submit') return;
      const submitter = (event as SubmitEvent).submitter as HTMLButtonElement | null;
      note(
        entries(new FormData(target, submitter)),
        submitter && [submitter.name, submitter.value, submitter.formAction, submitter.formMethod],
      );
      event.preventDefault();
    };
    root.addEventListener(type, hear, type === 'invalid');
  }
  await scenario({
    form,
    note,
    look,
    isOurs,
    native: isOurs ? undefined : engine,
    $: (id) => root.querySelector(`#${id}`),
  });
  await settled(root);
  look();
  note('focus', root.contains(document.activeElement) && document.activeElement!.id);
  root.remove();
  return log;
}

/** Plays a scenario on native markup and on ours. The events, the form data, each state and the focus must be equal. */
export function compare(title: string, markup: string, scenario: (stage: Stage) => unknown): void {
  it(title, async () => {
    const native = await play(markup, scenario, false);
    const ours = await play(markup, scenario, true);
    // From just before the first difference, since a random sequence is long.
    const from = Math.max(0, native.findIndex((line, index) => line !== ours[index]) - 3);
    expect(ours.slice(from, from + 8)).to.eql(native.slice(from, from + 8));
    expect(ours).to.eql(native);
  });
}

export type Step = (stage: Stage, choose: <T>(...options: T[]) => T) => unknown;

/** Compares seeded random sequences of steps, looking at everything straight after each. */
export function compareAtRandom(title: string, markup: string, steps: Record<string, Step>, seeds: number = 6): void {
  for (let seed = 1; seed <= seeds; seed++) {
    compare(`${title}, at random with seed ${seed}`, markup, async (stage) => {
      let state = seed * 7919;
      const choose = <T>(...options: T[]): T => options[(state = (state * 48271) % 2147483647) % options.length]!;
      for (let turn = 0; turn < 40; turn++) {
        const name = choose(...Object.keys(steps));
        stage.note(name);
        const result = steps[name]!(stage, choose);
        if (result instanceof Promise) await result;
        stage.look();
      }
    });
  }
}

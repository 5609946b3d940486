import { check, checkSame } from './check.js';
import { Page, test } from './page.js';
import type { Harness, Subject } from './subject.js';
import { everyElement } from './tree.js';

type Control = HTMLInputElement & { bind: string };

/** How to work one kind of form control. */
export interface FormDeclaration<C extends HTMLElement = HTMLElement> {
  /** One control in its default state, with no name or label, such as `<ui-checkbox></ui-checkbox>`. */
  markup: string;
  /** Gives it a value by its properties. */
  fill(control: C): void;
  /** The keys that give it the same value, once it has the focus. Leave it out where keys alone cannot. */
  keys?: string[];
  /** What the form then submits under its name. A file counts by its name. */
  submitted: string[];
  /** What the store then holds. Leave it out where the store cannot give the value back, as with files. */
  stored?: unknown;
  /** False for a control that always has a value, such as a slider. */
  canBeMissing?: boolean;
}

interface Opened {
  page: Page;
  control: Control;
  form: HTMLFormElement;
  events: string[];
  find<T extends HTMLElement>(id: string): T;
  /** What a form submits for the control. */
  data(form?: string): string[];
  fill(): void;
}

function checkEqual(actual: unknown, expected: unknown, problem: string): void {
  checkSame(JSON.stringify(actual) ?? 'undefined', JSON.stringify(expected) ?? 'undefined', problem);
}

/** Declares the tests of what every form control promises. Call it where `elementContract` can be called. */
export function formContract<C extends HTMLElement>(declaration: FormDeclaration<C>, harness: Harness): void {
  const { markup, keys, submitted, stored, canBeMissing = true } = declaration;
  const tag = /<([\w-]+)/.exec(markup)![1]!;

  /** `%` in `around` stands for the control. */
  async function open(
    attributes: string = '',
    around: string = '<form id="form">%<input id="next"></form>',
  ): Promise<Opened> {
    const own = markup.replace(tag, `${tag} id="field" name="field" ${attributes}`);
    const page = await Page.start({ harness, markup: around.replace('%', () => own) } as Subject);
    const find = <T extends HTMLElement>(id: string): T => page.window.document.getElementById(id) as T;
    const data = (id: string = 'form'): string[] =>
      new page.window.FormData(find<HTMLFormElement>(id)).getAll('field').map((one) => (one as File).name ?? one);
    const events: string[] = [];
    for (const type of ['input', 'change']) page.main.addEventListener(type, () => events.push(type));
    const [control, form] = [find<Control>('field'), find<HTMLFormElement>('form')];
    return { page, find, data, events, control, form, fill: () => declaration.fill(control as HTMLElement as C) };
  }

  describe(`<${tag}> keeps the form contract`, () => {
    test('submits and resets at once, and fires no event for either', async () => {
      const { data, events, form, fill } = await open();
      const initial = data();
      fill();
      checkEqual(data(), submitted, 'The form data after a write is wrong');
      form.reset();
      checkEqual([data(), events], [initial, []], 'The form data or the events after a reset are wrong');
    });

    if (keys) {
      test('fires input and then change for the user, with the form data already right', async () => {
        const { page, data, events, control, find } = await open();
        let seen: string[] = [];
        control.addEventListener('change', () => (seen = data()));
        control.focus();
        for (const key of keys) await harness.press(key);
        find('next').focus();
        await page.settle();
        checkEqual(
          [events[0], events.at(-1), seen],
          ['input', 'change', submitted],
          'The events or the form data are wrong',
        );
      });
    }

    test('is disabled by itself or by a fieldset, which leaves its own attribute alone', async () => {
      const { page, data, control, fill, find } = await open(
        '',
        '<form id="form"><fieldset id="set">%</fieldset></form>',
      );
      fill();
      for (const owner of [control, find<HTMLFieldSetElement>('set')]) {
        owner.disabled = true;
        checkEqual(
          [data(), control.willValidate, control.disabled],
          [[], false, owner === control],
          'Disabled, it is wrong',
        );
        await page.settle();
        control.focus();
        check(!control.matches(':focus-within'), 'Disabled, it takes the focus.');
        owner.disabled = false;
        checkEqual(data(), submitted, 'Enabled again, its form data is wrong');
      }
    });

    test('follows its name and its form attribute, and keeps its value when moved', async () => {
      const { page, data, control, form, fill } = await open(
        'form="other"',
        '<form id="form">%</form><form id="other"></form>',
      );
      fill();
      checkEqual(
        [data(), data('other'), control.form?.id],
        [[], submitted, 'other'],
        'With a form attribute it is wrong',
      );
      control.removeAttribute('form');
      control.remove();
      checkEqual(data(), [], 'Removed, it is still submitted');
      form.append(control);
      checkEqual(data(), submitted, 'Put back, its form data is wrong');
      control.name = 'renamed';
      checkEqual([...new Set(new page.window.FormData(form).keys())], ['renamed'], 'Renamed, its form data is wrong');
    });

    test('stops its form with a custom error, and takes the focus', async () => {
      const { page, control, form, fill } = await open();
      fill();
      control.setCustomValidity('Taken');
      checkEqual(
        [control.validity.customError, control.validationMessage, form.reportValidity()],
        [true, 'Taken', false],
        'It is wrong',
      );
      await page.settle();
      check(
        control.matches(':focus-within:state(user-invalid)'),
        'Reported, it is not focused or does not look invalid.',
      );
      control.setCustomValidity('');
      check(form.checkValidity(), 'It stays invalid.');
    });

    if (canBeMissing) {
      test('is missing while it is required and empty', async () => {
        const { control, form, fill } = await open('required');
        check(
          control.validity.valueMissing && control.validationMessage.trim() && !form.checkValidity(),
          'It is not missing.',
        );
        check(!control.matches(':state(user-invalid)'), 'It looks invalid before the user has done anything.');
        fill();
        check(form.checkValidity(), 'Filled, it is invalid.');
      });
    }

    for (const [how, attributes, around] of [
      ['a label that names it', '', '<label id="name" for="field">Outside</label>%'],
      ['a label around it', '', '<label id="name">Outside %</label>'],
      ['aria-label', 'aria-label="Outside"', '%'],
      ['aria-labelledby', 'aria-labelledby="text"', '<p id="text">Outside</p>%'],
    ] as const) {
      test(`is named by ${how}`, async () => {
        const { control, find } = await open(attributes, around);
        const names = everyElement(control.shadowRoot!).map((one) => one.getAttribute('aria-label'));
        check(
          names.some((name) => name?.includes('Outside')),
          'Nothing inside it has the name.',
        );
        const label = find('name');
        label?.click();
        check(!label || control.matches(':focus-within'), 'The label does not focus it.');
      });
    }

    if (stored === undefined) return;

    test('is bound both ways', async () => {
      const { page, data, events, form, fill } = await open('bind="order.field"');
      const { store } = await page.import<{ store: { order?: { field: unknown } } }>('store');
      const initial = data();
      fill();
      checkEqual(store.order?.field, stored, 'The store is wrong');
      form.reset();
      checkEqual(data(), initial, 'After a reset it is wrong');
      store.order = { field: stored };
      checkEqual([data(), events], [submitted, []], 'It does not follow the store quietly');
      delete store.order;
      checkEqual(data(), initial, 'It does not empty with the store');
    });

    test('has its value again after Back', async () => {
      const { page, data, fill } = await open();
      const loaded = (): Promise<unknown> =>
        new Promise((done) => page.frame.addEventListener('load', done, { once: true }));
      fill();
      await page.settle();
      page.window.location.href = await harness.serve('<!doctype html><title>Away</title>');
      await loaded();
      page.window.history.back();
      await loaded();
      await page.import(tag);
      await page.until(() => JSON.stringify(data()) === JSON.stringify(submitted));
      checkEqual(data(), submitted, 'The form data is wrong');
    });
  });
}

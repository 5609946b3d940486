import { click, press, type } from '../support/user.js';
import { compare } from './compare.js';

const KINDS = {
  text: (more = '') => `<input id="a" name="a" value="one" ${more}>`,
  textarea: (more = '') => `<textarea id="a" name="a" ${more}>one</textarea>`,
  checkbox: (more = '') => `<input id="a" name="a" type="checkbox" checked ${more}>`,
  range: (more = '') => `<input id="a" name="a" type="range" value="30" ${more}>`,
  button: (more = '') => `<button id="a" name="a" type="button" ${more}>Go</button>`,
};
const RADIOS = `<div id="a" role="radiogroup"><input id="x" type="radio" name="a" value="x" checked>
  <input id="y" type="radio" name="a" value="y"></div>`;
const form = (markup) => `<form id="form">${markup}</form>`;
const data = (form) => [...new FormData(form)];
const edit = (control) => (control.type === 'checkbox' ? (control.checked = false) : (control.value = '70'));
const orders = (steps) =>
  steps.length ? steps.flatMap((step, at) => orders(steps.toSpliced(at, 1)).map((rest) => [step, ...rest])) : [[]];

describe('script meets our controls as it meets native ones', () => {
  for (const [kind, markup] of Object.entries({ ...KINDS, radio: () => RADIOS })) {
    compare(`${kind}: straight after innerHTML`, form(markup()), ({ form, look }) => {
      const { innerHTML } = form;
      form.innerHTML = innerHTML;
      look();
    });

    compare(`${kind}: in a form outside the page`, form(markup()), ({ form, note }) => {
      const away = document.createElement('form');
      away.innerHTML = form.innerHTML;
      note(data(away), away.checkValidity(), data(form.cloneNode(true)));
      edit(away.querySelector('#y') ?? away.firstElementChild);
      note(data(away));
      away.reset();
      note(data(away));
    });
  }

  for (const [kind, markup] of Object.entries(KINDS)) {
    compare(`${kind}: made, filled and added in every order`, form(markup()), ({ $, form, note }) => {
      const { localName, type } = $('a');
      const steps = [
        (control) => (control.name = 'b'),
        (control) => (control.required = true),
        (control) => (type === 'checkbox' ? (control.checked = true) : (control.value = '7')),
        (control) => form.append(control),
      ];
      for (const order of orders(steps)) {
        const control = document.createElement(localName);
        control.setAttribute('type', type);
        for (const step of order) step(control);
        note(data(form), control.value, form.checkValidity());
        control.remove();
      }
    });

    compare(`${kind}: reset from outside its form`, `${form('')}${markup('form="form"')}`, ({ $, form, look }) => {
      edit($('a'));
      look();
      form.reset();
    });

    compare(`${kind}: written by a reset listener`, form(markup()), ({ $, form }) => {
      form.addEventListener('reset', () => edit($('a')));
      form.reset();
    });

    compare(`${kind}: focus(), blur() and click()`, form(markup()), ({ $, form, note }) => {
      for (const name of ['focus', 'blur', 'focusin', 'focusout'])
        form.addEventListener(name, ({ target }) => note(name, target.id), true);
      $('a').focus();
      note($('a').matches(':focus'));
      $('a').blur();
      $('a').click();
    });

    compare(
      `${kind}: tabindex`,
      form(`<input id="b" class="native">${markup('tabindex="-1"')}<input id="c" class="native">`),
      async ({ $, note }) => {
        $('b').focus();
        await press('Tab');
        note(document.activeElement.id);
        $('a').removeAttribute('tabindex');
        await press('Shift+Tab');
        note(document.activeElement.id);
      },
    );

    compare(
      `${kind}: autofocus in a dialog`,
      `<dialog id="box"><a href="#">Help</a>${form(markup('autofocus'))}</dialog>`,
      async ({ $, note }) => {
        $('box').showModal();
        note(document.activeElement.id);
        $('box').close();
        // The focus leaves what is hidden at the next frame.
        await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
      },
    );

    if (kind !== 'button')
      compare(
        `${kind}: a custom error, and selectors`,
        form(`<fieldset id="set">${markup()}</fieldset>`),
        ({ $, form, note }) => {
          const control = $('a');
          control.setCustomValidity('No.');
          for (const name of ['required', 'disabled']) {
            control.toggleAttribute(name);
            note([form, $('set'), control].map((one) => one.matches(':invalid')));
            note(control.validity.valid, control.willValidate, control.validationMessage, control.checkValidity());
          }
        },
      );

    compare(`${kind}: properties and attributes follow each other`, form(markup()), ({ $, note }) => {
      const text = { placeholder: [5, ''], maxLength: ['4'], minLength: [2], readOnly: [1, 0], defaultValue: [5, ''] };
      const writes = {
        name: [5, 'b'],
        disabled: ['yes', 0],
        ...(kind !== 'button' && { required: ['yes', 0] }),
        ...{
          text: { ...text, type: ['email', 'text'], min: [0], max: [9], step: [2], pattern: ['a'] },
          textarea: { ...text, defaultValue: [], rows: ['4'] },
          checkbox: { value: [5, '', 'on'], defaultChecked: [0, 'yes'], indeterminate: [1, 0], checked: [0, 1] },
          range: { min: [0], max: [90], step: [2], defaultValue: [8] },
          button: {
            value: [5, ''],
            formAction: [`${location.origin}/a`],
            formMethod: ['post'],
            formEnctype: ['text/plain'],
            formTarget: ['b'],
            formNoValidate: [1, 0],
          },
        }[kind],
      };
      const made = $('form').appendChild(document.createElement($('a').localName));
      made.setAttribute('type', $('a').type);
      for (const control of [$('a'), made]) {
        for (const [name, values] of Object.entries(writes)) {
          for (const value of values) {
            control[name] = value;
            const attribute = name === 'checked' ? '' : control.getAttribute(name.replace('default', ''));
            note(name, control[name], typeof control[name] === 'string' ? attribute || '' : attribute);
          }
        }
      }
    });

    compare(
      `${kind}: in another shadow root`,
      `<div id="host"></div>${form(`<label for="a">Name</label>${markup()}<button>Go</button>`)}`,
      async ({ $, form, note, native }) => {
        const control = $('a');
        // In Firefox alone, Enter on a range does not submit.
        if (native === 'firefox' && kind === 'range') control.onkeypress = () => form.querySelector('button').click();
        $('host').attachShadow({ mode: 'open' }).append(form);
        form.addEventListener('submit', (event) => (event.preventDefault(), note(data(form))));
        await click(control.labels[0]);
        await press('Enter');
        note(control.form === form, data(form));
      },
    );
  }

  for (const kind of ['text', 'checkbox', 'range']) {
    compare(`${kind}: a copy has the same attributes`, form(KINDS[kind]()), ({ $, form, note }) => {
      $('a').name = 'b';
      $('a').required = true;
      form.append($('a').cloneNode(true));
      note(data(form));
    });

    for (const name of ['click', 'input', 'change']) {
      compare(`${kind}: written by a ${name} listener`, form(KINDS[kind]()), async ({ $, look }) => {
        $('a').addEventListener(name, () => (look(), edit($('a')), look()));
        await click($('a'));
        await press('k', 'ArrowLeft', 'Space');
        $('a').blur();
      });
    }
  }

  for (const kind of ['text', 'textarea']) {
    compare(`${kind}: the caret stays when the value is written back`, form(KINDS[kind]()), async ({ $, note }) => {
      $('a').addEventListener('input', ({ target }) => (target.defaultValue = target.value = String(target.value)));
      $('a').focus();
      $('a').setSelectionRange(1, 1);
      await type('xy');
      note($('a').selectionStart);
      $('a').setSelectionRange(0, 2, 'backward');
      note($('a').selectionDirection);
      $('a').blur();
    });

    compare(`${kind}: a capturing listener sees the new value`, form(KINDS[kind]()), async ({ $, form, look }) => {
      form.addEventListener('input', look, true);
      $('a').focus();
      await type('x');
    });

    compare(`${kind}: read-only is not invalid`, form(KINDS[kind]('required')), ({ $, form, look, note }) => {
      $('a').value = '';
      for (const name of ['readOnly', 'disabled']) {
        $('a')[name] = true;
        look();
        note(form.checkValidity(), $('a').matches(':invalid'));
        $('a')[name] = false;
      }
    });
  }

  for (const kind of ['checkbox', 'range']) {
    compare(`${kind}: a capturing listener sees the new value`, form(KINDS[kind]()), async ({ $, form, look }) => {
      form.addEventListener('input', look, true);
      $('a').focus();
      await press('Space', 'ArrowLeft');
    });
  }

  compare('a radio button whose value is a number', form(RADIOS), ({ $, note }) => {
    $('y').value = 5;
    $('y').click();
    note($('y').value);
  });
});

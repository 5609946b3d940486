import { can } from '../support/capabilities.js';
import { click, compose, press, type } from '../support/user.js';
import { compare, compareAtRandom } from './compare.js';

const form = (markup) => `<form id="form">${markup}<input class="native" id="next" type="button" value="Next"></form>`;
const typeIn = (field, text) => (field.focus(), type(text));
const cancel = (target, name) => target.addEventListener(name, (event) => event.preventDefault());

describe('text fields match native ones', () => {
  for (const [kind, values] of Object.entries({
    text: [' a\r\nb ', null, 7],
    search: ['a\nb'],
    tel: [' +44 '],
    password: ['a\nb'],
    url: [' https://a.b/\n', 'nope'],
    email: [' a@b.c ', 'a@', 'a@b.c,d@e.f'],
    number: ['1e3', '1,5', ' 1', '0.5', '-0'],
    date: ['2026-02-28', '2026-02-30', '0001-01-01'],
    time: ['09:30', '9:30', '09:30:15'],
    'datetime-local': ['2026-01-01 09:30:00', '2026-01-01'],
    month: ['2026-13', '2026-12'],
    week: ['2026-W53', '2025-W53'],
  })) {
    compare(
      `sanitising and judging type=${kind}`,
      form(`<input id="a" name="a" type="${kind}" required>`),
      ({ $, look }) => {
        for (const value of values) {
          $('a').value = value;
          look();
        }
      },
    );
  }

  compare(
    'sanitising the default',
    form(
      '<input id="a" name="a" type="number" value="x"><input id="b" name="b" type="email" multiple value=" a@b.c , d@e.f ">',
    ),
    ({ $, note }) => note($('a').defaultValue),
  );

  compare('sanitising again when the type changes', form('<input id="a" name="a" value="12x">'), ({ $, look }) => {
    for (const kind of ['number', 'text', 'date', 'TEXT']) {
      $('a').type = kind;
      look();
    }
  });

  compare(
    'range and step flags, with the default as the step base',
    form('<input id="a" name="a" type="number" value="1" max="9" step="2">'),
    ({ $, look }) => {
      for (const change of [{ value: '4' }, { value: '11' }, { min: '12' }, { step: 'any' }, { min: '', max: '' }]) {
        Object.assign($('a'), change);
        look();
      }
    },
  );

  compare(
    'stepping and typed numbers',
    form('<input id="a" name="a" type="number" min="0" step="5">'),
    async ({ $, look, note }) => {
      $('a').stepUp(2);
      look();
      $('a').valueAsNumber = 7;
      $('a').stepDown();
      note($('a').valueAsNumber);
      $('a').focus();
      await press('ArrowUp', 'ArrowUp');
    },
  );

  compare('bad input', form('<input id="a" name="a" type="number">'), async ({ $, look }) => {
    await typeIn($('a'), '1e');
    look();
    await press('Tab');
    look();
    $('a').value = '';
  });

  compare('a reset that clears bad input', form('<input id="a" name="a" type="number">'), async ({ $, form }) => {
    await typeIn($('a'), '-');
    form.reset();
  });

  compare(
    'patterns, also a broken one',
    form('<input id="a" name="a" pattern="[a-z]+" title="Small letters" value="A">'),
    ({ $, look }) => {
      look();
      $('a').pattern = '\\p{Lu}';
      look();
      $('a').removeAttribute('pattern');
    },
  );

  for (const field of ['<input id="a" name="a" % value="ab">', '<textarea id="a" name="a" %>ab</textarea>']) {
    const tag = /\w+/.exec(field)[0];
    const one = (attributes = '') => form(field.replace('%', attributes));

    compare(
      `${tag}: lengths count only for what the user typed`,
      one('minlength="4" maxlength="5"'),
      async ({ $, look }) => {
        look();
        await typeIn($('a'), 'c');
        look();
        await type('defg');
        $('a').maxLength = 4;
        look();
        $('a').value = 'much too long';
      },
    );

    compare(`${tag}: change comes once, on leaving`, one(), async ({ $ }) => {
      await typeIn($('a'), 'cd');
      await press('Tab', 'Shift+Tab', 'Tab');
    });

    compare(`${tag}: no change when the text is as it was`, one(), async ({ $ }) => {
      await typeIn($('a'), 'c');
      await press('Backspace', 'Tab');
    });

    compare(`${tag}: a write during an edit`, one(), async ({ $ }) => {
      await typeIn($('a'), 'c');
      $('a').value = 'other';
      await press('Tab');
    });

    compare(`${tag}: an input listener that rewrites the value`, one(), async ({ $ }) => {
      $('a').addEventListener('input', () => ($('a').value = $('a').value.toUpperCase()));
      await typeIn($('a'), 'cd');
      await press('Tab');
    });

    for (const name of ['keydown', 'keypress', 'beforeinput']) {
      compare(`${tag}: cancelling ${name}`, one(), ({ $ }) => (cancel($('a'), name), typeIn($('a'), 'c')));
    }

    compare(`${tag}: the order of focus, key and edit events`, one(), async ({ $, form, note }) => {
      for (const name of [
        'focus',
        'focusin',
        'keydown',
        'beforeinput',
        'input',
        'keyup',
        'change',
        'blur',
        'focusout',
      ]) {
        $('a').addEventListener(name, (event) =>
          note(name, event.bubbles, event.composed, event.cancelable, event.inputType, [
            ...new FormData(form).values(),
          ]),
        );
      }
      await typeIn($('a'), 'c');
      await press('Tab');
    });

    compare(`${tag}: read-only`, one('readonly required'), async ({ $, look }) => {
      await typeIn($('a'), 'c');
      $('a').value = '';
      $('a').setCustomValidity('No');
      look();
      $('a').readOnly = false;
    });

    compare(`${tag}: selection`, one(), async ({ $, note }) => {
      $('a').value = 'abcdef';
      note($('a').selectionStart);
      $('a').setRangeText('X', 1, 3, 'select');
      note($('a').selectionStart, $('a').selectionEnd);
      await typeIn($('a'), 'y');
    });

    compare(`${tag}: a label focuses it`, `<label id="name" for="a">Name</label>${one()}`, async ({ $, note }) => {
      await click($('name'));
      note($('a').labels.length);
    });

    compare(
      `${tag}: a click inside a wrapping label`,
      form(`<label id="name">${field.replace('%', '')}</label>`),
      ({ $ }) => click($('a')),
    );

    compareAtRandom(
      tag,
      `<form id="form"><fieldset id="set">${field.replace('%', '')}</fieldset></form><form id="other"></form>`,
      {
        value: ({ $ }, choose) => ($('a').value = choose('', 'x', 'a\r\nb', ' 12 ')),
        attribute: ({ $ }, choose) => ($('a').defaultValue = choose('', 'one', '3')),
        flag: ({ $ }, choose) => ($('a')[choose('required', 'disabled', 'readOnly')] = choose(true, false, false)),
        fieldset: ({ $ }, choose) => ($('set').disabled = choose(true, false, false)),
        custom: ({ $ }, choose) => $('a').setCustomValidity(choose('', '', 'No')),
        name: ({ $ }, choose) => ($('a').name = choose('', 'a', 'b')),
        owner: ({ $ }, choose) =>
          choose(true, false) ? $('a').setAttribute('form', choose('other', 'none')) : $('a').removeAttribute('form'),
        move: ({ $ }, choose) => $(choose('set', 'form', 'other')).append($('a')),
        reset: ({ $ }, choose) => $(choose('form', 'other')).reset(),
        check: ({ $, note }) => note($('a').checkValidity()),
        async type({ $ }) {
          $('a').focus();
          await press('Control+End', 'z');
          $('a').blur();
        },
      },
      4,
    );
  }

  compare('dirname', form('<input id="a" name="a" dirname="a.dir" value="x" dir="rtl">'), () => {});

  compare('Enter during a composition', form('<input id="a" name="a">'), async ({ $ }) => {
    $('a').focus();
    if (can('an input method')) await compose('にほ', 'Enter', 'Escape');
  });

  compare('a date field takes digits', form('<input id="a" name="a" type="date">'), ({ $ }) =>
    typeIn($('a'), '03092026'),
  );
});

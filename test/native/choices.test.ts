import { click, press } from '../support/user.js';
import { compare, compareAtRandom } from './compare.js';

const cancel = (target, name) => target.addEventListener(name, (event) => event.preventDefault());

function followPattern(event, radios, dir) {
  const forwards = dir === 'rtl' ? -1 : 1;
  const step = { ArrowDown: 1, ArrowUp: -1, ArrowRight: forwards, ArrowLeft: -forwards }[event.key];
  if (!step) return;
  event.preventDefault();
  if (event.ctrlKey) return;
  const next = radios.at((radios.indexOf(event.target) + step) % radios.length);
  next.focus();
  next.click();
}

for (const tag of ['ui-checkbox', 'ui-switch']) {
  describe(`<${tag}> matches a native checkbox`, () => {
    const box = (attributes = '') => `<input id="a" name="a" type="checkbox" data-as="${tag}" ${attributes}>`;
    const form = (attributes) => `<form id="form">${box(attributes)}</form>`;

    compare('pointer, Space, Enter and click()', form('value="yes"'), async ({ $, look }) => {
      $('a').click();
      look();
      await click($('a'));
      look();
      await press('Space', 'Enter');
    });

    for (const how of ['script', 'pointer']) {
      compare(
        `listeners see the new state, and cancelling takes it back, by ${how}`,
        form('required'),
        async ({ $, form, look }) => {
          for (const name of ['click', 'input', 'change']) form.addEventListener(name, look);
          const act = () => (how === 'script' ? $('a').click() : click($('a')));
          await act();
          cancel(form, 'click');
          await act();
          look();
        },
      );
    }

    compare('a click listener that writes checked', form(), ({ $ }) => {
      $('a').addEventListener('click', () => ($('a').checked = false));
      $('a').click();
    });

    for (const name of ['keydown', 'keyup']) {
      compare(`cancelling ${name}`, form(), ({ $ }) => (cancel($('a'), name), $('a').focus(), press('Space')));
    }

    compare('a label that names it', `<label id="name" for="a">Name</label>${form()}`, ({ $ }) => click($('name')));

    compare(
      'a label around it',
      `<form id="form"><label id="name"><span id="text">Name</span>${box()}</label></form>`,
      async ({ $, look }) => {
        await click($('text'));
        look();
        await click($('a'));
      },
    );

    compare('a dispatched click', form(), ({ $ }) => $('a').dispatchEvent(new MouseEvent('click', { bubbles: true })));

    compare('disabled', `<label id="name" for="a">Name</label>${form('disabled checked')}`, async ({ $ }) => {
      $('a').click();
      await click($('a'));
      await click($('name'));
    });

    compareAtRandom(tag, `<form id="form"><fieldset id="set">${box()}</fieldset></form>`, {
      checked: ({ $ }, choose) => ($('a').checked = choose(true, false)),
      attribute: ({ $ }, choose) => $('a').toggleAttribute('checked', choose(true, false)),
      flag: ({ $ }, choose) =>
        ($('a')[choose('required', 'disabled', 'defaultChecked', tag === 'ui-switch' ? 'required' : 'indeterminate')] =
          choose(true, false)),
      value: ({ $ }, choose) =>
        choose(true, false) ? ($('a').value = choose('', 'yes')) : $('a').removeAttribute('value'),
      fieldset: ({ $ }, choose) => ($('set').disabled = choose(true, false, false)),
      custom: ({ $ }, choose) => $('a').setCustomValidity(choose('', '', 'No')),
      click: ({ $ }) => $('a').click(),
      cancelled({ $, form }) {
        form.onclick = () => false;
        $('a').click();
        form.onclick = null;
      },
      move: ({ $ }, choose) => $(choose('set', 'form')).append($('a')),
      reset: ({ form }) => form.reset(),
    });
  });
}

describe('<ui-radio-group> matches native radio buttons', () => {
  const radios = (...attributes) =>
    attributes
      .map((own, index) => `<input id="${'abcd'[index]}" name="r" type="radio" value="${index}" ${own}>`)
      .join('');
  const edge = (id) => `<input class="native" id="${id}" type="button" value="·">`;
  const form = (...attributes) =>
    `<form id="form">${edge('before')}<div role="radiogroup" id="g">${radios(...attributes)}</div>${edge('after')}</form>`;

  compare('clicks, also on the chosen one and a disabled one', form('', 'checked', 'disabled'), async ({ $, look }) => {
    for (const id of 'aab') await click($(id));
    look();
    $('c').click();
    $('a').click();
  });

  for (const dir of ['ltr', 'rtl']) {
    compare(
      `arrows wrap and skip, in ${dir}`,
      `<div dir="${dir}">${form('checked', 'disabled', '', '')}</div>`,
      async ({ $, look, native }) => {
        // WebKit's own neither wrap nor mirror, so there the ARIA pattern is spelt out.
        if (native === 'webkit') $('g').onkeydown = (event) => followPattern(event, [...'acd'].map($), dir);
        $('a').focus();
        for (const key of [
          'ArrowDown',
          'ArrowRight',
          'ArrowDown',
          'ArrowDown',
          'ArrowUp',
          'ArrowLeft',
          'Control+ArrowDown',
          'Home',
        ]) {
          await press(key);
          look();
        }
      },
    );
  }

  for (const attributes of [
    ['', '', ''],
    ['', 'checked', ''],
    ['disabled', '', ''],
  ]) {
    compare(
      `one stop for Tab, and Space chooses, with [${attributes}]`,
      form(...attributes),
      async ({ $, note, native }) => {
        $('before').focus();
        for (const key of ['Tab', 'Space', 'Space', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
          // Firefox alone clicks a radio button that is chosen already.
          const isRedundant = native === 'firefox' && key === 'Space' && document.activeElement.checked;
          if (!isRedundant) await press(key);
          note(document.activeElement.id);
        }
      },
    );
  }

  for (const name of ['click', 'keydown']) {
    compare(`cancelling ${name}`, form('checked', '', ''), async ({ $, form, look }) => {
      form.addEventListener('click', look);
      cancel(form, name);
      $('a').focus();
      await press('ArrowDown');
      look();
      $('c').click();
    });
  }

  compare('required', form('required', 'required'), ({ $, form, note, isOurs }) => {
    note(form.reportValidity(), document.activeElement.id, $(isOurs ? 'g' : 'a').validationMessage);
    $('b').checked = true;
    note(form.checkValidity());
  });

  compare(
    'equal values, and the last default wins',
    form('value="x" checked', 'checked', '').replaceAll(/value="\d"/g, 'value="x"'),
    ({ $, look }) => {
      look();
      $('c').click();
    },
  );

  compare('a chosen one that is removed', form('', ''), ({ $, look }) => {
    $('a').click();
    $('a').remove();
    look();
  });

  compareAtRandom(
    'radio buttons',
    `<form id="form"><fieldset id="set"><div role="radiogroup" id="g">${radios('', 'checked', '')}</div></fieldset></form>`,
    {
      checked: ({ $ }, choose) => ($(choose(...'abc')).checked = choose(true, true, false)),
      disabled: ({ $ }, choose) => ($(choose(...'abc')).disabled = choose(true, false, false)),
      value: ({ $ }, choose) => ($(choose(...'abc')).value = choose('', 'x', 'y z')),
      fieldset: ({ $ }, choose) => ($('set').disabled = choose(true, false, false)),
      click: ({ $ }, choose) => $(choose(...'abc')).click(),
      move: ({ $ }, choose) => $('g').append($(choose(...'abc'))),
      reset: ({ form }) => form.reset(),
    },
  );
});

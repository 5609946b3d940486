import { can } from '../support/capabilities.js';
import { click, compose, press, type } from '../support/user.js';
import { compare, compareAtRandom } from './compare.js';

const option = (isOurs, properties) =>
  Object.assign(document.createElement(isOurs ? 'ui-option' : 'option'), properties);
const details = ({ $, note }) =>
  note(
    $('s').type,
    $('s').selectedIndex,
    [...$('s').selectedOptions].map(({ id }) => id),
    [...$('s').options].map((one) => [one.value, one.text, one.label, one.index, one.defaultSelected]),
  );
const form = (options, attributes = '') =>
  `<form id="form"><fieldset id="set"><select id="s" name="s" ${attributes}>${options}</select></fieldset></form>`;

describe('<ui-select> matches a native select', () => {
  const CITIES = `<option value="" selected>—</option><option>Bergen</option><option disabled>Berlin</option>
    <option>Bern</option><option>Évora</option><option>San José</option><option>San Sebastián</option>
    <optgroup label="Closed" disabled><option>Bilbao</option></optgroup><option label="Zug">Canton</option>`;

  for (const text of ['b', 'bbb', 'bern', 'BERL', 'ev', 'san s', 'x', 'z', 'bx']) {
    compare(`typing "${text}" while closed`, form(CITIES, 'required'), async ({ $, look, native }) => {
      $('s').addEventListener('input', look);
      $('s').focus();
      // Only Chromium's own finds an accent that is not typed, and WebKit's opens at a space.
      const instead = { firefox: { ev: 'év' }, webkit: { ev: 'év', 'san s': 'ss' } };
      await type(instead[native]?.[text] ?? text);
    });
  }

  for (const name of ['keydown', 'keypress']) {
    compare(`cancelling ${name}`, form(CITIES), ({ $, form }) => {
      form.addEventListener(name, (event) => event.preventDefault());
      $('s').focus();
      return press('b');
    });
  }

  compare('a shortcut types nothing', form(CITIES), ({ $ }) => ($('s').focus(), press('Control+b')));

  compare('a label focuses it', `<label id="name" for="s">City</label>${form(CITIES)}`, ({ $ }) => click($('name')));

  compare('disabled', `<label id="name" for="s">City</label>${form(CITIES, 'disabled')}`, async ({ $ }) => {
    await click($('s'));
    await click($('name'));
  });

  compare(
    'any string is a value, and text is the default',
    form(`<option id="a" selected>  two \n words&nbsp;</option><option id="b" value=" a b "></option>
      <option id="c" value="">None</option><option id="d" value="x">1</option><option id="e" value="x">2</option>`),
    (stage) => {
      for (const value of [' a b ', '', 'x', 'two words\u00a0', 'absent', null]) {
        stage.$('s').value = value;
        stage.look();
        details(stage);
      }
      stage.$('e').selected = true;
    },
  );

  compare('the chosen option’s text changes', form('<option id="a" selected>One</option>'), ({ $, look, note }) => {
    $('a').textContent = 'Two';
    look();
    $('a').text = 'Three';
    look();
    $('a').firstChild.data = 'Four';
    note($('s').value);
  });

  compare('the last default wins', form('<option selected>A</option><option selected>B</option>'), details);

  compare('options are replaced', form(CITIES), ({ $, look, isOurs }) => {
    const tag = isOurs ? 'ui-option' : 'option';
    $('s').value = 'Bern';
    $('s').innerHTML = `<${tag}>Oslo</${tag}><${tag} selected>Rome</${tag}>`;
    look();
    $('s').append(option(isOurs, { text: 'Riga', selected: true }));
    look();
  });

  compare(
    'only a first, empty option is a placeholder',
    form(CITIES, 'required'),
    ({ $, form, look, note, isOurs, native }) => {
      note(form.reportValidity());
      $('s').prepend(option(isOurs, { text: 'Oslo' }));
      // Firefox does not check again until something else changes.
      if (native === 'firefox') for (const required of [false, true]) $('s').required = required;
      note(form.checkValidity());
      look();
    },
  );

  compare('built outside the page', '<form id="form"></form>', ({ form, note, isOurs }) => {
    const select = Object.assign(document.createElement(isOurs ? 'ui-select' : 'select'), { name: 's', id: 's' });
    select.append(option(isOurs, { text: 'A' }), option(isOurs, { text: 'B', defaultSelected: true }));
    note(select.value, select.options.length);
    select.value = 'A';
    note(select.selectedIndex, select.options[1].selected);
    form.append(select);
    note([...new FormData(form)]);
  });

  const OPTIONS = `<option id="a" value="1">A</option><option id="b" value="2" selected>B</option>
    <optgroup id="g" label="G"><option id="c" value="3">C</option><option id="d" value="4 4">D</option></optgroup>`;

  for (const attributes of ['size="4"', 'multiple']) {
    compareAtRandom(`select ${attributes}`, form(OPTIONS, attributes), {
      value: ({ $ }, choose) => ($('s').value = $(choose(...'abcd')).value),
      index: ({ $ }, choose) => ($('s').selectedIndex = choose(-1, 0, 1, 2, 3, 9)),
      selected: ({ $ }, choose) => ($(choose(...'abcd')).selected = choose(true, true, false)),
      attribute: ({ $ }, choose) => ($(choose(...'abcd')).defaultSelected = choose(true, false)),
      optionValue: ({ $ }, choose) => ($(choose(...'abcd')).value = choose('x', 'y z', '1')),
      disabled: ({ $ }, choose) => ($(choose(...'abcdgs', 'set')).disabled = choose(true, false, false)),
      required: ({ $ }, choose) => ($('s').required = choose(true, false)),
      custom: ({ $ }, choose) => $('s').setCustomValidity(choose('', '', 'No')),
      moveOption: ({ $ }, choose) => $(choose('s', 'g')).append($(choose(...'abcd'))),
      add: ({ $, isOurs }, choose) =>
        $('s').append(option(isOurs, { text: 'New', [choose('selected', 'defaultSelected')]: choose(true, false) })),
      move: ({ $ }, choose) => $(choose('set', 'form')).append($('s')),
      reset: ({ form }) => form.reset(),
      details,
    });
  }

  compare('chosen options are removed', form(OPTIONS, 'multiple required'), ({ $, look, note }) => {
    const [b, g] = [$('b'), $('g')];
    $('c').selected = true;
    for (const gone of [b, g]) {
      gone.remove();
      look();
    }
    note(b.selected);
    $('s').prepend(g);
    look();
  });

  compare('multiple is switched off', form(OPTIONS, 'multiple'), ({ $, look }) => {
    $('a').selected = true;
    $('s').multiple = false;
    look();
    $('s').multiple = true;
  });
});

describe('<ui-combobox free-text> matches a native text field', () => {
  const field = (attributes = '', rest = '') =>
    `<form id="form"><input id="a" name="a" data-as="ui-combobox" free-text ${attributes}>${rest}</form>`;

  compare('a capturing listener hears each key once, and sees the new value', field(), async ({ $, form, look }) => {
    form.addEventListener('input', look, true);
    $('a').focus();
    await press('x', 'y');
  });

  for (const [title, rest] of [
    ['alone', ''],
    ['beside a button', '<button id="go" name="go">Go</button>'],
    ['beside another field', '<input id="b" class="native">'],
  ]) {
    compare(`typing and Enter, ${title}`, field('required', rest), async ({ $, look }) => {
      $('a').focus();
      await press('Enter');
      await type('a b');
      look();
      await press('Enter', 'Enter');
    });
  }

  compare('Enter in a native field beside it', field('', '<input id="b" class="native">'), ({ $ }) => {
    $('b').focus();
    return press('Enter');
  });

  compare('leaving, writing and resetting', field('value="x"', '<input id="b">'), async ({ $, form, look }) => {
    $('a').focus();
    await press('End', 'y', 'Tab');
    $('a').value = 'z';
    look();
    form.reset();
  });

  compare(
    'Enter during a composition',
    field(),
    ({ $ }) => ($('a').focus(), can('an input method') && compose('に', 'Enter')),
  );

  compare('read-only', field('readonly required'), ({ $ }) => ($('a').focus(), press('x', 'ArrowDown', 'Enter')));
});

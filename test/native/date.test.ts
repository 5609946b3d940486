import { engine } from '../support/capabilities.js';
import { click, press } from '../support/user.js';
import { compare, compareAtRandom } from './compare.js';

const VALUES = [
  ...['2026-03-09', '2024-02-29', '0001-01-01', '0099-12-31', '1582-10-10', '12026-03-09', '275760-09-13'],
  ...['', null, undefined, 'soon', '2026-3-9', ' 2026-03-09', '2026-02-29', '1900-02-29', '0000-01-01'],
  // The day after the last that a `Date` holds, which Firefox takes all the same.
  engine === 'firefox' ? '2026-13-01' : '275760-09-14',
  ...['2026-03-09T10:00', '09/03/2026', '2026-03-09/2026-03-14', '２０２６-03-09', 20260309],
];
const flags = ({ validity }) => Object.keys(ValidityState.prototype).filter((flag) => validity[flag]);

for (const tag of ['ui-date-picker', 'ui-calendar']) {
  const field = (attributes = '') => `<input type="date" data-as="${tag}" id="day" name="day" ${attributes}>`;
  const form = (attributes) => `<form id="form"><fieldset id="set">${field(attributes)}</fieldset></form>`;

  describe(`<${tag}> and <input type="date">`, () => {
    compare('sanitise a value alike', form('required'), ({ $, look }) => {
      for (const value of VALUES) {
        $('day').value = value;
        look();
      }
    });

    compare(
      'follow the default until the value is written, and again after a reset',
      form('value="2026-02-30"'),
      ({ $, form, look, note }) => {
        for (const step of [
          () => {},
          () => $('day').setAttribute('value', '2026-03-09'),
          () => ($('day').value = '2026-03-10'),
          () => ($('day').defaultValue = '2026-03-11'),
          () => form.reset(),
          () => $('day').removeAttribute('value'),
        ]) {
          step();
          note($('day').defaultValue);
          look();
        }
      },
    );

    // The messages are ours, in the page's language, so only the flags are compared.
    compare('flag days beyond min and max', form('min="2026-03-05" max="2026-03-20"'), ({ $, form, note, native }) => {
      for (const min of ['2026-03-05', '2026-03-25', '']) {
        $('day').min = min;
        for (const value of ['2026-03-04', '2026-03-05', '2026-03-20', '2026-03-21', '12026-01-01', '0099-01-01', '']) {
          $('day').value = value;
          // WebKit's form does not check an emptied date again by itself.
          if (native === 'webkit') $('day').setCustomValidity('');
          note($('day').value, flags($('day')), form.checkValidity());
        }
      }
    });

    compare(
      'stop the form and take the focus when missing',
      `<form>${field('required')}<button id="go"></button></form>`,
      ({ $ }) => click($('go')),
    );

    compareAtRandom('keep the same state', form('value="2026-01-01"'), {
      value: ({ $ }, choose) => ($('day').value = choose(...VALUES)),
      default: ({ $ }, choose) => $('day').setAttribute('value', choose('2026-05-01', '1900-01-01', 'soon')),
      reset: ({ form }) => form.reset(),
      required: ({ $ }) => ($('day').required = !$('day').required),
      readOnly: ({ $ }) => ($('day').readOnly = !$('day').readOnly),
      disabled: ({ $ }, choose) => ($(choose('day', 'set')).disabled = choose(true, false, false)),
      custom: ({ $ }, choose) => $('day').setCustomValidity(choose('', 'Full')),
      move: ({ $ }) => $('set').append($('day')),
    });
  });
}

describe('<ui-date-picker> and <input type="date">', () => {
  const field = '<input type="date" data-as="ui-date-picker" id="day" name="day" value="2026-03-09">';

  compare('convert to and from numbers and dates alike', `<form>${field}</form>`, ({ $, note, native }) => {
    const day = $('day');
    for (const write of [
      {},
      { valueAsNumber: -1 },
      // WebKit's own throws for NaN, and goes back to its default for null.
      native === 'webkit' ? { value: '' } : { valueAsNumber: NaN },
      { valueAsDate: new Date(1e12) },
      native === 'webkit' ? { value: '' } : { valueAsDate: null },
    ]) {
      Object.assign(day, write);
      note(day.type, day.value, day.valueAsNumber, day.valueAsDate);
    }
  });
});

// Chromium's date field departs from the standard here: alone it does not submit, and it does not count as a second field.
describe('<ui-date-picker> and a text field', () => {
  const field = '<input data-as="ui-date-picker" id="day" name="day" value="2026-03-09">';

  for (const [company, rest, id] of [
    ['alone', '', 'day'],
    ['with a button', '<input id="other"><button id="go" name="go" value="1"></button>', 'day'],
    ['with a disabled button', '<button id="go" disabled></button>', 'day'],
    ['with a native field', '<input class="native" id="other">', 'other'],
  ]) {
    compare(`treat Enter alike ${company}`, `<form id="form">${field}${rest}</form>`, async ({ $ }) => {
      $(id).focus();
      await press('Enter');
    });
  }
});

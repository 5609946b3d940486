import { click, press } from '../support/user.js';
import { compare, compareAtRandom } from './compare.js';

describe('<ui-slider> matches a native range', () => {
  const form = (attributes = '') =>
    `<form id="form"><input id="a" name="a" type="range" ${attributes}><button id="x"></button></form>`;

  for (const attributes of [
    '',
    'min="5" max="2"',
    'min="1" max="10" step="4"',
    'value="7" step="5"',
    'value="x" max="1" step="0.1"',
    'step="any" value="1.5"',
  ]) {
    compare(
      `defaults, sanitising and keys with [${attributes}]`,
      form(attributes),
      async ({ $, form, look, native }) => {
        // In Firefox alone, Enter on a range does not submit.
        if (native === 'firefox') $('a').onkeypress = ({ key }) => key === 'Enter' && $('x').click();
        look();
        for (const value of ['200', '-1', '3.3', '', 'x']) {
          $('a').value = value;
          look();
        }
        $('a').focus();
        for (const key of ['ArrowRight', 'ArrowDown', 'PageUp', 'End', 'End', 'Home', 'Enter']) {
          await press(key);
          look();
        }
        form.reset();
      },
    );
  }

  compare('a press on the track', form('value="0" step="10"'), ({ $ }) => click($('a')));

  compare('a cancelled key', form(), ({ $, form }) => {
    form.addEventListener('keydown', (event) => event.preventDefault());
    $('a').focus();
    return press('ArrowUp');
  });

  compareAtRandom('range', form(), {
    value: ({ $ }, choose) => ($('a').value = choose('', '3', '47.5', '120')),
    attribute: ({ $ }, choose) => ($('a').defaultValue = choose('8', '90')),
    limit: ({ $ }, choose) => ($('a')[choose('min', 'max')] = choose('0', '10', '60', '200')),
    step: ({ $ }, choose) => ($('a').step = choose('1', '5')),
    stepUp: ({ $ }, choose) => $('a').stepUp(choose(1, -2)),
    disabled: ({ $ }, choose) => ($('a').disabled = choose(true, false)),
    custom: ({ $ }, choose) => $('a').setCustomValidity(choose('', 'No')),
    reset: ({ form }) => form.reset(),
  });
});

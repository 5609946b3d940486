import { click, press } from '../support/user.js';
import { compare } from './compare.js';

const cancel = (target, name) => target.addEventListener(name, (event) => event.preventDefault());

/** Every way to leave some of the controls native. `%` marks each. */
function mixes(markup) {
  const count = markup.split('%').length - 1;
  return Array.from({ length: 2 ** count - 1 }, (_, bits) => {
    let index = 0;
    return [
      bits.toString(2).padStart(count, '0'),
      markup.replace(/%/g, () => ((bits >> index++) & 1 ? 'class="native"' : '')),
    ];
  });
}

describe('Enter submits as it does among native controls', () => {
  for (const [title, controls] of Object.entries({
    'one field and no button': '<input id="a" name="a" %>',
    'two fields and no button': '<input id="a" name="a" %><input name="b" type="number" %>',
    'a field beside others that do not block':
      '<input id="a" name="a" %><textarea name="b" %></textarea><input type="checkbox">',
    'the first of two buttons':
      '<input id="a" name="a" %><button id="x" name="do" value="x" %></button><button id="y" name="do" value="y" %></button>',
    'a submit button after others':
      '<input id="a" name="a" %><input><button type="button"></button><button type="reset"></button><button id="x" name="x" %></button>',
    'a disabled default button':
      '<input id="a" name="a" %><button id="x" disabled %></button><button id="y" %></button>',
    'a default button in a disabled fieldset':
      '<input id="a" name="a" %><fieldset disabled><button id="x" %></button></fieldset>',
    'a hidden default button': '<input id="a" name="a" %><input><button id="x" name="x" hidden %></button>',
    'an invalid field': '<input id="a" name="a" %><input id="b" required %><button id="x"></button>',
    'a checkbox with a button': '<input id="a" name="a" type="checkbox" %><button id="x" %></button>',
    'a checkbox with no button': '<input id="a" name="a" type="checkbox"><input name="b" %>',
    'a radio button':
      '<div role="radiogroup" id="g"><input id="a" name="a" type="radio"></div><button id="x" %></button>',
    'a textarea': '<textarea id="a" name="a"></textarea><button id="x" %></button>',
  })) {
    for (const [mix, markup] of mixes(controls)) {
      compare(`${title}, mix ${mix}`, `<form id="form">${markup}</form>`, ({ $, native }) => {
        // Firefox alone submits from a checkbox when there is no button.
        if (native === 'firefox' && title === 'a checkbox with no button') cancel($('a'), 'keypress');
        $('a').focus();
        return press('k', 'Enter');
      });
    }
  }

  for (const [mix, markup] of mixes(
    '<button id="x" form="form" name="x" %></button><form id="form"><button id="y"></button></form><input id="a" name="a" form="form" %>',
  )) {
    compare(`controls outside their form, mix ${mix}`, markup, ({ $ }) => ($('a').focus(), press('Enter')));
  }

  for (const [mix, markup] of mixes('<form id="form"><input id="a" name="a" %><button id="x" %></button></form>')) {
    for (const name of ['keydown', 'keypress', 'click']) {
      compare(
        `cancelling ${name}, mix ${mix}`,
        markup,
        ({ $, form }) => (cancel(form, name), $('a').focus(), press('k', 'Enter')),
      );
    }
  }

  compare(
    'an image button',
    '<form id="form"><input id="a" name="a"><input><input class="native" id="x" type="image" alt="Go"><button id="y"></button></form>',
    ({ $ }) => ($('a').focus(), press('Enter')),
  );

  compare('with no form', '<form></form><input id="a">', ({ $ }) => ($('a').focus(), press('k', 'Enter', 'Enter')));
});

describe('buttons match native ones', () => {
  const form = (attributes = '') =>
    `<form id="form"><input id="a" name="a" value="1"><button id="x" name="do" value="go" ${attributes}>Go</button><input name="z"></form>`;

  for (const attributes of [
    '',
    'type="reset"',
    'type="button"',
    'type="SUBMIT"',
    'disabled',
    'formaction="/other" formmethod="post"',
    'form="none"',
  ]) {
    compare(`pointer, keys and click() with [${attributes}]`, form(attributes), async ({ $, look }) => {
      $('a').value = '2';
      $('x').click();
      look();
      await click($('x'));
      await press('Enter', 'Space');
    });
  }

  for (const name of ['click', 'keydown', 'keyup', 'reset']) {
    compare(`cancelling ${name}`, form('type="reset"'), async ({ $, form }) => {
      cancel(form, name);
      $('a').value = '2';
      $('x').focus();
      await press('Space');
    });
  }

  for (const [what, act] of Object.entries({
    'disables it': (button) => (button.disabled = true),
    'removes it': (button) => button.remove(),
    'changes its type': (button) => (button.type = 'reset'),
    'changes its value': (button) => (button.value = 'other'),
    'stops the event at once': (_, event) => event.stopImmediatePropagation(),
  })) {
    compare(`a click listener that ${what}`, form(), ({ $, note }) => {
      const button = $('x');
      button.addEventListener('click', (event) => act(button, event));
      button.click();
      note('after');
    });
  }

  compare('a dispatched click', form(), ({ $ }) =>
    $('x').dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true })),
  );

  compare('a label', `<label id="name" for="x">Go</label>${form()}`, ({ $ }) => click($('name')));

  compare('no submitter in the data otherwise', form(), ({ form }) => form.requestSubmit());

  compare(
    'the first invalid control gets the focus',
    '<form id="form"><input id="a" required disabled><input id="b" type="checkbox" required><input id="c" required><button id="x">Go</button></form>',
    ({ $ }) => click($('x')),
  );

  compare(
    'a cancelled invalid event passes the focus on',
    '<form id="form"><input id="a" required><textarea id="b" required></textarea></form>',
    ({ $, form, note }) => {
      cancel($('a'), 'invalid');
      note(form.reportValidity());
    },
  );

  compare(
    'novalidate and formnovalidate',
    '<form id="form"><input id="a" name="a" required><button id="x" formnovalidate></button><button id="y"></button></form>',
    ({ $, form }) => {
      $('x').click();
      form.noValidate = true;
      $('y').click();
    },
  );

  compare(
    "a disabled fieldset's first legend",
    '<form id="form"><fieldset disabled><legend><input id="a" name="a"><button id="x"></button></legend><input id="b" name="b"></fieldset></form>',
    ({ $ }) => $('x').click(),
  );

  compare('form.elements and selectors', form(), ({ form, $, note }) => {
    $('a').required = true;
    note(
      form.elements.length,
      form.elements.a.id,
      $('x').type,
      $('a').type,
      $('x').form.id,
      $('a').matches(':valid:enabled'),
    );
  });

  compare(
    'closing a dialog',
    '<dialog id="box" open><form method="dialog"><button id="x" value="yes"></button></form></dialog>',
    ({ $, form, note }) => {
      form.addEventListener('submit', (event) => event.stopPropagation());
      $('x').click();
      note($('box').open, $('box').returnValue);
    },
  );
});

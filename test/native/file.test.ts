import { can } from '../support/capabilities.js';
import { choose, drop } from '../support/files.js';
import { click, press } from '../support/user.js';
import { compare, compareAtRandom } from './compare.js';

const input = (attributes = '') => `<input type="file" data-as="ui-file-upload" id="a" name="a" ${attributes}>`;
const form = (attributes = '') => `<form>${input(attributes)}<button id="send">Send</button></form>`;
const MAP = { 'map.txt': 'north' };

function listOf(...names) {
  const transfer = new DataTransfer();
  for (const name of names) transfer.items.add(new File([name], name, { type: 'text/plain' }));
  return transfer.files;
}

/** The files themselves, which `look` sees only as "[object File]". */
function noteFiles({ $, note, look, form }) {
  const describe = ({ name, size, type }) => [name, size, type];
  note(
    [...$('a').files].map(describe),
    [...new FormData(form)].map(([key, file]) => [key, describe(file)]),
  );
  look();
}

describe('a file control, like a native one', () => {
  compare('is one nameless file while it is empty, and nothing with no name', form(), (stage) => {
    const control = stage.$('a');
    noteFiles(stage);
    stage.note(control.type, control.files instanceof FileList, control.files === control.files);
    control.removeAttribute('name');
    noteFiles(stage);
  });

  for (const [how, open] of Object.entries({
    'a click': ({ $ }) => click($('a')),
    Enter: ({ $ }) => ($('a').focus(), press('Enter')),
    Space: ({ $ }) => ($('a').focus(), press('Space')),
    'its label': ({ $ }) => click($('label')),
    'click()': ({ $ }) => (($('other').onclick = () => $('a').click()), click($('other'))),
    'showPicker()': ({ $ }) => (($('other').onclick = () => $('a').showPicker()), click($('other'))),
  })) {
    const markup = `<label id="label" for="a">Map</label>${form()}<p id="other">Attach</p>`;
    compare(`opens the chooser by ${how}`, markup, async (stage) => {
      stage.form.addEventListener('input', () => noteFiles(stage));
      await choose(MAP, () => open(stage));
      stage.note(stage.$('a').labels.length);
      noteFiles(stage);
    });
  }

  compare('opens once inside a label', `<form><label><b id="text">Map</b>${input()}</label></form>`, async (stage) => {
    await choose(MAP, () => click(stage.$('text')));
    noteFiles(stage);
  });

  compare('replaces its one file, and is quiet about the same one', form(), async (stage) => {
    for (const [turn, files] of [MAP, MAP, { 'tides.csv': 12 }].entries()) {
      // Firefox alone tells of the same file again.
      const hush = turn === 1 && stage.native === 'firefox' ? (event) => event.stopPropagation() : null;
      if (stage.native) Object.assign(stage.$('a'), { oninput: hush, onchange: hush });
      await choose(files, () => click(stage.$('a')));
      noteFiles(stage);
    }
  });

  compare('submits several files in order', form('multiple'), async (stage) => {
    await choose({ 'b.txt': 2, 'a.png': 0, README: 3 }, () => click(stage.$('a')));
    noteFiles(stage);
    await click(stage.$('send'));
  });

  compare('takes a drop', form(), async (stage) => {
    if (can('dragging files in')) await drop(stage.$('a'), MAP);
    noteFiles(stage);
  });

  for (const attributes of ['required', 'required multiple']) {
    compare(`stops the form while it is empty and ${attributes}`, form(attributes), async (stage) => {
      await click(stage.$('send'));
      stage.look();
      stage.$('a').files = listOf('a.txt');
      await click(stage.$('send'));
    });
  }

  compare('takes any files from script, and no value but an empty one', form('accept=".pdf"'), (stage) => {
    const control = stage.$('a');
    control.files = listOf('a.txt', 'b.txt');
    control.files = null;
    try {
      control.value = 'c.txt';
    } catch ({ name }) {
      stage.note(name);
    }
    noteFiles(stage);
    control.value = '';
    noteFiles(stage);
  });

  compare('ignores clicks while it is disabled', form('disabled required'), async ({ $ }) => {
    await click($('a'));
    $('a').click();
    $('a').focus();
  });

  const then = (act) => (stage, pick) => (act(stage.$('a'), pick, stage), noteFiles(stage));
  compareAtRandom('follows script', `<form><fieldset id="set">${input()}</fieldset></form>`, {
    files: then((control, pick) => (control.files = listOf(...pick([], ['a.txt'], ['b.txt', 'c.txt'])))),
    empty: then((control) => (control.value = '')),
    reset: then((_, __, { form }) => form.reset()),
    flag: then((control, pick) => (control[pick('required', 'disabled', 'multiple')] = pick(true, false))),
    fieldset: then((_, pick, { $ }) => ($('set').disabled = pick(true, false, false))),
    name: then((control, pick) => (control.name = pick('a', 'b[]', ''))),
    custom: then((control, pick) => control.setCustomValidity(pick('', '', 'Too blurred'))),
    move: then((control) => control.parentNode.append(control)),
    check: then((control, _, { note }) => note(control.checkValidity())),
  });
});

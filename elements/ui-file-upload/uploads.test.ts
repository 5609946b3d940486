import { expect, fixture } from '@open-wc/testing';
import { fixtures } from '../../src/data/fixtures.js';
import { configure } from '../../src/data/settings.js';
import { snapshot, store } from '../../src/store/index.js';
import { backEnd, gate } from '../../test/support/back-end.js';
import { drop } from '../../test/support/files.js';
import { eventually, focused, part, record, settled, shownText } from '../../test/support/inspect.js';
import { click, press } from '../../test/support/user.js';
import '../ui-form/ui-form.js';
import './ui-file-upload.js';

const plain = (text) => text.replace(/[\u2068\u2069]/g, '');
const fileIn = ({ text }) => /filename="(.*?)"/.exec(text)[1];
const rows = (upload) => [...upload.shadowRoot.querySelectorAll('li')].map(shownText);
const submitted = (upload) => new FormData(upload.form).getAll('maps');
const shows = (upload, ...expected) => eventually(() => expect(rows(upload)).to.eql(expected));

async function open(action, attributes = '') {
  const markup = `<ui-file-upload name="maps" action="${action}" multiple ${attributes}></ui-file-upload>`;
  return (await fixture(`<form>${markup}</form>`)).firstElementChild;
}

describe('<ui-file-upload action>', () => {
  const { send } = XMLHttpRequest.prototype;
  afterEach(() => {
    delete store.walk;
    XMLHttpRequest.prototype.send = send;
    configure({ baseUrl: '', headers: {} });
  });

  it('uploads with progress, holds the form up meanwhile, and then submits the reply', async () => {
    const reply = gate();
    const server = backEnd(() => reply);
    const upload = await open(server.url);
    const events = record(upload, 'input', 'change', 'ui-upload');
    expect(submitted(upload)).to.eql([]);
    await drop(upload, { 'a.txt': 'north' });
    await eventually(() => expect([part(upload, 'progress').value, server.requests.length]).to.eql([1, 1]));
    expect(server.requests[0].text).to.match(/name="file"; filename="a.txt"[^]*north/);
    expect([upload.form.checkValidity(), upload.validationMessage]).to.eql([false, 'Wait for the upload to finish.']);
    expect([submitted(upload), events, upload.matches(':state(user-invalid)')]).to.eql([[], ['input'], false]);
    reply.open({ body: { id: 7 } });
    await shows(upload, 'a.txt 5 bytes Uploaded');
    expect([submitted(upload), upload.form.checkValidity()]).to.eql([['{"id":7}'], true]);
    expect(events).to.eql(['input', 'input', 'change', 'ui-upload']);
  });

  it('takes JSON, text, a Location or nothing for an answer', async () => {
    const replies = {
      a: { body: 'f-1' },
      b: { text: '12345678901234567890\n' },
      c: { status: 201, headers: { location: '/files/3' } },
      d: { status: 204 },
    };
    const upload = await open(backEnd((request) => replies[fileIn(request)]).url);
    await drop(upload, { a: 1, b: 1, c: 1, d: 1 });
    await eventually(() => expect(submitted(upload)).to.eql(['f-1', '12345678901234567890', '/files/3', 'd']));
  });

  it("uses the data layer's base URL and headers, but not its content type", async () => {
    const server = backEnd(() => ({ body: 1 }));
    configure({ baseUrl: server.url, headers: async () => ({ authorization: 'Bearer t', 'content-type': 'a/b' }) });
    const upload = await open('/files');
    await drop(upload, { a: 1 });
    await shows(upload, 'a 1 byte Uploaded');
    const [{ method, path, headers }] = server.requests;
    expect([method, path, headers.authorization]).to.eql(['POST', '/files', 'Bearer t']);
    expect(headers['content-type']).to.match(/^multipart\/form-data; boundary/);
  });

  it("keeps the data layer's headers from another origin", async () => {
    const server = backEnd(() => ({ body: 1 }));
    configure({ baseUrl: 'https://api.invalid', headers: { authorization: 'Bearer t' } });
    const upload = await open(location.origin + server.url);
    await drop(upload, { a: 1 });
    await shows(upload, 'a 1 byte Uploaded');
    expect(server.requests[0].headers).not.to.have.property('authorization');
  });

  it('is answered by fixtures', async () => {
    const stop = fixtures({ 'POST /files': ({ body }) => `saved ${body.get('file').name}` });
    const upload = await open('/files');
    await drop(upload, { a: 1 });
    await eventually(() => expect(submitted(upload)).to.eql(['saved a'])).finally(stop);
  });

  it('sends three at a time, and a cancelled one makes room and can be tried again', async () => {
    const reply = gate();
    const server = backEnd((request) => reply.then(() => ({ body: fileIn(request) })));
    const upload = await open(server.url);
    await drop(upload, { a: 1, b: 1, c: 1, d: 1 });
    await eventually(() => expect(server.requests).to.have.length(3));
    expect(rows(upload)[3]).to.equal('d 1 byte Waiting');
    await click(part(upload, 'remove'));
    await eventually(() => expect(server.requests).to.have.length(4));
    reply.open();
    await eventually(() => expect(submitted(upload)).to.eql(['b', 'c', 'd']));
    expect(rows(upload)[0]).to.equal('a 1 byte Cancelled');
    expect(plain(upload.validationMessage)).to.equal('a was not uploaded. Retry or remove it.');
    await press('Shift+Tab', 'Enter');
    await eventually(() => expect(submitted(upload)).to.eql(['a', 'b', 'c', 'd']));
    expect([plain(focused(document).ariaLabel), upload.checkValidity()]).to.eql(['Remove a', true]);
  });

  for (const [what, reply, message, kind] of [
    ['a refusal', { status: 422, body: { message: 'Too blurred.' } }, 'Too blurred.', 'status'],
    ['a fault', { status: 500, body: { message: 'NullPointer' } }, 'Upload failed', 'status'],
    ['a broken connection', { drop: true }, 'Upload failed', 'network'],
    ['a sign-in page', { text: '<!doctype html>' }, 'Upload failed', 'format'],
  ]) {
    it(`stops the form after ${what}, until the file is removed`, async () => {
      const upload = await open(backEnd(() => reply).url);
      const kinds = [];
      upload.addEventListener('ui-error', ({ detail }) => kinds.push(detail.error.kind));
      await drop(upload, { a: 1 });
      await shows(upload, `a 1 byte ${message}`);
      expect([kinds, upload.checkValidity(), submitted(upload)]).to.eql([[kind], false, []]);
      await click(part(upload, 'remove'));
      expect(upload.checkValidity()).to.be.true;
    });
  }

  it('goes on through a move, stops when it is taken away or reset, and starts again when it is back', async () => {
    const reply = gate();
    const server = backEnd(() => reply);
    const upload = await open(server.url);
    const { form } = upload;
    const ends = [];
    const ended = () => ends.length;
    XMLHttpRequest.prototype.send = function (body) {
      this.addEventListener('loadend', (event) => ends.push(event));
      send.call(this, body);
    };
    await drop(upload, { a: 1 });
    await eventually(() => expect([server.requests.length, part(upload, 'progress').value]).to.eql([1, 1]));
    form.append(upload);
    await settled();
    expect([ended(), part(upload, 'progress').value]).to.eql([0, 1]);
    upload.remove();
    await eventually(() => expect(ended()).to.equal(1));
    form.append(upload);
    await eventually(() => expect(server.requests).to.have.length(2));
    form.reset();
    await eventually(() => expect(ended()).to.equal(2));
    reply.open({ body: 1 });
    expect([rows(upload), form.checkValidity()]).to.eql([[], true]);
  });

  it('shows and submits what the store says was uploaded, and adds to it', async () => {
    const earlier = { name: 'old.pdf', size: 2000, type: 'application/pdf', response: 'f-1', owner: 'mei' };
    store.walk = { maps: [earlier] };
    const upload = await open(backEnd(() => ({ body: 'f-2' })).url, 'bind="walk.maps" required');
    expect([rows(upload), upload.checkValidity()]).to.eql([['old.pdf 2 kB Uploaded'], true]);
    await drop(upload, { 'a.txt': 1 });
    await eventually(() => expect(submitted(upload)).to.eql(['f-1', 'f-2']));
    expect(snapshot(store.walk.maps)).to.eql([
      earlier,
      { name: 'a.txt', size: 1, type: 'text/plain', response: 'f-2' },
    ]);
  });
});

describe('<ui-file-upload> in <ui-form>', () => {
  afterEach(() => delete store.walk);

  async function openForm(url, attributes) {
    const host = await fixture(`<ui-form json bind="walk" no-summary><form action="${url}/walks">
      <ui-file-upload label="Maps" name="maps" required ${attributes}></ui-file-upload><button>Send</button>
    </form></ui-form>`);
    return [host.querySelector('ui-file-upload'), host.querySelector('button')];
  }

  it('is asked for, and then goes in parts with the form', async () => {
    const server = backEnd(() => ({}));
    const [upload, button] = await openForm(server.url, '');
    await click(button);
    const native = Object.assign(document.createElement('input'), { type: 'file', required: true });
    await eventually(() => expect(upload.error).to.equal(native.validationMessage));
    await drop(upload, { 'a.txt': 'north' });
    await eventually(() => expect([upload.error, store.walk.maps[0].name]).to.eql(['', 'a.txt']));
    await click(button);
    await eventually(() => expect(server.requests[0].text).to.match(/name="maps"; filename="a.txt"[^]*north/));
  });

  it('is waited for, and then its replies go in the JSON', async () => {
    const reply = gate();
    const server = backEnd(({ path }) => (path === '/files' ? reply : {}));
    const [upload, button] = await openForm(server.url, `action="${server.url}/files"`);
    await drop(upload, { 'a.txt': 1 });
    await settled();
    expect(upload.error).to.equal('');
    await click(button);
    await eventually(() => expect(upload.error).to.equal('Wait for the upload to finish.'));
    reply.open({ body: 'f-1' });
    await eventually(() => expect([upload.error, store.walk.maps[0].response]).to.eql(['', 'f-1']));
    await click(button);
    await eventually(() => expect(server.requests).to.have.length(2));
    expect(JSON.parse(server.requests[1].text).maps[0].response).to.equal('f-1');
  });
});

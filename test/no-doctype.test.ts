// A snippet pasted into an empty file is laid out in quirks mode.
import { expect } from '@open-wc/testing';
import { harness } from './support/harness.js';

const { modules } = await (await fetch('/custom-elements.json')).json();
// One page holds them all, and it has one address for a router to follow.
const elements = modules.map(({ declarations }) => declarations[0]).filter(({ tagName }) => !/^ui-route/.test(tagName));

async function heights(doctype) {
  const sections = elements.map(({ tagName, examples }) => `<section id="${tagName}">${examples.join('')}</section>`);
  const frame = Object.assign(document.createElement('iframe'), { width: '760', height: '560' });
  frame.src = await harness.serve(
    `${doctype}<meta charset="utf-8"><style>form { margin: 0 }</style>${sections.join('')}`,
  );
  await new Promise((loaded) => document.body.appendChild(frame).addEventListener('load', loaded, { once: true }));
  const page = frame.contentDocument;
  try {
    await frame.contentWindow.eval(`import(${JSON.stringify(harness.moduleUrl('index'))})`);
    const all = elements.flatMap(({ tagName }) => [...page.querySelectorAll(`#${tagName} ${tagName}`)]);
    const measure = () => all.map(({ localName, offsetHeight }) => `${localName} ${offsetHeight}`);
    let [before, now] = [[], measure()];
    while (`${before}` !== `${now}`) {
      await new Promise((later) => setTimeout(later, 1000));
      [before, now] = [now, measure()];
    }
    return [page.compatMode, now];
  } finally {
    frame.remove();
  }
}

it('every element is as tall on a page with no doctype', async function () {
  this.timeout(120_000);
  const [, usual] = await heights('<!doctype html>');
  expect(await heights('')).to.eql(['BackCompat', usual]);
});

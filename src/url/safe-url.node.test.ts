import assert from 'node:assert/strict';
import { it } from 'node:test';
import { safeImage, safeLink } from './safe-url.js';

it('keeps harmless addresses as they were written', () => {
  for (const url of [
    '/a',
    'a/b:c',
    '?q=javascript:',
    '#top',
    '//example.org',
    'HTTPS://example.org',
    'mailto:a@b.c',
    'tel:+1',
  ]) {
    assert.equal(safeLink(url), url);
  }
  assert.equal(safeImage('data:image/png;base64,AAAA'), 'data:image/png;base64,AAAA');
});

it('drops addresses that run script, however they are disguised', () => {
  for (const url of [
    'javascript:x',
    ' JavaScript:x',
    '\u0001java\nscript:x',
    'vbscript:x',
    'data:text/html,x',
    'file:///a',
    '',
    {},
  ]) {
    assert.deepEqual([safeLink(url), safeImage(url)], [undefined, undefined]);
  }
  assert.equal(safeLink('data:image/svg+xml,x'), undefined);
});

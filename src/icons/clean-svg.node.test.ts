import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { cleanSvg } from './clean-svg.js';

const CLEAN = '<svg viewBox="0 0 24 24"><path d="M1 1 2 2" fill="none"></path></svg>';

describe('cleanSvg', () => {
  for (const [savedAs, source] of Object.entries({
    'a clean file': CLEAN,
    'a byte-order mark, a prologue and CRLF': `\uFEFF<?xml version="1.0"?>\r\n<!DOCTYPE svg>\r\n<!-- <svg> -->\r\n<svg xmlns="http://www.w3.org/2000/svg" viewBox='0 0 24 24'>\r\n<path d="M1 1\r\n\t2 2" fill="none" />\r\n</svg>\r\n`,
    'inline styles and editor data':
      '<svg viewBox="0 0 24 24"><sodipodi:namedview><a/></sodipodi:namedview><title>A</title><path d="M1 1 2 2" style="fill:none;font:serif"/></svg>',
    classes: '<svg viewBox="0 0 24 24"><style>.a,.b{fill:none;}</style><path class="b" d="M1 1 2 2"/></svg>',
  })) {
    it(`reads ${savedAs} the same`, () => assert.equal(cleanSvg(source), CLEAN));
  }

  it('scales a drawing that has only a size', () => {
    assert.match(cleanSvg('<svg width="16px" height="12px"/>'), /viewBox="0 0 16 12"/);
  });

  it('keeps references inside the icon, and drops all others', () => {
    assert.equal(
      cleanSvg(
        '<svg viewBox="0 0 1 1" onload="x()"><use xlink:href="#a" fill="url(\'#b\')"/><use href="/a.svg#a" fill="URL(//x/y)"/><script>x()</script><image href="/a"/></svg>',
      ),
      '<svg viewBox="0 0 1 1"><use href="#a" fill="url(#b)"></use><use></use></svg>',
    );
  });

  it('gives nothing for a page or a file that was cut short', () => {
    for (const source of ['', '<p>Not found</p>', '<svg><path d="M1 1"/>']) assert.equal(cleanSvg(source), undefined);
  });

  it('only ever writes shapes with plain values', () => {
    const pieces = [
      '<svg>',
      '</svg>',
      '<g ',
      '</g>',
      '<script>',
      '/>',
      '>',
      '<',
      '"',
      "'",
      'fill=',
      'onload=',
      'style=',
      'a',
      ' ',
      '&#',
      '<!--',
      '-->',
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }), (parts) => {
        assert.match(cleanSvg(`<svg>${parts.join('')}</svg>`) ?? '', /^(<\/?(svg|g)( (viewBox|fill)="[^"<>&]*")*>)*$/);
      }),
      { seed: 7, numRuns: 2000 },
    );
  });
});

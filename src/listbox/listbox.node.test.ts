import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { aroundMatch, fold } from '../i18n/fold.js';
import { itemAfterKey } from './navigation.js';
import { Typeahead } from './typeahead.js';

describe('matching text', () => {
  for (const [text, query, parts] of [
    ['Tromsø', 'SO', ['Trom', 'sø', '']],
    ['Łódź', 'lod', ['', 'Łód', 'ź']],
    ['Gießen', 'sse', ['Gie', 'ße', 'n']],
    ['Gießen', 'ies', ['G', 'ieß', 'en']],
    ['E\u0301vora', 'é', ['', 'E\u0301', 'vora']],
    ['İzmir', 'iz', ['', 'İz', 'mir']],
    ['🌲 Forest', 'for', ['🌲 ', 'For', 'est']],
    ['Porto', '.*', undefined],
  ]) {
    it(`marks "${query}" in "${text}"`, () => assert.deepEqual(aroundMatch(text, fold(query)), parts));
  }
});

describe('moving through a list', () => {
  const items = [...'abcde'].map((label) => ({ label, isDisabled: 'ac'.includes(label) }));
  const after = (key, from, wraps) => itemAfterKey(key, items, items['abcde'.indexOf(from)], wraps).label;

  it('passes over disabled items, and stops or wraps at the ends', () => {
    assert.deepEqual([after('ArrowDown', 'b'), after('ArrowDown', 'e'), after('ArrowDown', 'e', true)], [...'deb']);
    assert.deepEqual([after('ArrowUp', '?'), after('ArrowUp', 'b', true), after('PageUp', 'e', true)], [...'eeb']);
    assert.deepEqual([after('Home', 'a'), after('ArrowDown', 'c'), after('End', '?')], [...'bde']);
    assert.equal(itemAfterKey('ArrowDown', [], undefined, true), undefined);
  });

  it('starts a new word after a pause', () => {
    const typeahead = new Typeahead();
    const typed = (key, timeStamp) => typeahead.find({ key, timeStamp }, items)?.label;
    assert.deepEqual([typed('b', 0), typed('d', 500), typed('d', 1600)], ['b', undefined, 'd']);
  });
});

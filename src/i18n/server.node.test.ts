import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { gate } from '../../test/support/loopback.js';
import { renderWithStore } from '../server/index.js';
import { computed } from '../store/index.js';
import { addTranslations, getLocale, t } from './index.js';

it('a render that waits for its catalogue keeps its language while others come and go', async () => {
  const french = gate();
  addTranslations('fr', () => french);
  addTranslations('de', { Hello: 'Hallo' });
  const greeting = computed(() => t('Hello'));
  const renders = ['fr', 'de', 'en'].map(
    async (locale) => (await renderWithStore(() => greeting.value, { locale })).html,
  );
  await setImmediate();
  assert.equal(t('Hello'), 'Hello');
  french.open({ Hello: 'Bonjour' });
  assert.deepEqual([await Promise.all(renders), getLocale()], [['Bonjour', 'Hallo', 'Hello'], 'en']);
});

it('a catalogue that never arrives holds up no render in another language', async () => {
  addTranslations('pl', () => new Promise(() => {}));
  void renderWithStore(() => t('Hello'), { locale: 'pl' });
  assert.equal((await renderWithStore(() => t('Hello'), { locale: 'en' })).html, 'Hello');
});

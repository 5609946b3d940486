import { html, render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import './ui-format-date.js';

// Samoa skipped this day altogether.
for (const zone of ['Pacific/Pago_Pago', 'Pacific/Kiritimati', 'Pacific/Apia']) {
  it(`a date with no time stays that day on a machine in ${zone}`, () => {
    process.env.TZ = zone;
    const page = collectResultSync(render(html`<ui-format-date date="2011-12-30"></ui-format-date>`));
    assert.match(page, /12\/30\/2011/);
  });
}

import '../../elements/ui-table/ui-table.js';
import { store } from '../../src/store/index.js';
import { COLUMNS } from './rows.js';
import { offer } from './trial.js';

const inTable = (selector: string): HTMLElement[] => [
  ...document.querySelector('ui-table')!.shadowRoot!.querySelectorAll<HTMLElement>(selector),
];

offer({
  show(rows) {
    const table = document.createElement('ui-table');
    table.style.height = '480px';
    // Types are guessed, so numbers and dates go through Intl. The other table shows them raw.
    table.columns = COLUMNS.map((key) => ({ key }));
    if (location.hash === '#bound') {
      store.people = rows;
      table.bind = 'people';
    } else table.rows = rows;
    return document.body.appendChild(table);
  },
  heading: () => inTable('th')[1]!,
  names: () => inTable('td:nth-of-type(2)').map((cell) => cell.textContent),
  compare: (a, b) => a.localeCompare(b, 'en'),
});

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
    // The other table shows values raw, as a text column does. With guessed types they go through Intl.
    table.columns = COLUMNS.map((key) => ({ key, type: location.hash ? undefined : 'text' }));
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

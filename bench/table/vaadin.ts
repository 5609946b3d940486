import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-sort-column.js';
import { COLUMNS } from './rows.js';
import { offer } from './trial.js';

offer({
  show(rows) {
    const grid = document.createElement('vaadin-grid');
    grid.style.height = '480px';
    grid.append(...COLUMNS.map((path) => Object.assign(document.createElement('vaadin-grid-sort-column'), { path })));
    grid.items = rows;
    return document.body.appendChild(grid);
  },
  heading: () => [...document.querySelectorAll('vaadin-grid-sorter')].find(({ path }) => path === 'name')!,
  names: () =>
    [...document.querySelector('vaadin-grid')!.shadowRoot!.querySelectorAll<HTMLElement>('#items > tr:not([hidden])')]
      .sort((a, b) => Number(a.ariaRowIndex) - Number(b.ariaRowIndex))
      .map((row) => row.querySelectorAll('slot')[1]?.assignedNodes()[0]?.textContent ?? ''),
  // It sorts by code unit, with no collation.
  compare: (a, b) => (a < b ? -1 : +(a > b)),
});

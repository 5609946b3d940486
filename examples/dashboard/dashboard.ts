// The address decides the filters, the filters decide the rows and the figures, and the markup binds to all three.
import { router } from '@org/widgets/router';
import { batch, snapshot, store, watch } from '@org/widgets/store';
import { toast } from '@org/widgets/ui-toast';
import { columns } from './columns.js';
import { addUp } from './figures.js';
import { matcher, readFilters } from './filters.js';
import { makeOrders, type Order } from './orders.js';

const CHANNELS: Record<string, string> = { '/web': 'Web', '/shops': 'Shops', '/trade': 'Trade' };

const table = document.querySelector('ui-table')!;
const dialog = document.querySelector('ui-dialog')!;
const filterForm = document.querySelector<HTMLFormElement>('#filters')!;
const clear = document.querySelector<HTMLElement>('#clear')!;

// The store takes a copy, once. The original stays for the sums, since plain objects are much quicker to go through.
const ledger = makeOrders(100_000, 2026);
const placeOf = (id: number): number => ledger[0]!.id - id;
let matches: (order: Order) => boolean;

function addUpFigures(): void {
  store.figures = addUp(ledger.filter(matches), store.filters.placed);
}

function applyAddress(): void {
  if (!store.route) return;
  const { path, query } = store.route;
  const filters = readFilters(query);
  store.filters = filters;
  clear.hidden = !Object.values(filters).some(Boolean);
  matches = matcher(filters, CHANNELS[path.toLowerCase().replace(/\/$/, '')] ?? '');
  // The table does not track what a filter function reads, so it gets a new one.
  table.filter = (order) => matches(order as Order);
  addUpFigures();
}

/** Each choice is a step for Back, and a whole search is one. */
function keepFilters({ type, target }: Event): void {
  const isSearch = (target as HTMLInputElement).name === 'q';
  if (isSearch !== (type === 'input')) return;
  const chosen = [...new FormData(filterForm)].filter(([, value]) => value) as [string, string][];
  const query = String(new URLSearchParams(chosen));
  void router.navigate(store.route.path + (query && `?${query}`), { replace: isSearch && !!store.route.query.q });
}

function edit(id: number): void {
  store.draft = snapshot(store.orders[placeOf(id)]);
  dialog.label = `Order #${id}`;
  dialog.show();
}

/** Changes one order in place, so that only its row is drawn again. */
function amend(order: Order): void {
  batch(() => {
    for (const list of [ledger, store.orders]) Object.assign(list[placeOf(order.id)], order);
    addUpFigures();
  });
}

function save(event: Event): void {
  event.preventDefault();
  const draft: Order = snapshot(store.draft);
  const before = { ...ledger[placeOf(draft.id)]! };
  dialog.close();
  amend({ ...draft, customer: draft.customer.trim() });
  toast(`Order #${draft.id} saved.`, {
    variant: 'success',
    duration: 10_000,
    action: { label: 'Undo', run: () => amend(before) },
  });
}

store.orders = ledger;
table.columns = columns(edit);
applyAddress();
watch(() => JSON.stringify([store.route?.path, store.route?.query]), applyAddress);

filterForm.addEventListener('input', keepFilters);
filterForm.addEventListener('change', keepFilters);
filterForm.addEventListener('submit', (event) => event.preventDefault());
clear.addEventListener('click', () => {
  // The button is about to go.
  filterForm.querySelector('ui-input')!.focus();
  void router.navigate(store.route.path);
});
table.addEventListener('ui-activate', (event) => edit((event as CustomEvent<{ key: number }>).detail.key));
dialog.addEventListener('ui-submit', save, true);
document.querySelector('#export')!.addEventListener('click', () => void table.download('orders.csv'));

// The list of widgets, and searching it.
import { router } from '@org/widgets/router';
import { batch, store, watch } from '@org/widgets/store';
import { getIndex, type Listed } from './requests.js';
import { PUBLISH_COMMAND } from './snippets.js';
import { state } from './state.js';

const { list } = state;
let widgets: Listed[] = [];
let loading: AbortController | undefined;
let unwritten = 0;

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Every word must be in the name or the description, and those with all of them in the name come first. */
function filter(): void {
  const words = folded(list.query).split(/\s+/).filter(Boolean);
  const hasAll = (text: string): boolean => words.every((word) => text.includes(word));
  list.matches = widgets
    .filter(({ name, description = '' }) => hasAll(folded(`${name} ${description}`)))
    .sort((one, other) => Number(hasAll(other.name)) - Number(hasAll(one.name)));
  if (list.total === undefined) return;
  const all = `${list.total} ${list.total === 1 ? 'widget' : 'widgets'}`;
  list.summary = !list.total
    ? 'None yet'
    : words.length
      ? `${list.matches.length} of ${all}`
      : `${all}, ready to drop into any page`;
}

export async function loadList(): Promise<void> {
  loading?.abort();
  const { signal } = (loading = new AbortController());
  list.error = undefined;
  try {
    const index = await getIndex(signal);
    widgets = index.widgets;
    document.getElementById('read-only')!.hidden = !index.readOnly;
    batch(() => {
      Object.assign(list, { total: widgets.length, readOnly: index.readOnly, publishCommand: PUBLISH_COMMAND });
      filter();
    });
  } catch (error) {
    if (!signal.aborted) Object.assign(list, { error: (error as Error).message, summary: '' });
  }
}

/** The address keeps the search, for links and for Back. */
export function followSearch(): void {
  const inAddress = (): string | undefined =>
    store.route?.path === '/' ? String(store.route.query.q ?? '') : undefined;
  const read = (query = inAddress()): void => {
    // While our own navigation is under way, the address is behind the field.
    if (query !== undefined && !unwritten) list.query = query;
  };
  watch(inAddress, read);
  watch(
    () => list.query,
    (query) => {
      filter();
      if (inAddress() === undefined || (query === inAddress() && !unwritten)) return;
      unwritten++;
      void router
        .navigate(query ? `/?${new URLSearchParams({ q: query })}` : '/', { replace: true })
        .finally(() => unwritten--);
    },
  );
  read();
}

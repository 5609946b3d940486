// Ties the address and the page's buttons to what they do.
import { store, watch } from '@org/widgets/store';
import { followSearch, loadList } from './catalogue.js';
import { copy } from './copy.js';
import { followPlayground, refreshPlayground, resetFields } from './playground.js';
import { confirmChange, followConfirmation } from './rollback.js';
import { loadWidget } from './widget.js';

/** A widget's view needs the list too, which says whether the registry is read-only. */
function reload(): void {
  if (store.route) void Promise.all([loadList(), loadWidget()]);
}

/** By a button's `data-action`. */
const ACTIONS: Record<string, (button: HTMLElement) => unknown> = {
  reload,
  reset: resetFields,
  preview: refreshPlayground,
  copy: (button) => copy(button.previousElementSibling!),
  change: (button) => confirmChange(button.getAttribute('value')!),
};

document.addEventListener('click', ({ target }) => {
  const button = (target as Element).closest<HTMLElement>('[data-action]');
  if (button) ACTIONS[button.dataset.action!]?.(button);
});

followSearch();
followPlayground();
followConfirmation();
watch(() => store.route?.path, reload);
reload();

import { createElement as h, useState, type ChangeEvent, type KeyboardEvent, type ReactElement } from 'react';
import { addons } from 'storybook/manager-api';
import { useFeed } from './feed.js';
import { STORE_EDITED, type Leaf } from './messages.js';
import { matches, Sheet } from './sheet.js';

const MOST_ROWS = 200;

function Row({ path, json }: Leaf): ReactElement {
  const [draft, setDraft] = useState<string>();
  const [isWrong, setWrong] = useState(false);
  const name = path.join('.');
  const drop = (): void => (setDraft(undefined), setWrong(false));
  const commit = (): void => {
    if (draft === undefined) return;
    try {
      JSON.parse(draft);
    } catch {
      return setWrong(true);
    }
    addons.getChannel().emit(STORE_EDITED, { path, json: draft } satisfies Leaf);
    drop();
  };
  const field = h('input', {
    'aria-label': name,
    'aria-invalid': isWrong,
    spellCheck: false,
    value: draft ?? json,
    onChange: (event: ChangeEvent<HTMLInputElement>) => setDraft(event.target.value),
    onKeyDown: ({ key }: KeyboardEvent) => (key === 'Enter' ? commit() : key === 'Escape' && drop()),
    onBlur: commit,
  });
  const problem = isWrong && h('p', { role: 'alert' }, 'That is not JSON. Put text in double quotes, as in "Ada".');
  return h('tr', null, h('th', { scope: 'row' }, name), h('td', null, field, problem));
}

/** Every value in the story's store, under the path that `bind` takes. */
export function StorePanel(): ReactElement {
  const [filter, onFilter] = useState('');
  const found = useFeed().leaves.filter(({ path, json }) => matches(`${path.join('.')} ${json}`, filter));
  return h(Sheet, {
    name: 'Store',
    note:
      found.length > MOST_ROWS
        ? `The first ${MOST_ROWS} of ${found.length} values. Filter to see others.`
        : 'Change a value and press Enter, and the story follows.',
    filter,
    onFilter,
    columns: ['Path', 'Value'],
    rows: found.slice(0, MOST_ROWS).map((leaf) => h(Row, { key: JSON.stringify(leaf.path), ...leaf })),
    empty: 'The store is empty. Give an element a path in its "bind" control, then use it.',
  });
}

import { createElement as h, useState, type ReactElement } from 'react';
import { Button } from 'storybook/internal/components';
import { clearLog, useFeed } from './feed.js';
import { matches, Sheet } from './sheet.js';

const clock = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' });

/** The elements' events and the writes to the store, as they happen. */
export function EventsPanel(): ReactElement {
  const [filter, onFilter] = useState('');
  const rows = useFeed()
    .entries.filter(({ name, source, detail }) => matches(`${name} ${source} ${detail}`, filter))
    .map(({ id, time, name, source, detail }) =>
      h(
        'tr',
        { key: id },
        h('td', null, clock.format(time)),
        h('th', { scope: 'row' }, name),
        h('td', null, source),
        h('td', null, detail),
      ),
    );
  return h(Sheet, {
    name: 'Events',
    note: 'Events and writes to the store, the newest first.',
    action: h(Button, { ariaLabel: false, onClick: clearLog }, 'Clear'),
    filter,
    onFilter,
    columns: ['Time', 'Event', 'From', 'Value or detail'],
    rows,
    empty: 'Nothing has happened yet. Use the story, and its events show here.',
  });
}

// The frame that both panels share: a filter, and a table or the reason that there is none.
import { createElement as h, type ChangeEvent, type ReactElement, type ReactNode } from 'react';
import { styled, type CSSObject, type StorybookTheme } from 'storybook/theming';

const look = (theme: StorybookTheme): CSSObject => ({
  fontSize: 13,
  color: theme.color.defaultText,
  header: { display: 'flex', alignItems: 'center', gap: 12, padding: '8px 16px' },
  'header span': { flex: 1, color: theme.textMutedColor },
  input: {
    boxSizing: 'border-box',
    padding: '4px 8px',
    border: `1px solid ${theme.appBorderColor}`,
    borderRadius: 6,
    background: 'none',
    color: 'inherit',
    font: 'inherit',
  },
  table: { width: '100%', borderCollapse: 'collapse' },
  'th, td': { padding: '5px 16px', borderTop: `1px solid ${theme.appBorderColor}`, textAlign: 'start' },
  'thead th': { background: theme.background.app, color: theme.textMutedColor, fontSize: 12, fontWeight: 600 },
  tbody: { fontFamily: theme.typography.fonts.mono, fontSize: 12 },
  'tbody th': { color: theme.color.secondary, fontWeight: 400 },
  'tbody tr > :not(:last-child)': { width: '1%', whiteSpace: 'nowrap' },
  'tbody td:last-child': { overflowWrap: 'anywhere' },
  'tbody input': { width: '100%' },
  '[role=alert]': { margin: '4px 0 0', color: theme.base === 'dark' ? '#ffb3ad' : '#b3262e' },
  '> p': { margin: 0, padding: 32, color: theme.textMutedColor, textAlign: 'center' },
});

const Box = styled.section(({ theme }) => look(theme as StorybookTheme));

interface SheetProps {
  name: string;
  note: string;
  action?: ReactNode;
  filter: string;
  onFilter: (text: string) => void;
  columns: string[];
  rows: ReactElement[];
  /** What it says with no rows and no filter. */
  empty: string;
}

export const matches = (text: string, filter: string): boolean =>
  text.toLowerCase().includes(filter.trim().toLowerCase());

export function Sheet({ name, note, action, filter, onFilter, columns, rows, empty }: SheetProps): ReactElement {
  const search = h('input', {
    type: 'search',
    'aria-label': `Filter the ${name.toLowerCase()}`,
    placeholder: 'Filter',
    value: filter,
    onChange: (event: ChangeEvent<HTMLInputElement>) => onFilter(event.target.value),
  });
  const headings = columns.map((column) => h('th', { key: column, scope: 'col' }, column));
  return h(
    Box,
    { 'aria-label': name },
    h('header', null, search, h('span', null, note), action),
    rows.length
      ? h('table', null, h('thead', null, h('tr', null, headings)), h('tbody', null, rows))
      : h('p', null, filter ? `Nothing matches "${filter}".` : empty),
  );
}

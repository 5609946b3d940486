import { useState } from 'preact/hooks';
import { columns, guests } from '../guests';

export function Guests() {
  const [rows, setRows] = useState(guests);
  const [shown, setShown] = useState<unknown>();

  return (
    <>
      <ui-table label="Guests" columns={columns} rows={rows} onui-activate={(event) => setShown(event.detail.key)} />
      <ui-dialog label="Guest" open={shown !== undefined} onui-close={() => setShown(undefined)}>
        <ui-button onClick={() => setRows(rows.filter(({ id }) => id !== shown))}>Check out</ui-button>
      </ui-dialog>
    </>
  );
}

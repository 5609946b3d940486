import { useState } from 'preact/hooks';

export function Booking({ book }: { book: (data: FormData) => void }) {
  const [name, setName] = useState('Ada');
  const [room, setRoom] = useState('double');
  const [breakfast, setBreakfast] = useState(true);

  function clear() {
    setName('');
    setRoom('single');
    setBreakfast(false);
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        book(new FormData(event.currentTarget));
      }}
    >
      <ui-input label="Name" name="name" required value={name} onInput={(e) => setName(e.currentTarget.value)} />
      <ui-select label="Room" name="room" value={room} onChange={(e) => setRoom(e.currentTarget.value)}>
        <ui-option value="single">Single</ui-option>
        <ui-option value="double">Double</ui-option>
      </ui-select>
      <ui-checkbox name="breakfast" checked={breakfast} onChange={(e) => setBreakfast(e.currentTarget.checked)}>
        Breakfast
      </ui-checkbox>
      <ui-button variant="primary">Book</ui-button>
      <ui-button type="button" id="clear" onClick={clear}>
        Clear
      </ui-button>
      <output id="state">{JSON.stringify({ name, room, breakfast })}</output>
    </form>
  );
}

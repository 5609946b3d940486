import { store } from '@org/widgets/store';
import { useState } from 'react';
import { Booking } from './Booking';
import { Guests } from './Guests';
import { Member } from './Member';
import { Traps } from './Traps';

export function App() {
  const [sent, setSent] = useState('');
  return (
    <>
      <Booking book={(data) => setSent([...data].join(' '))} />
      <output id="sent">{sent}</output>
      <Guests />
      <Member />
      <ui-input id="member" label="Member" bind="member.name" />
      <ui-button id="sign-in" onClick={() => (store.member = { name: 'Grace' })}>
        Sign in
      </ui-button>
      <Traps />
    </>
  );
}

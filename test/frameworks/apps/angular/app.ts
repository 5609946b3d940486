import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { store } from '@org/widgets/store';
import { Booking } from './booking';
import { fromStore } from './from-store';
import { Guests } from './guests';
import { Traps } from './traps';

@Component({
  selector: 'app-root',
  imports: [Booking, Guests, Traps],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <app-booking (book)="book($event)" />
    <output id="sent">{{ sent() }}</output>
    <app-guests />
    <p id="greeting">Hello, {{ member()?.name ?? 'guest' }}</p>
    <ui-input id="member" label="Member" bind="member.name" />
    <ui-button id="sign-in" (click)="signIn()">Sign in</ui-button>
    <app-traps />
  `,
})
export class App {
  readonly member = fromStore(() => store.member);
  readonly sent = signal('');
  readonly book = (data: FormData): void => this.sent.set([...data].join(' '));
  readonly signIn = (): unknown => (store.member = { name: 'Grace' });
}

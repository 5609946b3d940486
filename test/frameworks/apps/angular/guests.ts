import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { columns, guests } from '../guests';

@Component({
  selector: 'app-guests',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <ui-table label="Guests" [columns]="columns" [rows]="rows()" (ui-activate)="shown.set($any($event).detail.key)" />
    <ui-dialog label="Guest" [open]="shown() !== undefined" (ui-close)="shown.set(undefined)">
      <ui-button (click)="checkOut()">Check out</ui-button>
    </ui-dialog>
  `,
})
export class Guests {
  readonly columns = columns;
  readonly rows = signal(guests);
  readonly shown = signal<unknown>(undefined);
  readonly checkOut = (): void => this.rows.update((rows) => rows.filter(({ id }) => id !== this.shown()));
}

import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import { ToggleAccessor } from './toggle-accessor';

/** What the guide says of Angular's ways. */
@Component({
  selector: 'app-traps',
  imports: [FormsModule, ReactiveFormsModule, ToggleAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <ui-input id="note" label="Note" [(ngModel)]="note" ngDefaultControl />
    <ui-switch id="late" [(ngModel)]="late">Late arrival</ui-switch>
    <ui-select id="view" label="View" [(ngModel)]="view" ngDefaultControl>
      <ui-option>Sea</ui-option>
      <ui-option>Garden</ui-option>
    </ui-select>
    <output id="stay">{{ note() }} {{ late() }} {{ view() }}</output>
    <ui-input
      id="code"
      label="Code"
      [formControl]="code"
      ngDefaultControl
      [error]="code.touched && code.invalid ? 'Enter four digits.' : ''"
    />
    <ui-button id="lock" (click)="code.disable()">Lock</ui-button>
  `,
})
export class Traps {
  readonly note = signal('Cot');
  readonly late = signal(false);
  readonly view = signal('Sea');
  readonly code = new FormControl('', Validators.pattern(/^\d{4}$/));
}

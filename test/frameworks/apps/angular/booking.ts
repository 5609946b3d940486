import { Component, CUSTOM_ELEMENTS_SCHEMA, inject, output } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { ToggleAccessor } from './toggle-accessor';

@Component({
  selector: 'app-booking',
  imports: [ReactiveFormsModule, ToggleAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <form #element ngNativeValidate [formGroup]="form" (ngSubmit)="submit(element)">
      <ui-input label="Name" name="name" required formControlName="name" ngDefaultControl />
      <ui-select label="Room" name="room" formControlName="room" ngDefaultControl>
        <ui-option value="single">Single</ui-option>
        <ui-option value="double">Double</ui-option>
      </ui-select>
      <ui-checkbox name="breakfast" formControlName="breakfast">Breakfast</ui-checkbox>
      <ui-button variant="primary">Book</ui-button>
      <ui-button type="button" id="clear" (click)="clear()">Clear</ui-button>
      <output id="state">{{ state() }}</output>
    </form>
  `,
})
export class Booking {
  readonly book = output<FormData>();
  readonly form = inject(NonNullableFormBuilder).group({
    name: ['Ada', Validators.required],
    room: 'double',
    breakfast: true,
  });
  readonly state = (): string => JSON.stringify(this.form.value);
  readonly clear = (): void => this.form.setValue({ name: '', room: 'single', breakfast: false });
  readonly submit = (element: HTMLFormElement): void => this.book.emit(new FormData(element));
}

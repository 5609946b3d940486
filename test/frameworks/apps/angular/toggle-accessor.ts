import { Directive, forwardRef } from '@angular/core';
import { CheckboxControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';

@Directive({
  selector: 'ui-checkbox, ui-switch',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => ToggleAccessor), multi: true }],
})
export class ToggleAccessor extends CheckboxControlValueAccessor {}

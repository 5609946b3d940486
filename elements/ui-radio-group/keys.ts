import { afterDispatch } from '../../src/element/after-dispatch.js';
import { submitOnEnter } from '../../src/forms/implicit-submission.js';
import type { UiRadio } from '../ui-radio/ui-radio.js';
import type { UiRadioGroup } from './ui-radio-group.js';

/** The radio button that an event is for. A link or a field inside a label keeps its own events. */
export function radioOf(group: UiRadioGroup, event: Event): UiRadio | undefined {
  const target = (event.composedPath() as Element[]).find((node) =>
    node.matches?.('ui-radio, a[href], button, input, select, textarea'),
  );
  return group.radios.find((radio) => radio === target);
}

/** As in the browser, a key acts once every listener has had its say, and then only by clicking. */
export function listenToKeys(group: UiRadioGroup): void {
  const on = (type: 'keydown' | 'keypress' | 'keyup', act: (event: KeyboardEvent, radio: UiRadio) => void): void =>
    group.addEventListener(type, (event) => {
      const radio = radioOf(group, event);
      if (radio && !event.ctrlKey && !event.metaKey && !event.altKey) act(event, radio);
    });
  let pressed: UiRadio | undefined;

  on('keydown', (event, radio) => {
    const along = group.matches(':dir(rtl)') ? -1 : 1;
    const step = { ArrowDown: 1, ArrowUp: -1, ArrowRight: along, ArrowLeft: -along }[event.key];
    pressed = undefined;
    if (event.key === ' ') afterDispatch(event, () => (pressed = radio));
    if (!step) return;
    afterDispatch(event, () => {
      event.preventDefault();
      const choices = group.radios.filter((one) => one === radio || (!one.disabled && one.checkVisibility()));
      const next = choices.at((choices.indexOf(radio) + step) % choices.length)!;
      if (next === radio) return;
      next.focus();
      next.click();
    });
  });
  on('keypress', (event) => (event.key === ' ' ? event.preventDefault() : submitOnEnter(group, event)));
  on('keyup', (event, radio) => {
    if (event.key === ' ' && radio === pressed && !radio.checked) afterDispatch(event, () => radio.click());
  });
}

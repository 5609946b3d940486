import { afterDispatch } from '../../src/element/after-dispatch.js';
import { isComposing, isTab } from '../../src/element/keys.js';
import { submitOnEnter } from '../../src/forms/implicit-submission.js';
import { itemAfterKey } from '../../src/listbox/navigation.js';
import type { UiCombobox } from './ui-combobox.js';

/** The keys of an editable combobox and its tags. As in the browser, each acts only if no listener has cancelled it. */
export function onKey(host: UiCombobox, event: KeyboardEvent): void {
  if (isComposing(event)) return;
  const target = event.target as HTMLElement;
  const isInput = target.id === 'control';
  if (event.type === 'keypress') return isInput ? submitOnEnter(host, event, () => host.draft.commit()) : undefined;
  if (host.readOnly || event.ctrlKey || event.metaKey) return;
  afterDispatch(event, () => {
    if ((isInput && inList(host, event)) || amongTags(host, event, target)) event.preventDefault();
  });
}

function inList(host: UiCombobox, event: KeyboardEvent): boolean {
  const { key, altKey } = event;
  const { listbox, draft, suggestions } = host;
  if (isTab(event)) host.popup.dismiss('focus');
  if (key === 'Enter') return enter(host);
  // An open list takes Escape first. The next one takes back the typing, and only then does a dialog get it.
  if (key === 'Escape' && !host.open && draft.typed !== undefined && !host.freeText) {
    draft.drop();
    host.requestUpdate();
    return true;
  }
  if (key !== 'ArrowDown' && key !== 'ArrowUp' && !(host.open && key.startsWith('Page'))) return false;
  const wasOpen = host.open;
  if (altKey && key === 'ArrowUp') host.popup.dismiss('button');
  else host.open = true;
  if (suggestions.search.state === 'failed') suggestions.search.stop();
  if (!altKey && (wasOpen || !listbox.active))
    listbox.active = itemAfterKey(key, listbox.choices, listbox.active, true);
  return true;
}

/** Tells whether it used the key. If not, the form is submitted. */
function enter(host: UiCombobox): boolean {
  const { active } = host.listbox;
  if (!host.open && !(host.multiple && host.draft.typed)) return false;
  if (active && !active.isDisabled) host.choose(active);
  // With the answer still on its way, what was typed would be thrown away.
  else if (host.freeText || host.suggestions.search.state !== 'loading') {
    host.draft.commit();
    host.open = false;
  }
  return true;
}

function amongTags(host: UiCombobox, { key, repeat, shiftKey }: KeyboardEvent, target: HTMLElement): boolean {
  const input = host.renderRoot.querySelector('input')!;
  const stops: HTMLElement[] = [...host.renderRoot.querySelectorAll<HTMLElement>('[part=remove]'), input];
  const at = stops.indexOf(target);
  if (stops.length < 2 || at < 0 || shiftKey || (target === input && input.selectionEnd)) return false;
  const along = host.matches(':dir(rtl)') ? -1 : 1;
  const step = { ArrowLeft: -along, ArrowRight: along }[key];
  if (step && stops[at + step]) stops[at + step]!.focus();
  // A key that is held to empty the text stops there.
  else if (key === 'Backspace' && target === input && !repeat && !input.value) stops[at - 1]!.click();
  else if ((key === 'Backspace' || key === 'Delete') && target !== input) target.click();
  else return false;
  return true;
}

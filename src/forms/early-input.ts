import type { ReactiveController, ReactiveElement } from 'lit';

/**
 * Hears `input` from a host's own controls ahead of the page's capturing listeners, which may read the form's data.
 * It listens only while the host has focus, so the controls still need a listener of their own.
 */
export class EarlyInput implements ReactiveController {
  constructor(
    private readonly host: ReactiveElement,
    private readonly hear: (event: Event) => void,
  ) {
    host.addController(this);
    host.addEventListener('focus', () => host.ownerDocument.defaultView?.addEventListener('input', this, true));
    host.addEventListener('blur', () => this.hostDisconnected());
  }

  hostDisconnected(): void {
    this.host.ownerDocument.defaultView?.removeEventListener('input', this, true);
  }

  handleEvent(event: Event): void {
    if (this.host.shadowRoot!.contains(event.composedPath()[0] as Node)) this.hear(event);
  }
}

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
    host.addEventListener('focus', this);
  }

  hostDisconnected(): void {
    this.host.ownerDocument.defaultView?.removeEventListener('input', this, true);
  }

  handleEvent(event: Event): void {
    const { host } = this;
    if (event.type === 'focus') {
      // Most fields never get the focus, and need none of this.
      host.addController(this);
      host.addEventListener('blur', this);
      host.ownerDocument.defaultView?.addEventListener('input', this, true);
    } else if (event.type === 'blur') this.hostDisconnected();
    else if (host.shadowRoot!.contains(event.composedPath()[0] as Node)) this.hear(event);
  }
}
